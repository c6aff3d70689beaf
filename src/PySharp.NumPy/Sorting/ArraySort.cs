using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Sorts and searches in NumPy's order, which puts NaNs last. Every sort is stable.</summary>
internal static unsafe class ArraySort
{
    private static readonly Sorters Values = new(givesPositions: false);
    private static readonly Sorters Positions = new(givesPositions: true);
    private static readonly Rankers Ranks = new();

    public static void CheckKind(string? kind, bool? stable)
    {
        if (kind is not null && (kind.Length == 0 || !"qhmsQHMS".Contains(kind[0])))
            throw new ValueError($"sort kind must be one of 'quick', 'heap', or 'stable' (got {Repr.Of(kind)})");
        if (kind is not null && stable is not null)
            throw new ValueError("`kind` and `stable` parameters can't be provided at the same time. Use only one of them.");
    }

    public static void Sort(NDArray array, int axis)
    {
        axis = Shapes.Axis(axis, array.ndim);
        array.RequireWriteable("sort array");
        Values[array.dtype].Along(axis, array, array);
    }

    public static NDArray Order(NDArray array, int axis)
    {
        NDArray order = NDArray.Empty(DType.Int64, array.Lengths);
        Positions[array.dtype].Along(axis, array, order);
        return order;
    }

    /// <summary>Where each value would go in a sorted vector of the same dtype: before its equals, or after them.</summary>
    public static NDArray Search(NDArray sorted, NDArray values, bool afterEquals)
    {
        NDArray places = NDArray.Empty(DType.Int64, values.Lengths);
        fixed (byte* first = &sorted.First)
            Walk.Run(Ranks[sorted.dtype].Searcher(new Lane(first, sorted.Steps[0]), sorted.size, afterEquals), values.Lengths, values, places);
        GC.KeepAlive(sorted);
        return places;
    }

    /// <summary>A long that orders as the element does, with one value for both zeros and the largest for every NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Rank<T>(T value) where T : unmanaged, IBinaryNumber<T>
    {
        if (!Numeric.IsFloat<T>())
            return long.CreateTruncating(value) ^ (typeof(T) == typeof(ulong) ? long.MinValue : 0);
        long bits = BitConverter.DoubleToInt64Bits(double.CreateTruncating(value));
        return T.IsNaN(value) ? long.MaxValue : bits < 0 ? long.MinValue - bits : bits;
    }

    private static void SortInto<TItem>(Lane target, int count, Func<int, TItem> itemAt, Func<TItem, long> rank) where TItem : unmanaged
    {
        TItem[] items = ArrayPool<TItem>.Shared.Rent(count);
        for (int i = 0; i < count; i++)
            items[i] = itemAt(i);
        StableSort.Sort(items.AsSpan(0, count), rank, reverse: false);
        for (int i = 0; i < count; i++)
            target.At<TItem>(i) = items[i];
        ArrayPool<TItem>.Shared.Return(items);
    }

    private sealed class Sorters(bool givesPositions) : PerType<LineKernel>
    {
        protected override LineKernel Create<T>() => givesPositions ? new PositionSorter<T>() : new ValueSorter<T>();
    }

    private sealed class ValueSorter<T> : LineKernel where T : unmanaged, IBinaryNumber<T>
    {
        protected override void Run(Lane source, Lane target, long length) => SortInto<T>(target, (int)length, at => source.At<T>(at), Rank);
    }

    private sealed class PositionSorter<T> : LineKernel where T : unmanaged, IBinaryNumber<T>
    {
        protected override void Run(Lane source, Lane target, long length) => SortInto<long>(target, (int)length, at => at, at => Rank(source.At<T>(at)));
    }

    private abstract class Ranker
    {
        public abstract Loop Searcher(Lane sorted, long length, bool afterEquals);
    }

    private sealed class Rankers : PerType<Ranker>
    {
        protected override Ranker Create<T>() => new Ranker<T>();
    }

    private sealed class Ranker<T> : Ranker where T : unmanaged, IBinaryNumber<T>
    {
        public override Loop Searcher(Lane sorted, long length, bool afterEquals) => new SearchLoop<T>(sorted, length, afterEquals);
    }

    private sealed class SearchLoop<T>(Lane sorted, long length, bool afterEquals) : Loop where T : unmanaged, IBinaryNumber<T>
    {
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            for (long i = 0; i < count; i++)
            {
                long wanted = Rank(lanes[0].At<T>(i)), low = 0, high = length;
                while (low < high)
                {
                    long middle = (low + high) >>> 1, rank = Rank(sorted.At<T>(middle));
                    (low, high) = rank < wanted || (afterEquals && rank == wanted) ? (middle + 1, high) : (low, middle);
                }

                lanes[1].At<long>(i) = low;
            }
        }
    }
}
