using System.Buffers;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

// The elements as .NET sees them. The type argument must be the dtype's ElementType.
public sealed partial class NDArray
{
    /// <summary>A typed window on the elements, whatever their layout, for hot loops.</summary>
    /// <exception cref="TypeError">The type is not the dtype's.</exception>
    public ArrayLens<TItem> AsLens<TItem>() where TItem : unmanaged
    {
        Expose<TItem>(forWriting: true);
        return new ArrayLens<TItem>(this);
    }

    /// <summary>The elements of a C-contiguous array, not copied.</summary>
    /// <exception cref="ValueError">The array is not C-contiguous, or is read-only.</exception>
    public Span<TItem> AsSpan<TItem>() where TItem : unmanaged => DenseSpan<TItem>(forWriting: true);

    /// <summary>The elements of a C-contiguous array, which may be read-only, not copied.</summary>
    public ReadOnlySpan<TItem> AsReadOnlySpan<TItem>() where TItem : unmanaged => DenseSpan<TItem>(forWriting: false);

    /// <summary>The elements of a C-contiguous array, not copied. <see cref="MemoryMarshal.TryGetArray"/> gives the .NET array behind them.</summary>
    /// <exception cref="ValueError">The array is not C-contiguous, or is read-only.</exception>
    public Memory<TItem> AsMemory<TItem>() where TItem : unmanaged
    {
        int count = AsSpan<TItem>().Length;
        return count == 0 ? default : Storage.Items is TItem[] items ? new Memory<TItem>(items, FirstItem, count) : new Window<TItem>(this).Memory;
    }

    /// <summary>A tensor over the same elements, with the same shape.</summary>
    /// <exception cref="ValueError">A tensor cannot describe the layout, as with a negative stride.</exception>
    public Tensor<TItem> AsTensor<TItem>() where TItem : unmanaged
    {
        Expose<TItem>(forWriting: true);
        TItem[] items = Storage.Items as TItem[] ?? throw NoTensor(null);
        (nint[] lengths, nint[] steps) = TensorLayout();
        try
        {
            return Tensor.Create(items, size == 0 ? 0 : FirstItem, lengths, steps);
        }
        catch (ArgumentException error)
        {
            throw NoTensor(error);
        }
    }

    /// <inheritdoc cref="AsTensor"/>
    public TensorSpan<TItem> AsTensorSpan<TItem>() where TItem : unmanaged
    {
        Expose<TItem>(forWriting: true);
        (nint[] lengths, nint[] steps) = TensorLayout();
        int reach = size == 0 ? 0 : (int)(MemoryOverlap.Extent(this).Highest / itemsize) + 1;
        try
        {
            return new TensorSpan<TItem>(MemoryMarshal.CreateSpan(ref Unsafe.As<byte, TItem>(ref First), reach), lengths, steps);
        }
        catch (ArgumentException error)
        {
            throw NoTensor(error);
        }
    }

    /// <summary>A copy of the elements in C order, whatever the layout.</summary>
    public TItem[] ToArray<TItem>() where TItem : unmanaged
    {
        RequireElements<TItem>();
        TItem[] items = GC.AllocateUninitializedArray<TItem>(Require.ArrayLength(size));
        Transfer.Copy(this, Over(new Storage(items), dtype, Dense(Lengths, default, itemsize)));
        return items;
    }

    /// <summary>An array over memory that belongs to the user. The caller answers for the layout staying inside it.</summary>
    internal static NDArray Over(Storage storage, DType type, long[] dimensions) => new(storage, type, dimensions, 0, null) { IsWrapper = true };

    private int FirstItem => (int)((Storage.Origin + offset) / itemsize);

    private static ValueError NoTensor(Exception? cause) => new("a tensor cannot describe this array's memory; use copy() first", cause);

    // A tensor has at least one axis, and wants a stride of 0 along an axis of length 1.
    private (nint[] Lengths, nint[] Steps) TensorLayout() => ndim == 0
        ? ([1], [0])
        : ([.. shape.Select(length => (nint)length)], size == 0 ? [] : [.. Enumerable.Range(0, ndim).Select(axis => (nint)(BroadcastStep(axis, ndim) / itemsize))]);

    private Span<TItem> DenseSpan<TItem>(bool forWriting) where TItem : unmanaged
    {
        Expose<TItem>(forWriting);
        return !IsContiguous ? throw new ValueError("ndarray is not C-contiguous") : size == 0 ? default : MemoryMarshal.CreateSpan(ref Unsafe.As<byte, TItem>(ref First), (int)size);
    }

    private void Expose<TItem>(bool forWriting)
    {
        RequireElements<TItem>();
        if (forWriting)
            RequireWriteable("buffer source array");
        Storage.Expose();
    }

    private void RequireElements<TItem>()
    {
        if (typeof(TItem) != dtype.ElementType)
            throw new TypeError($"the elements of an array of {dtype} are {dtype.ElementType.Name}, not {typeof(TItem).Name}; use astype() first");
    }

    /// <summary>Memory over elements that are not in a plain .NET vector.</summary>
    private sealed class Window<TItem>(NDArray array) : MemoryManager<TItem> where TItem : unmanaged
    {
        public override Span<TItem> GetSpan() => array.DenseSpan<TItem>(forWriting: false);

        public override MemoryHandle Pin(int elementIndex = 0) =>
            array.Storage.Pin(array.offset + ((long)Indexing.CheckDotNet(elementIndex, (int)array.size + 1) * array.itemsize));

        public override void Unpin()
        {
        }

        protected override void Dispose(bool disposing)
        {
        }
    }
}
