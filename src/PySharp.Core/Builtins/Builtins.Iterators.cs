using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class Builtins
{
    /// <summary>An iterator over the items. An iterator is its own.</summary>
    public static PyIterator<T> iter<T>(IEnumerable<T> iterable) => iterable as PyIterator<T> ?? new(Require.Iterable(iterable), "iterator");

    /// <summary>An iterator over the characters.</summary>
    public static PyIterator<string> iter(string iterable) => iter(CodePoints.Characters(iterable));

    /// <summary>An iterator over the keys.</summary>
    public static PyIterator<K> iter<K, V>(PyDict<K, V> iterable) => iter(Keys(iterable));

    /// <summary>An iterator that calls a function until it returns the sentinel.</summary>
    public static PyIterator<T> iter<T>(Func<T> callable, T sentinel)
    {
        return new(callable is null ? throw new TypeError("iter(v, w): v must be callable") : Calls(), "callable_iterator");

        IEnumerable<T> Calls()
        {
            for (T item = callable(); !Comparison.ItemsEqual(item, sentinel); item = callable())
                yield return item;
        }
    }

    /// <summary>The iterator's next item.</summary>
    /// <exception cref="StopIteration">There is none.</exception>
    public static T next<T>(PyIterator<T> iterator) => TryNext(iterator, out T item) ? item : throw new StopIteration();

    /// <summary>The iterator's next item, or the default if there is none.</summary>
    public static T next<T>(PyIterator<T> iterator, T @default) => TryNext(iterator, out T item) ? item : @default;

    /// <summary>Each item with its count from <paramref name="start"/>.</summary>
    public static PyIterator<(int index, T item)> enumerate<T>(IEnumerable<T> iterable, int start = 0) =>
        new(Require.Iterable(iterable).Select((item, i) => (start <= int.MaxValue - i ? start + i : (int)((PyValue)start + i), item)), "enumerate");

    /// <summary>Each character with its count from <paramref name="start"/>.</summary>
    public static PyIterator<(int index, string item)> enumerate(string iterable, int start = 0) => enumerate(CodePoints.Characters(iterable), start);

    /// <summary>Each key with its count from <paramref name="start"/>.</summary>
    public static PyIterator<(int index, K item)> enumerate<K, V>(PyDict<K, V> iterable, int start = 0) => enumerate(Keys(iterable), start);

    /// <summary>The items from last to first. As in Python, a lazy sequence or a set cannot be reversed.</summary>
    public static PyIterator<T> reversed<T>(IEnumerable<T> sequence) => sequence switch
    {
        DictView<T> view => new(view.Walk(backwards: true), "reversed"),
        IReadOnlyList<T> items and not PyRange => new(PySequence.Backwards(() => items.Count, i => items[i]), "reversed"),
        _ => new(Backwards(PyValue.From(sequence)).Select(item => item.As<T>()), "reversed"),
    };

    /// <summary>The characters from last to first.</summary>
    public static PyIterator<string> reversed(string sequence) =>
        new(CodePoints.CharactersBackwards(sequence ?? throw NotReversible(None)), "reversed");

    /// <summary>The keys from last to first.</summary>
    public static PyIterator<K> reversed<K, V>(PyDict<K, V> sequence) => reversed(Keys(sequence));

    /// <summary>The function's result for each item.</summary>
    public static PyIterator<TResult> map<T, TResult>(Func<T, TResult> function, IEnumerable<T> iterable) =>
        new(Require.Iterable(iterable).Select(Require.Callable(function)), "map");

    /// <summary>The function's result for each character.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<TResult> map<TResult>(Func<string, TResult> function, string iterable) => map(function, CodePoints.Characters(iterable));

    /// <summary>The function's result for each key.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<TResult> map<K, V, TResult>(Func<K, TResult> function, PyDict<K, V> iterable) =>
        map(function, Keys(iterable));

    /// <summary>The function's result for each pair of items, until either runs out.</summary>
    public static PyIterator<TResult> map<T1, T2, TResult>(Func<T1, T2, TResult> function, IEnumerable<T1> first, IEnumerable<T2> second) =>
        new(Require.Iterable(first).Zip(Require.Iterable(second), Require.Callable(function)), "map");

    /// <summary>The items that pass a test. With null for the test, the true ones.</summary>
    public static PyIterator<T> filter<T>(Func<T, bool>? function, IEnumerable<T> iterable) =>
        new(Require.Iterable(iterable).Where(function ?? (item => PyValue.From(item).IsTrue)), "filter");

    /// <summary>The characters that pass a test.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<string> filter(Func<string, bool>? function, string iterable) => filter(function, CodePoints.Characters(iterable));

    /// <summary>The keys that pass a test.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<K> filter<K, V>(Func<K, bool>? function, PyDict<K, V> iterable) =>
        filter(function, Keys(iterable));

    private static IEnumerable<PyValue> Backwards(PyValue sequence) =>
        sequence.Kind == PyKind.Str ? reversed(sequence.RawString).Select(PyValue.From)
        : (sequence.HasProtocol ? sequence.Protocol.IterateBackwards() : null) ?? throw NotReversible(sequence);

    private static TypeError NotReversible(PyValue value) => new($"'{value.TypeName}' object is not reversible");

    private static bool TryNext<T>(PyIterator<T> iterator, out T item) =>
        (iterator ?? throw new TypeError("'NoneType' object is not an iterator")).TryNext(out item);
}
