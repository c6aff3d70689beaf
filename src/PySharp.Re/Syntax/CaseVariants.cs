namespace PySharp.Patterns;

/// <summary>
/// Applies <c>IGNORECASE</c> by adding the other cases to a set, since .NET's option pairs other letters.
/// For Python, two characters match if their lower cases have the same upper case: k, K and the Kelvin sign; i, I, İ and ı.
/// </summary>
internal static class CaseVariants
{
    private static readonly Table ForAscii = new(Enumerable.Range('A', 26).Select(upper => new[] { upper, upper + 'a' - 'A' }));
    private static readonly Lazy<Table> ForUnicode = new(() => new(UnicodeFamilies()));

    public static CharSet AddTo(CharSet set, bool unicode) => (unicode ? ForUnicode.Value : ForAscii).Close(set);

    private static IEnumerable<int[]> UnicodeFamilies()
    {
        Dictionary<string, List<int>> families = [];
        foreach ((int first, int last) in (new CharSet(UnicodeTables.Lowercase) | new CharSet(UnicodeTables.Uppercase) | new CharSet(UnicodeTables.Titlecase)).Ranges)
        {
            for (int point = first; point <= last; point++)
            {
                string key = CodePoints.ToText(CaseMap.Upper.Map(CaseMap.Lower.Map(point, out _), out string? tail)) + tail;
                if (!families.TryAdd(key, [point]))
                    families[key].Add(point);
            }
        }

        return families.Values.Where(family => family.Count > 1).Select(family => family.ToArray());
    }

    private sealed class Table
    {
        private readonly int[] _points;
        private readonly int[][] _families;

        public Table(IEnumerable<int[]> families)
        {
            int[][] all = [.. families];
            _points = [.. all.SelectMany(family => family)];
            _families = [.. all.SelectMany(family => Enumerable.Repeat(family, family.Length))];
            Array.Sort(_points, _families);
        }

        public CharSet Close(CharSet set)
        {
            List<(int, int)> ranges = [.. set.Ranges];
            foreach ((int first, int last) in set.Ranges)
            {
                int found = Array.BinarySearch(_points, first);
                for (int at = found >= 0 ? found : ~found; at < _points.Length && _points[at] <= last; at++)
                {
                    foreach (int variant in _families[at])
                    {
                        if (variant < first || variant > last)
                            ranges.Add((variant, variant));
                    }
                }
            }

            return CharSet.Of(ranges);
        }
    }
}
