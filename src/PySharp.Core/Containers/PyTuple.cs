using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's <c>tuple</c>. It is immutable, and equals, hashes and sorts by its items, as a .NET tuple does here.</summary>
[DebuggerTypeProxy(typeof(ItemsDebugView))]
[CollectionBuilder(typeof(CollectionBuilders), nameof(CollectionBuilders.Tuple))]
public class PyTuple : PySequence, IReadOnlyList<PyValue>, ITuple, IComparable<PyTuple>
{
    private readonly PyValue[] _items;

    /// <summary>A tuple of the items.</summary>
    public PyTuple(IEnumerable<PyValue> iterable) => _items = [.. Require.Iterable(iterable)];

    /// <summary>Takes over the array if <paramref name="owned"/>.</summary>
    internal PyTuple(PyValue[] items, bool owned) => _items = owned ? items : [.. items];

    /// <summary>Python's <c>()</c>.</summary>
    public static PyTuple Empty { get; } = Own([]);

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => _items.Length;

    int ITuple.Length => _items.Length;

    internal override PyKind Kind => PyKind.Tuple;

    internal override string TypeName => "tuple";

    internal override int Length => _items.Length;

    /// <summary>The item at an index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public PyValue this[long index] => _items[Indexing.Resolve(index, _items.Length, "tuple")];

    /// <summary>The item at an index such as <c>^1</c>.</summary>
    public PyValue this[Index index] => this[Indexing.FromIndex(index)];

    /// <summary>A tuple of the items that a slice picks.</summary>
    public PyTuple this[Slice slice] => Own(slice.Bounds(_items.Length).Copy<PyValue>(_items));

    PyValue IReadOnlyList<PyValue>.this[int index] => _items[Indexing.CheckDotNet(index, _items.Length)];

    object? ITuple.this[int index] => _items[index].ToObject();

    /// <summary>Python's <c>+</c>.</summary>
    public static PyTuple operator +(PyTuple left, PyTuple right) => (PyTuple)Operators.Apply(BinaryOp.Add, left, right);

    /// <summary>Python's <c>*</c>.</summary>
    public static PyTuple operator *(PyTuple tuple, long count) => (PyTuple)Operators.Apply(BinaryOp.Multiply, tuple, count);

    /// <summary>Python's <c>*</c>.</summary>
    public static PyTuple operator *(long count, PyTuple tuple) => tuple * count;

    /// <summary>Python's <c>==</c>.</summary>
    public static bool operator ==(PyTuple? left, PyTuple? right) => (PyObject?)left == right;

    /// <summary>Python's <c>!=</c>.</summary>
    public static bool operator !=(PyTuple? left, PyTuple? right) => !(left == right);

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(PyTuple left, PyTuple right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(PyTuple left, PyTuple right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(PyTuple left, PyTuple right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(PyTuple left, PyTuple right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>The items, not copied.</summary>
    public ReadOnlySpan<PyValue> AsSpan() => _items;

    /// <summary>The index of the first item that equals the value, within the bounds.</summary>
    public int index(PyValue value, long start = 0, long stop = sys.maxsize) =>
        Search.IndexOf(AsSpan(), value, start, stop) is >= 0 and var at ? at : throw new ValueError("tuple.index(x): x not in tuple");

    /// <summary>How many items equal the value.</summary>
    public int count(PyValue value) => Search.Count(AsSpan(), value);

    /// <summary>Python's <c>item in t</c>.</summary>
    public bool Contains(PyValue item) => Search.IndexOf(AsSpan(), item) >= 0;

    /// <summary>Orders as Python does. A null comes first.</summary>
    public int CompareTo(PyTuple? other) => other is null ? 1 : ((PyValue)this).CompareTo(other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => base.Equals(obj);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>Python's <c>a, b = t</c>.</summary>
    public void Deconstruct(out PyValue first, out PyValue second) => ((PyValue)this).Deconstruct(out first, out second);

    /// <summary>Python's <c>a, b, c = t</c>.</summary>
    public void Deconstruct(out PyValue first, out PyValue second, out PyValue third) => ((PyValue)this).Deconstruct(out first, out second, out third);

    /// <summary>Python's <c>a, b, c, d = t</c>.</summary>
    public void Deconstruct(out PyValue first, out PyValue second, out PyValue third, out PyValue fourth) =>
        ((PyValue)this).Deconstruct(out first, out second, out third, out fourth);

    /// <inheritdoc/>
    public IEnumerator<PyValue> GetEnumerator() => ((IEnumerable<PyValue>)_items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>A tuple over an array that nobody else keeps.</summary>
    internal static PyTuple Own(PyValue[] items) => new(items, owned: true);

    internal override PyValue ItemAt(int index) => _items[index];

    internal override PyObject Copy(CopyMemo? memo) => memo?.CopyIfChanged<PyValue>(_items) is { } items ? Own(items) : this;
}
