using System.Dynamic;
using System.Linq.Expressions;
using System.Text;

namespace PySharp;

/// <summary>
/// An instance of a type from <c>namedtuple</c>. It is immutable, and equals, hashes and sorts as a plain tuple.
/// Read a field as <c>p["x"]</c>, or as <c>p.x</c> through <c>dynamic</c>.
/// </summary>
public sealed class NamedTuple : PyTuple, IDynamicMetaObjectProvider
{
    internal NamedTuple(NamedTupleType type, PyValue[] values)
        : base(values, owned: true) => __class__ = type;

    /// <summary>Python's <c>type(p)</c>.</summary>
    public NamedTupleType __class__ { get; }

    /// <inheritdoc cref="NamedType{T}._fields"/>
    public PyTuple _fields => Layout.Fields;

    /// <inheritdoc cref="NamedType{T}._field_defaults"/>
    public PyDict _field_defaults => __class__._field_defaults;

    internal override string TypeName => Layout.TypeName;

    internal override string? CycleRepr => null;

    private FieldLayout Layout => __class__.Layout;

    /// <summary>Python's <c>p.name</c>.</summary>
    /// <exception cref="AttributeError">There is no such field.</exception>
    public PyValue this[string name] => ItemAt(Layout.PositionOf(name));

    /// <summary>A copy with other values for some fields: <c>p._replace(kw("x", 5))</c>.</summary>
    public NamedTuple _replace(params ReadOnlySpan<KeywordArgument> kwds) => new(__class__, Layout.Update(AsSpan().ToArray(), kwds));

    /// <summary>A new dict from each field's name to its value.</summary>
    public PyDict _asdict() => Layout.ToDict(AsSpan().ToArray());

    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) => new DynamicAttributes(parameter, this);

    internal override PyValue? FindAttribute(string name) => Layout.FindIn(this, name);

    internal override bool TrySetAttribute(string name, PyValue value) => Layout.RefuseAssignment(name);

    internal override PyObject Copy(CopyMemo? memo) => new NamedTuple(__class__, memo?.CopyIfChanged(AsSpan()) ?? AsSpan().ToArray());

    internal override void WriteRepr(StringBuilder text) => Layout.WriteRepr(text, AsSpan());
}
