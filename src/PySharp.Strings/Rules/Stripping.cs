using System.Numerics;

namespace PySharp;

/// <summary>What <c>strip</c> and its kin keep.</summary>
internal static class Stripping
{
    public static Range Whitespace<T>(ReadOnlySpan<T> text, Sides sides) where T : unmanaged
    {
        int start = 0, end = text.Length;
        while (sides != Sides.Right && start < end && Units.IsSpace(text[start]))
            start++;
        while (sides != Sides.Left && start < end && Units.IsSpace(text[end - 1]))
            end--;
        return start..end;
    }

    public static Range AnyOf<T>(ReadOnlySpan<T> text, ReadOnlySpan<T> points, Sides sides) where T : unmanaged, IBinaryInteger<T>
    {
        int start = 0, end = text.Length;
        while (sides != Sides.Right && start < end && CodePoints.Width(Units.At(text, start)) is var width && Holds(points, text.Slice(start, width)))
            start += width;
        while (sides != Sides.Left && start < end && CodePoints.Width(Units.Before(text, end)) is var width && Holds(points, text[(end - width)..end]))
            end -= width;
        return start..end;
    }

    private static bool Holds<T>(ReadOnlySpan<T> points, ReadOnlySpan<T> point) where T : unmanaged, IBinaryInteger<T> =>
        Units.Value(point[0]) < '\uD800' ? points.Contains(point[0]) : Units.IndexOf(points, point) >= 0;
}
