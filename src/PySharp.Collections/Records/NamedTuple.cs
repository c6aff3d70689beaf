using System.Text;

namespace PySharp;

/// <summary>An instance of a type from <c>namedtuple</c>. It is immutable, and equals, hashes and sorts as a plain tuple.</summary>
public sealed class NamedTuple : PyTuple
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

    internal override void WriteRepr(StringBuilder text) => Layout.WriteRepr(text, AsSpan());
}
