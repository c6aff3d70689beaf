using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace PySharp;

/// <summary>Copies between two layouts that disagree about the innermost axis, in tiles, so that each cache line is fetched once.</summary>
internal static unsafe class Transposer
{
    private const int Tile = 64;

    public static bool Suits(Lane source, Lane target, long count, long rows) =>
        count >= Tile && rows >= 4 && source.RowStep != 0 && (Math.Abs(source.Step) > Math.Abs(source.RowStep) || Math.Abs(target.Step) > Math.Abs(target.RowStep));

    [MethodImpl(Loop.Hot)]
    public static void Copy<T>(Lane source, Lane target, long count, long rows) where T : unmanaged
    {
        if (!target.IsDense<T>() && target.RowStep == sizeof(T))
            (source, target, count, rows) = (Turned(source), Turned(target), rows, count);

        bool isPlain = Avx.IsSupported && sizeof(T) == 8 && source.RowStep == sizeof(T) && target.IsDense<T>();
        for (long top = 0; top < rows; top += Tile)
        {
            for (long left = 0; left < count; left += Tile)
            {
                long width = Math.Min(Tile, count - left), height = Math.Min(Tile, rows - top), done = isPlain && width % 4 == 0 ? height & ~3 : 0;
                if (done > 0)
                    CopySquares(Corner(source, top, left), Corner(target, top, left), width, done);
                for (long row = done; row < height; row++)
                {
                    Lane from = Corner(source, top + row, left), to = Corner(target, top + row, left);
                    for (long i = 0; i < width; i++)
                        to.At<T>(i) = from.At<T>(i);
                }
            }
        }
    }

    private static Lane Turned(Lane lane) => new(lane.Start, lane.RowStep) { RowStep = lane.Step };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane Corner(Lane lane, long row, long column) => lane with { Start = lane.Start + (row * lane.RowStep) + (column * lane.Step) };

    /// <summary>Turns squares of 4 by 4 eight-byte elements in registers.</summary>
    [MethodImpl(Loop.Hot)]
    private static void CopySquares(Lane source, Lane target, long width, long height)
    {
        long inStep = source.Step, outStep = target.RowStep;
        for (long row = 0; row < height; row += 4)
        {
            // The processor cannot guess where the next tile is, so each pass asks for its share of it.
            for (long line = 0; line < 4; line++)
            {
                for (int at = 0; at < Tile * sizeof(double); at += Cache.Line)
                {
                    Sse.Prefetch1(source.Start + ((Tile + row + line) * inStep) + at);
                    Sse.Prefetch1(target.Start + ((row + line) * outStep) + (Tile * sizeof(double)) + at);
                }
            }

            byte* from = source.Start + (row * sizeof(double)), to = target.Start + (row * outStep);
            for (long i = 0; i < width; i += 4, from += 4 * inStep, to += 4 * sizeof(double))
            {
                Vector256<double> a = Vector256.Load((double*)from), b = Vector256.Load((double*)(from + inStep));
                Vector256<double> c = Vector256.Load((double*)(from + (2 * inStep))), d = Vector256.Load((double*)(from + (3 * inStep)));
                Vector256<double> evenAB = Avx.UnpackLow(a, b), oddAB = Avx.UnpackHigh(a, b), evenCD = Avx.UnpackLow(c, d), oddCD = Avx.UnpackHigh(c, d);
                Avx.Permute2x128(evenAB, evenCD, 0x20).Store((double*)to);
                Avx.Permute2x128(oddAB, oddCD, 0x20).Store((double*)(to + outStep));
                Avx.Permute2x128(evenAB, evenCD, 0x31).Store((double*)(to + (2 * outStep)));
                Avx.Permute2x128(oddAB, oddCD, 0x31).Store((double*)(to + (3 * outStep)));
            }
        }
    }
}
