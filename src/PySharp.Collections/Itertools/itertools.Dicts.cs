using System.Runtime.CompilerServices;

namespace PySharp;

// A dict is an IEnumerable of pairs. Python iterates its keys.
public static partial class itertools
{
    /// <summary><c>cycle</c> over a dict's keys.</summary>
    public static PyIterator<K> cycle<K, V>(PyDict<K, V> iterable) => cycle(Keys(iterable));

    /// <summary><c>islice</c> over a dict's keys.</summary>
    public static PyIterator<K> islice<K, V>(PyDict<K, V> iterable, long? stop) => islice(Keys(iterable), stop);

    /// <summary><c>islice</c> over a dict's keys.</summary>
    public static PyIterator<K> islice<K, V>(PyDict<K, V> iterable, long? start, long? stop, long? step = 1) => islice(Keys(iterable), start, stop, step);

    /// <summary><c>dropwhile</c> over a dict's keys.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<K> dropwhile<K, V>(Func<K, bool> predicate, PyDict<K, V> iterable) => dropwhile(predicate, Keys(iterable));

    /// <summary><c>takewhile</c> over a dict's keys.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<K> takewhile<K, V>(Func<K, bool> predicate, PyDict<K, V> iterable) => takewhile(predicate, Keys(iterable));

    /// <summary><c>filterfalse</c> over a dict's keys.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<K> filterfalse<K, V>(Func<K, bool>? function, PyDict<K, V> iterable) => filterfalse(function, Keys(iterable));

    /// <summary><c>batched</c> over a dict's keys.</summary>
    public static PyIterator<PyTuple<K>> batched<K, V>(PyDict<K, V> iterable, long n, KeywordOnly _ = default, bool strict = false) =>
        batched(Keys(iterable), n, strict: strict);

    /// <summary><c>pairwise</c> over a dict's keys.</summary>
    public static PyIterator<(K, K)> pairwise<K, V>(PyDict<K, V> iterable) => pairwise(Keys(iterable));

    /// <summary><c>groupby</c> over a dict's keys.</summary>
    public static PyIterator<(K key, PyIterator<K> group)> groupby<K, V>(PyDict<K, V> iterable) => groupby(Keys(iterable));

    /// <summary><c>groupby</c> over a dict's keys.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<(TKey key, PyIterator<K> group)> groupby<K, V, TKey>(PyDict<K, V> iterable, Func<K, TKey>? key) => groupby(Keys(iterable), key);

    /// <summary><c>product</c> over a dict's keys.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<PyTuple<K>> product<K, V>(PyDict<K, V> iterable, KeywordOnly _ = default, long repeat = 1) =>
        product(Keys(iterable), repeat: repeat);

    /// <summary><c>permutations</c> over a dict's keys.</summary>
    public static PyIterator<PyTuple<K>> permutations<K, V>(PyDict<K, V> iterable, long? r = null) => permutations(Keys(iterable), r);

    /// <summary><c>combinations</c> over a dict's keys.</summary>
    public static PyIterator<PyTuple<K>> combinations<K, V>(PyDict<K, V> iterable, long r) => combinations(Keys(iterable), r);

    /// <summary><c>combinations_with_replacement</c> over a dict's keys.</summary>
    public static PyIterator<PyTuple<K>> combinations_with_replacement<K, V>(PyDict<K, V> iterable, long r) => combinations_with_replacement(Keys(iterable), r);

    /// <summary><c>compress</c> over a dict's keys.</summary>
    public static PyIterator<K> compress<K, V, TSelector>(PyDict<K, V> data, IEnumerable<TSelector> selectors) =>
        compress(Keys(data), selectors);

    /// <summary><c>accumulate</c> over a dict's keys.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<K> accumulate<K, V>(PyDict<K, V> iterable, Func<K, K, K>? func = null) =>
        accumulate(Keys(iterable), func);

    /// <summary><c>tee</c> over a dict's keys.</summary>
    public static PyTuple<PyIterator<K>> tee<K, V>(PyDict<K, V> iterable, long n = 2) =>
        tee(Keys(iterable), n);

    /// <summary><c>chain</c> over the keys of dicts.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<K> chain<K, V>(params PyDict<K, V>[] iterables) => chain_from_iterable(iterables);

    /// <summary><c>chain.from_iterable</c> over the keys of dicts.</summary>
    public static PyIterator<K> chain_from_iterable<K, V>(IEnumerable<PyDict<K, V>> iterable) => chain_from_iterable(Opened(iterable).Select(Keys));

    private static DictKeys<K, V> Keys<K, V>(PyDict<K, V> dict) => Require.Iterable(dict).keys();
}
