using System.Buffers;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Goto's method for large matrices. The right one is repacked into strips two vectors wide, and the left one into
/// strips of six rows, so that a tile of the product stays in registers while both stream from the nearest caches.
/// Each element is still one running sum in order, so the result does not depend on the number of threads.
/// </summary>
internal sealed unsafe class BlockedProduct<T, TVector, TWidth>(Matrix<T> left, Matrix<T> right, Matrix<T> product)
    where T : unmanaged
    where TVector : struct
    where TWidth : struct, IVectorWidth<TVector, T>
{
    private const int TileRows = 6;
    private const int BlockRows = 8 * TileRows;
    private const int BlockDepth = 256;
    private const int BlockStrips = 32;
    private const int PackedRowsPerTask = 64;
    private const double LeastParallelWork = 2e6;

    // The part of the right matrix that is packed at a time, in blocks of depth and of strips.
    private const int SlabDepth = 4 * BlockDepth;
    private const int SlabStrips = 4 * BlockStrips;

    private T* _slab;
    private long _slabTop, _slabLeft;
    private int _slabDepth, _slabStrips;

    private static int TileColumns => 2 * TWidth.Count;

    public void Run()
    {
        long strips = Blocks(right.Columns, TileColumns), rowBlocks = Blocks(left.Rows, BlockRows);
        byte[] buffer = ArrayPool<byte>.Shared.Rent((int)(Math.Min(right.Rows, SlabDepth) * Math.Min(strips, SlabStrips) * TileColumns * sizeof(T)) + Cache.Line);
        fixed (byte* start = buffer)
        {
            _slab = Aligned(start);
            for (_slabLeft = 0; _slabLeft < right.Columns; _slabLeft += SlabStrips * TileColumns)
            {
                _slabStrips = (int)Math.Min(SlabStrips, Blocks(right.Columns - _slabLeft, TileColumns));
                for (_slabTop = 0; _slabTop < right.Rows; _slabTop += SlabDepth)
                {
                    _slabDepth = (int)Math.Min(SlabDepth, right.Rows - _slabTop);
                    Share(Blocks(_slabDepth, PackedRowsPerTask), PackRight);
                    Share(rowBlocks * Blocks(_slabStrips, BlockStrips), task => MultiplyBlock(task % rowBlocks * BlockRows, (int)(task / rowBlocks) * BlockStrips));
                }
            }
        }

        ArrayPool<byte>.Shared.Return(buffer);
    }

    private static long Blocks(long count, long size) => (count + size - 1) / size;

    private static T* Aligned(byte* start) => (T*)(((nuint)start + Cache.Line - 1) & ~(nuint)(Cache.Line - 1));

    [MethodImpl(Loop.Hot)]
    private static void MultiplyTile(T* a, T* b, int depth, T* tile, long rowStep, bool isFirst)
    {
        int half = TWidth.Count;
        TVector l0 = default, r0 = default, l1 = default, r1 = default, l2 = default, r2 = default;
        TVector l3 = default, r3 = default, l4 = default, r4 = default, l5 = default, r5 = default;
        if (!isFirst)
        {
            (l0, r0) = (TWidth.Load(tile), TWidth.Load(tile + half));
            (l1, r1) = (TWidth.Load(tile + rowStep), TWidth.Load(tile + rowStep + half));
            (l2, r2) = (TWidth.Load(tile + (2 * rowStep)), TWidth.Load(tile + (2 * rowStep) + half));
            (l3, r3) = (TWidth.Load(tile + (3 * rowStep)), TWidth.Load(tile + (3 * rowStep) + half));
            (l4, r4) = (TWidth.Load(tile + (4 * rowStep)), TWidth.Load(tile + (4 * rowStep) + half));
            (l5, r5) = (TWidth.Load(tile + (5 * rowStep)), TWidth.Load(tile + (5 * rowStep) + half));
        }

        for (T* end = a + (depth * TileRows); a < end; a += TileRows, b += 2 * half)
        {
            TVector l = TWidth.Load(b), r = TWidth.Load(b + half), x = TWidth.Repeat(a[0]);
            l0 = TWidth.MultiplyAdd(x, l, l0);
            r0 = TWidth.MultiplyAdd(x, r, r0);
            x = TWidth.Repeat(a[1]);
            l1 = TWidth.MultiplyAdd(x, l, l1);
            r1 = TWidth.MultiplyAdd(x, r, r1);
            x = TWidth.Repeat(a[2]);
            l2 = TWidth.MultiplyAdd(x, l, l2);
            r2 = TWidth.MultiplyAdd(x, r, r2);
            x = TWidth.Repeat(a[3]);
            l3 = TWidth.MultiplyAdd(x, l, l3);
            r3 = TWidth.MultiplyAdd(x, r, r3);
            x = TWidth.Repeat(a[4]);
            l4 = TWidth.MultiplyAdd(x, l, l4);
            r4 = TWidth.MultiplyAdd(x, r, r4);
            x = TWidth.Repeat(a[5]);
            l5 = TWidth.MultiplyAdd(x, l, l5);
            r5 = TWidth.MultiplyAdd(x, r, r5);
        }

        StoreRow(l0, r0, tile);
        StoreRow(l1, r1, tile + rowStep);
        StoreRow(l2, r2, tile + (2 * rowStep));
        StoreRow(l3, r3, tile + (3 * rowStep));
        StoreRow(l4, r4, tile + (4 * rowStep));
        StoreRow(l5, r5, tile + (5 * rowStep));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreRow(TVector first, TVector second, T* row)
    {
        TWidth.Store(first, row);
        TWidth.Store(second, row + TWidth.Count);
    }

    private void Share(long tasks, Action<long> work)
    {
        if (tasks > 1 && (double)left.Rows * right.Rows * right.Columns >= LeastParallelWork)
        {
            // Each thread takes the next task when it is free, so a busy core does not hold up the rest.
            long taken = -1;
            Parallel.For(0, (int)Math.Min(tasks, Environment.ProcessorCount), _ =>
            {
                for (long task; (task = Interlocked.Increment(ref taken)) < tasks;)
                    work(task);
            });
            return;
        }

        for (long task = 0; task < tasks; task++)
            work(task);
    }

    [MethodImpl(Loop.Hot)]
    private void PackRight(long band)
    {
        Matrix<T> source = right;
        for (long k = band * PackedRowsPerTask; k < Math.Min((band + 1) * PackedRowsPerTask, _slabDepth); k++)
        {
            for (int strip = 0; strip < _slabStrips; strip++)
            {
                long column = _slabLeft + (strip * TileColumns), width = source.Columns - column;
                T* from = source.At(_slabTop + k, column), to = _slab + (((strip * _slabDepth) + k) * TileColumns);
                if (source.ColumnStep == 1 && width >= TileColumns)
                {
                    StoreRow(TWidth.Load(from), TWidth.Load(from + TWidth.Count), to);
                    continue;
                }

                for (int i = 0; i < TileColumns; i++)
                    to[i] = i < width ? from[i * source.ColumnStep] : default;
            }
        }
    }

    // Rows past the end repeat the last one. Their sums are never stored.
    [MethodImpl(Loop.Hot)]
    private void PackLeft(long top, int rows, long start, int depth, T* packed)
    {
        long step = left.ColumnStep;
        for (int row = 0; row < rows; row += TileRows)
        {
            T* a = Row(row), b = Row(row + 1), c = Row(row + 2), d = Row(row + 3), e = Row(row + 4), f = Row(row + 5);
            for (long k = 0, at = 0; k < depth; k++, at += step, packed += TileRows)
                (packed[0], packed[1], packed[2], packed[3], packed[4], packed[5]) = (a[at], b[at], c[at], d[at], e[at], f[at]);
        }

        T* Row(int row) => left.At(top + Math.Min(row, rows - 1), start);
    }

    [MethodImpl(Loop.Hot)]
    private void MultiplyBlock(long top, int firstStrip)
    {
        int rows = (int)Math.Min(BlockRows, left.Rows - top);
        byte[] buffer = ArrayPool<byte>.Shared.Rent((BlockRows * BlockDepth * sizeof(T)) + Cache.Line);
        fixed (byte* start = buffer)
        {
            T* packed = Aligned(start);
            for (int k = 0; k < _slabDepth; k += BlockDepth)
            {
                int depth = Math.Min(BlockDepth, _slabDepth - k);
                PackLeft(top, rows, _slabTop + k, depth, packed);
                for (int strip = firstStrip; strip < Math.Min(firstStrip + BlockStrips, _slabStrips); strip++)
                {
                    T* b = _slab + (((strip * _slabDepth) + k) * TileColumns);
                    for (int row = 0; row < rows; row += TileRows)
                        MultiplyInto(top + row, _slabLeft + (strip * TileColumns), packed + (row * depth), b, depth, isFirst: _slabTop + k == 0);
                }
            }
        }

        ArrayPool<byte>.Shared.Return(buffer);
    }

    [MethodImpl(Loop.Hot)]
    private void MultiplyInto(long row, long column, T* a, T* b, int depth, bool isFirst)
    {
        int height = (int)Math.Min(TileRows, product.Rows - row), width = (int)Math.Min(TileColumns, product.Columns - column);
        if (height == TileRows && width == TileColumns)
        {
            MultiplyTile(a, b, depth, product.At(row, column), product.RowStep, isFirst);
            return;
        }

        // A tile that hangs over the edge is computed in a spare one.
        T* spare = stackalloc T[TileRows * TileColumns];
        new Span<T>(spare, TileRows * TileColumns).Clear();
        for (int i = 0; i < height && !isFirst; i++)
            new Span<T>(product.At(row + i, column), width).CopyTo(new Span<T>(spare + (i * TileColumns), width));
        MultiplyTile(a, b, depth, spare, TileColumns, isFirst);
        for (int i = 0; i < height; i++)
            new Span<T>(spare + (i * TileColumns), width).CopyTo(new Span<T>(product.At(row + i, column), width));
    }
}
