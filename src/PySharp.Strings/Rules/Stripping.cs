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
        while (sides != Sides.Right && start < end && CodePoints.Width(Units.At(text, start)) is var width && Units.IndexOf(points, text.Slice(start, width)) >= 0)
            start += width;
        while (sides != Sides.Left && start < end && CodePoints.Width(Units.Before(text, end)) is var width && Units.IndexOf(points, text[(end - width)..end]) >= 0)
            end -= width;
        return start..end;
    }
}
