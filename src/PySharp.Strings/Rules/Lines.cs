using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>The line boundaries of <c>splitlines</c>. .NET's leave out \v and \x1c to \x1e.</summary>
internal static class Lines
{
    public static Pieces Split<T>(ReadOnlySpan<T> text, bool keepends) where T : unmanaged
    {
        var lines = new Pieces();
        for (int start = 0, next; start < text.Length; start = next)
        {
            (int end, next) = Find(text, start);
            lines.Add(start, keepends ? next : end);
        }

        return lines;
    }

    /// <summary>Where the line that starts at an offset ends, and where the next one starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int End, int Next) Find<T>(ReadOnlySpan<T> text, int start) where T : unmanaged
    {
        int end = Units.AreChars<T>() ? NextBoundary(Units.AsChars(text), start) : NextBoundary(MemoryMarshal.AsBytes(text), start);
        if (end == text.Length)
            return (end, end);
        bool isCrLf = Units.Value(text[end]) == '\r' && end + 1 < text.Length && Units.Value(text[end + 1]) == '\n';
        return (end, end + (isCrLf ? 2 : 1));
    }

    private static int NextBoundary(ReadOnlySpan<byte> data, int start) =>
        data[start..].IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var found ? start + found : data.Length;

    // SearchValues leaves its fastest path when the set reaches past ASCII, as this one does.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextBoundary(ReadOnlySpan<char> text, int at)
    {
        ReadOnlySpan<ushort> rest = MemoryMarshal.Cast<char, ushort>(text[at..]);
        for (; rest.Length >= Vector<byte>.Count; rest = rest[Vector<byte>.Count..])
        {
            Vector<byte> found = AreBoundaries(new Vector<ushort>(rest), new Vector<ushort>(rest[Vector<ushort>.Count..]));
            if (found != Vector<byte>.Zero)
                return text.Length - rest.Length + Vector.IndexOfWhereAllBitsSet(found);
        }

        while (!rest.IsEmpty && AreBoundaries(new Vector<ushort>(rest[0]), default) == Vector<byte>.Zero)
            rest = rest[1..];
        return text.Length - rest.Length;
    }

    /// <summary>Tests two vectors of chars at once, by squeezing each char into a byte. Those that do not fit become 0xFF.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> AreBoundaries(Vector<ushort> first, Vector<ushort> second)
    {
        var lineSeparator = new Vector<ushort>('\u2028');
        Vector<byte> latin1 = Vector.NarrowWithSaturation(first, second);
        Vector<byte> pastLineSeparator = Vector.NarrowWithSaturation(first - lineSeparator, second - lineSeparator);
        return Within(latin1, 0x0A, 0x0D) | Within(latin1, 0x1C, 0x1E) | Vector.Equals(latin1, new Vector<byte>(0x85)) | Vector.LessThanOrEqual(pastLineSeparator, Vector<byte>.One);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Within(Vector<byte> units, byte first, byte last) =>
        Vector.LessThanOrEqual(units - new Vector<byte>(first), new Vector<byte>((byte)(last - first)));
}
