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
        if (isDense && count == Piece && Vector512.IsHardwareAccelerated && typeof(T) == typeof(double))
            return TWide.CreateTruncating(WholePiece((double*)items.Start));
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

    // A block's 8 running sums take two vectors of doubles, or one of floats. They are plain locals, as a struct would not stay in registers.
    [MethodImpl(Loop.Hot)]
    private static T OneBlock<T>(T* items, long count) where T : unmanaged, IBinaryNumber<T>
    {
        Vector256<T> low = Vector256.Load(items), high = Upper(items);
        for (T* row = items + Columns; row < items + count; row += Columns)
            (low, high) = (low + Vector256.Load(row), high + Upper(row));
        return Total(low, high);
    }

    // One block is a single chain of additions. Four side by side keep the processor busy.
    [MethodImpl(Loop.Hot)]
    private static T FourBlocks<T>(T* items) where T : unmanaged, IBinaryNumber<T>
    {
        Vector256<T> a = Vector256.Load(items), b = Vector256.Load(items + Block), c = Vector256.Load(items + (2 * Block)), d = Vector256.Load(items + (3 * Block));
        Vector256<T> highA = Upper(items), highB = Upper(items + Block), highC = Upper(items + (2 * Block)), highD = Upper(items + (3 * Block));
        T* ahead = items + (4 * Block);
        for (T* row = items + Columns; row < items + Block; row += Columns, ahead += 4 * Columns)
        {
            Cache.Prefetch(ahead);
            Cache.Prefetch(ahead + Columns);
            Cache.Prefetch(ahead + (2 * Columns));
            Cache.Prefetch(ahead + (3 * Columns));
            (a, highA) = (a + Vector256.Load(row), highA + Upper(row));
            (b, highB) = (b + Vector256.Load(row + Block), highB + Upper(row + Block));
            (c, highC) = (c + Vector256.Load(row + (2 * Block)), highC + Upper(row + (2 * Block)));
            (d, highD) = (d + Vector256.Load(row + (3 * Block)), highD + Upper(row + (3 * Block)));
        }

        return Total(a, highA) + Total(b, highB) + (Total(c, highC) + Total(d, highD));
    }

    // Reading the four quarters side by side keeps more cache lines on their way at once.
    [MethodImpl(Loop.Hot)]
    private static double WholePiece(double* items)
    {
        const int Quarter = Piece / 4, Blocks = Piece / Block;
        double* sums = stackalloc double[Blocks];
        for (int block = 0; block < Blocks / 4; block++, items += Block)
        {
            Vector512<double> a = Vector512.Load(items), b = Vector512.Load(items + Quarter), c = Vector512.Load(items + (2 * Quarter)), d = Vector512.Load(items + (3 * Quarter));
            for (double* row = items + Columns; row < items + Block; row += Columns)
                (a, b, c, d) = (a + Vector512.Load(row), b + Vector512.Load(row + Quarter), c + Vector512.Load(row + (2 * Quarter)), d + Vector512.Load(row + (3 * Quarter)));
            sums[block] = Total(a.GetLower(), a.GetUpper());
            sums[block + (Blocks / 4)] = Total(b.GetLower(), b.GetUpper());
            sums[block + (Blocks / 2)] = Total(c.GetLower(), c.GetUpper());
            sums[block + (3 * Blocks / 4)] = Total(d.GetLower(), d.GetUpper());
        }

        for (int left = Blocks / 2; left > 0; left /= 2)
        {
            for (int i = 0; i < left; i++)
                sums[i] = sums[2 * i] + sums[(2 * i) + 1];
        }

        return sums[0];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Upper<T>(T* row) where T : unmanaged => sizeof(T) == 8 ? Vector256.Load(row + 4) : default;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Total<T>(Vector256<T> low, Vector256<T> high) where T : unmanaged, IBinaryNumber<T> =>
        low[0] + low[1] + (low[2] + low[3]) + (sizeof(T) == 8 ? high[0] + high[1] + (high[2] + high[3]) : low[4] + low[5] + (low[6] + low[7]));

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
}
