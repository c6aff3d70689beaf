using System.Text;

namespace PySharp;

/// <summary>The base of set and frozenset. Sets are equal when they have the same items, and <c>&lt;</c> means a proper subset.</summary>
public abstract class PyAbstractSet : PyObject
{
    internal PyAbstractSet()
    {
    }

    internal override string TypeName => IsFrozen ? "frozenset" : "set";

    internal override bool IsSetLike => true;

    internal override string? CycleRepr => TypeName + "(...)";

    private bool IsFrozen => Kind == PyKind.FrozenSet;

    internal abstract override IEnumerable<PyValue> Iterate();

    internal override void WriteRepr(StringBuilder text)
    {
        if (Length == 0)
        {
            text.Append(TypeName).Append("()");
            return;
        }

        Repr.WriteItems(text.Append(IsFrozen ? "frozenset({" : "{"), Iterate());
        text.Append(IsFrozen ? "})" : "}");
    }

    internal override bool? EqualTo(PyValue other) => SetRelations.Equal(this, other);

    internal override bool? OrderedTo(PyValue other, OrderOp op) => SetRelations.Ordered(this, other, op);

    internal override long Hash(HashFlavor flavor) => IsFrozen ? Hashing.OfUnorderedItems(Iterate(), flavor) : throw Hashing.Unhashable(TypeName);

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected) =>
        !reflected && other.Kind is PyKind.Set or PyKind.FrozenSet ? SetRelations.Combine(op, this, other, IsFrozen) : null;
}

/// <summary>Comparisons and operators between set-like objects whose item types may differ.</summary>
internal static class SetRelations
{
    public static bool? Equal(PyObject set, PyValue other) => Peer(other) is { } peer ? set.Length == peer.Length && IsWithin(set, peer) : null;

    public static bool? Ordered(PyObject set, PyValue other, OrderOp op) => Peer(other) is { } peer
        ? op.Holds(set.Length.CompareTo(peer.Length)) && (op <= OrderOp.LessOrEqual ? IsWithin(set, peer) : IsWithin(peer, set))
        : null;

    public static PyValue? Combine(BinaryOp op, PyValue left, PyValue right, bool frozen)
    {
        if (op is not (BinaryOp.And or BinaryOp.Or or BinaryOp.Xor or BinaryOp.Subtract))
            return null;
        PySet<PyValue> first = new(left), second = new(right);
        PySet<PyValue> result = op switch
        {
            BinaryOp.And => first & second,
            BinaryOp.Or => first | second,
            BinaryOp.Xor => first ^ second,
            _ => first - second,
        };
        return frozen ? (PyValue)new PyFrozenSet<PyValue>(result) : result;
    }

    private static PyObject? Peer(PyValue other) => other.HasProtocol && other.Protocol is { IsSetLike: true } peer ? peer : null;

    private static bool IsWithin(PyObject inner, PyObject outer) => inner.Iterate()!.All(outer.ContainsValue);
}
