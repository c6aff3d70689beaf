using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's <c>bytearray</c>: bytes that can change. It is unhashable and not thread-safe. Its text methods are in PySharp.Strings.</summary>
public sealed class PyByteArray : PyByteSequence, IList<byte>
{
    private readonly PyList<byte> _data;

    /// <summary>An empty bytearray.</summary>
    public PyByteArray() => _data = [];

    /// <summary>A copy of the bytes.</summary>
    public PyByteArray(ReadOnlySpan<byte> source) => _data = PyList<byte>.Own(source.ToArray());

    private PyByteArray(PyList<byte> data) => _data = data;

    bool ICollection<byte>.IsReadOnly => false;

    internal override PyKind Kind => PyKind.ByteArray;

    internal override string TypeName => "bytearray";

    /// <summary>The bytes, to be changed in place.</summary>
    internal Span<byte> Writable => _data.AsSpan();

    private IList<byte> Bcl => _data;

    /// <summary>The byte at an index, which may be negative. A value outside 0 to 255 raises <see cref="ValueError"/>.</summary>
    [OverloadResolutionPriority(1)]
    public int this[long index]
    {
        get => _data[Indexing.Resolve(index, Count, IndexName)];
        set
        {
            byte checkedValue = ToByte(value);
            _data[Indexing.Resolve(index, Count, IndexName)] = checkedValue;
        }
    }

    /// <summary>The byte at an index such as <c>^1</c>.</summary>
    public int this[Index index]
    {
        get => this[Indexing.FromIndex(index)];
        set => this[Indexing.FromIndex(index)] = value;
    }

    /// <summary>A new bytearray of the bytes that a slice picks. Assigning replaces them.</summary>
    public PyByteArray this[Slice slice]
    {
        get => new(_data[slice]);
        set => setitem(slice, Require.Iterable(value));
    }

    byte IList<byte>.this[int index]
    {
        get => Bcl[index];
        set => Bcl[index] = value;
    }

    /// <summary>Python's <c>+</c>.</summary>
    public static PyByteArray operator +(PyByteArray left, ReadOnlySpan<byte> right) => Own([.. Require.Iterable(left).AsSpan(), .. right]);

    /// <summary>Python's <c>*</c>.</summary>
    public static PyByteArray operator *(PyByteArray data, long count) => new(Require.Iterable(data)._data * count);

    /// <summary>Python's <c>*</c>.</summary>
    public static PyByteArray operator *(long count, PyByteArray data) => data * count;

    /// <summary>Python's <c>+=</c>, in place.</summary>
    public void operator +=(ReadOnlySpan<byte> other) => extend(other);

    /// <inheritdoc/>
    public override ReadOnlySpan<byte> AsSpan() => _data.AsSpan();

    /// <summary>Adds a byte at the end.</summary>
    public void append(long item) => _data.append(ToByte(item));

    /// <summary>The same as <see cref="append"/>, for collection expressions.</summary>
    public void Add(byte item) => _data.append(item);

    /// <summary>Adds the bytes at the end.</summary>
    [OverloadResolutionPriority(1)]
    public void extend(ReadOnlySpan<byte> iterable_of_ints) => setitem(new Slice(Count, null), iterable_of_ints);

    /// <summary>Adds the numbers at the end, or none if one is not a byte.</summary>
    public void extend(IEnumerable<int> iterable_of_ints) => extend(Require.Iterable(iterable_of_ints).Select(item => ToByte(item)).ToArray());

    /// <summary>Inserts a byte before an index.</summary>
    public void insert(long index, long item) => _data.insert(index, ToByte(item));

    /// <summary>Removes and returns the byte at an index, the last by default.</summary>
    public int pop(long index = -1) => Count > 0 ? _data.pop(index) : throw new IndexError("pop from empty bytearray");

    /// <summary>Removes the first byte that equals the value.</summary>
    public void remove(long value) =>
        _data.delitem(AsSpan().IndexOf(ToByte(value)) is >= 0 and var at ? at : throw new ValueError("value not found in bytearray"));

    /// <summary>Removes every byte.</summary>
    public void clear() => _data.clear();

    /// <summary>Reverses the bytes in place.</summary>
    public void reverse() => _data.reverse();

    /// <summary>A copy.</summary>
    public PyByteArray copy() => new(_data.copy());

    /// <summary>Python's <c>data[slice] = value</c>. Assigning nothing deletes, even with a step.</summary>
    public void setitem(Slice slice, ReadOnlySpan<byte> value)
    {
        if (value.IsEmpty)
            _data.delitem(slice);
        else
            _data.AssignSlice(slice, value.Overlaps(AsSpan()) ? value.ToArray() : value, "bytes");
    }

    /// <summary>Python's <c>del data[index]</c>.</summary>
    public void delitem(long index) => _data.delitem(Indexing.Resolve(index, Count, IndexName));

    /// <summary>Python's <c>del data[slice]</c>.</summary>
    public void delitem(Slice slice) => _data.delitem(slice);

    void ICollection<byte>.Clear() => clear();

    bool ICollection<byte>.Contains(byte item) => _data.Contains(item);

    void ICollection<byte>.CopyTo(byte[] array, int arrayIndex) => Bcl.CopyTo(array, arrayIndex);

    bool ICollection<byte>.Remove(byte item) => Bcl.Remove(item);

    int IList<byte>.IndexOf(byte item) => Bcl.IndexOf(item);

    void IList<byte>.Insert(int index, byte item) => Bcl.Insert(index, item);

    void IList<byte>.RemoveAt(int index) => Bcl.RemoveAt(index);

    /// <summary>A bytearray over an array that nobody else keeps.</summary>
    internal static PyByteArray Own(byte[] data) => new(PyList<byte>.Own(data));

    internal override PyByteSequence Like(byte[] data) => Own(data);

    internal override void SetItem(PyValue key, PyValue value)
    {
        // A bad slice is reported before a bad value.
        if (key.Kind == PyKind.Slice)
            ((Slice)key).Bounds(Count);

        if (key.Kind != PyKind.Slice)
            this[Indexing.TryIndex(key) ?? throw BadIndexType(key)] = ToByte(Integers.Saturate(Integers.Require(value)));
        else if (value.IsNumber || value.Kind == PyKind.Str)
            throw new TypeError("can assign only bytes, buffers, or iterables of ints in range(0, 256)");
        else
            setitem((Slice)key, Read(value, TypeName));
    }

    internal override void DelItem(PyValue key)
    {
        if (key.Kind == PyKind.Slice)
            delitem((Slice)key);
        else
            delitem(Position(key, IndexName));
    }
}
