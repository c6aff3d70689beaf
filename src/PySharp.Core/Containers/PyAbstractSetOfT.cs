using System.Collections;
using System.Diagnostics;

namespace PySharp;

/// <summary>What <see cref="PySet{T}"/> and <see cref="PyFrozenSet{T}"/> share. Items come in insertion order.</summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ItemsDebugView))]
public abstract class PyAbstractSet<T> : PyAbstractSet, IReadOnlySet<T>
{
    internal PyAbstractSet(IEnumerable<T> iterable)
    {
        if (iterable is PyAbstractSet<T> other)
        {
            other.Table.IsShared = true;
            Table = other.Table;
            return;
        }

        foreach (T item in Require.Iterable(iterable))
            Insert(item);
    }

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => Table.Count;

    internal override int Length => Count;

    internal KeyTable<T> Table { get; private protected set; } = KeyTable<T>.Empty;

    /// <summary>Whether the left is a proper subset of the right.</summary>
    public static bool operator <(PyAbstractSet<T> left, PyAbstractSet<T> right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Whether the left is a subset of the right.</summary>
    public static bool operator <=(PyAbstractSet<T> left, PyAbstractSet<T> right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Whether the left is a proper superset of the right.</summary>
    public static bool operator >(PyAbstractSet<T> left, PyAbstractSet<T> right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Whether the left is a superset of the right.</summary>
    public static bool operator >=(PyAbstractSet<T> left, PyAbstractSet<T> right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>Python's <c>item in s</c>.</summary>
    public bool Contains(T item) => SlotOf(item) >= 0;

    /// <summary>Whether every item is in the other.</summary>
    public bool issubset(IEnumerable<T> other) => this.All(AsSet(other).Contains);

    /// <summary>Whether every item of the other is in this set.</summary>
    public bool issuperset(IEnumerable<T> other) => Require.Iterable(other).All(item => Table.Find(item) >= 0);

    /// <summary>Whether no item is also in the other.</summary>
    public bool isdisjoint(IEnumerable<T> other) => Require.Iterable(other).All(item => Table.Find(item) < 0);

    /// <summary>Iterates in insertion order. Changing the size meanwhile raises <see cref="RuntimeError"/>.</summary>
    public IEnumerator<T> GetEnumerator()
    {
        return Continue(new SlotCursor<T>(Table, backwards: false, "Set"));

        IEnumerator<T> Continue(SlotCursor<T> cursor)
        {
            while (cursor.MoveNext(Table))
                yield return Table.KeyAt(cursor.Slot);
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    bool IReadOnlySet<T>.IsSubsetOf(IEnumerable<T> other) => issubset(NotNull(other));

    bool IReadOnlySet<T>.IsSupersetOf(IEnumerable<T> other) => issuperset(NotNull(other));

    bool IReadOnlySet<T>.IsProperSubsetOf(IEnumerable<T> other) => this < AsSet(NotNull(other));

    bool IReadOnlySet<T>.IsProperSupersetOf(IEnumerable<T> other) => this > AsSet(NotNull(other));

    bool IReadOnlySet<T>.Overlaps(IEnumerable<T> other) => !isdisjoint(NotNull(other));

    bool IReadOnlySet<T>.SetEquals(IEnumerable<T> other) => this == AsSet(NotNull(other));

    internal override IEnumerable<PyValue> Iterate() => this.Select(PyValue.From);

    internal override bool ContainsValue(PyValue item) => Search.TryMatchKey(item, this, out T own) && Contains(own);

    internal override PyObject Copy(CopyMemo? memo)
    {
        if (memo is null)
            return Kind == PyKind.FrozenSet ? this : new PySet<T>(this);
        PyAbstractSet<T> twin = memo.setdefault(this, (PyAbstractSet<T>)MemberwiseClone());
        twin.Table = KeyTable<T>.Empty;
        foreach (T item in this)
            twin.Insert(copy.deepcopy(item, memo));
        return twin;
    }

    /// <summary>The BCL's members keep the BCL's exception.</summary>
    private protected static IEnumerable<T> NotNull(IEnumerable<T> other) => other ?? throw new ArgumentNullException(nameof(other));

    private protected static PyAbstractSet<T> AsSet(IEnumerable<T> items) =>
        items as PyAbstractSet<T> ?? (items is PyValue { Reference: PyAbstractSet<T> held } ? held : new PySet<T>(items));

    /// <summary>A set cannot be an item, but Python lets one stand for the equal frozenset in a search.</summary>
    private protected int SlotOf(T item) =>
        typeof(T) == typeof(PyValue) && PyValue.From(item) is { Kind: PyKind.Set } set
            ? Table.Find(((PyValue)new PyFrozenSet<PyValue>(set)).As<T>())
            : Table.Find(item);

    private protected bool Insert(T item)
    {
        int hash = Hashing.ForKey(item);
        if (Table.Find(item, hash) >= 0)
            return false;
        if (!Table.CanAppend)
        {
            T[]? noValues = null;
            Table = Table.Rebuild(ref noValues);
        }

        Table.Append(item, hash);
        return true;
    }
}
