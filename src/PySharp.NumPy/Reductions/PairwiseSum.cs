using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PySharp;

/// <summary>
/// Adds floats in the order that NumPy does, so that the sum has the same bits. Pieces of 8,192 are added in turn.
/// Each is halved, at multiples of 8, down to blocks of at most 128, and a block is summed in 8 interleaved columns.
/// </summary>
internal static unsafe class PairwiseSum
{
    public const int Piece = 8192;

    private const int Block = 128;
    private const int Columns = 8;

    [MethodImpl(Loop.Hot)]
    public static T Add<T, TWide>(T total, Lane items, long count) where T : unmanaged, IBinaryNumber<T> where TWide : unmanaged, IBinaryNumber<TWide>
    {
        for (long done = 0; done < count; done += Piece)
            total = T.CreateTruncating(TWide.CreateTruncating(total) + Halves<T, TWide>(items.From(done), Math.Min(Piece, count - done)));
        return total;
    }

    [MethodImpl(Loop.Hot)]
    private static TWide Halves<T, TWide>(Lane items, long count) where T : unmanaged, IBinaryNumber<T> where TWide : unmanaged, IBinaryNumber<TWide>
    {
        bool isDense = Vector128.IsHardwareAccelerated && typeof(T) == typeof(TWide) && items.IsDense<T>();
        if (isDense && count == 4 * Block)
            return FourBlocks((TWide*)items.Start);
        if (count > Block)
        {
            long front = count / 2 / Columns * Columns;
            return Halves<T, TWide>(items, front) + Halves<T, TWide>(items.From(front), count - front);
        }

        long whole = count / Columns * Columns;
        TWide sum = whole == 0 ? -TWide.Zero : isDense ? OneBlock((TWide*)items.Start, whole) : StridedBlock<T, TWide>(items, whole);
        for (long i = whole; i < count; i++)
            sum += TWide.CreateTruncating(items.At<T>(i));
        return sum;
    }

    [MethodImpl(Loop.Hot)]
    private static T OneBlock<T>(T* items, long count) where T : unmanaged, IBinaryNumber<T>
    {
        var sums = new ColumnSums<T>(items);
        for (long i = Columns; i < count; i += Columns)
            sums.Add(items + i);
        return sums.Total();
    }

    // One block is a single chain of additions. Four side by side keep the processor busy.
    [MethodImpl(Loop.Hot)]
    private static T FourBlocks<T>(T* items) where T : unmanaged, IBinaryNumber<T>
    {
        ColumnSums<T> a = new(items), b = new(items + Block), c = new(items + (2 * Block)), d = new(items + (3 * Block));
        for (T* row = items + Columns; row < items + Block; row += Columns)
        {
            a.Add(row);
            b.Add(row + Block);
            c.Add(row + (2 * Block));
            d.Add(row + (3 * Block));
        }

        return a.Total() + b.Total() + (c.Total() + d.Total());
    }

    [MethodImpl(Loop.Hot)]
    private static TWide StridedBlock<T, TWide>(Lane items, long count) where T : unmanaged, IBinaryNumber<T> where TWide : unmanaged, IBinaryNumber<TWide>
    {
        TWide* sums = stackalloc TWide[Columns];
        for (int column = 0; column < Columns; column++)
        {
            TWide sum = TWide.CreateTruncating(items.At<T>(column));
            for (long i = column + Columns; i < count; i += Columns)
                sum += TWide.CreateTruncating(items.At<T>(i));
            sums[column] = sum;
        }

        return sums[0] + sums[1] + (sums[2] + sums[3]) + (sums[4] + sums[5] + (sums[6] + sums[7]));
    }

    /// <summary>The running sums of a block's 8 columns. Doubles fill both vectors, and floats only the first.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private struct ColumnSums<T>(T* firstRow) where T : unmanaged, IBinaryNumber<T>
    {
        private Vector256<T> _low = Vector256.Load(firstRow);
        private Vector256<T> _high = sizeof(T) == 8 ? Vector256.Load(firstRow + 4) : default;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(T* row)
        {
            _low += Vector256.Load(row);
            if (sizeof(T) == 8)
                _high += Vector256.Load(row + 4);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly T Total() => Four(_low, 0) + (sizeof(T) == 8 ? Four(_high, 0) : Four(_low, 4));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Four(Vector256<T> sums, int first) =>
            sums.GetElement(first) + sums.GetElement(first + 1) + (sums.GetElement(first + 2) + sums.GetElement(first + 3));
    }
}
