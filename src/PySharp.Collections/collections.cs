using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's <c>collections</c> module. Its functions are thread-safe; the containers are not.</summary>
public static class collections
{
    /// <summary>Makes a tuple type with named fields. For one that is known at compile time, use <c>[NamedTuple]</c>.</summary>
    /// <param name="typename">The type's name.</param>
    /// <param name="field_names">A string such as <c>"x y"</c> or <c>"x, y"</c>, or an iterable of names.</param>
    /// <param name="_">Marks the rest as keyword-only.</param>
    /// <param name="rename">Whether a bad or repeated name is replaced by an underscore and its position.</param>
    /// <param name="defaults">The defaults of the last fields. Instances share them.</param>
    /// <param name="module">The module that the type's repr shows.</param>
    [OverloadResolutionPriority(1)]
    public static NamedTupleType namedtuple(
        string typename, PyValue field_names, KeywordOnly _ = default, bool rename = false, IEnumerable<PyValue>? defaults = null, string? module = null) =>
        new(FieldNames.Layout(typename, field_names, rename), defaults, module);

    /// <inheritdoc cref="namedtuple(string, PyValue, KeywordOnly, bool, IEnumerable{PyValue}, string)"/>
    public static NamedTupleType namedtuple(
        string typename, IEnumerable<string> field_names, KeywordOnly _ = default, bool rename = false, IEnumerable<PyValue>? defaults = null, string? module = null) =>
        namedtuple(typename, PyValue.From(field_names), rename: rename, defaults: defaults, module: module);

    /// <summary>Makes a type like <c>namedtuple</c>'s whose fields can be assigned. Python has no such function.</summary>
    /// <inheritdoc cref="namedtuple(string, PyValue, KeywordOnly, bool, IEnumerable{PyValue}, string)"/>
    [OverloadResolutionPriority(1)]
    public static NamedRecordType namedrecord(
        string typename, PyValue field_names, KeywordOnly _ = default, bool rename = false, IEnumerable<PyValue>? defaults = null, string? module = null) =>
        new(FieldNames.Layout(typename, field_names, rename), defaults, module);

    /// <inheritdoc cref="namedrecord(string, PyValue, KeywordOnly, bool, IEnumerable{PyValue}, string)"/>
    public static NamedRecordType namedrecord(
        string typename, IEnumerable<string> field_names, KeywordOnly _ = default, bool rename = false, IEnumerable<PyValue>? defaults = null, string? module = null) =>
        namedrecord(typename, PyValue.From(field_names), rename: rename, defaults: defaults, module: module);

    // A C# constructor cannot infer its type arguments, so these stand in for the classes' calls.

    /// <summary>A deque of the items. Once it holds <paramref name="maxlen"/>, adding at one end drops from the other.</summary>
    public static deque<T> deque<T>(IEnumerable<T>? iterable = null, long? maxlen = null) => new(iterable, maxlen);

    /// <summary>A deque of a string's characters.</summary>
    public static deque<string> deque(string iterable, long? maxlen = null) => new(CodePoints.Characters(iterable), maxlen);

    /// <summary>A deque of a dict's keys.</summary>
    public static deque<K> deque<K, V>(PyDict<K, V> iterable, long? maxlen = null) =>
        new(iterable?.keys(), maxlen);

    /// <summary>Counts the items.</summary>
    public static Counter<T> Counter<T>(IEnumerable<T>? iterable = null) => new(iterable);

    /// <summary>Counts a string's characters.</summary>
    public static Counter<string> Counter(string iterable) => new(CodePoints.Characters(iterable));

    /// <summary>A counter with a mapping's counts.</summary>
    [OverloadResolutionPriority(1)]
    public static Counter<T> Counter<T>(IEnumerable<KeyValuePair<T, long>> iterable) => new(iterable);

    /// <summary>A counter with a mapping's counts.</summary>
    [OverloadResolutionPriority(1)]
    public static Counter<T> Counter<T>(IEnumerable<KeyValuePair<T, int>> iterable) => new(PySharp.Counter<T>.Widened(iterable));

    /// <summary>A counter with a dict's counts.</summary>
    public static Counter<PyValue> Counter(PyDict iterable) => new(iterable);

    /// <summary>A counter with the keyword arguments' counts.</summary>
    public static Counter<string> Counter(params ReadOnlySpan<KeywordArgument> kwds) => new(PyValue.None, kwds);
}
