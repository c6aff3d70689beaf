namespace PySharp;

// Larger arrays from smaller ones.
public static partial class np
{
    /// <summary>The arrays one after another along an existing axis, or flattened if the axis is null.</summary>
    public static NDArray concatenate(ArrayLike arrays, int? axis = 0, NDArray? @out = null, KeywordOnly _ = default, DType? dtype = null, string casting = "same_kind")
    {
        if (@out is not null && dtype is not null)
            throw new TypeError("concatenate() only takes `out` or `dtype` as an argument, but both were provided.");
        ArrayLike[] given = Pieces(arrays, "concatenate");
        DType type = dtype ?? @out?.dtype ?? Promotion.Common(given);
        NDArray[] parts = Array.ConvertAll(given, part => axis is null ? part.ToArray(part.IsWeak && dtype is null && @out is null ? type : null).ravel() : part.ToArray());
        if (parts[0].ndim == 0)
            throw new ValueError("zero-dimensional arrays cannot be concatenated");
        int along = Shapes.Axis(axis ?? 0, parts[0].ndim);
        long[] shape = JoinedShape(parts, along);
        if (@out is not null && !@out.Lengths.SequenceEqual(shape))
            throw new ValueError(axis is null && @out.ndim != 1 ? "Output array must be 1D" : $"Output array {(axis is null ? "is the wrong size" : @out.ndim != shape.Length ? "has wrong dimensionality" : "is the wrong shape")}");

        Span<int> order = stackalloc int[shape.Length];
        Layout.OrderLike(parts, order);
        NDArray result = NDArray.Empty(type, shape, order);
        long filled = 0;
        foreach (NDArray part in parts)
        {
            Promotion.RequireCast(part, type, casting);
            Transfer.Copy(part, result.Narrow(along, filled, part.Lengths[along]));
            filled += part.Lengths[along];
        }

        return Transfer.Deliver(result, @out);
    }

    /// <summary>Arrays of one shape, side by side along a new axis.</summary>
    public static NDArray stack(ArrayLike arrays, int axis = 0, NDArray? @out = null, KeywordOnly _ = default, DType? dtype = null, string casting = "same_kind")
    {
        NDArray[] parts = Array.ConvertAll(Pieces(arrays, "stack"), part => part.ToArray());
        if (parts.Any(part => part.shape != parts[0].shape))
            throw new ValueError("all input arrays must have the same shape");
        int along = Shapes.Axis(axis, parts[0].ndim + 1);
        Shapes.CheckDimensions(parts[0].ndim + 1);
        return concatenate(Array.ConvertAll(parts, part => part.With(1UL << along)), along, @out, _, dtype, casting);
    }

    /// <summary>The arrays joined along their second axis, or along the only one.</summary>
    public static NDArray hstack(ArrayLike tup, KeywordOnly _ = default, DType? dtype = null, string casting = "same_kind")
    {
        NDArray[] parts = Array.ConvertAll(Pieces(tup, "concatenate"), atleast_1d);
        return concatenate(parts, parts[0].ndim == 1 ? 0 : 1, null, _, dtype, casting);
    }

    /// <summary>The arrays joined along their first axis. A vector counts as a row.</summary>
    public static NDArray vstack(ArrayLike tup, KeywordOnly _ = default, DType? dtype = null, string casting = "same_kind") =>
        concatenate(Array.ConvertAll(Pieces(tup, "concatenate"), atleast_2d), 0, null, _, dtype, casting);

    /// <summary>The arrays joined along their second axis. A vector counts as a column.</summary>
    public static NDArray column_stack(ArrayLike tup) =>
        concatenate(Array.ConvertAll(Pieces(tup, "concatenate"), part => part.ToArray() is { ndim: >= 2 } table ? table : atleast_2d(part).T), 1);

    /// <summary>A copy with more values at the end of an axis, or of the flattened array.</summary>
    public static NDArray append(ArrayLike arr, ArrayLike values, int? axis = null) => concatenate([arr.ToArray(), values.ToArray()], axis);

    /// <summary>The whole array, repeated a number of times along each axis.</summary>
    public static NDArray tile(ArrayLike A, IntTuple reps)
    {
        NDArray array = AtLeast(A.ToArray(), reps.Count);
        if (reps.All(count => count == 1))
            return copy(array);
        long[] times = [.. Enumerable.Repeat(1L, array.ndim - reps.Count), .. reps];
        NDArray result = NDArray.Empty(array.dtype, [.. times.Select((count, axis) => Times(count, array.Lengths[axis]))]);

        // Each axis splits into the copies and the positions within one, and the source does not move along the first.
        long[] split = [.. times.SelectMany((count, axis) => new[] { count, array.Lengths[axis] })];
        if (result.size > 0)
            Transfer.Copy(array.View(0, split, [.. array.strides.SelectMany(step => new[] { 0, step })]), result.View(0, NDArray.Dense(split, default, array.itemsize)));
        return result;
    }

    /// <summary>Each element repeated along an axis, or in the flattened array, by one count or by a count of its own.</summary>
    public static NDArray repeat(ArrayLike a, ArrayLike repeats, int? axis = null)
    {
        NDArray counts = Integers(repeats, "safe");
        if (counts.ndim > 1)
            throw new ValueError("object too deep for desired array");
        (NDArray array, int along) = Scans.Lines(a.ToArray(), axis);
        long[] shape = array.Lengths.ToArray();
        if (counts.size == 1)
        {
            long times = (long)counts;
            shape[along] = Times(times, shape[along]);
            NDArray result = NDArray.Empty(array.dtype, shape);
            long[] split = [.. array.Lengths[..(along + 1)], times, .. array.Lengths[(along + 1)..]];
            if (result.size > 0)
                Transfer.Copy(array.With(2UL << along), result.reshape(split));
            return result;
        }

        if (counts.size != shape[along])
            throw new ValueError($"operands could not be broadcast together with shape {Shapes.Text([shape[along]])} {Shapes.Text(counts.Lengths)}");
        return any(counts < 0) ? throw new ValueError("repeats may not contain negative values.") : take(array, RepeatedPositions(counts.ToArray<long>()), along);
    }

    private static NDArray RepeatedPositions(long[] counts)
    {
        NDArray positions = NDArray.Empty(int64, [counts.Aggregate(0L, (total, count) => long.CreateSaturating((Int128)total + count))]);
        using Borrowed<long> all = positions.Borrow<long>();
        for (int i = 0, filled = 0; i < counts.Length; filled += (int)counts[i++])
            all.Items.Slice(filled, (int)counts[i]).Fill(i);
        return positions;
    }

    /// <summary>A product that saturates, so that the size check sees an overflow.</summary>
    private static long Times(long count, long length) => long.CreateSaturating((Int128)count * length);

    private static ArrayLike[] Pieces(ArrayLike arrays, string verb)
    {
        ArrayLike[] pieces = [.. arrays.Value.Select(piece => ((ArrayLike)piece).Settle())];
        return pieces.Length > 0 ? pieces : throw new ValueError($"need at least one array to {verb}");
    }

    private static long[] JoinedShape(NDArray[] parts, int along)
    {
        long[] shape = parts[0].Lengths.ToArray();
        for (int i = 1; i < parts.Length; i++)
        {
            ReadOnlySpan<long> lengths = parts[i].Lengths;
            if (lengths.Length != shape.Length)
            {
                throw new ValueError("all the input arrays must have same number of dimensions, but the array at index 0 has "
                    + $"{shape.Length} dimension(s) and the array at index {i} has {lengths.Length} dimension(s)");
            }

            for (int axis = 0; axis < shape.Length; axis++)
            {
                if (axis != along && lengths[axis] != shape[axis])
                {
                    throw new ValueError("all the input array dimensions except for the concatenation axis must match exactly, but along dimension "
                        + $"{axis}, the array at index 0 has size {shape[axis]} and the array at index {i} has size {lengths[axis]}");
                }
            }

            shape[along] = long.CreateSaturating((Int128)shape[along] + lengths[along]);
        }

        return shape;
    }
}
