namespace PySharp;

// Element-wise functions of two numbers.
public static partial class np
{
    /// <summary>The sums.</summary>
    public static NDArray add(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Add.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The differences.</summary>
    public static NDArray subtract(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Subtract.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The products.</summary>
    public static NDArray multiply(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Multiply.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The quotients, as floats.</summary>
    public static NDArray divide(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Divide.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Another name for <c>divide</c>.</summary>
    public static NDArray true_divide(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Divide.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Python's <c>//</c>.</summary>
    public static NDArray floor_divide(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.FloorDivide.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Python's <c>%</c>, with the divisor's sign.</summary>
    public static NDArray remainder(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Remainder.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Another name for <c>remainder</c>.</summary>
    public static NDArray mod(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Remainder.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>C's remainder, with the dividend's sign.</summary>
    public static NDArray fmod(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Fmod.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Python's <c>**</c>.</summary>
    public static NDArray power(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Power.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Another name for <c>power</c>.</summary>
    public static NDArray pow(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Power.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The larger of each pair. A NaN wins.</summary>
    public static NDArray maximum(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Maximum.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The smaller of each pair. A NaN wins.</summary>
    public static NDArray minimum(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Minimum.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The larger of each pair. A NaN loses.</summary>
    public static NDArray fmax(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Fmax.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The smaller of each pair. A NaN loses.</summary>
    public static NDArray fmin(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Fmin.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The angle of each point (x2, x1).</summary>
    public static NDArray arctan2(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Arctan2.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The distance of each point (x1, x2) from the origin.</summary>
    public static NDArray hypot(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Hypot.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>The magnitudes of the first with the signs of the second.</summary>
    public static NDArray copysign(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Copysign.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);
}
