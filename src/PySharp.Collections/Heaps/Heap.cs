using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// A binary min-heap in a span. It leaves every item where Python does, since programs print their heaps, and it
/// only ever swaps, so that a comparison that throws loses no item.
/// </summary>
internal static class Heap
{
    public static void Build<T, TOrder>(Span<T> heap, TOrder order) where TOrder : struct, IOrder<T>
    {
        for (int root = (heap.Length / 2) - 1; root >= 0; root--)
            Settle(heap, root, order);
    }

    /// <summary>Lifts the item at a position until its parent is no greater, or it reaches <paramref name="root"/>.</summary>
    public static void Lift<T, TOrder>(Span<T> heap, int root, int at, TOrder order) where TOrder : struct, IOrder<T>
    {
        for (int parent; at > root && order.Less(heap[at], heap[parent = (at - 1) >> 1]); at = parent)
            (heap[at], heap[parent]) = (heap[parent], heap[at]);
    }

    /// <summary>Floyd's way to place a new root: sink it to a leaf along the smaller children, then lift it back.</summary>
    public static void Settle<T, TOrder>(Span<T> heap, int root, TOrder order) where TOrder : struct, IOrder<T>
    {
        int at = root;
        for (int child; at < heap.Length >> 1; at = child)
        {
            child = (2 * at) + 1;
            if (child + 1 < heap.Length)
                child += order.Less(heap[child], heap[child + 1]) ? 0 : 1;
            (heap[at], heap[child]) = (heap[child], heap[at]);
        }

        Lift(heap, root, at, order);
    }
}

/// <summary>Python's <c>&lt;</c>.</summary>
internal readonly struct NaturalOrder<T> : IOrder<T>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Less(T left, T right) => Comparison.Less(left, right);
}

/// <summary>An item with its sort key, and a rank that decides between equal keys.</summary>
internal readonly record struct Ranked<TKey, T>(TKey Key, long Rank, T Item);

/// <summary>By key, and then by rank. Equal keys need no order of their own, as in a Python tuple.</summary>
internal readonly struct RankedOrder<TKey, T>(bool reverse) : IOrder<Ranked<TKey, T>>
{
    public bool Less(Ranked<TKey, T> left, Ranked<TKey, T> right) =>
        Comparison.ItemsEqual(left.Key, right.Key) ? left.Rank < right.Rank
        : reverse ? Comparison.Less(right.Key, left.Key)
        : Comparison.Less(left.Key, right.Key);
}
