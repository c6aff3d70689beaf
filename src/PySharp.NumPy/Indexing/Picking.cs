using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Reads and writes through arrays of positions. It works with the picks' axes first and the view's after them,
/// which is also how NumPy lays out the result, and moves the axes to their places last.
/// </summary>
internal readonly unsafe struct Picking(NDArray view, List<AxisPicks> picks, int picksAt)
{
    private static readonly Movers PerSize = new();

    private readonly long[] _pickedShape = Shapes.TryBroadcast(PositionsOf(picks))
        ?? throw new IndexError("shape mismatch: indexing arrays could not be broadcast together with shapes " + Shapes.List(PositionsOf(picks)));

    private long[] WorkingShape => [.. _pickedShape, .. view.Lengths];

    public NDArray Gather()
    {
        long[] shape = WorkingShape;
        int[] order = new int[shape.Length];
        Layout.OrderLike(view.size == 1 ? PositionsOf(picks) : [], order.AsSpan(0, _pickedShape.Length));
        Layout.OrderLike([view], order.AsSpan(_pickedShape.Length));
        for (int i = _pickedShape.Length; i < order.Length; i++)
            order[i] += _pickedShape.Length;

        NDArray result = NDArray.Empty(view.dtype, shape, order);
        if (result.size > 0)
        {
            // One array of positions is checked while it is used. Several are first folded into byte offsets.
            AxisPicks only = picks[0];
            Loop loop = picks.Count == 1 ? PerSize[view.dtype].Gather(only) : PerSize[view.dtype].Gather(null);
            Walk.Run(loop, shape, order, [Widen(picks.Count == 1 ? only.Positions : Offsets()), view, result]);
        }

        return picksAt == 0 ? result : result.Permute(ResultOrder());
    }

    public void Scatter(NDArray values)
    {
        long[] working = WorkingShape;
        int[] order = ResultOrder();
        long[] shape = Array.ConvertAll(order, axis => working[axis]);
        Shapes.CheckedSize(shape, 1);
        NDArray fitted = values;
        if (values.ndim > shape.Length && values.Lengths[^shape.Length..] is var tail && Shapes.CheckedSize(tail, 1) == values.size)
            fitted = values.reshape(tail);
        if (!Shapes.Stretches(fitted.Lengths, shape))
            throw new ValueError($"shape mismatch: value array of shape {Shapes.Text(values.Lengths)} could not be broadcast to indexing result of shape {Shapes.Text(shape)}");
        if (shape.Contains(0))
            return;

        NDArray offsets = Offsets();
        fitted = MemoryOverlap.IsPossible(fitted, view.@base!) ? fitted.copy("K") : fitted;
        int[] back = new int[order.Length];
        for (int i = 0; i < order.Length; i++)
            back[order[i]] = i;
        Walk.InOrder(PerSize[view.dtype].Scatter, working, Widen(offsets), view, fitted.Stretch(shape).Permute(back));
    }

    private static NDArray[] PositionsOf(List<AxisPicks> picks) => [.. picks.Select(pick => pick.Positions)];

    /// <summary>For each axis of the result, which working axis it is.</summary>
    private int[] ResultOrder()
    {
        int picked = _pickedShape.Length;
        return [.. Enumerable.Range(picked, picksAt), .. Enumerable.Range(0, picked), .. Enumerable.Range(picked + picksAt, view.ndim - picksAt)];
    }

    /// <summary>The array with an axis of length 1 for each of the view's, so that it broadcasts over them.</summary>
    private NDArray Widen(NDArray array) => view.ndim == 0 ? array : array.With(((1UL << view.ndim) - 1) << array.ndim);

    /// <summary>The byte offset of each pick, after checking that every position is in bounds.</summary>
    public NDArray Offsets()
    {
        NDArray offsets = NDArray.Empty(DType.Int64, _pickedShape, zeroed: true);
        foreach (AxisPicks pick in picks)
            Walk.InOrder(new OffsetLoop(pick), _pickedShape, pick.Positions, offsets);
        return offsets;
    }

    private sealed class OffsetLoop(AxisPicks pick) : Loop
    {
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane positions = lanes[0], offsets = lanes[1];
            (_, int axis, long length, long step) = pick;
            for (long i = 0; i < count; i++)
                offsets.At<long>(i) += Selection.Position(positions.At<long>(i), length, axis) * step;
        }
    }

    private abstract class Mover
    {
        /// <summary>Lanes: byte offsets, the target, the values.</summary>
        public abstract Loop Scatter { get; }

        /// <summary>Lanes: the pick's positions or else byte offsets, the source, the result.</summary>
        public abstract Loop Gather(AxisPicks? pick);
    }

    private sealed class Movers : PerType<Mover>
    {
        protected override Mover Create<T>() => new Mover<T>();
    }

    private sealed class Mover<T> : Mover where T : unmanaged
    {
        public override Loop Scatter { get; } = new ScatterLoop<T>();

        public override Loop Gather(AxisPicks? pick) => new GatherLoop<T>(pick);
    }

    private sealed class GatherLoop<T>(AxisPicks? pick) : Loop where T : unmanaged
    {
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane picked = lanes[0], source = lanes[1], result = lanes[2];
            (_, int axis, long length, long step) = pick.GetValueOrDefault();
            if (picked.Step == 0)
            {
                source.Start += pick is null ? picked.At<long>(0) : Selection.Position(picked.At<long>(0), length, axis) * step;
                Transfer.Move<T>(source, result, count);
            }
            else if (pick is null)
            {
                for (long i = 0; i < count; i++)
                    result.At<T>(i) = *(T*)(source.Start + picked.At<long>(i));
            }
            else if (picked.IsDense<long>() && result.IsDense<T>() && step == sizeof(T))
            {
                GatherDense((long*)picked.Start, (T*)source.Start, (T*)result.Start, count, length, axis);
            }
            else
            {
                for (long i = 0; i < count; i++)
                    result.At<T>(i) = *(T*)(source.Start + (Selection.Position(picked.At<long>(i), length, axis) * step));
            }
        }

        // The fewer instructions each element takes, and the earlier it is asked for, the more cache misses overlap.
        [MethodImpl(Hot)]
        private static void GatherDense(long* indices, T* source, T* result, long count, long length, int axis)
        {
            const int Lead = 64;
            long i = 0;
            for (; i < count - Lead; i++)
            {
                Cache.Prefetch(source + indices[i + Lead]);
                result[i] = source[Selection.Position(indices[i], length, axis)];
            }

            for (; i < count; i++)
                result[i] = source[Selection.Position(indices[i], length, axis)];
        }
    }

    private sealed class ScatterLoop<T> : Loop where T : unmanaged
    {
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane offsets = lanes[0], target = lanes[1], values = lanes[2];
            for (long i = 0; i < count; i++)
                *(T*)(target.From(i).Start + offsets.At<long>(i)) = values.At<T>(i);
        }
    }
}
