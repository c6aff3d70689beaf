using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>
/// NumPy's <c>ndarray</c>: a shape and byte strides over a buffer of bools, ints or floats, which its views share.
/// It needs no disposing. Where NumPy returns a scalar, this is a read-only 0-d copy that casts to a number.
/// <c>==</c> compares element by element. Threads may read an array at once, but a write needs your own lock.
/// </summary>
[DebuggerDisplay("{DebuggerText,nq}")]
[DebuggerTypeProxy(typeof(ArrayDebugView))]
[CollectionBuilder(typeof(NDArray), nameof(Create))]
public sealed partial class NDArray : PyObject, IEnumerable<NDArray>, IEquatable<NDArray>, IFormattable
{
    // The lengths, then the steps. Its items never change, so views and tuples can share it.
    private long[] _dimensions;

    private NDArray(Storage storage, DType type, long[] dimensions, long offset, NDArray? owner)
    {
        Storage = storage;
        dtype = type;
        _dimensions = dimensions;
        this.offset = offset;
        @base = owner;
    }

    /// <summary>The type of the elements.</summary>
    public DType dtype { get; private set; }

    /// <summary>The length of each axis.</summary>
    public IntTuple shape => new(_dimensions, 0, ndim);

    /// <summary>The bytes from one element to the next along each axis.</summary>
    public IntTuple strides => new(_dimensions, ndim, ndim);

    /// <summary>The bytes from the start of the buffer to the first element.</summary>
    public long offset { get; }

    /// <summary>The array that owns the buffer, or null if this is not a view.</summary>
    public NDArray? @base { get; }

    /// <summary>The number of axes.</summary>
    public int ndim => _dimensions.Length >> 1;

    /// <summary>The number of elements.</summary>
    public long size
    {
        get
        {
            long count = 1;
            foreach (long length in Lengths)
                count *= length;
            return count;
        }
    }

    /// <summary>The bytes in one element.</summary>
    public int itemsize => dtype.itemsize;

    /// <summary>The bytes in all elements.</summary>
    public long nbytes => size * itemsize;

    /// <summary>Facts about the memory, such as whether it is contiguous or can be written.</summary>
    public ArrayFlags flags => new(this);

    internal Storage Storage { get; private set; }

    internal ReadOnlySpan<long> Lengths => new(_dimensions, 0, ndim);

    internal ReadOnlySpan<long> Steps => new(_dimensions, ndim, ndim);

    /// <summary>The first element. Keep the array alive for as long as the reference is in use.</summary>
    internal ref byte First => ref Unsafe.Add(ref Storage.Start, (nint)offset);

    internal bool IsReadOnly { get; set; }

    /// <summary>Whether the buffer itself is read-only, so that the array can never be made writeable.</summary>
    internal bool IsLocked { get; set; }

    /// <summary>Whether it stands for a NumPy scalar such as <c>np.int64(1)</c>, rather than for a 0-d array.</summary>
    internal bool IsScalar { get; private set; }

    /// <summary>Whether C# made it from a number or a collection expression, so that it stands for a Python number or list.</summary>
    internal bool IsLiteral { get; private set; }

    /// <summary>Whether the buffer belongs to the user's .NET object.</summary>
    internal bool IsWrapper { get; private init; }

    internal bool IsContiguous => Layout.IsDense(this, fortran: false);

    internal bool IsFortran => Layout.IsDense(this, fortran: true);

    private string DebuggerText => ndim == 0 ? Repr.Of(this) : $"shape={shape}, dtype={dtype}";

    /// <summary>NumPy's <c>setflags</c>. It makes the array read-only, or writeable again.</summary>
    public void setflags(bool? write = null)
    {
        if (write == true && (IsScalar || IsLocked || @base is { IsReadOnly: true }))
            throw new ValueError("cannot set WRITEABLE flag to True of this array");
        IsReadOnly = !write ?? IsReadOnly;
    }

    /// <summary>A new array whose elements are yet to be written. <paramref name="order"/> is C's if it is empty.</summary>
    internal static NDArray Empty(DType type, ReadOnlySpan<long> shape, ReadOnlySpan<int> order = default, bool zeroed = false)
    {
        long count = Shapes.CheckedSize(shape, type.itemsize);
        if (count > Array.MaxLength)
            throw Shapes.OutOfMemory(shape, type);
        try
        {
            return new NDArray(Storage.Allocate(type, count, zeroed), type, Dense(shape, order, count == 0 ? 0 : type.itemsize), 0, null);
        }
        catch (OutOfMemoryException)
        {
            throw Shapes.OutOfMemory(shape, type);
        }
    }

    internal static NDArray ZeroDimensional(DType type, PyValue value)
    {
        var result = new NDArray(Storage.Allocate(type, 1, zeroed: false), type, [], 0, null);
        Elements.Write(type, ref result.First, value);
        return result;
    }

    /// <summary>An array over a .NET array of any rank, whose elements are of <paramref name="type"/>.</summary>
    internal static NDArray Wrap(Array items, DType type, bool ownsData)
    {
        Span<long> shape = stackalloc long[items.Rank];
        for (int axis = 0; axis < shape.Length; axis++)
            shape[axis] = items.GetLength(axis);
        if (items.LongLength > Array.MaxLength)
            throw Shapes.OutOfMemory(shape, type);
        return new NDArray(new Storage(items), type, Dense(shape, default, type.itemsize), 0, null) { IsWrapper = !ownsData };
    }

    /// <summary>The lengths and steps of elements that lie side by side.</summary>
    internal static long[] Dense(ReadOnlySpan<long> shape, ReadOnlySpan<int> order, long itemsize)
    {
        long[] dimensions = shape.IsEmpty ? [] : new long[2 * shape.Length];
        for (int n = shape.Length - 1; n >= 0; n--)
        {
            int axis = order.IsEmpty ? n : order[n];
            dimensions[axis] = shape[axis];
            dimensions[shape.Length + axis] = itemsize;
            itemsize *= Math.Max(shape[axis], 1);
        }

        return dimensions;
    }

    /// <summary>Another arrangement of the same buffer. The caller answers for its staying inside.</summary>
    internal NDArray View(long shift, long[] dimensions) => IsScalar
        ? Copy(dtype, 'C').View(shift, dimensions)
        : new NDArray(Storage, dtype, dimensions, offset + shift, @base ?? this) { IsReadOnly = IsReadOnly };

    internal NDArray View(long shift, ReadOnlySpan<long> lengths, ReadOnlySpan<long> steps) => View(shift, [.. lengths, .. steps]);

    /// <summary>The view at a valid position along an axis, which it lacks.</summary>
    internal NDArray Pick(int axis, long position) =>
        View(position * Steps[axis], [.. Lengths[..axis], .. Lengths[(axis + 1)..], .. Steps[..axis], .. Steps[(axis + 1)..]]);

    /// <summary>The view of a valid range along an axis.</summary>
    internal NDArray Narrow(int axis, long start, long count)
    {
        long[] dimensions = [.. _dimensions];
        dimensions[axis] = count;
        return View(count == 0 ? 0 : start * Steps[axis], dimensions);
    }

    /// <summary>The step along an axis of a shape with <paramref name="dimensions"/> axes that this array is broadcast to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal long BroadcastStep(int axis, int dimensions)
    {
        int own = axis - (dimensions - ndim);
        return own < 0 || _dimensions[own] == 1 ? 0 : _dimensions[ndim + own];
    }

    internal NDArray Copy(DType type, char order)
    {
        NDArray result = EmptyLike(type, order);
        Transfer.Copy(this, result);
        return result;
    }

    internal NDArray EmptyLike(DType type, char order, bool zeroed = false)
    {
        Span<int> axes = stackalloc int[ndim];
        Layout.OrderOfCopy(this, order, axes);
        return Empty(type, Lengths, axes, zeroed);
    }

    internal NDArray AsType(DType type) => type == dtype ? this : Copy(type, 'K');

    internal NDArray AsContiguous(DType type) => type == dtype && IsContiguous ? this : Copy(type, 'C');

    /// <summary>The elements of a contiguous array whose items have the size of <typeparamref name="TItem"/>.</summary>
    internal Borrowed<TItem> Borrow<TItem>() where TItem : unmanaged
    {
        Debug.Assert((IsContiguous || IsFortran) && Unsafe.SizeOf<TItem>() == itemsize, "The span must cover exactly the elements.");
        return new(MemoryMarshal.CreateSpan(ref Unsafe.As<byte, TItem>(ref First), (int)size), Storage);
    }

    /// <summary>Marks a new 0-d result as a scalar, which is what most NumPy functions return in its place.</summary>
    internal NDArray OrScalar()
    {
        if (ndim == 0)
            IsScalar = IsReadOnly = true;
        return this;
    }

    internal PyValue ReadElement(long shift)
    {
        PyValue value = Elements.Read(dtype, ref Unsafe.Add(ref First, (nint)shift));
        GC.KeepAlive(this);
        return value;
    }

    internal NDArray ScalarAt(long shift)
    {
        var scalar = new NDArray(Storage.Allocate(dtype, 1, zeroed: false), dtype, [], 0, null);
        Unsafe.CopyBlockUnaligned(ref scalar.First, ref Unsafe.Add(ref First, (nint)shift), (uint)itemsize);
        GC.KeepAlive(this);
        return scalar.OrScalar();
    }

    /// <summary>Stores one element. A NumPy scalar is range-checked like a Python number only on its way into a signed type.</summary>
    internal void WriteElement(long shift, PyValue value)
    {
        if (value.Reference is NDArray { ndim: 0 } single && !(single.IsScalar && dtype.kind == 'i'))
            Transfer.Copy(single, View(shift, []));
        else
            Elements.Write(dtype, ref Unsafe.Add(ref First, (nint)shift), value.Reference is NDArray number ? number.item() : value);
        GC.KeepAlive(this);
    }

    internal void RequireWriteable(string what = "assignment destination")
    {
        if (IsReadOnly)
            throw new ValueError($"{what} is read-only");
    }
}
