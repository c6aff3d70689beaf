using System.Collections;
using System.Text;

namespace PySharp;

/// <summary>What <see cref="PyBytes"/> and <see cref="PyByteArray"/> share. The two compare with each other by their bytes.</summary>
public abstract class PyByteSequence : PySequence, IReadOnlyList<byte>
{
    internal PyByteSequence()
    {
    }

    /// <summary>Python's <c>len</c>.</summary>
    public int Count => AsSpan().Length;

    internal override int Length => Count;

    internal override string? CycleRepr => null;

    /// <summary>What "index out of range" calls the type: bytes goes unnamed.</summary>
    private protected string IndexName => Kind == PyKind.Bytes ? "" : TypeName;

    byte IReadOnlyList<byte>.this[int index] => AsSpan()[Indexing.CheckDotNet(index, Count)];

    /// <summary>The bytes, not copied.</summary>
    public static implicit operator ReadOnlySpan<byte>(PyByteSequence? value) => value is null ? default : value.AsSpan();

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(PyByteSequence left, PyByteSequence right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(PyByteSequence left, PyByteSequence right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(PyByteSequence left, PyByteSequence right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(PyByteSequence left, PyByteSequence right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>The bytes, not copied.</summary>
    public abstract ReadOnlySpan<byte> AsSpan();

    /// <summary>Python's <c>part in data</c>.</summary>
    public bool Contains(ReadOnlySpan<byte> part) => AsSpan().IndexOf(part) >= 0;

    /// <summary>Python's <c>number in data</c>.</summary>
    public bool Contains(long number) => AsSpan().Contains(ToByte(number));

    /// <inheritdoc/>
    public IEnumerator<byte> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
            yield return AsSpan()[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The bytes or bytearray that a value holds, or null.</summary>
    internal static PyByteSequence? Of(PyValue value) => value.Kind is PyKind.Bytes or PyKind.ByteArray ? (PyByteSequence)value.Protocol : null;

    internal static byte ToByte(long number, string subject = "byte") =>
        number is >= 0 and < 256 ? (byte)number : throw new ValueError($"{subject} must be in range(0, 256)");

    /// <summary>What <c>bytes(source)</c> holds: a copy, a count of zeros, or the ints of an iterable.</summary>
    internal static byte[] Read(PyValue source, string typeName)
    {
        if (Of(source) is { } data)
            return data.AsSpan().ToArray();
        if (source.Reference is PyMemoryView view)
            return view.tobytes().AsSpan().ToArray();
        if (source.Kind == PyKind.Str)
            throw new TypeError("string argument without an encoding");
        if (source.IsInteger)
        {
            long count = source.FitsLong ? source.RawLong : throw new OverflowError(Indexing.TooLargeForAnIndex);
            return count >= 0 ? new byte[Require.ArrayLength(count)] : throw new ValueError("negative count");
        }

        IEnumerable<PyValue> items = source.TryIterate() ?? throw new TypeError($"cannot convert '{source.TypeName}' object to {typeName}");
        return [.. items.Select(item => ToByte(Integers.Saturate(Integers.Require(item)), typeName == "bytes" ? "bytes" : "byte"))];
    }

    /// <summary>An object of this type over an array that nobody else keeps.</summary>
    internal abstract PyByteSequence Like(byte[] data);

    internal override PyValue ItemAt(int index) => AsSpan()[index];

    internal override PyValue SliceOf(SliceBounds bounds) => Like(bounds.Copy(AsSpan()));

    internal override PyValue GetItem(PyValue key) => key.Kind == PyKind.Slice ? base.GetItem(key) : ItemAt(Position(key, IndexName));

    internal override TypeError BadIndexType(PyValue key) =>
        new($"{(Kind == PyKind.Bytes ? "byte" : TypeName)} indices must be integers or slices, not {key.TypeName}");

    internal override PyValue Concatenate(PyValue other) =>
        Buffers.TryGetSpan(other, out ReadOnlySpan<byte> more) ? Like([.. AsSpan(), .. more]) : throw new TypeError($"can't concat {other.TypeName} to {TypeName}");

    internal override PyValue Repeat(long count) => Like(Operators.Repeat(AsSpan(), count));

    internal override bool ContainsValue(PyValue item) => item.IsInteger
        ? Contains(Integers.Saturate(item))
        : Contains(Buffers.SpanOf(item));

    internal override bool? EqualTo(PyValue other) => Of(other) is { } peer ? AsSpan().SequenceEqual(peer.AsSpan()) : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op) => Of(other) is { } peer ? op.Holds(AsSpan().SequenceCompareTo(peer.AsSpan())) : null;

    internal override long Hash(HashFlavor flavor) => Kind == PyKind.Bytes ? Hashing.OfBytes(AsSpan()) : throw Hashing.Unhashable(TypeName);

    internal override PyObject Copy(CopyMemo? memo) => Kind == PyKind.Bytes ? this : Like(AsSpan().ToArray());

    internal override void WriteRepr(StringBuilder text) => Quoting.WriteBytes(text, AsSpan(), asByteArray: Kind == PyKind.ByteArray);
}
