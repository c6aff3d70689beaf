using System.Text;

namespace PySharp;

/// <summary>A generated named tuple as Python's operations see it.</summary>
internal sealed class TupleAdapter(IGeneratedRecord record) : PySequence
{
    private readonly FieldLayout _layout = record.Shape.Layout;

    internal override PyKind Kind => PyKind.Tuple;

    internal override string TypeName => record.TypeName;

    internal override object Identity => record;

    internal override int Length => _layout.Count;

    internal override string? CycleRepr => IsMutable ? "..." : null;

    private bool IsMutable => record.Shape.Traits.HasFlag(RecordTraits.Mutable);

    public override string ToString() => record.ToString() ?? "";

    internal override PyValue ItemAt(int index) => record.GetField(index);

    internal override void SetItem(PyValue key, PyValue value)
    {
        if (IsMutable)
            record.SetField(_layout.AssignedPosition(key), value);
        else
            base.SetItem(key, value);
    }

    internal override PyValue? FindAttribute(string name) => _layout.FindIn(this, name);

    internal override bool TrySetAttribute(string name, PyValue value)
    {
        if (!IsMutable)
            return _layout.RefuseAssignment(name);
        record.SetField(_layout.PositionOf(name), value);
        return true;
    }

    internal override long Hash(HashFlavor flavor) => IsMutable ? throw record.Shape.Unhashable() : base.Hash(flavor);

    internal override void WriteRepr(StringBuilder text) => text.Append(record.Repr());
}

/// <summary>A generated data class as Python's operations see it.</summary>
internal sealed class DataClassAdapter(IGeneratedRecord record) : PyObject
{
    internal override string TypeName => record.TypeName;

    internal override object Identity => record;

    internal override string CycleRepr => "...";

    public override string ToString() => record.ToString() ?? "";

    internal override PyValue? FindAttribute(string name) => record.Shape.Layout.Find(name) is >= 0 and var at ? record.GetField(at) : default(PyValue?);

    // A repr of the user's own is left as it is.
    internal override (string Name, PyDict Fields)? AsKeywordCall() => record.Repr() == RecordShape.ReprOf(record) ? (TypeName, RecordShape.ToDict(record)) : null;

    internal override bool TrySetAttribute(string name, PyValue value)
    {
        if (!Has(RecordTraits.Mutable))
            throw new FrozenInstanceError($"cannot assign to field {Repr.Of(name)}");
        record.SetField(record.Shape.Layout.PositionOf(name), value);
        return true;
    }

    internal override bool? EqualTo(PyValue other) => Peer(other) is { } peer ? record.Equals(peer) : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op) =>
        Has(RecordTraits.Ordered) && Peer(other) is { } peer ? AsTuple(record).OrderedTo(AsTuple(peer), op) : null;

    // A table must use the hash that goes with the type's Equals, which may be the user's own.
    internal override long Hash(HashFlavor flavor) =>
        !Has(RecordTraits.Hashable) ? throw record.Shape.Unhashable() : flavor == HashFlavor.Table ? record.GetHashCode() : AsTuple(record).Hash(flavor);

    internal override void WriteRepr(StringBuilder text) => text.Append(record.Repr());

    private static PyTuple AsTuple(IGeneratedRecord instance) => PyTuple.Own(RecordShape.ValuesOf(instance));

    private bool Has(RecordTraits trait) => record.Shape.Traits.HasFlag(trait);

    private IGeneratedRecord? Peer(PyValue other) => other.Reference?.GetType() == record.GetType() ? (IGeneratedRecord)other.Reference : null;
}
