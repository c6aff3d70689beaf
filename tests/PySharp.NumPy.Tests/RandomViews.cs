namespace PySharp.NumPy.Tests;

/// <summary>Seeded arrays in awkward layouts: transposed, reversed, strided and broadcast.</summary>
internal sealed class RandomViews(int seed)
{
    private static readonly DType[] Types =
        [np.bool_, np.int8, np.uint8, np.int16, np.uint16, np.int32, np.uint32, np.int64, np.uint64, np.float16, np.float32, np.float64];

    public System.Random Dice { get; } = new(seed);

    public DType AnyType() => Types[Dice.Next(Types.Length)];

    /// <summary>One axis is often long enough for the vector loops and their remainders.</summary>
    public long[] AnyShape()
    {
        long[] shape = [.. Enumerable.Range(0, Dice.Next(1, 4)).Select(_ => (long)Dice.Next(1, 6))];
        shape[Dice.Next(2) == 0 ? ^1 : 0] = Dice.Next(1, 300);
        return shape;
    }

    /// <summary>The values are small whole numbers and halves, whose float64 sums are exact in any order.</summary>
    public NDArray Make(long[] shape, DType type, bool withSpecials = false)
    {
        int[] order = [.. Enumerable.Range(0, shape.Length)];
        Dice.Shuffle(order);
        int[] steps = [.. order.Select(_ => new[] { 1, 1, -1, 2, -3 }[Dice.Next(5)])];
        long[] stored = [.. order.Select((axis, at) => Dice.Next(8) == 0 ? 1 : shape[axis] * Math.Abs(steps[at]))];
        double[] specials = [double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        double[] values = new double[stored.Aggregate(1L, (a, b) => a * b)];
        for (int i = 0; i < values.Length; i++)
            values[i] = withSpecials && type.kind == 'f' && Dice.Next(200) == 0 ? specials[Dice.Next(3)] : Dice.Next(-6, 12) / 2.0;

        NDIndex[] slices = [.. steps.Select(step => (NDIndex)slice(null, null, step))];
        NDArray view = np.asarray(values).astype(type).reshape(stored)[slices.AsSpan()];
        return np.broadcast_to(view.transpose(np.argsort(order).ToArray<long>()), shape);
    }
}
