using System.Collections;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// An immutable tuple of ints: a shape, strides or some axes. An int, a C# tuple, an array and a collection expression
/// convert to one. It prints and compares as a Python tuple, and the default is <c>()</c>.
/// </summary>
[CollectionBuilder(typeof(IntTuple), nameof(Create))]
public readonly struct IntTuple : IReadOnlyList<long>, ITuple, IEquatable<IntTuple>
{
    private readonly ReadOnlyMemory<long> _items;

    internal IntTuple(ReadOnlySpan<long> items) => _items = items.ToArray();

    internal IntTuple(long[] unchanging, int start, int count) => _items = new ReadOnlyMemory<long>(unchanging, start, count);

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => _items.Length;

    int ITuple.Length => Count;

    /// <summary>Whether it was written as a bare int.</summary>
    internal bool IsSingle { get; private init; }

    /// <summary>The item at an index, which may be negative.</summary>
    public long this[int index] => AsSpan()[Indexing.Resolve(index, Count, "tuple")];

    /// <summary>The items that a slice picks.</summary>
    public IntTuple this[Slice slice] => slice.Bounds(Count).Copy(AsSpan());

    object? ITuple.this[int index] => this[index];

    /// <summary>One int.</summary>
    public static implicit operator IntTuple(long item) => new([item]) { IsSingle = true };

    /// <summary>Two ints.</summary>
    public static implicit operator IntTuple((long, long) items) => new([items.Item1, items.Item2]);

    /// <summary>Three ints.</summary>
    public static implicit operator IntTuple((long, long, long) items) => new([items.Item1, items.Item2, items.Item3]);

    /// <summary>Four ints.</summary>
    public static implicit operator IntTuple((long, long, long, long) items) => new([items.Item1, items.Item2, items.Item3, items.Item4]);

    /// <summary>Five ints.</summary>
    public static implicit operator IntTuple((long, long, long, long, long) items) => new([items.Item1, items.Item2, items.Item3, items.Item4, items.Item5]);

    /// <summary>A copy of the ints.</summary>
    public static implicit operator IntTuple(long[] items) => new(Require.Iterable(items));

    /// <summary>A copy of the ints.</summary>
    public static implicit operator IntTuple(int[] items) => Array.ConvertAll(Require.Iterable(items), item => (long)item);

    /// <summary>A Python int, or a sequence of them.</summary>
    public static explicit operator IntTuple(PyValue value) =>
        value.Kind == PyKind.Str || value.Reference is NDArray { ndim: 0 } || value.TryIterate() is not { } items ? (IntTuple)ToLong(value) : items.Select(ToLong).ToArray();

    /// <summary>A Python tuple of the ints.</summary>
    public static implicit operator PyValue(IntTuple value) => new PyTuple(value.Select(item => (PyValue)item));

    /// <summary>Python's <c>+</c>, which joins tuples.</summary>
    public static IntTuple operator +(IntTuple left, IntTuple right) => new([.. left.AsSpan(), .. right.AsSpan()]);

    /// <summary>Whether the items are the same.</summary>
    public static bool operator ==(IntTuple left, IntTuple right) => left.Equals(right);

    /// <summary>Whether the items differ.</summary>
    public static bool operator !=(IntTuple left, IntTuple right) => !left.Equals(right);

    /// <summary>Builds a collection expression.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static IntTuple Create(ReadOnlySpan<long> items) => new(items);

    /// <summary>The items, not copied.</summary>
    public ReadOnlySpan<long> AsSpan() => _items.Span;

    /// <summary>Python's <c>rows, columns = shape</c>.</summary>
    public void Deconstruct(out long first, out long second)
    {
        Indexing.CheckUnpack(Count, 2);
        (first, second) = (this[0], this[1]);
    }

    /// <summary>Python's <c>a, b, c = shape</c>.</summary>
    public void Deconstruct(out long first, out long second, out long third)
    {
        Indexing.CheckUnpack(Count, 3);
        (first, second, third) = (this[0], this[1], this[2]);
    }

    /// <summary>Python's <c>a, b, c, d = shape</c>.</summary>
    public void Deconstruct(out long first, out long second, out long third, out long fourth)
    {
        Indexing.CheckUnpack(Count, 4);
        (first, second, third, fourth) = (this[0], this[1], this[2], this[3]);
    }

    /// <summary>Whether the items are the same.</summary>
    public bool Equals(IntTuple other) => AsSpan().SequenceEqual(other.AsSpan());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is IntTuple other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Hashing.ForTable(this);

    /// <summary>Python's repr, such as <c>(2, 3)</c>.</summary>
    public override string ToString() => Repr.Of(this);

    /// <inheritdoc/>
    public IEnumerator<long> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static long ToLong(PyValue value) =>
        Integers.Require(value) is { FitsLong: true } integer ? integer.RawLong : throw new ValueError("Maximum allowed dimension exceeded");
}
