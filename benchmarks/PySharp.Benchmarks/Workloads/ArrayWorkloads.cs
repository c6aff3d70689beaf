using PeerArray = NumSharp.NDArray;
using PeerNp = NumSharp.np;

namespace PySharp.Benchmarks;

/// <summary>Every array holds small whole numbers, so that all contestants' sums are exact and equal.</summary>
internal static class ArrayWorkloads
{
    private const int Million = 1_000_000;

    public static IEnumerable<Workload> All() =>
    [
        Basic("view", [2000, 2000], a => () => a[slice(1, null, 2), 3..], a => () => a[new NumSharp.Slice(1, null, 2), new NumSharp.Slice(3, null)]),
        Basic("transposed copy", [2000, 2000], a => () => a.T.copy(), a => () => CopyTransposed(a)),
        Basic("add 1,000", [1000], a => () => a + a, a => () => a + a),
        Basic("sum of a million", [Million], a => () => np.sum(a), a => () => PeerNp.sum(a)),
        Basic("sum(axis=0)", [1000, 1000], a => () => np.sum(a, axis: 0), a => () => PeerNp.sum(a, 0)),
        Basic("mask of a million", [Million], a => With(a > 50, mask => a[mask]), a => With(a > 50.0, mask => (PeerArray)a[mask])),
        Basic("gather of a million", [Million], a => With(np.array(Positions()), at => a[at]), a => With(PeerNp.array(Positions()), at => a[at])),
        new("add a million", Cost.Time, Ours([Million], a => With(a.copy(), b => a + b)), new Peer("NumPy", 1.5)),
        new("matmul 512", Cost.Time, Ours([512, 512], a => With(a.copy(), b => np.matmul(a, b))), new Peer("NumPy", 1.5)),
    ];

    private static Workload Basic(string name, int[] shape, Func<NDArray, Func<NDArray>> ours, Func<PeerArray, Func<PeerArray>> theirs) =>
        new(name, Cost.Time, Ours(shape, ours), new("NumPy", 1.0), new("NumSharp", 1.1, Theirs(shape, theirs)));

    private static Func<Trial> Ours(int[] shape, Func<NDArray, Func<NDArray>> prepare) => () =>
        Trial.Of(prepare(np.array(Values(shape)).reshape(shape)), result => Summary([.. result.ravel().tolist().Select(value => (double)value)]));

    // NumSharp keeps arrays in native memory and is at its best when each result is disposed.
    private static Func<Trial> Theirs(int[] shape, Func<PeerArray, Func<PeerArray>> prepare) => () =>
    {
        Func<PeerArray> run = prepare(PeerNp.array(Values(shape)).reshape(shape));
        return new Trial(() => Disposed(run()), () => str(Summary(run().flatten().ToArray<double>())));
    };

    private static Func<TResult> With<T, TResult>(T prepared, Func<T, TResult> run) => () => run(prepared);

    private static object? Disposed(PeerArray result)
    {
        result.Dispose();
        return null;
    }

    private static PeerArray CopyTransposed(PeerArray array)
    {
        using PeerArray transposed = array.T;
        return transposed.copy('C');
    }

    private static long Scattered(long i) => i * i % 1_000_003 * 7919 % 1_000_003;

    private static double[] Values(int[] shape) => [.. range(shape.Aggregate((x, y) => x * y)).Select(i => (double)(Scattered(i) % 101))];

    private static long[] Positions() => [.. range(Million).Select(i => Scattered(i) % Million)];

    private static (int, double) Summary(double[] values) => (values.Length, values.Select((value, i) => value * ((i % 7) + 1)).Sum());
}
