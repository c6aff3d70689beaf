using System.Runtime.CompilerServices;

namespace PySharp;

// These read their inputs in full at once. Each steps an array of positions through its values in lexicographic order.
public static partial class itertools
{
    /// <summary>Every pair of an item from each input. The last input changes fastest.</summary>
    public static PyIterator<(T1, T2)> product<T1, T2>(IEnumerable<T1> first, IEnumerable<T2> second)
    {
        (T1[] a, T2[] b) = (Pool(first), Pool(second));
        return Named(Odometer([a.Length, b.Length]).Select(at => (a[at[0]], b[at[1]])));
    }

    /// <summary>Every triple of an item from each input.</summary>
    public static PyIterator<(T1, T2, T3)> product<T1, T2, T3>(IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third)
    {
        (T1[] a, T2[] b, T3[] c) = (Pool(first), Pool(second), Pool(third));
        return Named(Odometer([a.Length, b.Length, c.Length]).Select(at => (a[at[0]], b[at[1]], c[at[2]])));
    }

    /// <summary>Every tuple of an item from each of four inputs.</summary>
    public static PyIterator<(T1, T2, T3, T4)> product<T1, T2, T3, T4>(IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, IEnumerable<T4> fourth)
    {
        (T1[] a, T2[] b, T3[] c, T4[] d) = (Pool(first), Pool(second), Pool(third), Pool(fourth));
        return Named(Odometer([a.Length, b.Length, c.Length, d.Length]).Select(at => (a[at[0]], b[at[1]], c[at[2]], d[at[3]])));
    }

    /// <summary>Every tuple of <paramref name="repeat"/> items from one input.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<PyTuple<T>> product<T>(IEnumerable<T> iterable, KeywordOnly _ = default, long repeat = 1) => product(iterables: [iterable], repeat: repeat);

    /// <summary>Python's <c>product(*iterables)</c>. Name the argument: <c>product(iterables: rows)</c>.</summary>
    public static PyIterator<PyTuple<T>> product<T>(IEnumerable<IEnumerable<T>> iterables, KeywordOnly _ = default, long repeat = 1)
    {
        if (repeat < 0)
            throw new ValueError("repeat argument cannot be negative");
        IEnumerable<T>[] inputs = repeat == 0 ? [] : Pool(iterables);
        if ((Int128)inputs.Length * repeat > long.MaxValue / sizeof(long))
            throw new OverflowError("repeat argument too large");

        T[][] pools = Operators.Repeat<T[]>(Array.ConvertAll(inputs, Pool), repeat);
        return Named(Odometer(Array.ConvertAll(pools, pool => pool.Length)).Select(at =>
        {
            var items = new T[at.Length];
            for (int i = 0; i < items.Length; i++)
                items[i] = pools[i][at[i]];
            return new PyTuple<T>(items);
        }));
    }

    /// <summary>Python's <c>product(*iterables)</c> for rows of any type. Name the argument: <c>product(iterables: rows)</c>.</summary>
    public static PyIterator<PyTuple<PyValue>> product(IEnumerable<PyValue> iterables, KeywordOnly _ = default, long repeat = 1) =>
        product(iterables: Rows(iterables), repeat: repeat);

    /// <summary>Every ordering of <paramref name="r"/> of the items, or of all.</summary>
    public static PyIterator<PyTuple<T>> permutations<T>(IEnumerable<T> iterable, long? r = null)
    {
        T[] pool = Pool(iterable);
        long length = Length(r ?? pool.Length);
        return Named(length > pool.Length ? [] : Orderings(pool.Length, (int)length).Select(at => Pick(pool, at.AsSpan(0, (int)length))));
    }

    /// <summary>Every choice of <paramref name="r"/> of the items, each in the input's order.</summary>
    public static PyIterator<PyTuple<T>> combinations<T>(IEnumerable<T> iterable, long r)
    {
        T[] pool = Pool(iterable);
        return Named(Length(r) > pool.Length ? [] : Rising(pool.Length, (int)r, gap: 1).Select(at => Pick(pool, at)));
    }

    /// <summary>Every choice of <paramref name="r"/> of the items, where an item can be chosen again.</summary>
    public static PyIterator<PyTuple<T>> combinations_with_replacement<T>(IEnumerable<T> iterable, long r)
    {
        T[] pool = Pool(iterable);
        return Named(Length(r) > 0 && pool.Length == 0 ? [] : Rising(pool.Length, Require.ArrayLength(r), gap: 0).Select(at => Pick(pool, at)));
    }

    private static T[] Pool<T>(IEnumerable<T> iterable) => [.. Require.Iterable(iterable)];

    private static long Length(long r) => r >= 0 ? r : throw new ValueError("r must be non-negative");

    private static PyTuple<T> Pick<T>(T[] pool, ReadOnlySpan<int> positions)
    {
        var items = new T[positions.Length];
        for (int i = 0; i < items.Length; i++)
            items[i] = pool[positions[i]];
        return new(items);
    }

    private static IEnumerable<int[]> Odometer(int[] sizes)
    {
        int[] at = new int[sizes.Length];
        for (int wheel = sizes.Contains(0) ? -1 : 0; wheel >= 0;)
        {
            yield return at;
            for (wheel = at.Length - 1; wheel >= 0 && ++at[wheel] == sizes[wheel]; wheel--)
                at[wheel] = 0;
        }
    }

    /// <summary>Positions below <paramref name="size"/>, each at least <paramref name="gap"/> above the one before.</summary>
    private static IEnumerable<int[]> Rising(int size, int length, int gap)
    {
        int[] at = new int[length];
        for (int moved = 0; ; at[moved]++)
        {
            for (int i = moved + 1; i < length; i++)
                at[i] = at[i - 1] + gap;
            yield return at;

            moved = length - 1;
            while (moved >= 0 && at[moved] == size - 1 - (gap * (length - 1 - moved)))
                moved--;
            if (moved < 0)
                yield break;
        }
    }

    /// <summary>Narayana's next permutation. Reversing the unused tail first skips the orders that differ only there.</summary>
    private static IEnumerable<int[]> Orderings(int size, int length)
    {
        int[] at = [.. Enumerable.Range(0, size)];
        while (true)
        {
            yield return at;
            at.AsSpan(length).Reverse();
            int pivot = size - 2, larger = size - 1;
            while (pivot >= 0 && at[pivot] > at[pivot + 1])
                pivot--;
            if (pivot < 0)
                yield break;
            while (at[larger] < at[pivot])
                larger--;
            (at[pivot], at[larger]) = (at[larger], at[pivot]);
            at.AsSpan(pivot + 1).Reverse();
        }
    }
}
