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
        ReadOnlySpan<ushort> units = MemoryMarshal.Cast<char, ushort>(text);
        for (; at <= units.Length - Vector<ushort>.Count; at += Vector<ushort>.Count)
        {
            Vector<ushort> found = AreBoundaries(new Vector<ushort>(units[at..]));
            if (found != Vector<ushort>.Zero)
                return at + Vector.IndexOfWhereAllBitsSet(found);
        }

        while (at < units.Length && AreBoundaries(new Vector<ushort>(units[at])) == Vector<ushort>.Zero)
            at++;
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ushort> AreBoundaries(Vector<ushort> units) =>
        Within(units, '\n', '\r') | Within(units, '\x1c', '\x1e') | Vector.Equals(units, new Vector<ushort>('\x85')) | Within(units, '\u2028', '\u2029');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<ushort> Within(Vector<ushort> units, char first, char last) =>
        Vector.LessThanOrEqual(units - new Vector<ushort>(first), new Vector<ushort>((ushort)(last - first)));
}
