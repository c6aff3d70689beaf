using System.Runtime.CompilerServices;

namespace PySharp;

// A string is an IEnumerable<char> and a dict an IEnumerable of pairs. Python iterates code points and keys,
// so both get overloads of their own.
public static partial class Builtins
{
    /// <summary>A new list of the items.</summary>
    public static PyList<T> list<T>(IEnumerable<T> iterable) => PyList<T>.Own([.. Require.Iterable(iterable)]);

    /// <summary>A list of the characters.</summary>
    public static PyList<string> list(string iterable) => PyList<string>.Own(CodePoints.ToArray(iterable));

    /// <summary>A list of the keys.</summary>
    public static PyList<K> list<K, V>(PyDict<K, V> iterable) => list(Keys(iterable));

    /// <summary>A tuple of the items.</summary>
    public static PyTuple tuple<T>(IEnumerable<T> iterable) => new(Require.Iterable(iterable) is string or PyMapping ? PyValue.From(iterable) : iterable.Select(PyValue.From));

    /// <summary>A new set of the items.</summary>
    public static PySet<T> set<T>(IEnumerable<T> iterable) => new(iterable);

    /// <summary>A set of the characters.</summary>
    public static PySet<string> set(string iterable) => new(CodePoints.Characters(iterable));

    /// <summary>A set of the keys.</summary>
    public static PySet<K> set<K, V>(PyDict<K, V> iterable) => new(Keys(iterable));

    /// <summary>A frozenset of the items.</summary>
    public static PyFrozenSet<T> frozenset<T>(IEnumerable<T> iterable) => new(iterable);

    /// <summary>A frozenset of the characters.</summary>
    public static PyFrozenSet<string> frozenset(string iterable) => new(CodePoints.Characters(iterable));

    /// <summary>A frozenset of the keys.</summary>
    public static PyFrozenSet<K> frozenset<K, V>(PyDict<K, V> iterable) => new(Keys(iterable));

    /// <summary>A new dict of the pairs.</summary>
    [OverloadResolutionPriority(1)]
    public static PyDict<K, V> dict<K, V>(IEnumerable<(K, V)> iterable) => dict(Require.Iterable(iterable).Select(pair => KeyValuePair.Create(pair.Item1, pair.Item2)));

    /// <summary>A new dict of another mapping's pairs.</summary>
    [OverloadResolutionPriority(1)]
    public static PyDict<K, V> dict<K, V>(IEnumerable<KeyValuePair<K, V>> mapping)
    {
        PyDict<K, V> result = PyDict<K, V>.Create();
        result.update(mapping);
        return result;
    }

    /// <summary>A new dict of a mapping or an iterable of pairs, and of the keyword arguments.</summary>
    public static PyDict dict(PyValue iterable, params ReadOnlySpan<KeywordArgument> kwargs)
    {
        PyDict result = [];
        result.update(iterable, kwargs);
        return result;
    }

    /// <summary>A new dict of the keyword arguments.</summary>
    public static PyDict dict(params ReadOnlySpan<KeywordArgument> kwargs) => dict(PyTuple.Empty, kwargs);

    /// <summary>A copy of the bytes, such as those of <c>"abc"u8</c>.</summary>
    [OverloadResolutionPriority(1)]
    public static PyBytes bytes(ReadOnlySpan<byte> source = default) => new(source);

    /// <summary>Bytes from an iterable of ints, or as many zeros as an int says.</summary>
    public static PyBytes bytes(PyValue source) => PyBytes.Own(PyByteSequence.Read(source, "bytes"));

    /// <summary>Bytes from ints.</summary>
    [OverloadResolutionPriority(1)]
    public static PyBytes bytes(IEnumerable<int> source) => bytes(PyValue.From(source));

    /// <summary>A bytearray with a copy of the bytes.</summary>
    [OverloadResolutionPriority(1)]
    public static PyByteArray bytearray(ReadOnlySpan<byte> source = default) => new(source);

    /// <summary>A bytearray from an iterable of ints, or of as many zeros as an int says.</summary>
    public static PyByteArray bytearray(PyValue source) => PyByteArray.Own(PyByteSequence.Read(source, "bytearray"));

    /// <summary>A bytearray from ints.</summary>
    [OverloadResolutionPriority(1)]
    public static PyByteArray bytearray(IEnumerable<int> source) => bytearray(PyValue.From(source));

    private static DictKeys<K, V> Keys<K, V>(PyDict<K, V> dict) => Require.Iterable(dict).keys();
}
