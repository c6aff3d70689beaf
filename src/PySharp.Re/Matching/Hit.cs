using System.Text.RegularExpressions;

namespace PySharp.Patterns;

/// <summary>One match, in char offsets. <paramref name="Groups"/> is null if they were not asked for; its offsets count from <paramref name="Origin"/>.</summary>
internal readonly record struct Hit(int Start, int End, GroupCollection? Groups = null, int Origin = 0)
{
    /// <summary>Where a group matched, or (-1, -1).</summary>
    public (int Start, int End) Span(int group) =>
        group == 0 ? (Start, End) : Groups![group] is { Success: true } found ? (Origin + found.Index, Origin + found.Index + found.Length) : (-1, -1);

    /// <summary>A group's text, which is empty if it did not match.</summary>
    public ReadOnlySpan<char> Slice(string text, int group) => Span(group) is ( >= 0 and var start, var end) ? text.AsSpan(start, end - start) : [];
}
