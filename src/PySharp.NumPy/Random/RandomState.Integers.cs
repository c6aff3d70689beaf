using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

public partial class RandomState
{
    /// <summary>An int in [low, high), or in [0, low) without a high.</summary>
    [OverloadResolutionPriority(2)]
    public int randint(int low, int? high = null) => (int)randint((long)low, high);

    /// <inheritdoc cref="randint(int, int?)"/>
    [OverloadResolutionPriority(1)]
    public long randint(long low, long? high = null)
    {
        (long start, long stop) = high is { } end ? (low, end) : (0, low);
        if (start >= stop)
            throw EmptyRange(start == 0);
        lock (_gate)
            return start + (long)new MaskedIntegers(_variates.Twister).Next((ulong)(stop - 1 - start));
    }

    /// <summary>An array of ints in [low, high), or in [0, low) without a high. The dtype, by default int64, affects the sequence.</summary>
    public NDArray randint(ArrayLike low, ArrayLike high = default, IntTuple? size = null, DType? dtype = null)
    {
        DType type = dtype ?? DType.Int64;
        if (type.IsFloat)
            throw new TypeError($"Unsupported dtype {Repr.Of(type)} for randint");
        if (size?.Contains(0) == true)
            return NDArray.Empty(type, size.Value.AsSpan());
        (Bounds starts, Bounds stops) = high.Value.IsNone ? (new Bounds(0), new Bounds(low)) : (new Bounds(low), new Bounds(high));
        int bits = type.IsBool ? 1 : 8 * type.itemsize;
        Int128 least = type.kind == 'i' ? -(Int128.One << (bits - 1)) : 0;
        if (starts.Values.Any(start => start < least))
            throw new ValueError($"low is out of bounds for {type}");
        if (stops.Values.Any(stop => stop > least + (Int128.One << bits)))
            throw new ValueError($"high is out of bounds for {type}");
        long[] common = Shapes.Broadcast(starts.Positions, stops.Positions);
        var (startAt, stopAt) = (new DrawParameter<int>(starts.Positions, common), new DrawParameter<int>(stops.Positions, common));
        if (Enumerable.Range(0, Require.ArrayLength(Shapes.CheckedSize(common, 1))).Any(at => starts.Values[startAt[at]] >= stops.Values[stopAt[at]]))
            throw EmptyRange(starts.Values.All(start => start == 0));

        // Copied, a struct would lose the rest of its word between draws.
        var integers = new StrongBox<MaskedIntegers>(new(_variates.Twister, bits));
        long[] firsts = Array.ConvertAll(starts.Values, long.CreateTruncating), ends = Array.ConvertAll(stops.Values, long.CreateTruncating);
        NDArray drawn = Fill<int, int, long>(
            DrawShape.Of(size, starts.Positions, stops.Positions), starts.Positions, stops.Positions,
            (_, start, stop) => firsts[start] + (long)integers.Value.Next((ulong)(ends[stop] - 1 - firsts[start])), size).AsType(type);
        return size is null ? drawn.OrScalar() : drawn;
    }

    /// <summary>Random bytes.</summary>
    public PyBytes bytes(int length)
    {
        // NumPy draws whole words, and one even for no bytes.
        var data = new byte[Require.ArrayLength(4 * ((length < 0 ? throw new ValueError("negative dimensions are not allowed") : (length - 1L) / 4) + 1))];
        lock (_gate)
        {
            for (int at = 0; at < data.Length; at += 4)
                BinaryPrimitives.WriteUInt32LittleEndian(data.AsSpan(at), _variates.Twister.NextWord());
        }

        return new PyBytes(data.AsSpan(..length));
    }

    private static ValueError EmptyRange(bool startsAtZero) => new(startsAtZero ? "high <= 0" : "low >= high");

    /// <summary>One end of a range, which can lie beyond every dtype, and an array of the same shape that numbers its values.</summary>
    private readonly struct Bounds
    {
        public Bounds(ArrayLike given)
        {
            NDArray? array = given.IsWeak ? null : given.ToArray();
            Values = [.. (array?.ravel().tolist() ?? [given.Value]).Select(bound => Int128.CreateSaturating((BigInteger)Builtins.@int(bound)))];
            Positions = np.array(Enumerable.Range(0, Values.Length).ToArray()).reshape(array?.shape ?? default);
        }

        public Int128[] Values { get; }

        public NDArray Positions { get; }
    }
}
