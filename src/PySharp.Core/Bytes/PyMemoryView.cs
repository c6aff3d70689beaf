using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>memoryview</c>: a window on bytes, a bytearray or a .NET byte array that copies nothing. It equals any
/// bytes-like object with the same shape and items, and is not thread-safe. Disposing it is <see cref="release"/>.
/// </summary>
public sealed partial class PyMemoryView : PyObject, IDisposable
{
    private const int MaxDimensions = 64;

    private readonly ItemFormat _format;
    private readonly int[] _shape;
    private readonly int _offset;

    // Only the first axis can be sliced, so each of its rows is one run of bytes.
    private readonly long _rowStride;
    private readonly bool _isReadOnly;
    private object? _owner;

    private PyMemoryView(object owner, bool isReadOnly, ItemFormat format, int[] shape, int offset, long? rowStride = null)
    {
        (_owner, _isReadOnly, _format, _shape, _offset) = (owner, isReadOnly, format, shape, offset);
        _rowStride = rowStride ?? RowSize;
    }

    /// <summary>The object that holds the bytes.</summary>
    public PyValue obj => PyValue.From(Owner);

    /// <summary>Whether writing is refused.</summary>
    public bool @readonly => Live._isReadOnly;

    /// <summary>The items' type, as a code of Python's <c>struct</c>.</summary>
    public string format => Live._format.Text;

    /// <summary>The size of one item in bytes.</summary>
    public int itemsize => Live._format.Size;

    /// <summary>The number of dimensions.</summary>
    public int ndim => Live._shape.Length;

    /// <summary>The size of all the items in bytes.</summary>
    public int nbytes => Live.Rows * RowSize;

    /// <summary>The length of each dimension.</summary>
    public PyTuple shape => Builtins.tuple(Live._shape);

    /// <summary>The bytes from one item to the next, in each dimension.</summary>
    public PyTuple strides => Builtins.tuple(Enumerable.Range(0, ndim).Select(Stride));

    /// <summary>Always empty.</summary>
    public PyTuple suboffsets => shape[..0];

    /// <summary>Whether the items lie side by side, with the last index changing fastest.</summary>
    public bool c_contiguous => Live.Rows == 1 || _rowStride == RowSize || (Rows == 0 && ndim > 1);

    /// <summary>Whether the items lie side by side, with the first index changing fastest.</summary>
    public bool f_contiguous => c_contiguous && (Rows == 0 || _shape.Count(length => length > 1) <= 1);

    /// <summary>Whether the items lie side by side.</summary>
    public bool contiguous => c_contiguous;

    internal override string TypeName => "memoryview";

    internal override int Length => ndim > 0 ? Rows : throw new TypeError("0-dim memory has no length");

    internal bool HasSpan => _owner is not null && c_contiguous;

    private object Owner => _owner ?? throw new ValueError("operation forbidden on released memoryview object");

    /// <summary>This view, unless it is released.</summary>
    private PyMemoryView Live
    {
        get
        {
            _ = Owner;
            return this;
        }
    }

    private int Rows => _shape.Length == 0 ? 1 : _shape[0];

    private int RowSize => SizeFrom(1);

    /// <summary>The bytes, not copied. Raises <see cref="BufferError"/> if they are not contiguous.</summary>
    public static implicit operator ReadOnlySpan<byte>(PyMemoryView? view) => view is null ? default : view.AsSpan();

    /// <summary>The bytes, not copied. Raises <see cref="BufferError"/> if they are not contiguous.</summary>
    public ReadOnlySpan<byte> AsSpan() => c_contiguous ? Read(_offset, nbytes) : throw new BufferError("memoryview: underlying buffer is not C-contiguous");

    /// <summary>A copy of the bytes. With order <c>"F"</c> the first index changes fastest.</summary>
    public PyBytes tobytes(string? order = "C")
    {
        var data = new byte[nbytes];
        if (order is not (null or "C" or "F" or "A"))
            throw new ValueError("order must be 'C', 'F' or 'A'");
        if (order != "F" && c_contiguous)
            AsSpan().CopyTo(data);
        else
        {
            for (int i = 0, size = itemsize; i < data.Length / size; i++)
                Read(OffsetOfNth(i, firstFastest: order == "F"), size).CopyTo(data.AsSpan(i * size));
        }

        return PyBytes.Own(data);
    }

    /// <summary>The items, as nested lists.</summary>
    public PyValue tolist() => Live.ToList(0, _offset);

    /// <summary>A view of the same bytes that refuses writes.</summary>
    public PyMemoryView toreadonly() => new(Owner, isReadOnly: true, _format, _shape, _offset, _rowStride);

    /// <summary>A view of the same bytes as items of another type, or in another shape.</summary>
    public PyMemoryView cast(string format, IEnumerable<long>? shape = null)
    {
        if (format is null)
            throw new TypeError("cast() argument 'format' must be str, not None");
        if (!c_contiguous)
            throw new TypeError("memoryview: casts are restricted to C-contiguous views");
        long[]? lengths = shape?.Take(MaxDimensions + 1).ToArray();
        if ((lengths is not null || ndim != 1) && Rows == 0)
            throw new TypeError("memoryview: cannot cast view with zeros in shape or strides");
        if (lengths?.Length > MaxDimensions)
            throw new ValueError($"memoryview: number of dimensions must not exceed {MaxDimensions}");
        if (lengths is { Length: not 1 } && ndim != 1)
            throw new TypeError("memoryview: cast must be 1D -> ND or ND -> 1D");

        ItemFormat target = ItemFormat.Parse(format);
        if (!target.IsByte && !_format.IsByte)
            throw new TypeError("memoryview: cannot cast between two non-byte formats");
        if (nbytes % target.Size != 0)
            throw new TypeError("memoryview: length is not a multiple of itemsize");
        return new PyMemoryView(Owner, _isReadOnly, target, lengths is null ? [nbytes / target.Size] : CheckedShape(lengths, target.Size), _offset);
    }

    /// <summary>Lets go of the bytes. Any later use of this view raises <see cref="ValueError"/>.</summary>
    public void release() => _owner = null;

    void IDisposable.Dispose() => release();

    internal static PyMemoryView Of(PyValue source) => source.Reference switch
    {
        PyMemoryView view => new(view.Owner, view._isReadOnly, view._format, view._shape, view._offset, view._rowStride),
        { } owner when Buffers.IsBuffer(source) => new(owner, owner is PyBytes, ItemFormat.Bytes, [Builtins.len(source)], 0),
        _ => throw Buffers.NotABuffer(source, "memoryview: "),
    };

    internal override void WriteRepr(StringBuilder text) =>
        text.Append(CultureInfo.InvariantCulture, $"<{(_owner is null ? "released " : "")}memory at 0x{RuntimeHelpers.GetHashCode(this):x}>");

    internal override bool? EqualTo(PyValue other)
    {
        if (_owner is null || other.Reference is PyMemoryView { _owner: null })
            return ReferenceEquals(this, other.Reference);
        if (!Buffers.IsBuffer(other))
            return null;
        PyMemoryView peer = Of(other);
        return HasShapeOf(peer) && (_format.Code == 'B' && peer._format.Code == 'B' ? tobytes() == peer.tobytes() : Items().Zip(peer.Items(), Comparison.Equal).All(same => same));
    }

    internal override long Hash(HashFlavor flavor) =>
        !@readonly ? throw new ValueError("cannot hash writable memoryview object")
        : !_format.IsByte ? throw new ValueError("memoryview: hashing is restricted to formats 'B', 'b' or 'c'")
        : Owner is PyByteArray ? throw Hashing.Unhashable("bytearray")
        : tobytes().Hash(flavor);

    private bool HasShapeOf(PyMemoryView peer) => ndim == peer.ndim && ((Rows == 0 && peer.Rows == 0) || _shape.SequenceEqual(peer._shape));

    private int[] CheckedShape(long[] lengths, int itemSize)
    {
        Int128 size = itemSize;
        foreach (long length in lengths)
        {
            size *= length > 0 ? length : throw new ValueError("memoryview.cast(): elements of shape must be integers > 0");
            if (size > long.MaxValue)
                throw new ValueError("memoryview.cast(): product(shape) > SSIZE_MAX");
        }

        return size == nbytes ? [.. lengths.Select(length => (int)length)] : throw new TypeError("memoryview: product(shape) * itemsize != buffer size");
    }

    private int SizeFrom(int axis)
    {
        int size = _format.Size;
        for (; axis < _shape.Length; axis++)
            size *= _shape[axis];
        return size;
    }

    private long Stride(int axis) => axis == 0 ? _rowStride : SizeFrom(axis + 1);

    private long OffsetOfNth(int nth, bool firstFastest = false)
    {
        long offset = _offset;
        for (int i = 0; i < _shape.Length; i++)
        {
            int axis = firstFastest ? i : _shape.Length - 1 - i;
            (nth, int index) = Math.DivRem(nth, _shape[axis]);
            offset += index * Stride(axis);
        }

        return offset;
    }

    private IEnumerable<PyValue> Items() => Enumerable.Range(0, nbytes / itemsize).Select(nth => ItemAt(OffsetOfNth(nth)));

    private PyValue ToList(int axis, long offset) =>
        axis == _shape.Length ? ItemAt(offset) : new PyList(Enumerable.Range(0, _shape[axis]).Select(i => ToList(axis + 1, offset + (i * Stride(axis)))));

    private PyValue ItemAt(long offset) => _format.Read(Read(offset, _format.Size));

    private ReadOnlySpan<byte> Read(long offset, int size) => Owner is PyBytes data ? data.AsSpan()[Within(data.Count, offset, size)] : Writable(offset, size);

    private Span<byte> Writable(long offset, int size)
    {
        Span<byte> all = Owner is PyByteArray data ? data.Writable : (byte[])Owner;
        return all[Within(all.Length, offset, size)];
    }

    // Python forbids resizing while a view lives. Without reference counts, a forgotten view would forbid it for ever.
    private static Range Within(int available, long offset, int size) =>
        size == 0 ? ..0 : offset + size <= available ? (int)offset..((int)offset + size) : throw new BufferError("memoryview: the underlying bytearray has shrunk");
}
