namespace PySharp;

public static partial class Builtins
{
    /// <summary>Pairs up items until one source runs out. With <c>strict</c>, unequal lengths raise <see cref="ValueError"/>.</summary>
    public static PyIterator<(T1, T2)> zip<T1, T2>(IEnumerable<T1> first, IEnumerable<T2> second, KeywordOnly _ = default, bool strict = false)
    {
        (IEnumerator<T1> a, IEnumerator<T2> b) = (Start(first), Start(second));
        return Zip([a, b], strict, () => (a.Current, b.Current));
    }

    /// <summary>Groups the items of three sources.</summary>
    public static PyIterator<(T1, T2, T3)> zip<T1, T2, T3>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, KeywordOnly _ = default, bool strict = false)
    {
        (IEnumerator<T1> a, IEnumerator<T2> b, IEnumerator<T3> c) = (Start(first), Start(second), Start(third));
        return Zip([a, b, c], strict, () => (a.Current, b.Current, c.Current));
    }

    /// <summary>Groups the items of four sources.</summary>
    public static PyIterator<(T1, T2, T3, T4)> zip<T1, T2, T3, T4>(
        IEnumerable<T1> first, IEnumerable<T2> second, IEnumerable<T3> third, IEnumerable<T4> fourth, KeywordOnly _ = default, bool strict = false)
    {
        (IEnumerator<T1> a, IEnumerator<T2> b, IEnumerator<T3> c, IEnumerator<T4> d) = (Start(first), Start(second), Start(third), Start(fourth));
        return Zip([a, b, c, d], strict, () => (a.Current, b.Current, c.Current, d.Current));
    }

    /// <summary>Python's <c>zip(*iterables)</c>, which turns rows into columns.</summary>
    public static PyIterator<PyTuple> zip<T>(IEnumerable<IEnumerable<T>> iterables, KeywordOnly _ = default, bool strict = false)
    {
        IEnumerator<T>[] sources = [.. Require.Iterable(iterables).Select(Start)];
        return Zip(sources, strict, () => tuple(sources.Select(source => source.Current)));
    }

    /// <summary>Python's <c>zip(*iterables)</c> for rows of any type.</summary>
    public static PyIterator<PyTuple> zip(IEnumerable<PyValue> iterables, KeywordOnly _ = default, bool strict = false) =>
        zip(Require.Iterable(iterables).Select(row => (IEnumerable<PyValue>)row), strict: strict);

    private static IEnumerator<T> Start<T>(IEnumerable<T> iterable) => Require.Iterable(iterable).GetEnumerator();

    private static PyIterator<TRow> Zip<TRow>(System.Collections.IEnumerator[] sources, bool strict, Func<TRow> currentRow)
    {
        return new(Rows(), "zip");

        IEnumerable<TRow> Rows()
        {
            try
            {
                while (sources.Length > 0 && AdvanceAll(sources, strict))
                    yield return currentRow();
            }
            finally
            {
                foreach (IDisposable source in sources.Cast<IDisposable>())
                    source.Dispose();
            }
        }
    }

    private static bool AdvanceAll(System.Collections.IEnumerator[] sources, bool strict)
    {
        int ended = Array.FindIndex(sources, source => !source.MoveNext());
        if (ended < 0 || !strict)
            return ended < 0;

        int odd = ended > 0 ? ended : Array.FindIndex(sources, 1, source => source.MoveNext());
        if (odd < 0)
            return false;
        throw new ValueError($"zip() argument {odd + 1} is {(ended > 0 ? "shorter" : "longer")} than {(odd == 1 ? "argument 1" : $"arguments 1-{odd}")}");
    }
}
