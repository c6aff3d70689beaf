using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's <c>functools.reduce</c>.</summary>
public static class functools
{
    /// <summary>Folds the items into one, from the left.</summary>
    /// <exception cref="TypeError">There are no items.</exception>
    public static T reduce<T>(Func<T, T, T> function, IEnumerable<T> iterable)
    {
        using IEnumerator<T> items = Start(iterable);
        return items.MoveNext() ? Fold(function, items, items.Current) : throw new TypeError("reduce() of empty iterable with no initial value");
    }

    /// <summary>Folds the items into an initial value, from the left.</summary>
    public static TResult reduce<T, TResult>(Func<TResult, T, TResult> function, IEnumerable<T> iterable, TResult initial)
    {
        using IEnumerator<T> items = Start(iterable);
        return Fold(function, items, initial);
    }

    /// <summary>Folds a string's characters into one value.</summary>
    [OverloadResolutionPriority(1)]
    public static string reduce(Func<string, string, string> function, string iterable) => reduce(function, CodePoints.Characters(iterable));

    /// <summary>Folds a string's characters into an initial value.</summary>
    [OverloadResolutionPriority(1)]
    public static TResult reduce<TResult>(Func<TResult, string, TResult> function, string iterable, TResult initial) =>
        reduce(function, CodePoints.Characters(iterable), initial);

    private static IEnumerator<T> Start<T>(IEnumerable<T> iterable) =>
        iterable is null || (iterable is PyValue value && value.TryIterate() is null)
            ? throw new TypeError("reduce() arg 2 must support iteration")
            : iterable.GetEnumerator();

    private static TResult Fold<T, TResult>(Func<TResult, T, TResult> function, IEnumerator<T> items, TResult total)
    {
        while (items.MoveNext())
            total = Require.Callable(function)(total, items.Current);
        return total;
    }
}
