using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

// The functions that combine an input's items.
public static partial class itertools
{
    /// <summary>The running totals, by a function or by Python's <c>+</c>. A sum that outgrows its type raises <see cref="OverflowError"/>.</summary>
    public static PyIterator<T> accumulate<T>(IEnumerable<T> iterable, Func<T, T, T>? func = null)
    {
        return Named(Totals(Opened(iterable), func ?? Plus));

        static IEnumerable<T> Totals(IEnumerable<T> items, Func<T, T, T> func)
        {
            (T total, bool started) = (default!, false);
            foreach (T item in items)
            {
                (total, started) = (started ? func(total, item) : item, true);
                yield return total;
            }
        }
    }

    /// <summary>The initial value, and then the running totals. An initial None counts as left out.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<T> accumulate<T>(IEnumerable<T> iterable, [Optional] Func<T, T, T>? func, [Optional] KeywordOnly _, T initial) =>
        accumulate(initial is null or PyValue { IsNone: true } ? iterable : Opened(iterable).Prepend(initial), func);

    /// <summary>The initial value, and then the running totals, which have a type of their own.</summary>
    public static PyIterator<TTotal> accumulate<T, TTotal>(IEnumerable<T> iterable, Func<TTotal, T, TTotal> func, [Optional] KeywordOnly _, TTotal initial)
    {
        Require.Callable(func);
        TTotal total = initial;
        return Named(Opened(iterable).Select(item => total = func(total, item)).Prepend(initial));
    }

    /// <summary>The items in tuples of <paramref name="n"/>. The last may be shorter, which with <c>strict</c> raises <see cref="ValueError"/>.</summary>
    public static PyIterator<PyTuple<T>> batched<T>(IEnumerable<T> iterable, long n, KeywordOnly _ = default, bool strict = false) => n < 1
        ? throw new ValueError("n must be at least one")
        : Named(Opened(iterable).Chunk(int.CreateSaturating(n))
            .Select(batch => strict && batch.Length < n ? throw new ValueError("batched(): incomplete batch") : new PyTuple<T>(batch)));

    /// <summary>Each item with the one after it.</summary>
    public static PyIterator<(T, T)> pairwise<T>(IEnumerable<T> iterable)
    {
        return Named(Pairs(Start(iterable)));

        static IEnumerable<(T, T)> Pairs(IEnumerator<T> source)
        {
            using (source)
            {
                if (!source.MoveNext())
                    yield break;
                for (T previous = source.Current; source.MoveNext(); previous = source.Current)
                    yield return (previous, source.Current);
            }
        }
    }

    /// <summary>The function's result for each pair of arguments.</summary>
    public static PyIterator<TResult> starmap<T1, T2, TResult>(Func<T1, T2, TResult> function, IEnumerable<(T1, T2)> iterable) =>
        Spread(function, iterable, args => function(args.Item1, args.Item2));

    /// <summary>The function's result for each triple of arguments.</summary>
    public static PyIterator<TResult> starmap<T1, T2, T3, TResult>(Func<T1, T2, T3, TResult> function, IEnumerable<(T1, T2, T3)> iterable) =>
        Spread(function, iterable, args => function(args.Item1, args.Item2, args.Item3));

    /// <summary>The function's result for each tuple of four arguments.</summary>
    public static PyIterator<TResult> starmap<T1, T2, T3, T4, TResult>(Func<T1, T2, T3, T4, TResult> function, IEnumerable<(T1, T2, T3, T4)> iterable) =>
        Spread(function, iterable, args => function(args.Item1, args.Item2, args.Item3, args.Item4));

    /// <summary>The function's result for each row of two arguments.</summary>
    public static PyIterator<TResult> starmap<T, TResult>(Func<T, T, TResult> function, IEnumerable<IEnumerable<T>> iterable) =>
        Spread(function, Arguments(iterable, 2), args => function(args[0], args[1]));

    /// <summary>The function's result for each row of three arguments.</summary>
    public static PyIterator<TResult> starmap<T, TResult>(Func<T, T, T, TResult> function, IEnumerable<IEnumerable<T>> iterable) =>
        Spread(function, Arguments(iterable, 3), args => function(args[0], args[1], args[2]));

    /// <summary>The function's result for each row of two arguments of any type.</summary>
    public static PyIterator<TResult> starmap<TResult>(Func<PyValue, PyValue, TResult> function, IEnumerable<PyValue> iterable) => starmap(function, Rows(iterable));

    /// <summary>The function's result for each row of three arguments of any type.</summary>
    public static PyIterator<TResult> starmap<TResult>(Func<PyValue, PyValue, PyValue, TResult> function, IEnumerable<PyValue> iterable) => starmap(function, Rows(iterable));

    private static PyIterator<TResult> Spread<TRow, TResult>(Delegate function, IEnumerable<TRow> rows, Func<TRow, TResult> call)
    {
        Require.Callable(function);
        return Named(Opened(rows).Select(call), "starmap");
    }

    private static IEnumerable<T[]> Arguments<T>(IEnumerable<IEnumerable<T>> rows, int count) => Opened(rows)
        .Select(row => Require.Iterable(row).ToArray())
        .Select(args => args.Length == count ? args : throw new TypeError($"function expected {count} arguments, got {args.Length}"));
}
