using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>A tuple of any length whose items have one type, as <c>itertools</c> yields. It is immutable, and equals, hashes and sorts as any tuple.</summary>
[DebuggerTypeProxy(typeof(ItemsDebugView))]
public sealed class PyTuple<T> : PySequence, IReadOnlyList<T>, ITuple
{
    private readonly T[] _items;

    /// <summary>Takes over the array.</summary>
    internal PyTuple(T[] items) => _items = items;

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => _items.Length;

    int ITuple.Length => _items.Length;

    internal override PyKind Kind => PyKind.Tuple;

    internal override string TypeName => "tuple";

    internal override int Length => _items.Length;

    /// <summary>The item at an index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public T this[long index] => _items[Indexing.Resolve(index, _items.Length, "tuple")];

    /// <summary>The item at an index such as <c>^1</c>.</summary>
    public T this[Index index] => this[Indexing.FromIndex(index)];

    /// <summary>A tuple of the items that a slice picks.</summary>
    public PyTuple<T> this[Slice slice] => new(slice.Bounds(_items.Length).Copy<T>(_items));

    T IReadOnlyList<T>.this[int index] => _items[Indexing.CheckDotNet(index, _items.Length)];

    object? ITuple.this[int index] => _items[index] is PyValue value ? value.ToObject() : _items[index];

    /// <summary>Python's <c>+</c>.</summary>
    public static PyTuple<T> operator +(PyTuple<T> left, PyTuple<T> right) => new([.. Require.Iterable(left)._items, .. Require.Iterable(right)._items]);

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(PyTuple<T> left, PyTuple<T> right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(PyTuple<T> left, PyTuple<T> right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(PyTuple<T> left, PyTuple<T> right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(PyTuple<T> left, PyTuple<T> right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>The items, not copied.</summary>
    public ReadOnlySpan<T> AsSpan() => _items;

    /// <summary>The index of the first item that equals the value, within the bounds.</summary>
    public int index(T value, long start = 0, long stop = sys.maxsize) => Builtins.tuple(_items).index(PyValue.From(value), start, stop);

    /// <summary>How many items equal the value.</summary>
    public int count(T value) => Search.Count(AsSpan(), value);

    /// <summary>Python's <c>item in t</c>.</summary>
    public bool Contains(T item) => Search.IndexOf(AsSpan(), item) >= 0;

    /// <summary>Python's <c>a, b = t</c>.</summary>
    public void Deconstruct(out T first, out T second)
    {
        Indexing.CheckUnpack(Count, 2);
        (first, second) = (_items[0], _items[1]);
    }

    /// <summary>Python's <c>a, b, c = t</c>.</summary>
    public void Deconstruct(out T first, out T second, out T third)
    {
        Indexing.CheckUnpack(Count, 3);
        (first, second, third) = (_items[0], _items[1], _items[2]);
    }

    /// <summary>Python's <c>a, b, c, d = t</c>.</summary>
    public void Deconstruct(out T first, out T second, out T third, out T fourth)
    {
        Indexing.CheckUnpack(Count, 4);
        (first, second, third, fourth) = (_items[0], _items[1], _items[2], _items[3]);
    }

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)_items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override PyValue ItemAt(int index) => PyValue.From(_items[index]);

    internal override PyObject Copy(CopyMemo? memo) => memo?.CopyIfChanged(AsSpan()) is { } items ? new PyTuple<T>(items) : this;
}
