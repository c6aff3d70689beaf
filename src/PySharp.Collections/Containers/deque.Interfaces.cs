using System.Collections;
using System.Text;

namespace PySharp;

// The deque as PyValue and the BCL see it. The BCL's members keep the BCL's exceptions.
public sealed partial class deque<T> : IList<T>, IReadOnlyList<T>
{
    bool ICollection<T>.IsReadOnly => false;

    internal override string TypeName => "collections.deque";

    internal override int Length => Count;

    T IReadOnlyList<T>.this[int index] => At(Indexing.CheckDotNet(index, Count));

    T IList<T>.this[int index]
    {
        get => At(Indexing.CheckDotNet(index, Count));
        set => At(Indexing.CheckDotNet(index, Count)) = value;
    }

    /// <summary>The same as <see cref="append"/>, for collection expressions.</summary>
    public void Add(T item) => append(item);

    /// <summary>Python's <c>item in d</c>.</summary>
    public bool Contains(T item) => Find(item, 0, Count) >= 0;

    /// <summary>Iterates from the left. Adding or removing an item meanwhile raises <see cref="RuntimeError"/>.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<T> IEnumerable<T>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    void ICollection<T>.Clear() => clear();

    void ICollection<T>.CopyTo(T[] array, int arrayIndex) => Copying.CopyTo(this, Count, array, arrayIndex);

    bool ICollection<T>.Remove(T item)
    {
        int at = Find(item, 0, Count);
        if (at >= 0)
            delitem(at);
        return at >= 0;
    }

    int IList<T>.IndexOf(T item) => Find(item, 0, Count);

    void IList<T>.Insert(int index, T item) => insert(Indexing.CheckDotNet(index, Count + 1), item);

    void IList<T>.RemoveAt(int index) => delitem(Indexing.CheckDotNet(index, Count));

    internal override PyValue ItemAt(int index) => PyValue.From(At(index));

    internal override IEnumerable<PyValue> Iterate()
    {
        foreach (T item in this)
            yield return PyValue.From(item);
    }

    internal override IEnumerable<PyValue> IterateBackwards()
    {
        return From(Count - 1, _version);

        IEnumerable<PyValue> From(int last, int version)
        {
            for (int i = last; i >= 0; i--)
            {
                RequireUnchanged(version);
                yield return ItemAt(i);
            }
        }
    }

    internal override TypeError BadIndexType(PyValue key) => new($"sequence index must be integer, not '{key.TypeName}'");

    internal override PyValue GetItem(PyValue key) => ItemAt(Position(key, "deque"));

    internal override void SetItem(PyValue key, PyValue value) => At(Position(key, "deque")) = value.As<T>();

    internal override void DelItem(PyValue key) => delitem(Position(key, "deque"));

    internal override bool? EqualTo(PyValue other) => other.TypeName == TypeName ? base.EqualTo(other) : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op) => other.TypeName == TypeName ? base.OrderedTo(other, op) : null;

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected)
    {
        if (op != BinaryOp.Multiply && (op != BinaryOp.Add || reflected))
            return null;
        deque<T> result = copy();
        if (op == BinaryOp.Multiply)
            result *= Operators.RepeatCount(other);
        else if (other.TypeName == TypeName)
            result += other.Reference as deque<T> ?? other.Select(item => item.As<T>());
        else
            throw Operators.CannotConcatenate("deque", other);
        return (PyValue)result;
    }

    internal override PyObject Copy(CopyMemo? memo)
    {
        var twin = new deque<T>(null, maxlen) { _ring = [.. _ring], _head = _head, Count = Count };
        memo?.CopyParts(this, twin, twin._ring);
        return twin;
    }

    internal override void WriteRepr(StringBuilder text)
    {
        base.WriteRepr(text.Append("deque("));
        text.Append(maxlen is { } limit ? $", maxlen={Repr.Of(limit)})" : ")");
    }

    /// <summary>The deque's enumerator.</summary>
    public struct Enumerator : IEnumerator<T>
    {
        private readonly deque<T> _owner;
        private readonly int _version;
        private int _next;

        internal Enumerator(deque<T> owner) => (_owner, _version, Current) = (owner, owner._version, default!);

        /// <inheritdoc/>
        public T Current { readonly get; private set; }

        readonly object? IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            _owner.RequireUnchanged(_version);
            if (_next == _owner.Count)
                return false;
            Current = _owner.At(_next++);
            return true;
        }

        void IEnumerator.Reset() => this = _owner.GetEnumerator();

        readonly void IDisposable.Dispose()
        {
        }
    }
}
