namespace PySharp;

// Element-wise functions of one number.
public static partial class np
{
    /// <summary>The negated values.</summary>
    public static NDArray negative(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Negative.Apply([x.Settle()], @out, where, dtype);

    /// <summary>A copy of the values.</summary>
    public static NDArray positive(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Positive.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The magnitudes.</summary>
    public static NDArray absolute(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Absolute.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Another name for <c>absolute</c>.</summary>
    public static NDArray abs(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Absolute.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The magnitudes, as floats.</summary>
    public static NDArray fabs(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Fabs.Apply([x.Settle()], @out, where, dtype);

    /// <summary>-1, 0 or 1, by the sign.</summary>
    public static NDArray sign(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Sign.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The squares.</summary>
    public static NDArray square(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Square.Apply([x.Settle()], @out, where, dtype);

    /// <summary>One over each value, in the same dtype.</summary>
    public static NDArray reciprocal(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Reciprocal.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The square roots.</summary>
    public static NDArray sqrt(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Sqrt.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The cube roots.</summary>
    public static NDArray cbrt(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Cbrt.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The values rounded down.</summary>
    public static NDArray floor(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Floor.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The values rounded up.</summary>
    public static NDArray ceil(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Ceil.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The values rounded toward zero.</summary>
    public static NDArray trunc(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Trunc.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The nearest whole numbers, with ties to even.</summary>
    public static NDArray rint(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Rint.Apply([x.Settle()], @out, where, dtype);

    /// <summary>e to the power of each value.</summary>
    public static NDArray exp(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Exp.Apply([x.Settle()], @out, where, dtype);

    /// <summary>2 to the power of each value.</summary>
    public static NDArray exp2(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Exp2.Apply([x.Settle()], @out, where, dtype);

    /// <summary><c>exp(x) - 1</c>, accurate near zero.</summary>
    public static NDArray expm1(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Expm1.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The natural logarithms.</summary>
    public static NDArray log(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Log.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The logarithms to base 2.</summary>
    public static NDArray log2(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Log2.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The logarithms to base 10.</summary>
    public static NDArray log10(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Log10.Apply([x.Settle()], @out, where, dtype);

    /// <summary><c>log(1 + x)</c>, accurate near zero.</summary>
    public static NDArray log1p(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Log1P.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The sines.</summary>
    public static NDArray sin(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Sin.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The inverse sines.</summary>
    public static NDArray arcsin(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Arcsin.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The hyperbolic sines.</summary>
    public static NDArray sinh(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Sinh.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The inverse hyperbolic sines.</summary>
    public static NDArray arcsinh(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Arcsinh.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The cosines.</summary>
    public static NDArray cos(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Cos.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The inverse cosines.</summary>
    public static NDArray arccos(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Arccos.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The hyperbolic cosines.</summary>
    public static NDArray cosh(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Cosh.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The inverse hyperbolic cosines.</summary>
    public static NDArray arccosh(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Arccosh.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The tangents.</summary>
    public static NDArray tan(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Tan.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The inverse tangents.</summary>
    public static NDArray arctan(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Arctan.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The hyperbolic tangents.</summary>
    public static NDArray tanh(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Tanh.Apply([x.Settle()], @out, where, dtype);

    /// <summary>The inverse hyperbolic tangents.</summary>
    public static NDArray arctanh(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Arctanh.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Radians as degrees.</summary>
    public static NDArray degrees(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Degrees.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Another name for <c>degrees</c>.</summary>
    public static NDArray rad2deg(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Degrees.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Degrees as radians.</summary>
    public static NDArray radians(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Radians.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Another name for <c>radians</c>.</summary>
    public static NDArray deg2rad(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Radians.Apply([x.Settle()], @out, where, dtype);
}
