namespace PySharp;

// Rounding, differences and the comparison of whole arrays.
public static partial class np
{
    /// <summary>The values rounded to a number of decimals, with ties to even. Like NumPy's, it scales, so it can differ from Python's <c>round</c>.</summary>
    public static NDArray round(ArrayLike a, int decimals = 0, NDArray? @out = null)
    {
        NDArray array = a.ToArray();
        if (array.dtype.IsInteger && decimals >= 0)
            return Transfer.Deliver(array.ndim == 0 ? array.ScalarAt(0) : array, @out);
        if (decimals == 0)
            return rint(array, @out);

        // Repeated multiplication, whose rounding past 1e22 is part of NumPy's answer.
        double scale = 1;
        for (long i = 0; i < Math.Abs((long)decimals) && double.IsFinite(scale); i++)
            scale *= 10;
        (Ufunc there, Ufunc back) = decimals > 0 ? (Ufuncs.Multiply, Ufuncs.Divide) : (Ufuncs.Divide, Ufuncs.Multiply);
        NDArray result = @out ?? array.EmptyLike(array.dtype.IsInteger ? float64 : array.dtype, 'A');
        back.Apply(rint(there.Apply(array, scale, result), result), scale, result);
        return @out ?? result.AsType(array.dtype).OrScalar();
    }

    /// <summary>Another name for <see cref="round"/>.</summary>
    public static NDArray around(ArrayLike a, int decimals = 0, NDArray? @out = null) => round(a, decimals, @out);

    /// <summary>The differences between neighbours along an axis, taken <paramref name="n"/> times.</summary>
    public static NDArray diff(ArrayLike a, int n = 1, int axis = -1)
    {
        NDArray array = a.ToArray();
        if (n <= 0)
            return n == 0 ? array : throw new ValueError($"order must be non-negative but got {Repr.Of(n)}");
        int along = array.ndim > 0 ? Shapes.Axis(axis, array.ndim) : throw new ValueError("diff requires input that is at least one dimensional");
        for (long left = array.Lengths[along] - 1; n > 0 && left >= -1; n--, left--)
            array = (array.dtype.IsBool ? Ufuncs.NotEqual : Ufuncs.Subtract).Apply(array.Narrow(along, 1, Math.Max(left, 0)), array.Narrow(along, 0, Math.Max(left, 0)));
        return array;
    }

    /// <summary>Whether the two have one shape and equal elements.</summary>
    public static bool array_equal(ArrayLike a1, ArrayLike a2, bool equal_nan = false)
    {
        NDArray left, right;
        try
        {
            (left, right) = (a1.ToArray(), a2.ToArray());
        }
        catch (ValueError)
        {
            return false;
        }

        return equal_nan ? left.shape == right.shape && (bool)all((left == right) | (isnan(left) & isnan(right))) : left.HasSameElements(right);
    }

    /// <summary>Where <c>abs(a - b) &lt;= atol + rtol * abs(b)</c>. An infinity is close only to itself.</summary>
    public static NDArray isclose(ArrayLike a, ArrayLike b, double rtol = 1e-05, double atol = 1e-08, bool equal_nan = false)
    {
        a = a.Settle();
        b = b.IsWeak ? (double)b.Value : b.ToArray(Promotion.Common(b.Settle(), 1.0));
        ArrayLike tolerance = b.IsWeak ? atol + (rtol * Math.Abs(b.Value.RawDouble)) : (ArrayLike)(atol + (rtol * abs(b)));
        NDArray close = (less_equal(abs(subtract(a, b)), tolerance) & isfinite(b)) | equal(a, b);
        return equal_nan ? close | (isnan(a) & isnan(b)) : close;
    }

    /// <summary>Whether <see cref="isclose"/> holds everywhere.</summary>
    public static bool allclose(ArrayLike a, ArrayLike b, double rtol = 1e-05, double atol = 1e-08, bool equal_nan = false) =>
        (bool)all(isclose(a, b, rtol, atol, equal_nan));
}
