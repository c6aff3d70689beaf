namespace PySharp.Patterns;

/// <summary>An immutable set of code points, held as the sorted places where it turns on, off, on and so forth.</summary>
internal sealed class CharSet
{
    public static readonly CharSet All = Range(0, Unicode.MaxCodePoint);

    private readonly int[] _edges;

    public CharSet(ReadOnlySpan<int> edges) => _edges = edges.ToArray();

    public bool IsEmpty => _edges.Length == 0;

    public int RangeCount => _edges.Length / 2;

    /// <summary>The only member, or -1.</summary>
    public int Single => _edges is [var first, var end] && end == first + 1 ? first : -1;

    public IEnumerable<(int First, int Last)> Ranges => Enumerable.Range(0, RangeCount).Select(i => (_edges[2 * i], _edges[(2 * i) + 1] - 1));

    public static CharSet operator |(CharSet left, CharSet right) => Combine(left, right, (a, b) => a || b);

    public static CharSet operator &(CharSet left, CharSet right) => Combine(left, right, (a, b) => a && b);

    public static CharSet operator -(CharSet left, CharSet right) => Combine(left, right, (a, b) => a && !b);

    public static CharSet operator ~(CharSet set) => All - set;

    public static CharSet Range(int first, int last) => new([first, last + 1]);

    public static CharSet Of(int point) => Range(point, point);

    /// <summary>The union of ranges in any order.</summary>
    public static CharSet Of(IEnumerable<(int First, int Last)> ranges)
    {
        List<int> edges = [];
        foreach ((int first, int last) in ranges.Order())
        {
            if (edges.Count > 0 && first <= edges[^1])
                edges[^1] = Math.Max(edges[^1], last + 1);
            else
                edges.AddRange(first, last + 1);
        }

        return new([.. edges]);
    }

    public bool Contains(int point) => Unicode.InRanges(_edges, point);

    public bool IsSubsetOf(CharSet other) => Single >= 0 ? other.Contains(Single) : (this - other).IsEmpty;

    private static CharSet Combine(CharSet left, CharSet right, Func<bool, bool, bool> keeps)
    {
        List<int> edges = [];
        for (int i = 0, j = 0; i < left._edges.Length || j < right._edges.Length;)
        {
            int a = i < left._edges.Length ? left._edges[i] : int.MaxValue, b = j < right._edges.Length ? right._edges[j] : int.MaxValue;
            (i, j) = (a <= b ? i + 1 : i, b <= a ? j + 1 : j);
            if (keeps(i % 2 == 1, j % 2 == 1) != (edges.Count % 2 == 1))
                edges.Add(Math.Min(a, b));
        }

        return new([.. edges]);
    }
}
