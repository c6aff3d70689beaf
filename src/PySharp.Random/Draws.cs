using System.Numerics;

namespace PySharp;

/// <summary>Rules that Python's generator and NumPy's share.</summary>
internal static class Draws
{
    /// <summary>How many edges are at or below a point. The BCL's binary search stops at any equal item, and a weight of zero makes equal edges.</summary>
    public static int CountUpTo<T>(ReadOnlySpan<T> edges, T point) where T : IComparisonOperators<T, T, bool>
    {
        int low = 0, high = edges.Length;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            (low, high) = point < edges[middle] ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>The length of a list, after checking that its items can be replaced. Arrays call themselves read-only, but are not.</summary>
    public static int ShuffleLength<T>(IList<T> items) =>
        items is null ? Builtins.len(PyValue.None)
        : items.IsReadOnly && items is not (Array or ArraySegment<T>) ? throw Subscripts.NotAssignable(PyValue.From(items).TypeName)
        : items.Count;
}
