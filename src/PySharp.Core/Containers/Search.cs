namespace PySharp;

/// <summary>Finds items by Python's equality.</summary>
internal static class Search
{
    public static int IndexOf<T>(ReadOnlySpan<T> items, T value, long start, long stop)
    {
        int from = Indexing.Clamp(start, items.Length), to = Indexing.Clamp(stop, items.Length);
        return from < to && IndexOf(items[from..to], value) is >= 0 and var at ? from + at : -1;
    }

    public static int IndexOf<T>(ReadOnlySpan<T> items, T value)
    {
        if (typeof(T).IsValueType)
            return items.IndexOf(value, comparer: null);
        for (int i = 0; i < items.Length; i++)
        {
            if (Comparison.ItemsEqual(items[i], value))
                return i;
        }

        return -1;
    }

    public static int Count<T>(ReadOnlySpan<T> items, T value)
    {
        int count = 0;
        foreach (T item in items)
            count += Comparison.ItemsEqual(item, value) ? 1 : 0;
        return count;
    }

    /// <summary>
    /// Converts a value of any type for a search among keys of type <typeparamref name="T"/>.
    /// Returns false if no key can equal it, and compares one by one where no conversion exists.
    /// </summary>
    public static bool TryMatchKey<T>(PyValue key, IEnumerable<T> keys, out T match)
    {
        if (key.TryGet(out match!) && (!key.IsNumber || key.Equals(PyValue.From(match))))
            return true;
        if (key.IsNone && !typeof(T).IsValueType)
            return true;

        _ = Hashing.ForTable(key);
        if (typeof(T) == typeof(string) || (typeof(T).IsPrimitive && !key.IsNumber))
            return false;
        foreach (T candidate in keys)
        {
            match = candidate;
            if (key.Equals(PyValue.From(candidate)))
                return true;
        }

        return false;
    }
}
