namespace PySharp;

/// <summary>Python's <c>set</c>. It iterates in insertion order, is unhashable, and is not thread-safe.</summary>
public sealed class PySet<T> : PyAbstractSet<T>, ISet<T>
{
    /// <summary>An empty set.</summary>
    public PySet()
        : base([])
    {
    }

    /// <summary>A set of the items.</summary>
    public PySet(IEnumerable<T> iterable)
        : base(iterable)
    {
    }

    bool ICollection<T>.IsReadOnly => false;

    internal override PyKind Kind => PyKind.Set;

    /// <summary>Python's <c>|</c>: <see cref="union"/>.</summary>
    public static PySet<T> operator |(PySet<T> left, PyAbstractSet<T> right) => Require.Iterable(left).union(right);

    /// <summary>Python's <c>&amp;</c>: <see cref="intersection"/>.</summary>
    public static PySet<T> operator &(PySet<T> left, PyAbstractSet<T> right) => Require.Iterable(left).intersection(right);

    /// <summary>Python's <c>-</c>: <see cref="difference"/>.</summary>
    public static PySet<T> operator -(PySet<T> left, PyAbstractSet<T> right) => Require.Iterable(left).difference(right);

    /// <summary>Python's <c>^</c>: <see cref="symmetric_difference"/>.</summary>
    public static PySet<T> operator ^(PySet<T> left, PyAbstractSet<T> right) => Require.Iterable(left).symmetric_difference(right);

    /// <summary>Python's <c>|=</c>, in place.</summary>
    public void operator |=(PyAbstractSet<T> other) => update(other);

    /// <summary>Python's <c>&amp;=</c>, in place.</summary>
    public void operator &=(PyAbstractSet<T> other) => intersection_update(other);

    /// <summary>Python's <c>-=</c>, in place.</summary>
    public void operator -=(PyAbstractSet<T> other) => difference_update(other);

    /// <summary>Python's <c>^=</c>, in place.</summary>
    public void operator ^=(PyAbstractSet<T> other) => symmetric_difference_update(other);

    /// <summary>The items of this set and of all the others.</summary>
    public PySet<T> union(params IEnumerable<T>[] others) => Changed(set => set.update(others));

    /// <summary>The items that are also in all the others.</summary>
    public PySet<T> intersection(params IEnumerable<T>[] others) => Changed(set => set.intersection_update(others));

    /// <summary>The items that are in none of the others.</summary>
    public PySet<T> difference(params IEnumerable<T>[] others) => Changed(set => set.difference_update(others));

    /// <summary>The items that are in just one of the two.</summary>
    public PySet<T> symmetric_difference(IEnumerable<T> other) => Changed(set => set.symmetric_difference_update(other));

    /// <summary>Adds an item unless an equal one is there.</summary>
    public void add(T @object) => Insert(@object);

    /// <summary>Removes an item if it is there.</summary>
    public void discard(T @object) => RemoveAt(SlotOf(@object));

    /// <summary>Removes an item.</summary>
    /// <exception cref="KeyError">It is not there.</exception>
    public void remove(T @object)
    {
        if (!RemoveAt(SlotOf(@object)))
            throw new KeyError(PyValue.From(@object));
    }

    /// <summary>Removes and returns the oldest item.</summary>
    public T pop()
    {
        T item = Count > 0 ? Table.KeyAt(Table.Start) : throw new KeyError("pop from an empty set");
        RemoveAt(Table.Start);
        return item;
    }

    /// <summary>Removes every item.</summary>
    public void clear() => Table = KeyTable<T>.Empty;

    /// <summary>A shallow copy.</summary>
    public PySet<T> copy() => new(this);

    /// <summary>Adds the items of all the others.</summary>
    public void update(params IEnumerable<T>[] others)
    {
        foreach (T item in Require.Iterable(others).SelectMany(other => Require.Iterable(other)))
            Insert(item);
    }

    /// <summary>Keeps only the items that are also in all the others.</summary>
    public void intersection_update(params IEnumerable<T>[] others)
    {
        PySet<T> common = this;
        foreach (IEnumerable<T> other in Require.Iterable(others))
        {
            // Of two equal items, such as 1 and 1.0, Python keeps the smaller set's, else the argument's.
            PyAbstractSet<T>? set = other as PyAbstractSet<T> ?? (other as PyValue?)?.Reference as PyAbstractSet<T>;
            KeyTable<T> table = common.Table;
            common = new(set?.Count > common.Count ? common.Where(set.Contains) : Require.Iterable(other).Where(item => table.Find(item) >= 0));
        }

        Table = common.Table;
    }

    /// <summary>Removes the items of all the others.</summary>
    public void difference_update(params IEnumerable<T>[] others)
    {
        foreach (IEnumerable<T> other in Require.Iterable(others))
        {
            // The other may be this set, or a query over it.
            foreach (T item in Require.Iterable(other).ToArray())
                RemoveAt(Table.Find(item));
        }
    }

    /// <summary>Keeps the items that are in just one of the two.</summary>
    public void symmetric_difference_update(IEnumerable<T> other)
    {
        foreach (T item in AsSet(other).ToArray())
        {
            if (!RemoveAt(Table.Find(item)))
                Insert(item);
        }
    }

    /// <summary>Adds an item and says whether it was new, for collection expressions and the BCL.</summary>
    public bool Add(T item) => Insert(item);

    void ICollection<T>.Add(T item) => Insert(item);

    void ICollection<T>.Clear() => clear();

    void ICollection<T>.CopyTo(T[] array, int arrayIndex) => Copying.CopyTo(this, Count, array, arrayIndex);

    bool ICollection<T>.Remove(T item) => RemoveAt(SlotOf(item));

    bool ISet<T>.IsSubsetOf(IEnumerable<T> other) => ((IReadOnlySet<T>)this).IsSubsetOf(other);

    bool ISet<T>.IsSupersetOf(IEnumerable<T> other) => ((IReadOnlySet<T>)this).IsSupersetOf(other);

    bool ISet<T>.IsProperSubsetOf(IEnumerable<T> other) => ((IReadOnlySet<T>)this).IsProperSubsetOf(other);

    bool ISet<T>.IsProperSupersetOf(IEnumerable<T> other) => ((IReadOnlySet<T>)this).IsProperSupersetOf(other);

    bool ISet<T>.Overlaps(IEnumerable<T> other) => ((IReadOnlySet<T>)this).Overlaps(other);

    bool ISet<T>.SetEquals(IEnumerable<T> other) => ((IReadOnlySet<T>)this).SetEquals(other);

    void ISet<T>.UnionWith(IEnumerable<T> other) => update(NotNull(other));

    void ISet<T>.IntersectWith(IEnumerable<T> other) => intersection_update(NotNull(other));

    void ISet<T>.ExceptWith(IEnumerable<T> other) => difference_update(NotNull(other));

    void ISet<T>.SymmetricExceptWith(IEnumerable<T> other) => symmetric_difference_update(NotNull(other));

    private PySet<T> Changed(Action<PySet<T>> change)
    {
        PySet<T> result = copy();
        change(result);
        return result;
    }

    private bool RemoveAt(int slot)
    {
        if (slot < 0)
            return false;
        if (Table.IsShared)
            Table = Table.Copy();
        Table.RemoveAt(slot);
        return true;
    }
}
