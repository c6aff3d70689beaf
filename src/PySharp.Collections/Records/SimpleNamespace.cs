using System.Dynamic;
using System.Linq.Expressions;
using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>types.SimpleNamespace</c>: an object that takes any attribute, as <c>ns["x"]</c> or, through
/// <c>dynamic</c>, as <c>ns.x</c>. It equals another with the same attributes, is unhashable, and is not thread-safe.
/// </summary>
public sealed class SimpleNamespace : PyObject, IDynamicMetaObjectProvider
{
    /// <summary>A namespace of the keyword arguments.</summary>
    public SimpleNamespace(params ReadOnlySpan<KeywordArgument> kwargs) => __dict__ = Builtins.dict(kwargs);

    /// <summary>A namespace of a mapping or an iterable of pairs, and of the keyword arguments.</summary>
    public SimpleNamespace(PyValue mapping_or_iterable, params ReadOnlySpan<KeywordArgument> kwargs)
    {
        __dict__ = Builtins.dict(mapping_or_iterable, kwargs);
        if (__dict__.keys().Any(name => name.Kind != PyKind.Str))
            throw new TypeError("keywords must be strings");
    }

    /// <summary>Python's <c>vars(ns)</c>: the attributes themselves, not a copy. Remove one from here to delete it.</summary>
    public PyDict __dict__ { get; private set; }

    internal override string TypeName => "types.SimpleNamespace";

    internal override string CycleRepr => "namespace(...)";

    /// <summary>Python's <c>ns.name</c>.</summary>
    /// <exception cref="AttributeError">There is no such attribute.</exception>
    public PyValue this[string name]
    {
        get => Builtins.getattr(this, name);
        set => Builtins.setattr(this, name, value);
    }

    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) => new DynamicAttributes(parameter, this);

    internal override PyValue? FindAttribute(string name) => __dict__.TryGetValue(name, out PyValue value) ? value : default(PyValue?);

    internal override (string Name, PyDict Fields)? AsKeywordCall() => ("namespace", __dict__);

    internal override bool TrySetAttribute(string name, PyValue value)
    {
        __dict__[name] = value;
        return true;
    }

    // So that data["a"]["b"] can stand for data.a.b after an object hook has made namespaces.
    internal override PyValue GetItem(PyValue key) => key.Kind == PyKind.Str ? this[key.RawString] : base.GetItem(key);

    internal override void SetItem(PyValue key, PyValue value) => this[key.Kind == PyKind.Str ? key.RawString : throw Subscripts.NotAssignable(TypeName)] = value;

    internal override bool? EqualTo(PyValue other) => other.Reference is SimpleNamespace peer ? __dict__ == peer.__dict__ : null;

    internal override long Hash(HashFlavor flavor) => throw Hashing.Unhashable(TypeName);

    internal override PyObject Copy(CopyMemo? memo)
    {
        var twin = new SimpleNamespace();
        memo?.setdefault(this, twin);
        twin.__dict__ = copy.Duplicate(__dict__, memo);
        return twin;
    }

    internal override void WriteRepr(StringBuilder text)
    {
        IEnumerable<KeyValuePair<PyValue, PyValue>> named = __dict__.Where(pair => pair.Key.Kind == PyKind.Str && pair.Key.IsTrue);
        Repr.WriteItems(text.Append("namespace("), named.Select(pair => (PyValue)new KeywordArgument(pair.Key.RawString, pair.Value)));
        text.Append(')');
    }
}
