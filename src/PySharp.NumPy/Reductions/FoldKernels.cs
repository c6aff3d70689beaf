using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Loops whose lanes are the input and the running totals. A total that is shared along the run has a step of 0.</summary>
internal sealed unsafe class FoldKernels<TOp> : PerType<Loop> where TOp : struct, IBinaryOp
{
    protected override Loop Create<T>() => new Kernel<T>();

    private sealed class Kernel<T> : Loop where T : unmanaged, IBinaryNumber<T>
    {
        private const int RowsAtOnce = 4;

        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane input = lanes[0], totals = lanes[1];
            if (totals.Step != 0)
                BinaryKernels<TOp>.Run<T>(totals, input, totals, count);
            else if (typeof(T) == typeof(Half))
                totals.At<T>(0) = Fold<float>(totals.At<T>(0), input, count);
            else
                totals.At<T>(0) = Fold<T>(totals.At<T>(0), input, count);
        }

        // Down the columns, several rows share one load and store of the totals. The order of the operations stays the same.
        [MethodImpl(Hot)]
        public override void RunRows(Lane* lanes, int operands, long count, long rows)
        {
            Lane totals = lanes[1];
            if (Numeric.HasVectors<T>() && totals.RowStep == 0 && totals.IsDense<T>() && lanes[0].IsDense<T>())
            {
                for (long gap = lanes[0].RowStep; rows >= RowsAtOnce; rows -= RowsAtOnce, lanes[0].Start += RowsAtOnce * gap)
                {
                    T* total = (T*)totals.Start, a = (T*)lanes[0].Start, b = (T*)((byte*)a + gap), c = (T*)((byte*)b + gap), d = (T*)((byte*)c + gap);
                    long i = 0;
                    for (; i <= count - Vector<T>.Count; i += Vector<T>.Count)
                    {
                        Vector<T> half = TOp.Apply(TOp.Apply(Vector.Load(total + i), Vector.Load(a + i)), Vector.Load(b + i));
                        TOp.Apply(TOp.Apply(half, Vector.Load(c + i)), Vector.Load(d + i)).Store(total + i);
                    }

                    for (; i < count; i++)
                        total[i] = TOp.Apply(TOp.Apply(TOp.Apply(TOp.Apply(total[i], a[i]), b[i]), c[i]), d[i]);
                }
            }

            base.RunRows(lanes, operands, count, rows);
        }

        [MethodImpl(Hot)]
        private static T Fold<TWide>(T start, Lane input, long count) where TWide : unmanaged, IBinaryNumber<TWide>
        {
            if (Numeric.IsFloat<T>() && typeof(TOp) == typeof(AddOp))
                return PairwiseSum.Add<T, TWide>(start, input, count);

            // Only a product of floats depends on the order.
            long i = 0;
            if (Numeric.HasVectors<T>() && !(Numeric.IsFloat<T>() && typeof(TOp) == typeof(MultiplyOp)) && input.IsDense<T>() && count >= 8 * Vector<T>.Count)
                start = FoldVectors(start, (T*)input.Start, i = count - (count % (4 * Vector<T>.Count)));
            TWide total = TWide.CreateTruncating(start);
            for (; i < count; i++)
                total = TOp.Apply(total, TWide.CreateTruncating(input.At<T>(i)));
            return T.CreateTruncating(total);
        }

        [MethodImpl(Hot)]
        private static T FoldVectors(T total, T* items, long count)
        {
            int width = Vector<T>.Count;
            Vector<T> a = Vector.Load(items), b = Vector.Load(items + width), c = Vector.Load(items + (2 * width)), d = Vector.Load(items + (3 * width));
            for (T* at = items + (4 * width); at < items + count; at += 4 * width)
            {
                a = TOp.Apply(a, Vector.Load(at));
                b = TOp.Apply(b, Vector.Load(at + width));
                c = TOp.Apply(c, Vector.Load(at + (2 * width)));
                d = TOp.Apply(d, Vector.Load(at + (3 * width)));
            }

            Vector<T> all = TOp.Apply(TOp.Apply(a, b), TOp.Apply(c, d));
            for (int i = 0; i < width; i++)
                total = TOp.Apply(total, all[i]);
            return total;
        }
    }
}
