using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's rules for one index into a sequence.</summary>
internal static class Indexing
{
    public const string TooLargeForAnIndex = "cannot fit 'int' into an index-sized integer";

    /// <summary><c>^n</c> as <c>-n</c>. <c>^0</c> lies past the end of every sequence.</summary>
    public static long FromIndex(Index index) => !index.IsFromEnd ? index.Value : index.Value == 0 ? long.MaxValue : -index.Value;

    /// <summary>The position that an index means, or "<paramref name="what"/> index out of range".</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Resolve(long index, int length, string what)
    {
        if (index < 0)
            index += length;
        if ((ulong)index >= (ulong)length)
            ThrowOutOfRange(what);
        return (int)index;
    }

    /// <summary>The position for <c>insert</c>, or a bound of <c>index</c>: it is clamped, never out of range.</summary>
    public static int Clamp(long index, int length) => (int)SliceBounds.Clamp<long>(index, null, backwards: false, length).Start;

    /// <summary>The value as an index, or null if it is not an integer.</summary>
    public static long? TryIndex(PyValue key) =>
        Integers.TryIndex(key) is not { } index ? null : index.FitsLong ? index.RawLong : throw new IndexError(TooLargeForAnIndex);

    /// <summary>The check behind <c>a, b = items</c>.</summary>
    public static void CheckUnpack(int length, int expected)
    {
        if (length > expected)
            throw new ValueError($"too many values to unpack (expected {expected})");
        if (length < expected)
            throw new ValueError($"not enough values to unpack (expected {expected}, got {length})");
    }

    /// <summary>The BCL's rule, for the explicit members of its interfaces.</summary>
    public static int CheckDotNet(int index, int limit) => (uint)index < (uint)limit ? index : throw new ArgumentOutOfRangeException(nameof(index));

    private static void ThrowOutOfRange(string what) => throw new IndexError($"{what} index out of range".TrimStart());
}
