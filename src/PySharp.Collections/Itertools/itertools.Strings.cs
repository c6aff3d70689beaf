using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

// A string is an IEnumerable<char>. Python iterates code points, as strings.
public static partial class itertools
{
    /// <summary><c>cycle</c> over a string's characters.</summary>
    public static PyIterator<string> cycle(string iterable) => cycle(Characters(iterable));

    /// <summary><c>islice</c> over a string's characters.</summary>
    public static PyIterator<string> islice(string iterable, long? stop) => islice(Characters(iterable), stop);

    /// <summary><c>islice</c> over a string's characters.</summary>
    public static PyIterator<string> islice(string iterable, long? start, long? stop, long? step = 1) => islice(Characters(iterable), start, stop, step);

    /// <summary><c>dropwhile</c> over a string's characters.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<string> dropwhile(Func<string, bool> predicate, string iterable) => dropwhile(predicate, Characters(iterable));

    /// <summary><c>takewhile</c> over a string's characters.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<string> takewhile(Func<string, bool> predicate, string iterable) => takewhile(predicate, Characters(iterable));

    /// <summary><c>filterfalse</c> over a string's characters.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<string> filterfalse(Func<string, bool>? function, string iterable) => filterfalse(function, Characters(iterable));

    /// <summary><c>compress</c> over a string's characters.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<string> compress<TSelector>(string data, IEnumerable<TSelector> selectors) => compress(Characters(data), selectors);

    /// <summary><c>accumulate</c> over a string's characters.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<string> accumulate(string iterable, Func<string, string, string>? func = null) => accumulate(Characters(iterable), func);

    /// <summary><c>batched</c> over a string's characters.</summary>
    public static PyIterator<PyTuple<string>> batched(string iterable, long n, KeywordOnly _ = default, bool strict = false) =>
        batched(Characters(iterable), n, strict: strict);

    /// <summary><c>pairwise</c> over a string's characters.</summary>
    public static PyIterator<(string, string)> pairwise(string iterable) => pairwise(Characters(iterable));

    /// <summary><c>groupby</c> over a string's characters.</summary>
    public static PyIterator<(string key, PyIterator<string> group)> groupby(string iterable) => groupby(Characters(iterable));

    /// <summary><c>groupby</c> over a string's characters.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<(TKey key, PyIterator<string> group)> groupby<TKey>(string iterable, Func<string, TKey>? key) =>
        groupby(Characters(iterable), key);

    /// <summary><c>tee</c> over a string's characters.</summary>
    public static PyTuple<PyIterator<string>> tee(string iterable, long n = 2) => tee(Characters(iterable), n);

    /// <summary><c>product</c> over a string's characters.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<PyTuple<string>> product(string iterable, KeywordOnly _ = default, long repeat = 1) =>
        product(Characters(iterable), repeat: repeat);

    /// <summary><c>permutations</c> over a string's characters.</summary>
    public static PyIterator<PyTuple<string>> permutations(string iterable, long? r = null) => permutations(Characters(iterable), r);

    /// <summary><c>combinations</c> over a string's characters.</summary>
    public static PyIterator<PyTuple<string>> combinations(string iterable, long r) => combinations(Characters(iterable), r);

    /// <summary><c>combinations_with_replacement</c> over a string's characters.</summary>
    public static PyIterator<PyTuple<string>> combinations_with_replacement(string iterable, long r) => combinations_with_replacement(Characters(iterable), r);

    /// <summary>Python's <c>product(*strings)</c>. Name the argument: <c>product(iterables: strings)</c>.</summary>
    public static PyIterator<PyTuple<string>> product(IEnumerable<string> iterables, KeywordOnly _ = default, long repeat = 1) =>
        product(iterables: Require.Iterable(iterables).Select(Characters), repeat: repeat);

    /// <summary><c>chain</c> over one string's characters.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<string> chain(string iterable) => chain(Characters(iterable));

    /// <summary><c>chain</c> over the characters of strings.</summary>
    public static PyIterator<string> chain(params string[] iterables) => chain_from_iterable(iterables);

    /// <summary><c>chain.from_iterable</c> over the characters of strings.</summary>
    public static PyIterator<string> chain_from_iterable(IEnumerable<string> iterable) => chain_from_iterable(Opened(iterable).Select(Characters));

    /// <summary><c>zip_longest</c> of two strings' characters.</summary>
    [OverloadResolutionPriority(2)]
    public static PyIterator<(string, string)> zip_longest(string first, string second, [Optional] KeywordOnly _, string fillvalue) =>
        zip_longest(Characters(first), Characters(second), fillvalue: fillvalue);

    private static IEnumerable<string> Characters(string text) => CodePoints.Characters(text);
}
