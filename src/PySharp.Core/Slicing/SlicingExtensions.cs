using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>Python's <c>x[index]</c> and <c>x[slice]</c> for types that cannot be given an indexer.</summary>
public static class SlicingExtensions
{
    /// <summary>The character at a code-point index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public static string getitem(this string self, long index)
    {
        CodePointMap map = CodePoints.Map(Require.Subscriptable(self));
        return CodePoints.ToText(CodePoints.At(self, map.ToOffset(Indexing.Resolve(index, map.Length, "string"))));
    }

    /// <summary>The character at a code-point index such as <c>^1</c>.</summary>
    public static string getitem(this string self, Index index) => self.getitem(Indexing.FromIndex(index));

    /// <summary>The code points that a slice picks.</summary>
    public static string getitem(this string self, Slice slice)
    {
        CodePointMap map = CodePoints.Map(Require.Subscriptable(self));
        SliceBounds bounds = slice.Bounds(map.Length);
        if (bounds.Step == 1)
            return self[map.ToOffset(bounds[0])..map.ToOffset(bounds[bounds.Count])];
        if (map.IsIdentity)
            return string.Create((int)bounds.Count, (self, bounds), static (picked, from) => from.bounds.CopyTo(from.self, picked));

        var picked = new StringBuilder();
        for (int i = 0; i < bounds.Count; i++)
            picked.AppendCodePoint(CodePoints.At(self, map.ToOffset(bounds[i])));
        return picked.ToString();
    }

    /// <summary>The item at an index, which may be negative.</summary>
    [OverloadResolutionPriority(1)]
    public static T getitem<T>(this IReadOnlyList<T> self, long index) => self[Indexing.Resolve(index, Require.Subscriptable(self).Count, "list")];

    /// <summary>The item at an index such as <c>^1</c>.</summary>
    public static T getitem<T>(this IReadOnlyList<T> self, Index index) => self.getitem(Indexing.FromIndex(index));

    /// <summary>A new list of the items that a slice picks.</summary>
    public static PyList<T> getitem<T>(this IReadOnlyList<T> self, Slice slice)
    {
        SliceBounds bounds = slice.Bounds(Require.Subscriptable(self).Count);
        var picked = new T[bounds.Count];
        for (int i = 0; i < picked.Length; i++)
            picked[i] = self[bounds[i]];
        return PyList<T>.Own(picked);
    }

    /// <summary>A new array of the items that a slice picks.</summary>
    public static T[] getitem<T>(this T[] self, Slice slice) => slice.Bounds(Require.Subscriptable(self).Length).Copy<T>(self);
}
