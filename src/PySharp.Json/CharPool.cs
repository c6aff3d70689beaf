using System.Buffers;

namespace PySharp;

/// <summary>The shared array pool, but for huge buffers, which it would keep from the collector for a long time.</summary>
internal static class CharPool
{
    private const int MaxPooled = 1 << 24;

    public static char[] Rent(int length) => length <= MaxPooled ? ArrayPool<char>.Shared.Rent(length) : GC.AllocateUninitializedArray<char>(length);

    public static void Return(char[] chars)
    {
        if (chars.Length <= MaxPooled)
            ArrayPool<char>.Shared.Return(chars);
    }
}
