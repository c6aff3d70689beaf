using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's <c>bytes</c>. It is immutable and hashable. Its text methods are in PySharp.Strings.</summary>
[CollectionBuilder(typeof(CollectionBuilders), nameof(CollectionBuilders.Bytes))]
public sealed class PyBytes : PyByteSequence
{
    private readonly byte[] _data;

    /// <summary>A copy of the bytes, such as those of <c>"abc"u8</c>.</summary>
    public PyBytes(ReadOnlySpan<byte> source) => _data = source.ToArray();

    private PyBytes(byte[] data, bool owned) => _data = owned ? data : [.. data];

    /// <summary>Python's <c>b""</c>.</summary>
    public static PyBytes Empty { get; } = Own([]);

    internal override PyKind Kind => PyKind.Bytes;

    internal override string TypeName => "bytes";

    /// <summary>The byte at an index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public byte this[long index] => _data[Indexing.Resolve(index, _data.Length, IndexName)];

    /// <summary>The byte at an index such as <c>^1</c>.</summary>
    public byte this[Index index] => this[Indexing.FromIndex(index)];

    /// <summary>The bytes that a slice picks.</summary>
    public PyBytes this[Slice slice] => Own(slice.Bounds(_data.Length).Copy<byte>(_data));

    /// <summary>Copies the bytes, so that <c>"abc"u8</c> stands for <c>b"abc"</c>.</summary>
    public static implicit operator PyBytes(ReadOnlySpan<byte> source) => new(source);

    /// <summary>Python's <c>+</c>.</summary>
    public static PyBytes operator +(PyBytes left, ReadOnlySpan<byte> right) => Own([.. Require.Iterable(left)._data, .. right]);

    /// <summary>Python's <c>*</c>.</summary>
    public static PyBytes operator *(PyBytes data, long count) => (PyBytes)Operators.Apply(BinaryOp.Multiply, data, count);

    /// <summary>Python's <c>*</c>.</summary>
    public static PyBytes operator *(long count, PyBytes data) => data * count;

    /// <inheritdoc/>
    public override ReadOnlySpan<byte> AsSpan() => _data;

    /// <summary>The bytes, not copied.</summary>
    public ReadOnlyMemory<byte> AsMemory() => _data;

    /// <summary>A bytes object over an array that nobody will change.</summary>
    internal static PyBytes Own(byte[] data) => new(data, owned: true);

    internal override PyByteSequence Like(byte[] data) => Own(data);
}
