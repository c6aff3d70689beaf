using System.Globalization;
using System.Text;

namespace PySharp.Patterns;

/// <summary>Writes a set of code points as a .NET expression that matches one of them and can take a quantifier.</summary>
internal static class SetWriter
{
    public const string Nothing = @"[^\s\S]";

    /// <summary>Holds anywhere but between the halves of a pair.</summary>
    public const string NotInsidePair = $"(?<!{High}(?={Low}))";

    private const string High = @"[\uD800-\uDBFF]", Low = @"[\uDC00-\uDFFF]";
    private const int ManyRanges = 200;

    private static readonly CharSet AsciiChars = CharSet.Range(0, 0x7F), Chars = CharSet.Range(0, char.MaxValue);
    private static readonly CharSet Highs = CharSet.Range(0xD800, 0xDBFF), Lows = CharSet.Range(0xDC00, 0xDFFF);
    private static readonly CharSet Astral = ~Chars, Wide = Highs | Lows | Astral;

    // What .NET's [\p{L}\p{N}] holds in this runtime.
    private static readonly Lazy<CharSet> RuntimeAlphanumerics = new(FindAlphanumerics);

    public static string Write(CharSet set, Alphabet alphabet)
    {
        if (set.Single is >= 0 and < 0xD800)
            return Character(set.Single);
        if (alphabet != Alphabet.Full)
            return Class(set, alphabet == Alphabet.Ascii ? AsciiChars : Chars);
        (string narrow, string? wide) = Split(set);
        return wide is null ? narrow : narrow == Nothing ? wide : $"(?:{narrow}|{wide})";
    }

    /// <summary>For text with pairs: a class for the ordinary chars of a set, and a group for its other members if it has any.</summary>
    public static (string Narrow, string? Wide) Split(CharSet set)
    {
        // A surrogate is a character of its own only where it is not part of a pair.
        List<string> wide = Pairs(set & Astral);
        if ((set & Highs) is { IsEmpty: false } highs)
            wide.Add($"{Class(highs, Chars)}(?!{Low})");
        if ((set & Lows) is { IsEmpty: false } lows)
            wide.Add($"(?<!{High}){Class(lows, Chars)}");
        return (Class(set - Wide, Chars), wide.Count == 0 ? null : $"(?:{string.Join('|', wide)})");
    }

    /// <summary>Whether a run of the set can be matched a char at a time, because every half of every pair belongs to it.</summary>
    public static bool HoldsAllPairs(CharSet set) => Wide.IsSubsetOf(set);

    private static List<string> Pairs(CharSet astral)
    {
        OrderedDictionary<int, List<(int, int)>> lowsByHigh = [];
        foreach ((int first, int last) in astral.Ranges)
        {
            for (int from = first; from <= last; from = (from | 0x3FF) + 1)
            {
                string start = char.ConvertFromUtf32(from), end = char.ConvertFromUtf32(Math.Min(last, from | 0x3FF));
                lowsByHigh.TryAdd(start[0], []);
                lowsByHigh[key: start[0]].Add((start[1], end[1]));
            }
        }

        List<string> pairs =
        [
            .. lowsByHigh.GroupBy(entry => Class(CharSet.Of(entry.Value), Chars), entry => (entry.Key, entry.Key))
                .Select(highs => Class(CharSet.Of(highs), Chars) + highs.Key),
        ];

        // One test spares most characters all the options, which are tried high half first even in a look-behind.
        string anyHigh = Class(CharSet.Of(lowsByHigh.Keys.Select(high => (high, high))), Chars);
        return pairs.Count <= 2 ? pairs : [$"(?={anyHigh})(?={string.Join('|', pairs)}){anyHigh}{Low}"];
    }

    /// <summary>A class that is right for the chars of a universe.</summary>
    private static string Class(CharSet whole, CharSet universe)
    {
        CharSet set = whole & universe, rest = universe - set;
        if (set.IsEmpty || rest.IsEmpty)
            return set.IsEmpty ? Nothing : @"[\s\S]";
        if (set.Single >= 0)
            return Character(set.Single);
        if (set.RangeCount < ManyRanges)
            return rest.RangeCount < set.RangeCount ? $"[^{Ranges(rest)}]" : $"[{Ranges(set)}]";
        return set.Contains('a') ? NearAlphanumerics(set) : $@"[\u0000-\uFFFF-{NearAlphanumerics(rest)}]";
    }

    /// <summary>Python's <c>\w</c> is hundreds of ranges, but only a few away from two of .NET's categories.</summary>
    private static string NearAlphanumerics(CharSet set)
    {
        CharSet unwanted = RuntimeAlphanumerics.Value - set;
        return $@"[\p{{L}}\p{{N}}{Ranges(set - RuntimeAlphanumerics.Value)}{(unwanted.IsEmpty ? "" : $"-[{Ranges(unwanted)}]")}]";
    }

    private static CharSet FindAlphanumerics()
    {
        List<int> edges = [];
        for (int point = 0; point <= char.MaxValue; point++)
        {
            if ((char.IsLetter((char)point) || char.IsNumber((char)point)) != (edges.Count % 2 == 1))
                edges.Add(point);
        }

        return new([.. edges]);
    }

    private static string Ranges(CharSet set)
    {
        var text = new StringBuilder();
        foreach ((int first, int last) in set.Ranges)
            text.Append(Character(first)).Append(last > first ? "-" + Character(last) : "");
        return text.ToString();
    }

    private static string Character(int point) =>
        point >= 0x80 || char.IsAsciiLetter((char)point) ? CodePoints.ToText(point) : @"\x" + point.ToString("X2", CultureInfo.InvariantCulture);
}
