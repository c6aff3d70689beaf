using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// A typed window on an array of any layout, for hot loops: <c>lens[i, j]</c> is a <c>ref</c> to the element, and allocates nothing.
/// Indices are checked, and may be negative. Get one from <see cref="NDArray.AsLens"/>.
/// </summary>
public readonly struct ArrayLens<T> where T : unmanaged
{
    private readonly NDArray? _array;
    private readonly Storage _storage;
    private readonly long _offset;
    private readonly int _ndim;
    private readonly (long Length, long Step) _first, _second, _third;

    internal ArrayLens(NDArray array)
    {
        _array = array;
        (_storage, _offset, _ndim) = (array.Storage, array.offset, array.ndim);
        (_first, _second, _third) = (Axis(0), Axis(1), Axis(2));

        (long, long) Axis(int axis) => axis < array.ndim ? (array.Lengths[axis], array.Steps[axis]) : default;
    }

    /// <summary>The length of each axis.</summary>
    public IntTuple Shape => _array?.shape ?? default;

    /// <summary>An element of a vector.</summary>
    public ref T this[long i]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            RequireDimensions(1);
            return ref At(Shift(i, _first, 0));
        }
    }

    /// <summary>An element of a matrix.</summary>
    public ref T this[long i, long j]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            RequireDimensions(2);
            return ref At(Shift(i, _first, 0) + Shift(j, _second, 1));
        }
    }

    /// <summary>An element of an array with three axes.</summary>
    public ref T this[long i, long j, long k]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            RequireDimensions(3);
            return ref At(Shift(i, _first, 0) + Shift(j, _second, 1) + Shift(k, _third, 2));
        }
    }

    /// <summary>An element of an array with any number of axes.</summary>
    public ref T this[params ReadOnlySpan<long> indices]
    {
        get
        {
            RequireDimensions(indices.Length);
            NDArray array = Require.Subscriptable(_array);
            long shift = 0;
            for (int axis = 0; axis < indices.Length; axis++)
                shift += Shift(indices[axis], (array.Lengths[axis], array.Steps[axis]), axis);
            return ref At(shift);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Shift(long index, (long Length, long Step) along, int axis) =>
        ((ulong)index < (ulong)along.Length ? index : Selection.Position(index, along.Length, axis)) * along.Step;

    private static void ThrowWrongCount(int ndim, int given) =>
        throw new IndexError($"too {(given > ndim ? "many" : "few")} indices for array: array is {ndim}-dimensional, but {given} were indexed");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RequireDimensions(int given)
    {
        if (_ndim != given)
            ThrowWrongCount(_ndim, given);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref T At(long shift) => ref Unsafe.As<byte, T>(ref Unsafe.Add(ref _storage.Start, (nint)(_offset + shift)));
}
