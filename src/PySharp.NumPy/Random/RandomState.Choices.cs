using System.Runtime.CompilerServices;

namespace PySharp;

public partial class RandomState
{
    /// <summary>An int below <paramref name="a"/>, by the probabilities <paramref name="p"/> if given.</summary>
    [OverloadResolutionPriority(2)]
    public long choice(long a, KeywordOnly _ = default, bool replace = true, ArrayLike p = default) => (long)choice((ArrayLike)a, null, replace, p);

    /// <summary>One of some strings, which no array can hold.</summary>
    [OverloadResolutionPriority(1)]
    public string choice(IEnumerable<string> a, KeywordOnly _ = default, bool replace = true, ArrayLike p = default) => choice(a, 1, replace, p)[0];

    /// <summary>A list drawn from some strings, which no array can hold.</summary>
    [OverloadResolutionPriority(1)]
    public PyList<string> choice(IEnumerable<string> a, int size, bool replace = true, ArrayLike p = default)
    {
        string[] items = [.. Require.Iterable(a)];
        return [.. DrawParameter<long>.Items(ChooseIndices(items.Length, isCount: false, size, replace, p)).Select(at => items[at])];
    }

    /// <summary>Elements of a 1-d array, or ints below <paramref name="a"/>, by the probabilities <paramref name="p"/> if given.</summary>
    public NDArray choice(ArrayLike a, IntTuple? size = null, bool replace = true, ArrayLike p = default)
    {
        NDArray items = a.ToArray();
        if (items.ndim > 1 || (items.ndim == 0 && items.dtype.IsFloat))
            throw new ValueError(items.ndim > 1 ? "a must be 1-dimensional" : "a must be 1-dimensional or an integer");
        bool isCount = items.ndim == 0;
        NDArray indices = ChooseIndices(isCount ? (long)items : items.size, isCount, size ?? default, replace, p);
        NDArray chosen = (isCount ? indices : items[indices]).reshape(size ?? default);
        return size is null ? chosen.Copy(chosen.dtype, 'C').OrScalar() : chosen;
    }

    /// <summary>A shuffled copy, by its first axis, or the ints below <paramref name="x"/> in a random order.</summary>
    public NDArray permutation(ArrayLike x)
    {
        if (x.Value.IsInteger || x.Value.Reference is NDArray { IsScalar: true, dtype.IsInteger: true })
            return ShuffledIndices(Math.Max((long)x.Value, 0));
        NDArray items = x.ToArray();
        return items.ndim > 0 ? items[ShuffledIndices(items.Lengths[0])] : throw new IndexError("x must be an integer or at least 1-dimensional");
    }

    /// <summary>Shuffles a list in place.</summary>
    [OverloadResolutionPriority(1)]
    public void shuffle<T>(IList<T> x) => Shuffle(Draws.ShuffleLength(x), (i, j) => (x[i], x[j]) = (x[j], x[i]));

    /// <summary>Shuffles an array, by its first axis, or a list in place.</summary>
    public void shuffle(PyValue x)
    {
        int count = Builtins.len(x);
        if (x.Reference is not NDArray array)
        {
            Shuffle(count, (i, j) => (x[i], x[j]) = (x[j], x[i]));
            return;
        }

        array.RequireWriteable("array");
        if (array.size > 0)
            Transfer.Copy(array[ShuffledIndices(count)], array);
    }

    private static double[] Probabilities(ArrayLike p, long population)
    {
        Builtins.len(p.Value);
        NDArray given = p.ToArray();
        if (given.ndim != 1)
            throw new ValueError("'p' must be 1-dimensional");
        if (given.size != population)
            throw new ValueError("'a' and 'p' must have same size");
        double[] chances = DrawParameter<double>.Items(given);
        double total = chances.Sum(), epsilon = Math.ScaleB(1, given.dtype == DType.Float16 ? -10 : given.dtype == DType.Float32 ? -23 : -52);
        return double.IsNaN(total) ? throw new ValueError("probabilities contain NaN")
            : chances.Any(chance => chance < 0) ? throw new ValueError("probabilities are not non-negative")
            : Math.Abs(total - 1) > Math.Sqrt(epsilon) ? throw new ValueError("probabilities do not sum to 1")
            : chances;
    }

    /// <summary>The positions chosen, in one dimension.</summary>
    private NDArray ChooseIndices(long population, bool isCount, IntTuple size, bool replace, ArrayLike p)
    {
        if (population <= 0 && !size.Contains(0))
            throw new ValueError(isCount ? "a must be greater than 0 unless no samples are taken" : "'a' cannot be empty unless no samples are taken");
        double[]? chances = p.Value.IsNone ? null : Probabilities(p, population);
        long count = !replace && size.Any(length => length < 0) ? throw new ValueError("Negative dimensions are not allowed") : Shapes.CheckedSize(size.AsSpan(), sizeof(long));
        if (replace)
            return chances is null ? randint(0, population, count) : np.array(ByChance(chances, Require.ArrayLength(count)));
        if (count > population)
            throw new ValueError("Cannot take a larger sample than population when 'replace=False'");
        if (chances is null)
            return ShuffledIndices(population).Narrow(0, 0, count);
        if (chances.Count(chance => chance > 0) < count)
            throw new ValueError("Fewer non-zero entries in p than size");

        // Each round draws as many as are missing, from those not yet taken, and keeps the distinct ones.
        List<long> taken = [];
        while (taken.Count < count)
        {
            foreach (long at in ByChance(chances, (int)count - taken.Count).Distinct())
            {
                taken.Add(at);
                chances[at] = 0;
            }
        }

        return np.array(taken.ToArray());
    }

    private long[] ByChance(double[] chances, int count)
    {
        double total = 0;
        double[] edges = Array.ConvertAll(chances, chance => total += chance);
        edges = Array.ConvertAll(edges, edge => edge / total);
        var picked = new long[count];
        lock (_gate)
        {
            for (int i = 0; i < count; i++)
                picked[i] = Draws.CountUpTo<double>(edges, _variates.Uniform());
        }

        return picked;
    }

    private NDArray ShuffledIndices(long count)
    {
        NDArray result = NDArray.Empty(DType.Int64, [count]);
        using Borrowed<long> borrowed = result.Borrow<long>();
        Span<long> order = borrowed.Items;
        for (int i = 0; i < order.Length; i++)
            order[i] = i;
        var integers = new MaskedIntegers(_variates.Twister);
        lock (_gate)
        {
            for (int last = order.Length - 1; last > 0; last--)
            {
                int other = (int)integers.Next((ulong)last);
                (order[last], order[other]) = (order[other], order[last]);
            }
        }

        return result;
    }

    private void Shuffle(int count, Action<int, int> swap)
    {
        var integers = new MaskedIntegers(_variates.Twister);
        lock (_gate)
        {
            for (int last = count - 1; last > 0; last--)
                swap(last, (int)integers.Next((ulong)last));
        }
    }
}
