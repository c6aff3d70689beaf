namespace PySharp;

/// <summary>Which elements of an array a reduction combines, and the shape that it leaves.</summary>
internal readonly record struct ReductionScope(NDArray Array, ulong Axes, bool KeepsAxes, NDArray? Mask)
{
    public ReductionScope(ArrayLike a, IntTuple? axis, bool keepdims, ArrayLike? where)
        : this(a.ToArray(), 0, keepdims, where is { } mask && !(mask.Value.Kind == PyKind.Bool && mask.Value.IsTrue) ? Ufunc.AsMask(mask) : null)
    {
        Axes = axis is { } given ? Shapes.AxisSet(given, Array.ndim) : Array.ndim == 0 ? 0 : ulong.MaxValue >> (64 - Array.ndim);
        PhantomAxis = Array.ndim == 0 && axis is { Count: > 0 } named ? named[0] : null;
        if (Mask is not null && !Shapes.Stretches(Mask.Lengths, Array.Lengths))
            throw new ValueError("operands could not be broadcast together with shapes " + Shapes.List([Array, Mask]));
    }

    /// <summary>An axis that was named for a 0-d array, which a plain reduction lets through and a statistic does not.</summary>
    public long? PhantomAxis { get; }

    /// <summary>How many elements go into each result, if there is no mask.</summary>
    public long Count
    {
        get
        {
            long count = 1;
            for (int axis = 0; axis < Array.ndim; axis++)
                count *= Axes.Has(axis) ? Array.Lengths[axis] : 1;
            return count;
        }
    }

    /// <summary>The shape with 1 for each reduced axis.</summary>
    public long[] KeptShape()
    {
        long[] shape = Array.Lengths.ToArray();
        for (int axis = 0; axis < shape.Length; axis++)
            shape[axis] = Axes.Has(axis) ? 1 : shape[axis];
        return shape;
    }

    /// <summary>Turns a new array of <see cref="KeptShape"/> into the result.</summary>
    public NDArray Finish(NDArray kept) => (KeepsAxes ? kept : kept.Without(Axes).AsOwner()).OrScalar();
}
