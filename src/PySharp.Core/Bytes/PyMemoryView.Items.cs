using System.Collections;
using System.Runtime.CompilerServices;

namespace PySharp;

public sealed partial class PyMemoryView : IEnumerable<PyValue>
{
    /// <summary>The item at an index, which may be negative, or at a tuple of them.</summary>
    public PyValue this[PyValue key]
    {
        get => GetItem(key);
        set => SetItem(key, value);
    }

    /// <summary>A view of the items that a slice picks. Assigning copies as many items into them.</summary>
    public PyMemoryView this[Slice slice]
    {
        get => ndim > 0 ? SliceOf(slice) : throw NoAxes();
        set => SetItem(slice, value);
    }

    /// <inheritdoc cref="this[Slice]"/>
    public PyMemoryView this[Range range]
    {
        get => this[(Slice)range];
        set => SetItem(range, value);
    }

    /// <summary>Python's <c>view[slice] = value</c>.</summary>
    [OverloadResolutionPriority(1)]
    public void setitem(Slice slice, ReadOnlySpan<byte> value) => SetItem(slice, new PyBytes(value));

    /// <inheritdoc cref="setitem(Slice, ReadOnlySpan{byte})"/>
    [OverloadResolutionPriority(2)]
    public void setitem(Slice slice, PyObject value) => SetItem(slice, value);

    /// <summary>The items of a one-dimensional view.</summary>
    public IEnumerator<PyValue> GetEnumerator() => Iterate().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal override IEnumerable<PyValue> Iterate() => ndim == 0 ? throw NoAxes() : ndim > 1 ? throw NoSubViews() : Items();

    internal override IEnumerable<PyValue> IterateBackwards() => PySequence.Backwards(() => Length, index => GetItem(index));

    internal override PyValue GetItem(PyValue key)
    {
        if (ndim == 0)
            return IsWhole(key) ? this : ItemAt(Locate(key));
        if (key.Kind == PyKind.Slice)
            return SliceOf((Slice)key);
        if (key.IsInteger && ndim > 1)
            throw NoSubViews();
        return IsSlices(key) ? throw new NotImplementedError("multi-dimensional slicing is not implemented") : ItemAt(Locate(key));
    }

    internal override void SetItem(PyValue key, PyValue value)
    {
        RequireWritable();
        if (key.Kind == PyKind.Slice && ndim == 1)
        {
            PyMemoryView source = Buffers.IsBuffer(value) ? Of(value) : throw Buffers.NotABuffer(value);
            SliceOf((Slice)key).CopyFrom(source);
        }
        else if (ndim > 0 && (key.Kind == PyKind.Slice || IsSlices(key)))
            throw new NotImplementedError("memoryview slice assignments are currently restricted to ndim = 1");
        else
            _format.Write(Writable(ndim == 0 && IsWhole(key) ? _offset : Locate(key), itemsize), value);
    }

    internal override void DelItem(PyValue key)
    {
        RequireWritable();
        throw new TypeError("cannot delete memory");
    }

    private static bool IsWhole(PyValue key) => key.Reference is EllipsisType;

    private static bool IsSlices(PyValue key) => key.Kind == PyKind.Tuple && key.IsTrue && key.All(part => part.Kind == PyKind.Slice);

    private static TypeError NoAxes() => new("invalid indexing of 0-dim memory");

    private static NotImplementedError NoSubViews() => new("multi-dimensional sub-views are not implemented");

    private void RequireWritable()
    {
        if (@readonly)
            throw new TypeError("cannot modify read-only memory");
    }

    private PyMemoryView SliceOf(Slice slice)
    {
        SliceBounds bounds = slice.Bounds(Rows);
        int offset = bounds.Count == 0 ? 0 : (int)(_offset + (bounds.Start * _rowStride));
        return new PyMemoryView(Owner, _isReadOnly, _format, [(int)bounds.Count, .. _shape.AsSpan(1)], offset, _rowStride * bounds.Step);
    }

    private void CopyFrom(PyMemoryView source)
    {
        if (_format.Code != source._format.Code || !HasShapeOf(source))
            throw new ValueError("memoryview assignment: lvalue and rvalue have different structures");
        if (c_contiguous && source.c_contiguous)
        {
            source.AsSpan().CopyTo(Writable(_offset, nbytes));
            return;
        }

        // The two may overlap, and the target may have shrunk. Reading both first leaves nothing half written.
        ReadOnlySpan<byte> data = source.tobytes();
        tobytes();
        for (int i = 0, size = itemsize; i < Rows; i++)
            data.Slice(i * size, size).CopyTo(Writable(OffsetOfNth(i), size));
    }

    /// <summary>The offset of the item that an index, or a tuple of them, names.</summary>
    private long Locate(PyValue key)
    {
        if (ndim == 0)
            return key.Kind == PyKind.Tuple && !key.IsTrue ? _offset : throw NoAxes();
        if (ndim == 1 && Indexing.TryIndex(key) is { } only)
            return _offset + Along(0, only);

        PyValue[] indices = key.Kind == PyKind.Tuple ? [.. key] : [key];
        if (indices.Any(index => Integers.TryIndex(index) is null))
            throw new TypeError("memoryview: invalid slice key");
        if (indices.Length < ndim)
            throw new NotImplementedError("sub-views are not implemented");
        if (indices.Length > ndim)
            throw new TypeError($"cannot index {ndim}-dimension view with {indices.Length}-element tuple");
        return _offset + indices.Select((index, axis) => Along(axis, Indexing.TryIndex(index)!.Value)).Sum();
    }

    private long Along(int axis, long index) => index >= -_shape[axis] && index < _shape[axis]
        ? (index < 0 ? index + _shape[axis] : index) * Stride(axis)
        : throw new IndexError($"index out of bounds on dimension {axis + 1}");
}
