namespace PySharp;

/// <summary>Means, variances and medians. Each step rounds to the dtype that NumPy's does, so the results have the same bits.</summary>
internal static class Statistics
{
    public static NDArray Mean(ReductionScope scope, DType? dtype, NDArray? output)
    {
        bool isHalf = dtype is null && scope.Array.dtype == DType.Float16;
        NDArray mean = Average(scope, isHalf ? DType.Float32 : dtype ?? Accumulator(scope, output), 0);
        return Reduction.Sum.Deliver(isHalf && output is null ? mean.astype(DType.Float16) : mean, output, scope.KeepsAxes);
    }

    public static NDArray Variance(ReductionScope scope, DType? dtype, NDArray? output, double ddof)
    {
        NDArray deviations = scope.Array - Average(scope with { KeepsAxes = true }, dtype ?? Accumulator(scope, null), 0);
        deviations *= deviations;
        return Reduction.Sum.Deliver(Average(scope with { Array = deviations }, dtype ?? Accumulator(scope, output), ddof), output, scope.KeepsAxes);
    }

    public static NDArray Deviation(ReductionScope scope, DType? dtype, NDArray? output, double ddof)
    {
        NDArray variance = Variance(scope, dtype, output, ddof);
        return variance.IsScalar ? np.sqrt(variance).astype(variance.dtype) : np.sqrt(variance, variance);
    }

    public static NDArray Median(NDArray array, IntTuple? axis, bool keepdims)
    {
        int[] reduced = axis is { } given ? Shapes.Axes(given, array.ndim) : [.. Enumerable.Range(0, array.ndim)];
        var scope = new ReductionScope(array, reduced, keepdims, null);
        long count = scope.Count;
        NDArray lines = array.Permute([.. Enumerable.Range(0, array.ndim).Except(reduced), .. reduced]).reshape([.. array.Without(scope.Axes).Lengths, count]);
        NDArray sorted = np.sort(lines);
        NDArray middle = np.mean(count == 0 ? sorted : sorted.Narrow(sorted.ndim - 1, (count - 1) / 2, 2 - (count % 2)), -1);
        if (count > 0 && array.dtype.IsFloat)
            middle = np.where(np.isnan(sorted[Builtins.Ellipsis, -1]), np.nan, middle).OrScalar();
        return keepdims ? np.asarray(middle).reshape(scope.KeptShape()) : middle;
    }

    private static DType Accumulator(ReductionScope scope, NDArray? output) =>
        scope.Array.dtype.IsFloat ? Promotion.Common(scope.Array.dtype, output?.dtype ?? DType.Bool) : DType.Float64;

    private static NDArray Average(ReductionScope scope, DType type, double ddof)
    {
        if (scope is { PhantomAxis: { } axis, Mask: null })
            Shapes.Axis(axis, 0);
        NDArray sum = Reduction.Sum.Apply(scope, type, null, null);
        NDArray count = scope.Mask is null
            ? NDArray.ZeroDimensional(DType.Float64, Math.Max(scope.Count - ddof, 0))
            : np.maximum(Reduction.Sum.Apply(scope with { Array = scope.Mask.Stretch(scope.Array.Lengths), Mask = null }, null, null, null) - ddof, 0);
        if (sum.IsScalar)
            return (sum / count).astype(type);
        Transfer.Copy(sum / count, sum);
        return sum;
    }
}
