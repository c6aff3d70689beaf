using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>
/// All that differs between str and bytes, so that each method's rule is written once. A unit, <c>T</c>, is a
/// char or a byte. A point is one of Python's characters, and takes one unit or two.
/// </summary>
internal static class Units
{
    // Bytes outside ASCII have no case and no class. Nor have the surrogates, so that is where they are read to.
    private const int HighByteBase = 0xDC00;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreChars<T>() => typeof(T) == typeof(char);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> AsChars<T>(ReadOnlySpan<T> text) where T : unmanaged => MemoryMarshal.Cast<T, char>(text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Value<T>(T unit) where T : unmanaged => AreChars<T>() ? Unsafe.BitCast<T, char>(unit) : Unsafe.BitCast<T, byte>(unit);

    /// <summary>The point that starts at an offset. Truncating it to a byte gives the byte back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int At<T>(ReadOnlySpan<T> text, int offset) where T : unmanaged =>
        Value(text[offset]) is < 0x80 and var ascii ? ascii
        : AreChars<T>() ? CodePoints.At(AsChars(text), offset)
        : HighByteBase + Value(text[offset]);

    /// <summary>The point that ends at an offset.</summary>
    public static int Before<T>(ReadOnlySpan<T> text, int offset) where T : unmanaged => At(text, offset - (SplitsPoint(text, offset - 1) ? 2 : 1));

    public static bool SplitsPoint<T>(ReadOnlySpan<T> text, int offset) where T : unmanaged => AreChars<T>() && CodePoints.SplitsPair(AsChars(text), offset);

    /// <summary>The length in points.</summary>
    public static int Length<T>(ReadOnlySpan<T> text) where T : unmanaged => AreChars<T>() ? CodePoints.Length(AsChars(text)) : text.Length;

    /// <summary>Whether a unit is whitespace. No point of two units is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSpace<T>(T unit) where T : unmanaged => Value(unit) switch
    {
        > ' ' and < 0x85 => false,
        ' ' or (>= '\t' and <= '\r') => true,
        var other => AreChars<T>() && Unicode.IsSpace(other),
    };

    /// <summary>The offset of the first match of whole points, or -1.</summary>
    public static int IndexOf<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> part) where T : unmanaged, IBinaryInteger<T> =>
        CanSplitPoint(part) ? CodePoints.IndexOf(AsChars(text), AsChars(part)) : text.IndexOf(part);

    /// <summary>The offset of the last match of whole points, or -1.</summary>
    public static int LastIndexOf<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> part) where T : unmanaged, IBinaryInteger<T>
    {
        int found = text.LastIndexOf(part);
        while (found >= 0 && (SplitsPoint(text, found) || SplitsPoint(text, found + part.Length)))
            found = text[..(found + part.Length - 1)].LastIndexOf(part);
        return found;
    }

    /// <summary>Whether a plain search for the part could match half of a surrogate pair.</summary>
    public static bool CanSplitPoint<T>(ReadOnlySpan<T> part) where T : unmanaged =>
        AreChars<T>() && !part.IsEmpty && (char.IsLowSurrogate(AsChars(part)[0]) || char.IsHighSurrogate(AsChars(part)[^1]));
}
