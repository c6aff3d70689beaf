namespace PySharp;

// Element-wise comparisons, tests and bit operations.
public static partial class np
{
    /// <summary>Where the two are equal.</summary>
    public static NDArray equal(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Equal.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Where the two differ.</summary>
    public static NDArray not_equal(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.NotEqual.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Where the first is less.</summary>
    public static NDArray less(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Less.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Where the first is less or equal.</summary>
    public static NDArray less_equal(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.LessEqual.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Where the first is greater.</summary>
    public static NDArray greater(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Greater.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Where the first is greater or equal.</summary>
    public static NDArray greater_equal(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.GreaterEqual.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Where both are true.</summary>
    public static NDArray logical_and(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.LogicalAnd.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Where either is true.</summary>
    public static NDArray logical_or(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.LogicalOr.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Where just one is true.</summary>
    public static NDArray logical_xor(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.LogicalXor.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Python's <c>&amp;</c>.</summary>
    public static NDArray bitwise_and(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.BitwiseAnd.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Python's <c>|</c>.</summary>
    public static NDArray bitwise_or(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.BitwiseOr.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Python's <c>^</c>.</summary>
    public static NDArray bitwise_xor(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.BitwiseXor.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Python's <c>&lt;&lt;</c>.</summary>
    public static NDArray left_shift(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.LeftShift.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Python's <c>&gt;&gt;</c>.</summary>
    public static NDArray right_shift(ArrayLike x1, ArrayLike x2, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.RightShift.Apply([x1.Settle(), x2.Settle()], @out, where, dtype);

    /// <summary>Where it is false.</summary>
    public static NDArray logical_not(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.LogicalNot.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Python's <c>~</c>. For bools it is <c>not</c>.</summary>
    public static NDArray invert(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Invert.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Another name for <c>invert</c>.</summary>
    public static NDArray bitwise_not(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Invert.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Where it is NaN.</summary>
    public static NDArray isnan(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Isnan.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Where it is infinite.</summary>
    public static NDArray isinf(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Isinf.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Where it is neither infinite nor NaN.</summary>
    public static NDArray isfinite(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Isfinite.Apply([x.Settle()], @out, where, dtype);

    /// <summary>Where the sign bit is set.</summary>
    public static NDArray signbit(ArrayLike x, NDArray? @out = null, KeywordOnly _ = default, ArrayLike? where = null, DType? dtype = null) =>
        Ufuncs.Signbit.Apply([x.Settle()], @out, where, dtype);
}
