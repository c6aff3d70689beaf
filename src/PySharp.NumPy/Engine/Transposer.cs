using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Copies between two layouts that disagree about the innermost axis, in tiles, so that each cache line is fetched once.</summary>
internal static unsafe class Transposer
{
    private const int Tile = 32;

    public static bool Suits<T>(Lane source, Lane target, long count, long rows) where T : unmanaged =>
        count >= Tile && rows >= 4 && source.RowStep != 0 && (Math.Abs(source.Step) > Math.Abs(source.RowStep) || Math.Abs(target.Step) > Math.Abs(target.RowStep));

    [MethodImpl(Loop.Hot)]
    public static void Copy<T>(Lane source, Lane target, long count, long rows) where T : unmanaged
    {
        for (long top = 0; top < rows; top += Tile)
        {
            for (long left = 0; left < count; left += Tile)
            {
                long width = Math.Min(Tile, count - left), bottom = Math.Min(top + Tile, rows);
                for (long row = top; row < bottom; row++)
                {
                    Lane from = source.From(left), to = target.From(left);
                    from.Start += row * source.RowStep;
                    to.Start += row * target.RowStep;
                    for (long i = 0; i < width; i++)
                        to.At<T>(i) = from.At<T>(i);
                }
            }
        }
    }
}
