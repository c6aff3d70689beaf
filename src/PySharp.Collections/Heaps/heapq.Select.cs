using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class heapq
{
    /// <summary>The <paramref name="n"/> smallest items, in order. It reads the items once and holds only that many.</summary>
    public static PyList<T> nsmallest<T>(long n, IEnumerable<T> iterable) => Best<T, T>(n, iterable, null, largest: false);

    /// <summary>The <paramref name="n"/> items with the smallest keys. Equal ones keep their order.</summary>
    public static PyList<T> nsmallest<T, TKey>(long n, IEnumerable<T> iterable, Func<T, TKey>? key) => Best(n, iterable, key, largest: false);

    /// <summary>A dict's smallest keys.</summary>
    public static PyList<K> nsmallest<K, V>(long n, PyDict<K, V> iterable) => nsmallest(n, Require.Iterable(iterable).keys());

    /// <summary>A dict's smallest keys, by a function of each.</summary>
    [OverloadResolutionPriority(1)]
    public static PyList<K> nsmallest<K, V, TKey>(long n, PyDict<K, V> iterable, Func<K, TKey>? key) => nsmallest(n, Require.Iterable(iterable).keys(), key);

    /// <summary>The <paramref name="n"/> largest items, from the largest. It reads the items once and holds only that many.</summary>
    public static PyList<T> nlargest<T>(long n, IEnumerable<T> iterable) => Best<T, T>(n, iterable, null, largest: true);

    /// <summary>The <paramref name="n"/> items with the largest keys. Equal ones keep their order.</summary>
    public static PyList<T> nlargest<T, TKey>(long n, IEnumerable<T> iterable, Func<T, TKey>? key) => Best(n, iterable, key, largest: true);

    /// <summary>A dict's largest keys.</summary>
    public static PyList<K> nlargest<K, V>(long n, PyDict<K, V> iterable) => nlargest(n, Require.Iterable(iterable).keys());

    /// <summary>A dict's largest keys, by a function of each.</summary>
    [OverloadResolutionPriority(1)]
    public static PyList<K> nlargest<K, V, TKey>(long n, PyDict<K, V> iterable, Func<K, TKey>? key) => nlargest(n, Require.Iterable(iterable).keys(), key);

    /// <summary>Lazily merges sorted inputs. Equal items come in the order of their inputs.</summary>
    public static PyIterator<T> merge<T>(params IEnumerable<T>[] iterables) => merge<T, T>(iterables, null);

    /// <summary>Merges inputs that are sorted from the largest: <c>merge([a, b], reverse: true)</c>.</summary>
    public static PyIterator<T> merge<T>(IEnumerable<T>[] iterables, bool reverse) => merge<T, T>(iterables, null, reverse);

    /// <summary>Merges inputs that are sorted by a key: <c>merge([a, b], key: x => x.size)</c>.</summary>
    public static PyIterator<T> merge<T, TKey>(IEnumerable<T>[] iterables, Func<T, TKey>? key, bool reverse = false) =>
        new(Merged([.. Require.Iterable(iterables)], KeyFunction.OrIdentity(key), new RankedOrder<TKey, T>(reverse)), "generator");

    /// <summary>Merges two inputs that are sorted from the largest.</summary>
    public static PyIterator<T> merge<T>(IEnumerable<T> first, IEnumerable<T> second, bool reverse) => merge([first, second], reverse);

    /// <summary>Merges two inputs that are sorted by a key.</summary>
    public static PyIterator<T> merge<T, TKey>(IEnumerable<T> first, IEnumerable<T> second, Func<T, TKey>? key, bool reverse = false) => merge([first, second], key, reverse);

    private static PyList<T> Best<T, TKey>(long n, IEnumerable<T> iterable, Func<T, TKey>? key, bool largest)
    {
        // Sorting is quicker when every item is wanted. An unsized object has the length -1, which no n reaches.
        if (n >= (iterable is PyValue { HasProtocol: true } value ? (long)(uint)value.Protocol.Length : (iterable as IReadOnlyCollection<T>)?.Count))
            return Builtins.sorted(iterable, key, reverse: largest);

        // The worst item kept is at the top. Of equal ones, that is the latest.
        var worstFirst = new RankedOrder<TKey, T>(reverse: !largest);
        Func<T, TKey> keyOf = KeyFunction.OrIdentity(key);
        PyList<Ranked<TKey, T>> kept = [];
        using IEnumerator<T> items = Require.Iterable(iterable).GetEnumerator();
        while (kept.Count < n && items.MoveNext())
            kept.append(new(keyOf(items.Current), -kept.Count, items.Current));

        Span<Ranked<TKey, T>> heap = kept.AsSpan();
        Heap.Build(heap, worstFirst);
        for (long rank = -n; n > 0 && heap.Length == n && items.MoveNext(); rank--)
        {
            TKey candidate = keyOf(items.Current);
            if (largest ? Comparison.Less(heap[0].Key, candidate) : Comparison.Less(candidate, heap[0].Key))
            {
                heap[0] = new(candidate, rank, items.Current);
                Heap.Settle(heap, 0, worstFirst);
            }
        }

        MergeSort.Sort(heap, worstFirst);
        kept.reverse();
        return Builtins.list(kept.Select(ranked => ranked.Item));
    }

    private static IEnumerable<T> Merged<T, TKey>(IEnumerable<T>[] iterables, Func<T, TKey> key, RankedOrder<TKey, T> order)
    {
        using var sources = new Sources<T>();
        PyList<Ranked<TKey, T>> heads = [];
        foreach (IEnumerable<T> iterable in iterables)
        {
            IEnumerator<T> source = sources.Open(iterable);
            if (source.MoveNext())
                heads.append(new(key(source.Current), sources.Count - 1, source.Current));
        }

        Heap.Build(heads.AsSpan(), order);
        while (heads.Count > 0)
        {
            Ranked<TKey, T> head = heads[0];
            yield return head.Item;
            IEnumerator<T> source = sources[(int)head.Rank];
            Ranked<TKey, T> next = source.MoveNext() ? new(key(source.Current), head.Rank, source.Current) : heads.pop();
            if (heads.Count > 0)
                heads[0] = next;
            Heap.Settle(heads.AsSpan(), 0, order);
        }
    }
}
