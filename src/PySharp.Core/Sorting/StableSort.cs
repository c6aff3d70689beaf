namespace PySharp;

/// <summary>Python's sort: stable, and by <c>&lt;</c> alone. The BCL's in-place sort is not stable.</summary>
internal static class StableSort
{
    public static void Sort<T>(Span<T> items, bool reverse)
    {
        if (!TrySortByRank<T, T>(items, items, reverse))
            SortByComparing(items, reverse, default(ItemOrder<T>));
    }

    public static void Sort<T, TKey>(Span<T> items, Func<T, TKey>? key, bool reverse)
    {
        if (key is null)
        {
            Sort(items, reverse);
            return;
        }

        var keys = new TKey[items.Length];
        for (int i = 0; i < keys.Length; i++)
            keys[i] = key(items[i]);
        if (TrySortByRank<T, TKey>(items, keys, reverse))
            return;

        var pairs = new (TKey Key, T Item)[keys.Length];
        for (int i = 0; i < pairs.Length; i++)
            pairs[i] = (keys[i], items[i]);
        SortByComparing(pairs.AsSpan(), reverse, default(KeyOrder<TKey, T>));
        for (int i = 0; i < pairs.Length; i++)
            items[i] = pairs[i].Item;
    }

    // Reversing before and after keeps equal items in their order.
    public static void SortByComparing<T, TOrder>(Span<T> items, bool reverse, TOrder order) where TOrder : struct, IOrder<T>
    {
        if (reverse)
            items.Reverse();
        try
        {
            MergeSort.Sort(items, order);
        }
        finally
        {
            if (reverse)
                items.Reverse();
        }
    }

    private static bool TrySortByRank<T, TKey>(Span<T> items, ReadOnlySpan<TKey> keys, bool reverse) =>
        RadixSort.TrySort(items, keys, reverse) || TextSort.TrySort(items, keys, reverse);

    private readonly struct ItemOrder<T> : IOrder<T>
    {
        public bool Less(T left, T right) => Comparison.Less(left, right);
    }

    private readonly struct KeyOrder<TKey, T> : IOrder<(TKey Key, T Item)>
    {
        public bool Less((TKey Key, T Item) left, (TKey Key, T Item) right) => Comparison.Less(left.Key, right.Key);
    }
}
