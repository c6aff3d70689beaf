using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class Builtins
{
    /// <summary>A new list in the order of Python's <c>&lt;</c>. Equal items keep their order, also in reverse.</summary>
    public static PyList<T> sorted<T>(IEnumerable<T> iterable, KeywordOnly _ = default, bool reverse = false) => sorted<T, T>(iterable, null, reverse);

    /// <summary>A new list in the order of a key, which is computed once for each item.</summary>
    public static PyList<T> sorted<T, TKey>(IEnumerable<T> iterable, Func<T, TKey>? key, bool reverse = false)
    {
        PyList<T> result = list(iterable);
        StableSort.Sort(result.AsSpan(), key, reverse);
        return result;
    }

    /// <summary>The characters, sorted.</summary>
    public static PyList<string> sorted(string iterable, KeywordOnly _ = default, bool reverse = false) => sorted(CodePoints.Characters(iterable), reverse: reverse);

    /// <summary>The characters, sorted by a key.</summary>
    [OverloadResolutionPriority(1)]
    public static PyList<string> sorted<TKey>(string iterable, Func<string, TKey>? key, bool reverse = false) => sorted(CodePoints.Characters(iterable), key, reverse);

    /// <summary>A dict's keys, sorted.</summary>
    public static PyList<K> sorted<K, V>(PyDict<K, V> iterable, KeywordOnly _ = default, bool reverse = false) => sorted(Keys(iterable), reverse: reverse);

    /// <summary>A dict's keys, sorted by a function of each.</summary>
    [OverloadResolutionPriority(1)]
    public static PyList<K> sorted<K, V, TKey>(PyDict<K, V> iterable, Func<K, TKey>? key, bool reverse = false) => sorted(Keys(iterable), key, reverse);

    /// <summary>Whether any item is true, by Python's truth test.</summary>
    public static bool any<T>(IEnumerable<T> iterable) => Require.Iterable(iterable).Any(item => PyValue.From(item).IsTrue);

    /// <summary>Whether any of a dict's keys is true.</summary>
    public static bool any<K, V>(PyDict<K, V> iterable) => any(Keys(iterable));

    /// <summary>Whether every item is true, by Python's truth test.</summary>
    public static bool all<T>(IEnumerable<T> iterable) => Require.Iterable(iterable).All(item => PyValue.From(item).IsTrue);

    /// <summary>Whether all of a dict's keys are true.</summary>
    public static bool all<K, V>(PyDict<K, V> iterable) => all(Keys(iterable));

    /// <summary>The total. Past a long's range it raises <see cref="OverflowError"/> rather than wrap.</summary>
    [OverloadResolutionPriority(1)]
    public static long sum(IEnumerable<int> iterable, long start = 0) => SumIntegers(iterable, start);

    /// <inheritdoc cref="sum(IEnumerable{int}, long)"/>
    [OverloadResolutionPriority(1)]
    public static long sum(IEnumerable<long> iterable, long start = 0) => SumIntegers(iterable, start);

    /// <summary>How many items are true, plus the start.</summary>
    [OverloadResolutionPriority(1)]
    public static long sum(IEnumerable<bool> iterable, long start = 0) => SumIntegers(Require.Iterable(iterable).Select(item => item ? 1 : 0), start);

    /// <summary>The total, with Python's compensation for rounding, so that ten times 0.1 is 1.0.</summary>
    [OverloadResolutionPriority(1)]
    public static double sum(IEnumerable<double> iterable, double start = 0)
    {
        var total = new CompensatedSum(start);
        foreach (double item in Require.Iterable(iterable))
            total.Add(item);
        return total.Total;
    }

    /// <summary>The total of items of any type, by Python's <c>+</c>.</summary>
    public static PyValue sum<T>(IEnumerable<T> iterable) => sum(iterable, 0);

    /// <summary>The sum of the keys.</summary>
    public static PyValue sum<K, V>(PyDict<K, V> iterable, long start = 0) =>
        sum(Keys(iterable), (PyValue)start);

    /// <summary>The start plus the items, by Python's <c>+</c>.</summary>
    public static PyValue sum<T>(IEnumerable<T> iterable, PyValue start)
    {
        if (start.Kind is PyKind.Str or PyKind.Bytes or PyKind.ByteArray)
        {
            throw new TypeError(start.Kind == PyKind.Str
                ? "sum() can't sum strings [use ''.join(seq) instead]"
                : $"sum() can't sum {start.TypeName} [use b''.join(seq) instead]");
        }

        // Python compensates one unbroken run of floats, and only if nothing but small ints came before it.
        using IEnumerator<PyValue> items = Require.Iterable(iterable).Select(PyValue.From).GetEnumerator();
        PyValue total = start;
        while (total.IsSmallInt && items.MoveNext())
            total += items.Current;
        if (total.IsFloat)
            total = SumFloats(total.RawDouble, items);
        while (items.MoveNext())
            total += items.Current;
        return total;
    }

    private static long SumIntegers<T>(IEnumerable<T> iterable, long start) where T : IBinaryInteger<T>
    {
        Int128 total = start;
        foreach (T item in Require.Iterable(iterable))
            total += long.CreateTruncating(item);
        return (long)(PyValue)(BigInteger)total;
    }

    private static PyValue SumFloats(double start, IEnumerator<PyValue> items)
    {
        var total = new CompensatedSum(start);
        while (items.MoveNext())
        {
            if (items.Current.IsFloat)
                total.Add(items.Current.RawDouble);
            else if (items.Current.FitsLong)
                total.AddPlainly(items.Current.RawLong);
            else
                return total.Total + items.Current;
        }

        return total.Total;
    }
}
