using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Python's <c>list</c> with unboxed items. It equals any list with equal items, is unhashable, and is not
/// thread-safe. As in Python, it may be changed while it is iterated.
/// </summary>
[DebuggerDisplay("Count = {Count}")]
[DebuggerTypeProxy(typeof(ItemsDebugView))]
[CollectionBuilder(typeof(CollectionBuilders), nameof(CollectionBuilders.List))]
public partial class PyList<T> : PySequence
{
    private T[] _items;
    private int _count;

    /// <summary>An empty list.</summary>
    public PyList() => _items = [];

    /// <summary>A list of the items.</summary>
    public PyList(IEnumerable<T> iterable)
        : this(Require.Iterable(iterable).ToArray(), owned: true)
    {
    }

    // A string[] can pose as an object[], and a span over it would throw.
    private protected PyList(T[] items, bool owned)
    {
        _items = owned && (typeof(T).IsValueType || items.GetType() == typeof(T[])) ? items : new ReadOnlySpan<T>(items).ToArray();
        _count = items.Length;
    }

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => _count;

    /// <summary>The item at an index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public T this[long index]
    {
        get => _items[Indexing.Resolve(index, _count, "list")];
        set => _items[Indexing.Resolve(index, _count, "list assignment")] = value;
    }

    /// <summary>The item at an index such as <c>^1</c>.</summary>
    public T this[Index index]
    {
        get => this[Indexing.FromIndex(index)];
        set => this[Indexing.FromIndex(index)] = value;
    }

    /// <summary>A new list of the items that a slice picks. Assigning replaces them; with a step, by as many.</summary>
    public PyList<T> this[Slice slice]
    {
        get => Own(slice.Bounds(_count).Copy<T>(AsSpan()));
        set => setitem(slice, value);
    }

    /// <summary>Python's <c>+</c>.</summary>
    public static PyList<T> operator +(PyList<T> left, PyList<T> right) =>
        left is null || right is null ? Operators.Apply(BinaryOp.Add, left, right).As<PyList<T>>() : Own([.. left.AsSpan(), .. right.AsSpan()]);

    /// <summary>Python's <c>*</c>. The items are not copied, so rows made this way are one row.</summary>
    public static PyList<T> operator *(PyList<T> list, long count) => Own(Operators.Repeat<T>(Require.Iterable(list).AsSpan(), count));

    /// <summary>Python's <c>*</c>.</summary>
    public static PyList<T> operator *(long count, PyList<T> list) => list * count;

    /// <summary>Python's <c>+=</c>, which extends this list rather than making another.</summary>
    public void operator +=(IEnumerable<T> iterable) => extend(iterable);

    /// <summary>Python's <c>*=</c>, in place.</summary>
    public void operator *=(long count)
    {
        _items = Operators.Repeat<T>(AsSpan(), count);
        _count = _items.Length;
    }

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(PyList<T> left, PyList<T> right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(PyList<T> left, PyList<T> right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(PyList<T> left, PyList<T> right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(PyList<T> left, PyList<T> right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>The items, not copied. Do not resize the list while you use the span.</summary>
    public Span<T> AsSpan() => _items.AsSpan(0, _count);

    /// <summary>Adds an item at the end.</summary>
    public void append(T @object)
    {
        if (_count == _items.Length)
            Grow(_count + 1L);
        _items[_count++] = @object;
    }

    /// <summary>Adds the items at the end.</summary>
    public void extend(IEnumerable<T> iterable)
    {
        // A PyValue may wrap this very list, which would then never end.
        if (iterable is ICollection<T> or PyValue)
        {
            Splice(_count, 0, iterable is PyList<T> other && !ReferenceEquals(other, this) ? other.AsSpan() : iterable.ToArray());
            return;
        }

        foreach (T item in Require.Iterable(iterable))
            append(item);
    }

    /// <summary>Inserts an item before an index. An index out of range means the nearer end.</summary>
    public void insert(long index, T @object) => Splice(Indexing.Clamp(index, _count), 0, new ReadOnlySpan<T>(in @object));

    /// <summary>Removes and returns the item at an index, the last by default.</summary>
    public T pop(long index = -1)
    {
        if (_count == 0)
            throw new IndexError("pop from empty list");
        int at = Indexing.Resolve(index, _count, "pop");
        T item = _items[at];
        Splice(at, 1, []);
        return item;
    }

    /// <summary>Removes the first item that equals the value.</summary>
    public void remove(T value)
    {
        int at = Search.IndexOf<T>(AsSpan(), value);
        Splice(at >= 0 ? at : throw new ValueError("list.remove(x): x not in list"), 1, []);
    }

    /// <summary>Removes every item.</summary>
    public void clear() => (_items, _count) = ([], 0);

    /// <summary>The index of the first item that equals the value, within the bounds.</summary>
    public int index(T value, long start = 0, long stop = sys.maxsize) =>
        Search.IndexOf<T>(AsSpan(), value, start, stop) is >= 0 and var at ? at : throw new ValueError($"{Repr.Of(PyValue.From(value))} is not in list");

    /// <summary>How many items equal the value.</summary>
    public int count(T value) => Search.Count<T>(AsSpan(), value);

    /// <summary>Reverses the list in place.</summary>
    public void reverse() => AsSpan().Reverse();

    /// <summary>A shallow copy.</summary>
    public PyList<T> copy() => Own(AsSpan().ToArray());

    /// <summary>Sorts in place by Python's <c>&lt;</c>. Equal items keep their order, also in reverse.</summary>
    public void sort(KeywordOnly _ = default, bool reverse = false) => SortDetached(items => StableSort.Sort(items, reverse));

    /// <summary>Sorts in place by a key, which is computed once for each item.</summary>
    public void sort<TKey>(Func<T, TKey>? key, bool reverse = false) => SortDetached(items => StableSort.Sort(items, key, reverse));

    /// <summary>Python's <c>xs[slice] = iterable</c>.</summary>
    public void setitem(Slice slice, IEnumerable<T> iterable)
    {
        // A bad slice is reported before a bad value.
        slice.Bounds(_count);
        if (iterable is null || (iterable is PyValue value && value.TryIterate() is null))
            throw new TypeError("must assign iterable to extended slice");
        AssignSlice(slice, iterable.ToArray(), "sequence");
    }

    /// <summary>Python's <c>del xs[index]</c>.</summary>
    public void delitem(long index) => Splice(Indexing.Resolve(index, _count, "list assignment"), 1, []);

    /// <summary>Python's <c>del xs[slice]</c>.</summary>
    public void delitem(Slice slice)
    {
        SliceBounds bounds = slice.Bounds(_count);
        if (bounds.Count == 0)
            return;

        int first = Math.Min(bounds[0], bounds[bounds.Count - 1]), last = Math.Max(bounds[0], bounds[bounds.Count - 1]);
        long gap = Math.Abs(bounds.Step);
        int kept = first;
        for (int i = first + 1; gap > 1 && i < last; i++)
        {
            if ((i - first) % gap != 0)
                _items[kept++] = _items[i];
        }

        Splice(kept, last + 1 - kept, []);
    }

    /// <summary>Python's <c>a, b = xs</c>.</summary>
    public void Deconstruct(out T first, out T second)
    {
        Indexing.CheckUnpack(_count, 2);
        (first, second) = (_items[0], _items[1]);
    }

    /// <summary>Python's <c>a, b, c = xs</c>.</summary>
    public void Deconstruct(out T first, out T second, out T third)
    {
        Indexing.CheckUnpack(_count, 3);
        (first, second, third) = (_items[0], _items[1], _items[2]);
    }

    /// <summary>Python's <c>a, b, c, d = xs</c>.</summary>
    public void Deconstruct(out T first, out T second, out T third, out T fourth)
    {
        Indexing.CheckUnpack(_count, 4);
        (first, second, third, fourth) = (_items[0], _items[1], _items[2], _items[3]);
    }

    /// <summary>A list over an array that nobody else keeps. A list of <see cref="PyValue"/> is always a <see cref="PyList"/>.</summary>
    internal static PyList<T> Own(T[] items) =>
        typeof(T) == typeof(PyValue) ? (PyList<T>)(object)PyList.Own((PyValue[])(object)items) : new PyList<T>(items, owned: true);

    internal void AssignSlice(Slice slice, ReadOnlySpan<T> items, string itemsName)
    {
        SliceBounds bounds = slice.Bounds(_count);
        if (bounds.Step == 1)
        {
            Splice(bounds[0], (int)bounds.Count, items);
            return;
        }

        if (items.Length != bounds.Count)
            throw new ValueError($"attempt to assign {itemsName} of size {items.Length} to extended slice of size {bounds.Count}");
        for (int i = 0; i < items.Length; i++)
            _items[bounds[i]] = items[i];
    }

    /// <summary>Replaces a run of items. <paramref name="inserted"/> must not lie in this list.</summary>
    internal void Splice(int start, int removed, ReadOnlySpan<T> inserted)
    {
        long newCount = (long)_count - removed + inserted.Length;
        if (newCount > _items.Length)
            Grow(newCount);
        if (start + removed < _count)
            Array.Copy(_items, start + removed, _items, start + inserted.Length, _count - start - removed);
        inserted.CopyTo(_items.AsSpan(start));
        if (RuntimeHelpers.IsReferenceOrContainsReferences<T>() && newCount < _count)
            _items.AsSpan((int)newCount.._count).Clear();
        _count = (int)newCount;
    }

    private void Grow(long needed) =>
        Array.Resize(ref _items, Math.Max(Require.ArrayLength(needed), (int)Math.Clamp(_items.Length * 2L, 4, Array.MaxLength)));

    // The list looks empty while it is sorted, so that a key function cannot corrupt the sort.
    private void SortDetached(Action<Span<T>> sort)
    {
        (T[] items, int count) = (_items, _count);
        T[] empty = [];
        (_items, _count) = (empty, 0);
        try
        {
            sort(items.AsSpan(0, count));
            if (_items != empty)
                throw new ValueError("list modified during sort");
        }
        finally
        {
            (_items, _count) = (items, count);
        }
    }
}
