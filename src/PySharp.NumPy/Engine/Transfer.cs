using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Copies and casts elements from one array into another.</summary>
internal static unsafe class Transfer
{
    private static readonly Moves SameType = new();
    private static readonly Truths ToBool = new();
    private static readonly Casts Between = new();

    /// <summary>The loop whose lanes are the source and the target.</summary>
    public static Loop LoopFor(DType from, DType to) => from == to ? SameType[from] : to.IsBool ? ToBool[from] : Between[from][to];

    /// <summary>For a source that is known to broadcast to the target, and to lie apart from it.</summary>
    public static void Copy(NDArray source, NDArray target) => Walk.Run(LoopFor(source.dtype, target.dtype), target.Lengths, source, target);

    /// <summary>NumPy's <c>target[...] = source</c>.</summary>
    public static void Assign(NDArray source, NDArray target)
    {
        source = FitTo(source, target);
        if (MemoryOverlap.IsHazard(source, target))
            Copy(source.copy("K"), target);
        else if (!MemoryOverlap.IsPossible(source, target) || source.dtype != target.dtype)
            Copy(source, target);
    }

    /// <summary>Hands over a result: as it is, or through the caller's <c>out</c> array, which must have its shape.</summary>
    public static NDArray Deliver(NDArray result, NDArray? output)
    {
        if (output is null)
            return result;
        output.RequireWriteable("output array");
        if (output.shape != result.shape)
            throw new ValueError($"output array has shape {Shapes.Text(output.Lengths)}, but the result has shape {Shapes.Text(result.Lengths)}");
        Copy(result, output);
        return output;
    }

    /// <summary>The source without the leading axes of length 1 that the target lacks. It must then broadcast to the target.</summary>
    public static NDArray FitTo(NDArray source, NDArray target, string what = "input array")
    {
        while (source.ndim > target.ndim && source.Lengths[0] == 1)
            source = source.Pick(0, 0);
        return Shapes.Stretches(source.Lengths, target.Lengths)
            ? source
            : throw new ValueError($"could not broadcast {what} from shape {Shapes.Text(source.Lengths)} into shape {Shapes.Text(target.Lengths)}");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Move<T>(Lane source, Lane target, long count) where T : unmanaged
    {
        if (count >= 8 && target.IsDense<T>() && source.IsDense<T>())
        {
            Buffer.MemoryCopy(source.Start, target.Start, count * sizeof(T), count * sizeof(T));
        }
        else if (count >= 8 && target.IsDense<T>() && source.Step == 0)
        {
            new Span<T>(target.Start, (int)count).Fill(source.At<T>(0));
        }
        else
        {
            for (long i = 0; i < count; i++)
                target.At<T>(i) = source.At<T>(i);
        }
    }

    private sealed class Moves : PerType<Loop>
    {
        protected override Loop Create<T>() => new MoveLoop<T>();
    }

    private sealed class Truths : PerType<Loop>
    {
        protected override Loop Create<T>() => new TruthLoop<T>();
    }

    private sealed class Casts : PerType<PerType<Loop>>
    {
        protected override PerType<Loop> Create<T>() => new CastsFrom<T>();
    }

    private sealed class CastsFrom<TFrom> : PerType<Loop> where TFrom : unmanaged, IBinaryNumber<TFrom>
    {
        protected override Loop Create<T>() => new CastLoop<TFrom, T>();
    }

    private sealed class MoveLoop<T> : Loop where T : unmanaged
    {
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count) => Move<T>(lanes[0], lanes[1], count);

        public override void RunRows(Lane* lanes, int operands, long count, long rows)
        {
            if (Transposer.Suits(lanes[0], lanes[1], count, rows))
                Transposer.Copy<T>(lanes[0], lanes[1], count, rows);
            else
                base.RunRows(lanes, operands, count, rows);
        }
    }

    private sealed class TruthLoop<T> : Loop where T : unmanaged, IBinaryNumber<T>
    {
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane source = lanes[0], target = lanes[1];
            for (long i = 0; i < count; i++)
                target.At<bool>(i) = source.At<T>(i) != T.Zero;
        }
    }

    private sealed class CastLoop<TFrom, TTo> : Loop where TFrom : unmanaged, IBinaryNumber<TFrom> where TTo : unmanaged, IBinaryNumber<TTo>
    {
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane source = lanes[0], target = lanes[1];
            for (long i = 0; i < count; i++)
                target.At<TTo>(i) = Numeric.Convert<TFrom, TTo>(source.At<TFrom>(i));
        }
    }
}
