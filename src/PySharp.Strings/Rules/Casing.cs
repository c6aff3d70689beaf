using System.Numerics;
using System.Runtime.InteropServices;
using System.Text;

namespace PySharp;

internal enum CaseChange
{
    Lower,
    Upper,
    Fold,
    Swap,
    Capitalize,
    Title,
}

/// <summary><c>lower</c>, <c>upper</c>, <c>casefold</c>, <c>swapcase</c>, <c>capitalize</c> and <c>title</c>.</summary>
internal static class Casing
{
    private const int AsciiCaseBit = 0x20;

    public static TextBuffer<T> Change<T>(ReadOnlySpan<T> text, CaseChange change) where T : unmanaged, IBinaryInteger<T>
    {
        var result = new TextBuffer<T>(text.Length);
        (CaseMap lower, CaseMap upper) = (CaseMap.Lower, CaseMap.Upper);
        for (int at = 0, point = 0; at < text.Length; at += CodePoints.Width(point))
        {
            int previous = point;
            point = Units.At(text, at);
            if (point < 0x80 && change is CaseChange.Lower or CaseChange.Upper or CaseChange.Fold)
            {
                at += ChangeAsciiRun(text[at..], ref result, toUpper: change == CaseChange.Upper) - 1;
                continue;
            }

            if (point < 0x80 && previous < 0x80)
            {
                bool toUpper = change == CaseChange.Swap ? point >= 'a' : change == CaseChange.Title ? !char.IsAsciiLetter((char)previous) : at == 0;
                result.Append(!char.IsAsciiLetter((char)point) ? point : toUpper ? point & ~AsciiCaseBit : point | AsciiCaseBit);
                continue;
            }

            CaseMap? map = change switch
            {
                CaseChange.Lower => lower,
                CaseChange.Upper => upper,
                CaseChange.Fold => CaseMap.Fold,
                CaseChange.Swap => Unicode.Is(point, CharClass.Upper) ? lower : Unicode.Is(point, CharClass.Lower) ? upper : null,
                CaseChange.Capitalize => at == 0 ? CaseMap.Title : lower,
                _ => Unicode.Is(previous, CharClass.Cased) ? lower : CaseMap.Title,
            };

            string? tail = null;
            result.Append(point == 'Σ' && map == lower && EndsWord(text, at) ? 'ς' : map?.Map(point, out tail) ?? point);
            foreach (char more in tail.AsSpan())
                result.Append(more);
        }

        return result;
    }

    /// <summary>Changes the ASCII that the text starts with, all at once, and gives its length.</summary>
    private static int ChangeAsciiRun<T>(ReadOnlySpan<T> text, ref TextBuffer<T> result, bool toUpper) where T : unmanaged, IBinaryInteger<T>
    {
        int length = text.IndexOfAnyExceptInRange(T.Zero, T.CreateTruncating(0x7F)) is >= 0 and var end ? end : text.Length;
        Span<T> run = result.Extend(length);
        text[..length].CopyTo(run);
        if (Units.AreChars<T>())
            _ = toUpper ? Ascii.ToUpperInPlace(MemoryMarshal.Cast<T, char>(run), out _) : Ascii.ToLowerInPlace(MemoryMarshal.Cast<T, char>(run), out _);
        else
            _ = toUpper ? Ascii.ToUpperInPlace(MemoryMarshal.AsBytes(run), out _) : Ascii.ToLowerInPlace(MemoryMarshal.AsBytes(run), out _);
        return length;
    }

    /// <summary>Unicode's Final_Sigma: looking past accents and apostrophes, a cased letter comes before and none after.</summary>
    private static bool EndsWord<T>(ReadOnlySpan<T> text, int sigma) where T : unmanaged
    {
        int before = sigma, after = sigma + 1;
        while (before > 0 && Units.Before(text, before) is var point && Unicode.Is(point, CharClass.CaseIgnorable))
            before -= CodePoints.Width(point);
        while (after < text.Length && Units.At(text, after) is var point && Unicode.Is(point, CharClass.CaseIgnorable))
            after += CodePoints.Width(point);
        return before > 0 && Unicode.Is(Units.Before(text, before), CharClass.Cased)
            && !(after < text.Length && Unicode.Is(Units.At(text, after), CharClass.Cased));
    }
}
