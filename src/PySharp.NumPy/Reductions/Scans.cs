using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Operations that go along one axis in order: running totals, and the search for an extreme.</summary>
internal static class Scans
{
    public static readonly PerType<LineKernel> Sums = new Accumulators<AddOp>();
    public static readonly PerType<LineKernel> Products = new Accumulators<MultiplyOp>();

    private static readonly PerType<LineKernel> Unions = new Accumulators<OrOp>();
    private static readonly PerType<LineKernel> Largest = new Finders<LessEqualOp>();
    private static readonly PerType<LineKernel> Smallest = new Finders<GreaterEqualOp>();

    /// <summary>The array and axis that a function with an optional axis works on: without one, the flattened array.</summary>
    public static (NDArray Array, int Axis) Lines(NDArray array, int? axis) =>
        axis is null || array.ndim == 0 ? (array.ravel(), Shapes.Axis(axis ?? 0, 1)) : (array, Shapes.Axis(axis.Value, array.ndim));

    public static NDArray Accumulate(PerType<LineKernel> kernels, NDArray array, int? axis, DType? dtype, NDArray? output)
    {
        (NDArray input, int along) = Lines(array, axis);
        DType type = dtype ?? (output is null ? Reduction.Widened(input.dtype) : Promotion.Common(input.dtype, output.dtype));
        NDArray result = input.EmptyLike(type, 'K');
        if (type != input.dtype)
            Transfer.Copy(input, result);
        (type.IsBool && kernels == Sums ? Unions : kernels)[type].Along(along, type == input.dtype ? input : result, result);
        return Transfer.Deliver(result, output);
    }

    public static NDArray Extreme(NDArray array, int? axis, NDArray? output, bool keepdims, bool largest)
    {
        string name = largest ? "argmax" : "argmin";
        (NDArray input, int along) = Lines(array, axis);
        if (input.Lengths[along] == 0)
            throw new ValueError($"attempt to get {name} of an empty sequence");

        var scope = new ReductionScope(input, 1UL << along, keepdims, null);
        NDArray positions = NDArray.Empty(DType.Int64, scope.KeptShape());
        (largest ? Largest : Smallest)[input.dtype].Along(along, input, positions);
        NDArray result = keepdims && input.ndim != array.ndim ? positions.reshape([.. Enumerable.Repeat(1L, array.ndim)]).OrScalar() : scope.Finish(positions);
        if (output is not null && output.shape != result.shape)
            throw new ValueError($"output array does not match result of np.{name}.");
        if (output is not null)
            Promotion.RequireCast(output, DType.Int64, "safe");
        return Transfer.Deliver(result, output);
    }

    private sealed class Accumulators<TOp> : PerType<LineKernel> where TOp : struct, IBinaryOp
    {
        protected override LineKernel Create<T>() => new Kernel<T>();

        private sealed class Kernel<T> : LineKernel where T : unmanaged, IBinaryNumber<T>
        {
            [MethodImpl(Loop.Hot)]
            protected override void Run(Lane source, Lane target, long length)
            {
                T total = target.At<T>(0) = source.At<T>(0);
                for (long i = 1; i < length; i++)
                    target.At<T>(i) = total = TOp.Apply(total, source.At<T>(i));
            }
        }
    }

    /// <summary>An element takes the lead unless <typeparamref name="TNoBetter"/> holds, which it never does for a NaN.</summary>
    private sealed class Finders<TNoBetter> : PerType<LineKernel> where TNoBetter : struct, IComparisonOp
    {
        protected override LineKernel Create<T>() => new Kernel<T>();

        private sealed class Kernel<T> : LineKernel where T : unmanaged, IBinaryNumber<T>
        {
            [MethodImpl(Loop.Hot)]
            protected override void Run(Lane source, Lane target, long length)
            {
                long found = 0;
                T best = source.At<T>(0);
                for (long i = 1; i < length; i++)
                {
                    if (TNoBetter.Holds(source.At<T>(i), best))
                        continue;
                    if (T.IsNaN(best))
                        break;
                    (found, best) = (i, source.At<T>(i));
                }

                target.At<long>(0) = found;
            }
        }
    }
}
