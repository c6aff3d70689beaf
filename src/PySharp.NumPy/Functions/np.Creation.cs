using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

// Arrays from a shape or a rule.
public static partial class np
{
    /// <summary>An array to be filled in. It holds zeros, so that it never shows what its memory held before.</summary>
    public static NDArray empty(IntTuple shape, DType? dtype = null, string order = "C") => zeros(shape, dtype, order);

    /// <summary>An array of zeros. The default dtype is float64.</summary>
    public static NDArray zeros(IntTuple shape, DType? dtype = null, string order = "C") => Blank(shape, dtype ?? float64, order, zeroed: true);

    /// <summary>An array of ones. The default dtype is float64.</summary>
    public static NDArray ones(IntTuple shape, DType? dtype = null, string order = "C") => full(shape, 1, dtype ?? float64, order);

    /// <summary>An array that repeats a value, and by default has that value's dtype.</summary>
    public static NDArray full(IntTuple shape, ArrayLike fill_value, DType? dtype = null, string order = "C") =>
        Filled(Blank(shape, dtype ?? fill_value.ToArray().dtype, order, zeroed: false), fill_value);

    /// <summary>Like <see cref="empty"/>, with the shape, dtype and layout of another array.</summary>
    public static NDArray empty_like(ArrayLike prototype, DType? dtype = null, string order = "K", bool subok = true, IntTuple? shape = null) =>
        zeros_like(prototype, dtype, order, subok, shape);

    /// <summary>Zeros with the shape, dtype and layout of another array.</summary>
    public static NDArray zeros_like(ArrayLike a, DType? dtype = null, string order = "K", bool subok = true, IntTuple? shape = null) =>
        BlankLike(a.ToArray(), dtype, order, shape, zeroed: true);

    /// <summary>Ones with the shape, dtype and layout of another array.</summary>
    public static NDArray ones_like(ArrayLike a, DType? dtype = null, string order = "K", bool subok = true, IntTuple? shape = null) =>
        full_like(a, 1, dtype, order, subok, shape);

    /// <summary>A repeated value with the shape, dtype and layout of another array.</summary>
    public static NDArray full_like(ArrayLike a, ArrayLike fill_value, DType? dtype = null, string order = "K", bool subok = true, IntTuple? shape = null) =>
        Filled(BlankLike(a.ToArray(), dtype, order, shape, zeroed: false), fill_value);

    /// <summary>A matrix with ones on the diagonal that is <paramref name="k"/> above the main one, and zeros elsewhere.</summary>
    public static NDArray eye(long N, long? M = null, long k = 0, DType? dtype = null, string order = "C")
    {
        NDArray result = zeros((N, M ?? N), dtype, order);
        Filled(result.diagonal(k), 1);
        return result;
    }

    /// <summary>A square matrix with ones on its diagonal.</summary>
    public static NDArray identity(long n, DType? dtype = null) => eye(n, dtype: dtype);

    /// <summary>A matrix with a vector on one diagonal, or that diagonal of a matrix.</summary>
    public static NDArray diag(ArrayLike v, int k = 0)
    {
        NDArray given = v.ToArray();
        if (given.ndim != 1)
            return given.ndim == 2 ? given.diagonal(k) : throw new ValueError("Input must be 1- or 2-d.");
        long side = given.size + Math.Abs((long)k);
        NDArray result = zeros((side, side), given.dtype);
        Filled(result.diagonal(k), given);
        return result;
    }

    /// <summary>Evenly spaced values from <paramref name="start"/> up to <paramref name="stop"/>, which is left out. One argument alone is the stop.</summary>
    public static NDArray arange(PyValue start, PyValue stop = default, PyValue step = default, DType? dtype = null)
    {
        if (stop.IsNone)
            (start, stop) = start.IsNone ? throw new TypeError("arange() requires stop to be specified.") : ((PyValue)0, start);
        PyValue[] given = [start, stop, step.IsNone ? 1 : step];
        (start, stop, step) = (Number(given[0]), Number(given[1]), Number(given[2]));
        double steps = (double)((stop - start) / step);
        if (double.IsNaN(steps))
            throw new ValueError("arange: cannot compute length");
        if (Math.Abs(steps) >= 9223372036854775808.0)
            throw new ValueError("Maximum allowed size exceeded");

        // A quotient that underflows to zero still means one value.
        long count = steps == 0 && stop != start && !double.IsNegative(steps) ? 1 : (long)Math.Max(Math.Ceiling(steps), 0);
        dtype ??= given.Aggregate(int64, (type, value) => Promotion.Common(type, ((ArrayLike)value).ToArray().dtype));
        if (dtype.IsBool && count > 2)
            throw new TypeError("arange() is only supported for booleans when the result has at most length 2.");
        NDArray result = NDArray.Empty(dtype, [count]);
        for (int i = 0; i < Math.Min(count, 2); i++)
            result.WriteElement(i * dtype.itemsize, i == 0 ? start : start + step);
        Progressions.Instance[dtype].Along(0, result, result);
        return result;

        static PyValue Number(PyValue value) => value.Reference is NDArray single ? single.item() : value;
    }

    /// <summary><paramref name="num"/> evenly spaced values from <paramref name="start"/> to <paramref name="stop"/>.</summary>
    [OverloadResolutionPriority(1)]
    public static NDArray linspace(ArrayLike start, ArrayLike stop, long num = 50, bool endpoint = true, KeywordOnly _ = default, DType? dtype = null, int axis = 0) =>
        linspace(start, stop, num, endpoint, false, dtype, axis)[0];

    /// <summary>The evenly spaced values, followed if asked by their spacing.</summary>
    public static ArrayTuple linspace(ArrayLike start, ArrayLike stop, long num = 50, bool endpoint = true, bool retstep = false, DType? dtype = null, int axis = 0)
    {
        if (num < 0)
            throw new ValueError($"Number of samples, {Repr.Of(num)}, must be non-negative.");
        (start, stop) = (start.Settle(), stop.Settle());
        DType type = Promotion.Common(start, stop, 0.0);
        long gaps = endpoint ? num - 1 : num;
        NDArray span = subtract(stop, start, dtype: type), step = gaps > 0 ? span / gaps : nan;
        NDArray counts = arange(num, dtype: type).reshape([num, .. Enumerable.Repeat(1L, span.ndim)]);

        // Where the spacing underflows, dividing the counts first keeps the values apart.
        NDArray values = gaps <= 0 ? counts * span : any(step == 0) ? counts / gaps * span : counts * step;
        add(values, start, values);
        if (endpoint && num > 1)
            values.setitem((-1, Builtins.Ellipsis), stop);
        values = axis == 0 ? values : moveaxis(values, 0, axis);
        values = (dtype is { IsInteger: true } ? floor(values) : values).AsType(dtype ?? type);
        return new ArrayTuple(retstep ? [values, step] : [values]);
    }

    private static NDArray Blank(IntTuple shape, DType type, string order, bool zeroed) =>
        NDArray.Empty(type, shape.AsSpan(), Layout.IsFortran(order) ? [.. Enumerable.Range(0, shape.Count).Reverse()] : [], zeroed);

    private static NDArray BlankLike(NDArray model, DType? dtype, string order, IntTuple? shape, bool zeroed)
    {
        char letter = Layout.Parse(order, 'K');
        if (shape is { } other && other.Count != model.ndim)
            return Blank(other, dtype ?? model.dtype, letter == 'F' || (letter == 'A' && model.IsFortran && !model.IsContiguous) ? "F" : "C", zeroed);
        Span<int> axes = stackalloc int[model.ndim];
        Layout.OrderOfCopy(model, letter, axes);
        return NDArray.Empty(dtype ?? model.dtype, (shape ?? model.shape).AsSpan(), axes, zeroed);
    }

    private static NDArray Filled(NDArray target, ArrayLike value)
    {
        Transfer.Assign(value.ToArray(value.IsWeak && (target.dtype.IsFloat || value.Value.IsInteger) ? target.dtype : null), target);
        return target;
    }
}

/// <summary>Continues a line from its first two elements. Each later one is computed afresh, so that errors do not pile up.</summary>
internal sealed class Progressions : PerType<LineKernel>
{
    public static readonly Progressions Instance = new();

    protected override LineKernel Create<T>() => typeof(T) == typeof(Half) ? new Kernel<T, float>() : new Kernel<T, T>();

    private sealed class Kernel<T, TWide> : LineKernel where T : unmanaged, IBinaryNumber<T> where TWide : unmanaged, IBinaryNumber<TWide>
    {
        [MethodImpl(Loop.Hot)]
        protected override void Run(Lane source, Lane target, long length)
        {
            TWide first = TWide.CreateTruncating(source.At<T>(0)), step = TWide.CreateTruncating(source.At<T>(Math.Min(1, length - 1))) - first;
            for (long i = 2; i < length; i++)
                target.At<T>(i) = T.CreateTruncating(first + (TWide.CreateTruncating(i) * step));
        }
    }
}
