namespace PySharp;

// Finding and choosing elements.
public static partial class np
{
    /// <summary>The positions where the condition holds, as one array for each axis.</summary>
    public static ArrayTuple where(ArrayLike condition) => nonzero(condition);

    /// <summary>Elements of <paramref name="x"/> where the condition holds, and of <paramref name="y"/> elsewhere.</summary>
    public static NDArray where(ArrayLike condition, ArrayLike x, ArrayLike y)
    {
        (x, y) = (x.Settle(), y.Settle());
        DType type = Promotion.Common(x, y);
        NDArray[] inputs = [condition.ToArray(bool_), Choice(x), Choice(y)];
        long[] shape = Shapes.Broadcast(inputs);
        Span<int> order = stackalloc int[shape.Length];
        Layout.OrderLike(inputs, order);
        NDArray result = NDArray.Empty(type, shape, order);
        Walk.Run(ChoiceKernels.Instance[type], shape, order, [.. inputs, result]);
        return result;

        // Here alone NumPy wraps a Python int that does not fit.
        NDArray Choice(ArrayLike value) => value.ToArray(type.IsFloat ? type : null).AsType(type);
    }

    /// <summary>The positions of the elements that are not zero, as one array for each axis.</summary>
    public static ArrayTuple nonzero(ArrayLike a) => a.ToArray(bool_) is { ndim: > 0 } mask
        ? new ArrayTuple(Masks.Coordinates(mask))
        : throw new ValueError("Calling nonzero on 0d arrays is not allowed. Use np.atleast_1d(scalar).nonzero() instead."
            + (a.ToArray().dtype.IsBool ? " If the context of this error is of the form `arr[nonzero(cond)]`, just use `arr[cond]`." : ""));

    /// <summary>The positions of the elements that are not zero, in the flattened array.</summary>
    public static NDArray flatnonzero(ArrayLike a) => nonzero(ravel(a))[0];

    /// <summary>The positions of the elements that are not zero, one in each row.</summary>
    public static NDArray argwhere(ArrayLike a) => Masks.CoordinateTable(a.ToArray(bool_)).copy("F");

    /// <summary>The elements at some positions along an axis, or in the flattened array. A position outside it can <c>raise</c>, <c>wrap</c> or <c>clip</c>.</summary>
    public static NDArray take(ArrayLike a, ArrayLike indices, int? axis = null, NDArray? @out = null, string mode = "raise")
    {
        if (mode is not ("raise" or "wrap" or "clip"))
            throw new ValueError($"clipmode must be one of 'clip', 'raise', or 'wrap' (got {Repr.Of(mode)})");
        (NDArray array, int along) = Scans.Lines(a.ToArray(), axis);
        NDArray positions = Integers(indices, "same_kind"), rest = array.Without(1UL << along);
        long length = array.Lengths[along];
        if (length == 0 && positions.size > 0 && rest.size > 0)
            throw new IndexError("cannot do a non-empty take from an empty axes.");
        positions = mode == "wrap" ? positions % length : mode == "clip" ? clip(positions, 0, length - 1) : positions;

        var picking = new Picking(rest, [new AxisPicks(positions, along, length, array.Steps[along])], along);
        if (rest.size == 0 && mode == "raise" && !array.Lengths[..along].Contains(0))
            picking.Offsets();
        NDArray result = picking.Gather().AsContiguous(array.dtype).AsOwner().OrScalar();
        if (@out is not null && @out.shape != result.shape)
            throw new ValueError("output array does not match result of ndarray.take");
        if (@out is not null)
            Promotion.RequireCast(@out, array.dtype, "safe");
        return Transfer.Deliver(result, @out);
    }

    /// <summary>The values held within bounds. A null bound is no bound.</summary>
    public static NDArray clip(
        ArrayLike a, ArrayLike? a_min = null, ArrayLike? a_max = null, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? min = null, ArrayLike? max = null)
    {
        if ((a_min ?? a_max) is not null && (min ?? max) is not null)
            throw new ValueError("Passing `min` or `max` keyword argument when `a_min` and `a_max` are provided is forbidden.");
        NDArray array = a.ToArray();
        (ArrayLike? low, ArrayLike? high) = (Bound(a_min ?? min, -1), Bound(a_max ?? max, 1));
        if (low is null || high is null)
            return low is { } floor ? maximum(array, floor, @out) : high is { } ceiling ? minimum(array, ceiling, @out) : positive(array, @out);

        DType type = Promotion.Common(array, low.Value, high.Value);
        NDArray lowest = low.Value.ToArray(type), highest = high.Value.ToArray(type);
        Shapes.Broadcast(@out is null ? [array, lowest, highest] : [array, lowest, highest, @out]);

        // The order decides which zero a tie gives: NumPy keeps the element's against scalar bounds and for float16, else takes the bound's.
        return lowest.size == 1 && highest.size == 1 && type != float16
            ? Ufuncs.Clip.Apply(highest, maximum(lowest, array), @out)
            : Ufuncs.Clip.Apply(maximum(array, lowest), highest, @out);

        // A Python int beyond the dtype's range, on its own side, bounds nothing.
        ArrayLike? Bound(ArrayLike? bound, int side) =>
            bound is not { Value: { IsNone: false } value } || (array.dtype.IsInteger && value.Kind == PyKind.Int && !Elements.Fits(array.dtype, value) && value.RawBigInteger.Sign == side)
                ? default(ArrayLike?)
                : bound.Value.Settle();
    }

    /// <summary>Copies values into an array, with broadcasting, where a mask allows.</summary>
    public static void copyto(NDArray dst, ArrayLike src, string casting = "same_kind", ArrayLike? where = null)
    {
        if (dst is null || dst.IsScalar)
            throw new TypeError($"copyto() argument 1 must be a numpy.ndarray, not {((PyValue)dst).TypeName}");
        dst.RequireWriteable();
        NDArray source = src.ToArray(src.IsWeak ? Promotion.Common(dst, src) : null);
        Promotion.RequireCast(source, dst.dtype, casting);
        source = Transfer.FitTo(source, dst);
        Transfer.Assign(where is { } mask ? np.where(Transfer.FitTo(Ufunc.AsMask(mask), dst, "where mask"), source.AsType(dst.dtype), dst) : source, dst);
    }

    /// <summary>Positions or counts as int64. An array must cast by the rule, but Python's numbers are simply converted.</summary>
    private static NDArray Integers(ArrayLike values, string casting)
    {
        if (values.Value.Reference is NDArray { IsScalar: false } array)
            Promotion.RequireCast(array, int64, casting);
        return values.ToArray(int64);
    }
}
