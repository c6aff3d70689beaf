using System.Dynamic;
using System.Linq.Expressions;
using System.Text;

namespace PySharp;

/// <summary>The base of list, tuple, bytes and bytearray. Sequences of one kind compare item by item.</summary>
public abstract class PySequence : PyObject, IDynamicMetaObjectProvider
{
    internal PySequence()
    {
    }

    internal override string? CycleRepr => IsTuple ? "(...)" : "[...]";

    private bool IsTuple => Kind == PyKind.Tuple;

    private string BaseName => IsTuple ? "tuple" : "list";

    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) => new DynamicSequence(parameter, this);

    /// <summary>The item at a position that is known to be in range.</summary>
    internal abstract PyValue ItemAt(int index);

    internal virtual PyValue SliceOf(SliceBounds bounds)
    {
        var picked = new PyValue[bounds.Count];
        for (int i = 0; i < picked.Length; i++)
            picked[i] = ItemAt(bounds[i]);
        return Like(picked);
    }

    internal virtual PyValue Concatenate(PyValue other) =>
        other.Kind == Kind ? Like([.. Iterate(), .. other]) : throw Operators.CannotConcatenate(BaseName, other);

    internal virtual PyValue Repeat(long count) => Like(Operators.Repeat<PyValue>([.. Iterate()], count));

    internal override PyValue GetItem(PyValue key) =>
        key.Kind == PyKind.Slice ? SliceOf(((Slice)key).Bounds(Length)) : ItemAt(Position(key, BaseName));

    internal virtual TypeError BadIndexType(PyValue key) => new($"{BaseName} indices must be integers or slices, not {key.TypeName}");

    internal int Position(PyValue key, string what) => Indexing.Resolve(Indexing.TryIndex(key) ?? throw BadIndexType(key), Length, what);

    // The length is read at every step, because a list may change while it is iterated.
    internal override IEnumerable<PyValue> Iterate()
    {
        for (int i = 0; i < Length; i++)
            yield return ItemAt(i);
    }

    internal override IEnumerable<PyValue> IterateBackwards() => Backwards(() => Length, ItemAt);

    /// <summary>Python's reverse iterator: it starts from the present end, and stops if the sequence shrinks past it.</summary>
    internal static IEnumerable<T> Backwards<T>(Func<int> length, Func<int, T> itemAt)
    {
        return From(length() - 1);

        IEnumerable<T> From(int last)
        {
            for (int i = last; i >= 0 && i < length(); i--)
                yield return itemAt(i);
        }
    }

    internal override void WriteRepr(StringBuilder text)
    {
        Repr.WriteItems(text.Append(IsTuple ? '(' : '['), Iterate());
        text.Append(!IsTuple ? "]" : Length == 1 ? ",)" : ")");
    }

    internal override bool? EqualTo(PyValue other) =>
        other.Kind == Kind && other.Protocol is PySequence peer ? Length == peer.Length && FirstDifference(peer) == Length : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op)
    {
        if (other.Kind != Kind || other.Protocol is not PySequence peer)
            return null;
        int at = FirstDifference(peer);
        return at < Length && at < peer.Length ? Comparison.Ordered(ItemAt(at), peer.ItemAt(at), op) : op.Holds(Length.CompareTo(peer.Length));
    }

    internal override long Hash(HashFlavor flavor) => IsTuple ? Hashing.OfItems(Iterate(), flavor) : throw Hashing.Unhashable(TypeName);

    private int FirstDifference(PySequence peer)
    {
        int at = 0;
        while (at < Length && at < peer.Length && Comparison.SameOrEqual(ItemAt(at), peer.ItemAt(at)))
            at++;
        return at;
    }

    private PyValue Like(PyValue[] items) => IsTuple ? PyTuple.Own(items) : PyList.Own(items);
}
