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
}
