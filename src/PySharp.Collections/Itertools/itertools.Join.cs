using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

// The functions that read several inputs.
public static partial class itertools
{
    /// <summary>The items of each input in turn.</summary>
    public static PyIterator<T> chain<T>(params IEnumerable<T>[] iterables) => chain_from_iterable(Require.Iterable(iterables).ToArray());

    /// <summary>The items of one input. An array of strings or lists is not spread.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<T> chain<T>(IEnumerable<T> iterable) => chain_from_iterable([iterable]);

    /// <summary>Python's <c>chain.from_iterable</c>: the items of each input in turn, where the inputs come lazily too.</summary>
    public static PyIterator<T> chain_from_iterable<T>(IEnumerable<IEnumerable<T>> iterable) => Named(Opened(iterable).SelectMany(items => Require.Iterable(items)), "chain");

    /// <inheritdoc cref="chain_from_iterable{T}"/>
    public static PyIterator<PyValue> chain_from_iterable(IEnumerable<PyValue> iterable) => chain_from_iterable(Rows(iterable));

    /// <summary>Pairs up items until both inputs run out. The shorter one is filled up.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<(T, T)> zip_longest<T>(IEnumerable<T> first, IEnumerable<T> second, [Optional] KeywordOnly _, T fillvalue) =>
        Longest([first, second], fillvalue, row => (row[0], row[1]));

    /// <summary>Pairs up items of any types. The shorter input is filled up, with None by default.</summary>
    public static PyIterator<(PyValue, PyValue)> zip_longest<T1, T2>(IEnumerable<T1> first, IEnumerable<T2> second, KeywordOnly _ = default, PyValue fillvalue = default) =>
        zip_longest<PyValue>(Values(first), Values(second), fillvalue: fillvalue);

    /// <summary>Groups the items of three inputs until all run out.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<(T, T, T)> zip_longest<T>(IEnumerable<T> first, IEnumerable<T> second, IEnumerable<T> third, [Optional] KeywordOnly _, T fillvalue) =>
        Longest([first, second, third], fillvalue, row => (row[0], row[1], row[2]));

    /// <summary>Groups the items of three inputs of any types, with None as the default fill.</summary>
    public static PyIterator<(PyValue, PyValue, PyValue)> zip_longest<T1, T2, T3>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, KeywordOnly _ = default, PyValue fillvalue = default) =>
        zip_longest<PyValue>(Values(first), Values(second), Values(third), fillvalue: fillvalue);

    /// <summary>Python's <c>zip_longest(*iterables, fillvalue=...)</c>.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<PyTuple<T>> zip_longest<T>(IEnumerable<IEnumerable<T>> iterables, [Optional] KeywordOnly _, T fillvalue) =>
        Longest(iterables, fillvalue, row => new PyTuple<T>([.. row]));

    /// <summary>Python's <c>zip_longest(*iterables)</c> for rows of any type, with None as the default fill.</summary>
    public static PyIterator<PyTuple<PyValue>> zip_longest<TRow>(IEnumerable<TRow> iterables, KeywordOnly _ = default, PyValue fillvalue = default) =>
        zip_longest<PyValue>(Rows(Values(iterables)), fillvalue: fillvalue);

    private static PyIterator<TRow> Longest<T, TRow>(IEnumerable<IEnumerable<T>> iterables, T fillvalue, Func<T[], TRow> pack)
    {
        var sources = new Sources<T>();
        foreach (IEnumerable<T> iterable in Require.Iterable(iterables))
            sources.Open(iterable);
        return Named(Filled(), "zip_longest");

        IEnumerable<TRow> Filled()
        {
            using (sources)
            {
                (T[] row, bool[] ended) = (new T[sources.Count], new bool[sources.Count]);
                while (true)
                {
                    for (int i = 0; i < row.Length; i++)
                    {
                        ended[i] = ended[i] || !sources[i].MoveNext();
                        row[i] = ended[i] ? fillvalue : sources[i].Current;
                    }

                    if (!ended.Contains(false))
                        yield break;
                    yield return pack(row);
                }
            }
        }
    }

    private static IEnumerable<PyValue> Values<T>(IEnumerable<T> iterable) =>
        Require.Iterable(iterable) is string or PyMapping ? PyValue.From(iterable) : iterable as IEnumerable<PyValue> ?? iterable.Select(PyValue.From);

    private static IEnumerable<IEnumerable<PyValue>> Rows(IEnumerable<PyValue> rows) => Opened(rows).Select(row => (IEnumerable<PyValue>)row);
}
