using System.Buffers;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>Memory that a <see cref="MemoryManager{T}"/> provides. It is asked anew each time, so one that has been disposed can refuse.</summary>
internal sealed class ManagedMemoryStorage<T>(Memory<T> memory) : Storage(null) where T : unmanaged
{
    protected override ref byte ForeignStart => ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(memory.Span));

    public override MemoryHandle Pin(long shift) => memory[(int)(shift / Unsafe.SizeOf<T>())..].Pin();
}

/// <summary>A tensor's memory. A tensor does not reveal its array, only a reference to its first element.</summary>
internal sealed unsafe class TensorStorage<T>(Tensor<T> tensor) : Storage(null) where T : unmanaged
{
    private readonly nint[] _origin = new nint[tensor.Rank];

    // Not GetPinnableReference, which gives the start of the array even for a tensor that begins further on.
    protected override ref byte ForeignStart => ref Unsafe.As<T, byte>(ref tensor[_origin.AsSpan()]);

    public override MemoryHandle Pin(long shift)
    {
        var pin = new TensorPin(tensor.GetPinnedHandle());
        return new MemoryHandle((byte*)Unsafe.AsPointer(ref Start) + shift, pinnable: pin);
    }

    private sealed class TensorPin(MemoryHandle handle) : IPinnable
    {
        private MemoryHandle _handle = handle;

        public MemoryHandle Pin(int elementIndex) => throw new NotSupportedException();

        public void Unpin() => _handle.Dispose();
    }
}
