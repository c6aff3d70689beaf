using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace PySharp;

// Arrays over, or from, .NET's kinds of memory.
public static partial class np
{
    /// <summary>A vector over the memory, not a copy of it.</summary>
    public static NDArray asarray<T>(Memory<T> a) where T : unmanaged
    {
        DType type = typeof(T);
        Storage storage = MemoryMarshal.TryGetArray<T>(a, out ArraySegment<T> segment)
            ? new Storage(segment.Array, (long)segment.Offset * type.itemsize)
            : new ManagedMemoryStorage<T>(a);
        return NDArray.Over(storage, type, [a.Length, type.itemsize]);
    }

    /// <summary>A read-only vector over the memory, not a copy of it.</summary>
    public static NDArray asarray<T>(ReadOnlyMemory<T> a) where T : unmanaged
    {
        NDArray owner = asarray(MemoryMarshal.AsMemory(a));
        owner.IsReadOnly = owner.IsLocked = true;
        return owner;
    }

    /// <summary>An array over the tensor's elements, with its shape and strides, not a copy of them.</summary>
    public static NDArray asarray<T>(Tensor<T> a) where T : unmanaged
    {
        DType type = typeof(T);
        long[] lengths = LengthsOf(Require.Iterable(a).Lengths);
        return a.IsEmpty ? NDArray.Empty(type, lengths) : NDArray.Over(new TensorStorage<T>(a), type, [.. lengths, .. LengthsOf(a.Strides).Select(step => step * type.itemsize)]);
    }

    /// <summary>A copy of the tensor's elements, with its shape.</summary>
    public static NDArray array<T>(Tensor<T> @object) where T : unmanaged => asarray(@object).copy();

    /// <summary>A copy of the span. An array cannot share one, since it may be on the stack.</summary>
    public static NDArray array<T>(ReadOnlySpan<T> @object) where T : unmanaged => NDArray.Wrap(@object.ToArray(), typeof(T), ownsData: true);

    /// <summary>A copy of the elements, with their shape. An array cannot share a span, since it may be on the stack.</summary>
    public static NDArray array<T>(TensorSpan<T> @object) where T : unmanaged => array((ReadOnlyTensorSpan<T>)@object);

    /// <inheritdoc cref="array{T}(TensorSpan{T})"/>
    public static NDArray array<T>(ReadOnlyTensorSpan<T> @object) where T : unmanaged
    {
        NDArray result = NDArray.Empty(typeof(T), LengthsOf(@object.Lengths));
        using Borrowed<T> items = result.Borrow<T>();
        @object.FlattenTo(items.Items);
        return result;
    }

    // An empty tensor has no axes, where an array without axes has one element.
    private static long[] LengthsOf(ReadOnlySpan<nint> lengths) => lengths.IsEmpty ? [0] : Array.ConvertAll(lengths.ToArray(), length => (long)length);
}
