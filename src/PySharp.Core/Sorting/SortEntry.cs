using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>Stands for the item at a position while it is sorted, with a number made from its key.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct SortEntry(ulong Rank, int Position)
{
    /// <summary>Puts the items in the order of their entries.</summary>
    public static void Permute<T>(Span<T> items, ReadOnlySpan<SortEntry> order)
    {
        T[] original = ArrayPool<T>.Shared.Rent(items.Length);
        items.CopyTo(original);
        for (int i = 0; i < items.Length; i++)
            items[i] = original[order[i].Position];
        ArrayPool<T>.Shared.Return(original, RuntimeHelpers.IsReferenceOrContainsReferences<T>());
    }
}
