namespace PySharp;

// Functions that combine the elements along axes.
public static partial class np
{
    /// <summary>The sum over some axes, or all. Small ints widen to 64 bits. Floats are added pairwise, in NumPy's order.</summary>
    public static NDArray sum(
        ArrayLike a, IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        Reduction.Sum.Apply(new ReductionScope(a, axis, keepdims, where), dtype, @out, initial);

    /// <summary>The product over some axes, or all. Small ints widen to 64 bits.</summary>
    public static NDArray prod(
        ArrayLike a, IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        Reduction.Product.Apply(new ReductionScope(a, axis, keepdims, where), dtype, @out, initial);

    /// <summary>The largest element over some axes, or all. A NaN wins.</summary>
    public static NDArray max(
        ArrayLike a, IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        Reduction.Maximum.Apply(new ReductionScope(a, axis, keepdims, where), null, @out, initial);

    /// <summary>Another name for <c>max</c>.</summary>
    public static NDArray amax(
        ArrayLike a, IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        max(a, axis, @out, keepdims, initial, where);

    /// <summary>The smallest element over some axes, or all. A NaN wins.</summary>
    public static NDArray min(
        ArrayLike a, IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        Reduction.Minimum.Apply(new ReductionScope(a, axis, keepdims, where), null, @out, initial);

    /// <summary>Another name for <c>min</c>.</summary>
    public static NDArray amin(
        ArrayLike a, IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, ArrayLike? initial = null, ArrayLike? where = null) =>
        min(a, axis, @out, keepdims, initial, where);

    /// <summary>Whether any element is true, over some axes or all.</summary>
    public static NDArray any(
        ArrayLike a, IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        Reduction.Any.Apply(new ReductionScope(a, axis, keepdims, where), DType.Bool, @out, null);

    /// <summary>Whether every element is true, over some axes or all.</summary>
    public static NDArray all(
        ArrayLike a, IntTuple? axis = null, NDArray? @out = null, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        Reduction.All.Apply(new ReductionScope(a, axis, keepdims, where), DType.Bool, @out, null);

    /// <summary>The average over some axes, or all.</summary>
    public static NDArray mean(
        ArrayLike a, IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        Statistics.Mean(new ReductionScope(a, axis, keepdims, where), dtype, @out);

    /// <summary>The variance over some axes, or all. The divisor is the count less <c>ddof</c>.</summary>
    public static NDArray var(
        ArrayLike a, IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, double ddof = 0, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        Statistics.Variance(new ReductionScope(a, axis, keepdims, where), dtype, @out, ddof);

    /// <summary>The standard deviation over some axes, or all. The divisor is the count less <c>ddof</c>.</summary>
    public static NDArray std(
        ArrayLike a, IntTuple? axis = null, DType? dtype = null, NDArray? @out = null, double ddof = 0, bool keepdims = false, KeywordOnly _ = default, ArrayLike? where = null) =>
        Statistics.Deviation(new ReductionScope(a, axis, keepdims, where), dtype, @out, ddof);

    /// <summary>The position of the first largest element along an axis, or in the flattened array. A NaN wins.</summary>
    public static NDArray argmax(ArrayLike a, int? axis = null, NDArray? @out = null, KeywordOnly _ = default, bool keepdims = false) =>
        Scans.Extreme(a.ToArray(), axis, @out, keepdims, largest: true);

    /// <summary>The position of the first smallest element along an axis, or in the flattened array. A NaN wins.</summary>
    public static NDArray argmin(ArrayLike a, int? axis = null, NDArray? @out = null, KeywordOnly _ = default, bool keepdims = false) =>
        Scans.Extreme(a.ToArray(), axis, @out, keepdims, largest: false);

    /// <summary>The running sums along an axis, or through the flattened array.</summary>
    public static NDArray cumsum(ArrayLike a, int? axis = null, DType? dtype = null, NDArray? @out = null) =>
        Scans.Accumulate(Scans.Sums, a.ToArray(), axis, dtype, @out);

    /// <summary>The running products along an axis, or through the flattened array.</summary>
    public static NDArray cumprod(ArrayLike a, int? axis = null, DType? dtype = null, NDArray? @out = null) =>
        Scans.Accumulate(Scans.Products, a.ToArray(), axis, dtype, @out);

    /// <summary>The largest element less the smallest, over some axes or all.</summary>
    public static NDArray ptp(ArrayLike a, IntTuple? axis = null, NDArray? @out = null, bool keepdims = false) =>
        subtract(max(a, axis, keepdims: keepdims), min(a, axis, keepdims: keepdims), @out);

    /// <summary>The middle value over some axes, or all. A NaN wins.</summary>
    public static NDArray median(ArrayLike a, IntTuple? axis = null, KeywordOnly _ = default, bool keepdims = false) => Statistics.Median(a.ToArray(), axis, keepdims);

    /// <summary>How many elements are not zero, over some axes or all.</summary>
    public static NDArray count_nonzero(ArrayLike a, IntTuple? axis = null, KeywordOnly _ = default, bool keepdims = false) =>
        sum(a.ToArray(DType.Bool), axis, keepdims: keepdims);
}
