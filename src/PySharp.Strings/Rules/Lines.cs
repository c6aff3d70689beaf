using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PySharp;

/// <summary>The line boundaries of <c>splitlines</c>. .NET's leave out \v and \x1c to \x1e.</summary>
internal static class Lines
{
    private const int Block = 32;

    public static Pieces Split<T>(ReadOnlySpan<T> text, bool keepends) where T : unmanaged
    {
        var lines = new Pieces();
        for (int start = Units.AreChars<T>() ? AddWholeBlocks(Units.AsChars(text), keepends, ref lines) : 0, next; start < text.Length; start = next)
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
        return (end, end == text.Length ? end : PastBoundary(text, end));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int PastBoundary<T>(ReadOnlySpan<T> text, int at) where T : unmanaged =>
        at + (Units.Value(text[at]) == '\r' && at + 1 < text.Length && Units.Value(text[at + 1]) == '\n' ? 2 : 1);

    /// <summary>
    /// Adds the lines that end within whole blocks, and returns where the next starts. A search for each line
    /// would have to wait for the one before it to end.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)] // Inlined or tiered, it was several times slower.
    private static int AddWholeBlocks(ReadOnlySpan<char> text, bool keepends, ref Pieces lines)
    {
        int start = 0;
        for (int at = 0; HasBlock(text, at); at += Block)
        {
            for (ulong bits = Boundaries(text, at); bits != 0; bits &= bits - 1)
            {
                int end = at + BitOperations.TrailingZeroCount(bits);
                if (end < start)
                    continue;
                int next = PastBoundary(text, end);
                lines.Add(start, keepends ? next : end);
                start = next;
            }
        }

        return start;
    }

    private static int NextBoundary(ReadOnlySpan<byte> data, int start) =>
        data[start..].IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var found ? start + found : data.Length;

    // SearchValues leaves its fastest path when the set reaches past ASCII, as this one does.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int NextBoundary(ReadOnlySpan<char> text, int at)
    {
        for (; HasBlock(text, at); at += Block)
        {
            if (Boundaries(text, at) is not 0 and var bits)
                return at + BitOperations.TrailingZeroCount(bits);
        }

        while (at < text.Length && text[at] is not ((>= '\n' and <= '\r') or (>= '\x1c' and <= '\x1e') or '\x85' or '\u2028' or '\u2029'))
            at++;
        return at;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasBlock(ReadOnlySpan<char> text, int at) => Vector.IsHardwareAccelerated && at <= text.Length - Block;

    /// <summary>One bit for each boundary in a block. A processor with narrower vectors takes it in parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Boundaries(ReadOnlySpan<char> text, int at)
    {
        var units = Vector512.Create<ushort>(MemoryMarshal.Cast<char, ushort>(text.Slice(at, Block)));
        return (Within(units, '\n', '\r') | Within(units, '\x1c', '\x1e') | Within(units, '\x85', '\x85') | Within(units, '\u2028', '\u2029')).ExtractMostSignificantBits();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<ushort> Within(Vector512<ushort> units, ushort first, ushort last) =>
        Vector512.LessThanOrEqual(units - Vector512.Create(first), Vector512.Create((ushort)(last - first)));
}
