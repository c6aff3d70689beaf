using System.Text;

namespace PySharp;

/// <summary><c>unicode_escape</c>, which is Latin-1 with a string literal's escapes, and <c>raw_unicode_escape</c>, which has only \u and \U.</summary>
internal sealed class EscapeCodec(bool raw) : Codec(raw ? "rawunicodeescape" : "unicodeescape", maxBytesPerChar: 6)
{
    private const string Letters = "\\tnr'\"abfv";
    private const string Meanings = "\\\t\n\r'\"\a\b\f\v";
    private const int LettersWritten = 4;
    private const int Nothing = -1;

    public override Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final)
    {
        int read = 0, written = 0;
        while (read < source.Length)
        {
            (int length, int point, string? fault, bool cutShort) = source[read] == '\\' ? ReadEscape(source[read..], final) : new(1, source[read]);
            if (fault is not null)
                return cutShort ? Unfinished(read, written, source.Length, fault, final) : new(read, written, length, fault);
            if (point == '\\' && length == 1 && read + 1 < source.Length)
            {
                // An unknown escape stays as it is, and its second byte starts nothing.
                target[written++] = '\\';
                (length, point) = (2, source[read + 1]);
            }

            if (point > char.MaxValue)
                written += new Rune(point).EncodeToUtf16(target[written..]);
            else if (point != Nothing)
                target[written++] = (char)point;
            read += length;
        }

        return new(read, written);
    }

    public override Progress EncodeRun(ReadOnlySpan<char> source, Span<byte> target)
    {
        var text = new StringBuilder();
        foreach (int point in CodePoints.Enumerate(source))
        {
            if (!raw && point < 0x80 && Meanings.IndexOf((char)point, 0, LettersWritten) is >= 0 and var letter)
                text.Append('\\').Append(Letters[letter]);
            else if (raw ? point <= byte.MaxValue : point is >= ' ' and <= '~')
                text.Append((char)point);
            else
                Quoting.WriteHexEscape(text, point);
        }

        return new(source.Length, Encoding.Latin1.GetBytes(text.ToString(), target));
    }

    private static Escape ReadOctal(ReadOnlySpan<byte> source)
    {
        int end = 1, point = 0;
        for (; end < Math.Min(4, source.Length) && source[end] is >= (byte)'0' and <= (byte)'7'; end++)
            point = (point * 8) + source[end] - '0';
        return new(end, point);
    }

    private static Escape ReadName(ReadOnlySpan<byte> source)
    {
        const string Malformed = "malformed \\N character escape";
        int close = source is [_, _, (byte)'{', ..] ? source.IndexOf((byte)'}') : source.Length == 2 ? -1 : 2;
        if (close <= 3)
            return new(close, Nothing, Malformed, CutShort: close < 0);
        int point = CharacterNames.Lookup(Encoding.Latin1.GetString(source[3..close]));
        return new(close + 1, point, point < 0 ? "unknown Unicode character name" : null);
    }

    private Escape ReadEscape(ReadOnlySpan<byte> source, bool final) => (source.Length == 1 ? Nothing : source[1]) switch
    {
        Nothing when !raw || !final => new(1, Nothing, "\\ at end of string", CutShort: true),
        'u' => ReadHex(source, 4),
        'U' => ReadHex(source, 8),
        _ when raw => new(1, '\\'),
        'x' => ReadHex(source, 2),
        'N' => ReadName(source),
        '\n' => new(2, Nothing),
        >= '0' and <= '7' => ReadOctal(source),
        var other => Letters.IndexOf((char)other) is >= 0 and var letter ? new(2, Meanings[letter]) : new(1, '\\'),
    };

    private Escape ReadHex(ReadOnlySpan<byte> source, int digits)
    {
        int end = 2;
        while (end < Math.Min(2 + digits, source.Length) && char.IsAsciiHexDigit((char)source[end]))
            end++;
        if (end < 2 + digits)
            return new(end, Nothing, $"truncated \\{(char)source[1]}{new string('X', digits)} escape", CutShort: end == source.Length);
        uint point = Convert.ToUInt32(Encoding.ASCII.GetString(source[2..end]), 16);
        return new(end, (int)point, point <= Unicode.MaxCodePoint ? null : raw ? "\\Uxxxxxxxx out of range" : "illegal Unicode character");
    }

    private readonly record struct Escape(int Length, int Point, string? Fault = null, bool CutShort = false);
}
