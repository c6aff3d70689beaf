using System.Runtime.CompilerServices;

namespace PySharp;

// Arrays from data that already exists.
public static partial class np
{
    /// <summary>A new array from an array, a number, nested sequences or a .NET array.</summary>
    /// <exception cref="ValueError">The sequences are ragged.</exception>
    [OverloadResolutionPriority(1)]
    public static NDArray array(ArrayLike @object, DType? dtype = null, KeywordOnly _ = default, bool? copy = true, string order = "K", int ndmin = 0)
    {
        char letter = Layout.Parse(order, 'K');
        NDArray? existing = ArrayBuilder.AsArray(@object.Value);
        NDArray result = existing ?? ArrayBuilder.Build(@object.Value, dtype);
        bool needsCopy = result.IsScalar || (dtype ?? result.dtype) != result.dtype || (letter != 'A' && !result.HasOrder(letter));
        if (copy == false && (existing is null || needsCopy))
            throw new ValueError("Unable to avoid copy while creating an array as requested.");
        if (needsCopy || (copy == true && existing is not null))
            result = result.Copy(dtype ?? result.dtype, letter == 'A' && (dtype ?? result.dtype) != result.dtype ? 'K' : letter);
        return AtLeast(result, ndmin);
    }

    /// <summary>A new array from any sequence, such as a LINQ query. Ints become int64, as Python's do.</summary>
    public static NDArray array<T>(IEnumerable<T> @object, DType? dtype = null, KeywordOnly _ = default, string order = "K", int ndmin = 0) =>
        array(ArrayBuilder.Build(@object, dtype), copy: null, order: order, ndmin: ndmin);

    /// <summary>The argument itself if it is an array of that dtype and order, else a new array. A .NET array of numbers is shared, not copied.</summary>
    [OverloadResolutionPriority(1)]
    public static NDArray asarray(ArrayLike a, DType? dtype = null, string? order = null, KeywordOnly _ = default, bool? copy = null) =>
        array(a, dtype, copy: copy, order: order ?? "K");

    /// <summary>A new array from any sequence, such as a LINQ query.</summary>
    public static NDArray asarray<T>(IEnumerable<T> a, DType? dtype = null, string? order = null) => array(a, dtype, order: order ?? "K");

    /// <summary>The array in C order with at least one axis, copied only if it has to be.</summary>
    public static NDArray ascontiguousarray(ArrayLike a, DType? dtype = null) => array(a, dtype, copy: null, order: "C", ndmin: 1);

    /// <summary>The array in Fortran order with at least one axis, copied only if it has to be.</summary>
    public static NDArray asfortranarray(ArrayLike a, DType? dtype = null) => array(a, dtype, copy: null, order: "F", ndmin: 1);

    /// <summary>A copy that keeps the order of the axes in memory.</summary>
    public static NDArray copy(ArrayLike a, string order = "K") => array(a, order: order);

    /// <summary>The array with at least one axis.</summary>
    public static NDArray atleast_1d(ArrayLike arys) => AtLeast(arys.ToArray(), 1);

    /// <summary>The array with at least two axes.</summary>
    public static NDArray atleast_2d(ArrayLike arys) => AtLeast(arys.ToArray(), 2);

    private static NDArray AtLeast(NDArray array, int ndim)
    {
        if (ndim > Shapes.MostDimensions)
            throw new ValueError($"ndmin bigger than allowable number of dimensions NPY_MAXDIMS (={Shapes.MostDimensions})");
        return ndim <= array.ndim ? array : array.reshape([.. Enumerable.Repeat(1L, ndim - array.ndim), .. array.Lengths]);
    }
}
