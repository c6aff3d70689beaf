using System.Collections;
using System.Dynamic;
using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>
/// An instance of a type from <c>namedrecord</c>: a named tuple whose fields can be assigned. It equals and sorts as
/// a tuple, but is unhashable and not thread-safe.
/// </summary>
public sealed class NamedRecord : PySequence, IReadOnlyList<PyValue>, ITuple, IDynamicMetaObjectProvider
{
    private readonly PyValue[] _values;

    internal NamedRecord(NamedRecordType type, PyValue[] values) => (__class__, _values) = (type, values);

    /// <summary>Python's <c>type(p)</c>.</summary>
    public NamedRecordType __class__ { get; }

    /// <inheritdoc cref="NamedType{T}._fields"/>
    public PyTuple _fields => Layout.Fields;

    /// <inheritdoc cref="NamedType{T}._field_defaults"/>
    public PyDict _field_defaults => __class__._field_defaults;

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => _values.Length;

    int ITuple.Length => _values.Length;

    internal override PyKind Kind => PyKind.Tuple;

    internal override string TypeName => Layout.TypeName;

    internal override int Length => _values.Length;

    internal override string CycleRepr => "...";

    private FieldLayout Layout => __class__.Layout;

    /// <summary>Python's <c>p.name</c>.</summary>
    /// <exception cref="AttributeError">There is no such field.</exception>
    public PyValue this[string name]
    {
        get => _values[Layout.PositionOf(name)];
        set => _values[Layout.PositionOf(name)] = value;
    }

    /// <summary>The field at an index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public PyValue this[long index]
    {
        get => _values[Indexing.Resolve(index, Count, "tuple")];
        set => _values[Indexing.Resolve(index, Count, "tuple")] = value;
    }

    /// <summary>The field at an index such as <c>^1</c>.</summary>
    public PyValue this[Index index]
    {
        get => this[Indexing.FromIndex(index)];
        set => this[Indexing.FromIndex(index)] = value;
    }

    /// <summary>A tuple of the fields that a slice picks.</summary>
    public PyTuple this[Slice slice] => (PyTuple)GetItem(slice);

    PyValue IReadOnlyList<PyValue>.this[int index] => _values[Indexing.CheckDotNet(index, Count)];

    object? ITuple.this[int index] => _values[index].ToObject();

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(NamedRecord left, NamedRecord right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(NamedRecord left, NamedRecord right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(NamedRecord left, NamedRecord right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(NamedRecord left, NamedRecord right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>Assigns several fields in place, or none if a name is unknown: <c>p._update(kw("x", 5))</c>.</summary>
    public void _update(params ReadOnlySpan<KeywordArgument> kwds) => Layout.Update(_values, kwds);

    /// <inheritdoc cref="NamedTuple._replace"/>
    public NamedRecord _replace(params ReadOnlySpan<KeywordArgument> kwds) => new(__class__, Layout.Update([.. _values], kwds));

    /// <inheritdoc cref="NamedTuple._asdict"/>
    public PyDict _asdict() => Layout.ToDict([.. _values]);

    /// <inheritdoc cref="PyTuple.index"/>
    public int index(PyValue value, long start = 0, long stop = sys.maxsize) => this[..].index(value, start, stop);

    /// <inheritdoc cref="PyTuple.count"/>
    public int count(PyValue value) => Search.Count(_values, value);

    /// <summary>Python's <c>a, b = p</c>.</summary>
    public void Deconstruct(out PyValue first, out PyValue second) => (first, second) = (PyValue)this;

    /// <summary>Python's <c>a, b, c = p</c>.</summary>
    public void Deconstruct(out PyValue first, out PyValue second, out PyValue third) => (first, second, third) = (PyValue)this;

    /// <summary>Python's <c>a, b, c, d = p</c>.</summary>
    public void Deconstruct(out PyValue first, out PyValue second, out PyValue third, out PyValue fourth) => (first, second, third, fourth) = (PyValue)this;

    /// <inheritdoc/>
    public IEnumerator<PyValue> GetEnumerator() => Iterate().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) => new DynamicAttributes(parameter, this);

    internal override PyValue ItemAt(int index) => _values[index];

    internal override void SetItem(PyValue key, PyValue value) => _values[Layout.AssignedPosition(key)] = value;

    internal override PyValue? FindAttribute(string name) => Layout.FindIn(this, name);

    internal override bool TrySetAttribute(string name, PyValue value)
    {
        this[name] = value;
        return true;
    }

    internal override long Hash(HashFlavor flavor) => throw Hashing.Unhashable(TypeName);

    internal override PyObject Copy(CopyMemo? memo)
    {
        var twin = new NamedRecord(__class__, [.. _values]);
        memo?.CopyParts(this, twin, twin._values);
        return twin;
    }

    internal override void WriteRepr(StringBuilder text) => Layout.WriteRepr(text, _values);
}
