using System.Runtime.CompilerServices;

namespace PySharp;

// Other arrangements of an array's elements.
public static partial class np
{
    /// <summary>The length of each axis.</summary>
    public static IntTuple shape(ArrayLike a) => a.ToArray().shape;

    /// <summary>The number of axes.</summary>
    public static int ndim(ArrayLike a) => a.ToArray().ndim;

    /// <summary>The number of elements, or the length of one axis.</summary>
    public static long size(ArrayLike a, int? axis = null) => axis is { } one ? a.ToArray().shape[one] : a.ToArray().size;

    /// <inheritdoc cref="NDArray.reshape(IntTuple, KeywordOnly, string, bool?)"/>
    public static NDArray reshape(ArrayLike a, IntTuple shape, string order = "C", KeywordOnly _ = default, bool? copy = null) =>
        a.ToArray().reshape(shape, order: order, copy: copy);

    /// <inheritdoc cref="NDArray.ravel"/>
    public static NDArray ravel(ArrayLike a, string order = "C") => a.ToArray().ravel(order);

    /// <inheritdoc cref="NDArray.transpose(IntTuple?)"/>
    public static NDArray transpose(ArrayLike a, IntTuple? axes = null) => a.ToArray().transpose(axes);

    /// <inheritdoc cref="NDArray.swapaxes"/>
    public static NDArray swapaxes(ArrayLike a, int axis1, int axis2) => a.ToArray().swapaxes(axis1, axis2);

    /// <inheritdoc cref="NDArray.squeeze"/>
    public static NDArray squeeze(ArrayLike a, IntTuple? axis = null) => a.ToArray().squeeze(axis);

    /// <inheritdoc cref="NDArray.diagonal"/>
    public static NDArray diagonal(ArrayLike a, long offset = 0, int axis1 = 0, int axis2 = 1) => a.ToArray().diagonal(offset, axis1, axis2);

    /// <summary>A view with some axes moved to new places. The others keep their order.</summary>
    public static NDArray moveaxis(ArrayLike a, IntTuple source, IntTuple destination)
    {
        NDArray array = a.ToArray();
        int[] from = Shapes.Axes(source, array.ndim, nameof(source)), to = Shapes.Axes(destination, array.ndim, nameof(destination));
        if (from.Length != to.Length)
            throw new ValueError("`source` and `destination` arguments must have the same number of elements");
        var staying = new Queue<int>(Enumerable.Range(0, array.ndim).Except(from));
        return array.transpose(Enumerable.Range(0, array.ndim).Select(place => Array.IndexOf(to, place) is >= 0 and var at ? from[at] : staying.Dequeue()).ToArray());
    }

    /// <summary>A view with new axes of length 1 at the given places.</summary>
    public static NDArray expand_dims(ArrayLike a, IntTuple axis)
    {
        NDArray array = a.ToArray();
        int[] added = Shapes.Axes(axis, array.ndim + axis.Count);
        Shapes.CheckDimensions(array.ndim + axis.Count);
        return array.reshape(array.With(added.Aggregate(0UL, (set, place) => set | (1UL << place))).shape);
    }

    /// <summary>A view with the given axes reversed, or all of them.</summary>
    public static NDArray flip(ArrayLike m, IntTuple? axis = null)
    {
        NDArray array = m.ToArray();
        int[]? reversed = axis is { } given ? Shapes.Axes(given, array.ndim) : null;
        NDIndex[] parts = [.. Enumerable.Range(0, array.ndim).Select(at => (NDIndex)new Slice(default, default, reversed?.Contains(at) == false ? 1 : -1))];
        return array[parts.AsSpan()];
    }

    /// <summary>A read-only view that repeats the array over a larger shape.</summary>
    public static NDArray broadcast_to(ArrayLike array, IntTuple shape)
    {
        NDArray source = array.ToArray();
        ReadOnlySpan<long> lengths = shape.AsSpan();
        if (lengths.IsEmpty && source.ndim > 0)
            throw new ValueError("cannot broadcast a non-scalar to a scalar array");
        if (shape.Any(length => length < 0))
            throw new ValueError("all elements of broadcast shape must be non-negative");
        if (source.ndim > lengths.Length)
            throw new ValueError("input operand has more dimensions than allowed by the axis remapping");
        if (!Shapes.Stretches(source.Lengths, lengths))
        {
            throw new ValueError(
                $"operands could not be broadcast together with remapped shapes [original->remapped]: {Shapes.Text(source.Lengths)}  and requested shape {Shapes.Text(lengths)}");
        }

        Shapes.CheckedSize(lengths, source.itemsize);
        NDArray result = source.Stretch(lengths);
        result.IsReadOnly = true;
        return result;
    }

    /// <inheritdoc cref="ix_(ReadOnlySpan{ArrayLike})"/>
    // Without the priority, a lone [1, 3] would be taken for two arguments.
    [OverloadResolutionPriority(1)]
    public static ArrayTuple ix_(ArrayLike first) => ix_(new ReadOnlySpan<ArrayLike>(in first));

    /// <summary>A subscript that picks every combination of the given positions, one sequence for each axis.</summary>
    public static ArrayTuple ix_(params ReadOnlySpan<ArrayLike> args)
    {
        var mesh = new NDArray[args.Length];
        for (int axis = 0; axis < mesh.Length; axis++)
        {
            NDArray positions = args[axis].ToArray();
            if (positions.ndim != 1)
                throw new ValueError("Cross index must be 1 dimensional");
            if (positions.size == 0 && args[axis].Value.Reference is not NDArray)
                positions = positions.AsType(DType.Int64);
            if (positions.dtype.IsBool)
                positions = Masks.Coordinates(positions)[0];
            long[] lengths = [.. Enumerable.Repeat(1L, mesh.Length)];
            lengths[axis] = positions.size;
            mesh[axis] = positions.reshape(lengths);
        }

        return new ArrayTuple(mesh);
    }

    /// <summary>Whether some element of one array is in the memory of an element of the other. The answer is exact.</summary>
    public static bool shares_memory(ArrayLike a, ArrayLike b) => AreArrays(a, b) && MemoryOverlap.IsCertain(a.ToArray(), b.ToArray());

    /// <summary>Whether the ranges of memory that two arrays span meet. They may still have no element in common.</summary>
    public static bool may_share_memory(ArrayLike a, ArrayLike b) => AreArrays(a, b) && MemoryOverlap.IsPossible(a.ToArray(), b.ToArray());

    private static bool AreArrays(ArrayLike a, ArrayLike b) => a.Value.Reference is not NDArray { IsScalar: true } && b.Value.Reference is not NDArray { IsScalar: true };
}
