namespace PySharp;

/// <summary>A distribution's parameter for each element of a result: one number, or an array spread over the result's shape.</summary>
internal readonly struct DrawParameter<T> where T : unmanaged
{
    private readonly T[] _values;

    public DrawParameter(NDArray values, ReadOnlySpan<long> shape) => _values = Items(values.size == 1 ? values : values.Stretch(shape));

    public T this[int index] => _values[_values.Length == 1 ? 0 : index];

    public static T[] Items(NDArray values)
    {
        using Borrowed<T> borrowed = values.AsContiguous(typeof(T)).Borrow<T>();
        return borrowed.Items.ToArray();
    }
}

internal static class DrawShape
{
    /// <summary>The size asked for, which the parameters must broadcast to, or else their own common shape.</summary>
    public static long[] Of(IntTuple? size, params NDArray[] parameters)
    {
        if (size is not { } wanted)
            return Common(parameters);
        Shapes.CheckedSize(wanted.AsSpan(), sizeof(double));
        if (Array.TrueForAll(parameters, parameter => Shapes.Stretches(parameter.Lengths, wanted.AsSpan())))
            return [.. wanted];
        long[] needed = Common([np.broadcast_to(0, wanted), .. parameters]);
        throw new ValueError($"Output size {wanted} is not compatible with broadcast dimensions of inputs {new IntTuple(needed)}.");
    }

    private static long[] Common(NDArray[] arrays)
    {
        for (int fromEnd = arrays.Max(array => array.ndim); fromEnd > 0; fromEnd--)
        {
            long[] lengths = [.. arrays.Select(array => array.ndim < fromEnd ? 1 : array.Lengths[^fromEnd])];
            int earlier = Array.FindIndex(lengths, length => length != 1);
            if (Array.FindIndex(lengths, length => length != 1 && length != lengths[earlier]) is >= 0 and var later)
            {
                throw new ValueError(
                    "shape mismatch: objects cannot be broadcast to a single shape.  "
                    + $"Mismatch is between arg {Repr.Of(earlier)} with shape {arrays[earlier].shape} and arg {Repr.Of(later)} with shape {arrays[later].shape}.");
            }
        }

        return Shapes.Broadcast(arrays);
    }
}
