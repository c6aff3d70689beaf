using System.Globalization;

namespace PySharp;

/// <summary>The rules for shapes and axes: sizes, broadcasting and their errors.</summary>
internal static class Shapes
{
    public const int MostDimensions = 64;

    /// <summary>The number of elements, after checking that their bytes can be counted in a long.</summary>
    public static long CheckedSize(ReadOnlySpan<long> shape, int itemsize)
    {
        CheckDimensions(shape.Length);
        long bytes = itemsize, size = 1;
        foreach (long length in shape)
        {
            if (length < 0)
                throw new ValueError("negative dimensions are not allowed");
            if (length != 0 && (Math.BigMul(bytes, length, out bytes) != 0 || bytes < 0))
                throw new ValueError("array is too big; `arr.size * arr.dtype.itemsize` is larger than the maximum possible size.");
            size *= length;
        }

        return size;
    }

    public static void CheckDimensions(int ndim)
    {
        if (ndim > MostDimensions)
            throw new ValueError($"maximum supported dimension for an ndarray is currently {MostDimensions}, found {ndim}");
    }

    public static MemoryError OutOfMemory(ReadOnlySpan<long> shape, DType type)
    {
        string[] units = ["bytes", "KiB", "MiB", "GiB", "TiB", "PiB", "EiB"];
        double amount = CheckedSize(shape, type.itemsize) * (double)type.itemsize;
        int unit = 0;
        for (; Math.Round(amount) >= 1024; amount /= 1024)
            unit++;
        string figure = Formatter.Format(amount, amount < 1000 ? "#.3g" : "#.0f");
        return new MemoryError($"Unable to allocate {figure} {units[unit]} for an array with shape {new IntTuple(shape)} and data type {type}");
    }

    /// <summary>The shape that the arrays broadcast to, or null if there is none.</summary>
    public static long[]? TryBroadcast(params ReadOnlySpan<NDArray> arrays)
    {
        int ndim = 0;
        foreach (NDArray array in arrays)
            ndim = Math.Max(ndim, array.ndim);
        var shape = new long[ndim];
        for (int i = 0; i < shape.Length; i++)
            shape[i] = 1;
        foreach (NDArray array in arrays)
        {
            ReadOnlySpan<long> lengths = array.Lengths;
            for (int i = 0, at = ndim - lengths.Length; i < lengths.Length; i++, at++)
            {
                if (shape[at] == 1)
                    shape[at] = lengths[i];
                else if (lengths[i] != 1 && lengths[i] != shape[at])
                    return null;
            }
        }

        return shape;
    }

    public static long[] Broadcast(params ReadOnlySpan<NDArray> arrays) =>
        TryBroadcast(arrays) ?? throw new ValueError("operands could not be broadcast together with shapes " + List(arrays));

    public static bool Stretches(ReadOnlySpan<long> from, ReadOnlySpan<long> to)
    {
        if (from.Length > to.Length)
            return false;
        for (int i = 1; i <= from.Length; i++)
        {
            if (from[^i] != 1 && from[^i] != to[^i])
                return false;
        }

        return true;
    }

    /// <summary>The position that an axis means. <paramref name="name"/> is the parameter that the error mentions.</summary>
    public static int Axis(long axis, int ndim, string? name = null) => axis >= -ndim && axis < ndim
        ? (int)(axis < 0 ? axis + ndim : axis)
        : throw new AxisError(string.Create(CultureInfo.InvariantCulture, $"{(name is null ? "" : name + ": ")}axis {axis} is out of bounds for array of dimension {ndim}"));

    public static int[] Axes(IntTuple axes, int ndim, string? name = null)
    {
        int[] positions = [.. axes.Select(axis => Axis(axis, ndim, name))];
        return positions.Distinct().Count() == positions.Length ? positions : throw new ValueError(name is null ? "repeated axis" : $"repeated axis in `{name}` argument");
    }

    /// <summary>One bit for each axis named. A lone 0 or -1 is let through for a 0-d array, and names none.</summary>
    public static ulong AxisSet(IntTuple axes, int ndim)
    {
        if (ndim == 0 && axes.IsSingle && axes[0] is 0 or -1)
            return 0;
        ulong chosen = 0;
        foreach (long axis in axes.AsSpan())
        {
            ulong bit = 1UL << Axis(axis, ndim);
            chosen = (chosen & bit) == 0 ? chosen | bit : throw new ValueError("duplicate value in 'axis'");
        }

        return chosen;
    }

    public static bool Has(this ulong axisSet, int axis) => ((axisSet >> axis) & 1) != 0;

    /// <summary>A shape as NumPy's errors write it, without spaces. A negative length is "newaxis", and is left out at the front.</summary>
    public static string Text(ReadOnlySpan<long> shape)
    {
        string[] parts = [.. shape.ToArray().SkipWhile(length => length < 0).Select(length => length < 0 ? "newaxis" : length.ToString(CultureInfo.InvariantCulture))];
        return $"({string.Join(',', parts)}{(shape.Length == 1 && parts.Length == 1 ? "," : "")})";
    }

    public static string List(ReadOnlySpan<NDArray> arrays) => string.Concat(arrays.ToArray().Select(array => Text(array.Lengths) + " "));
}
