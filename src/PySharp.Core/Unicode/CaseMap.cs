namespace PySharp;

/// <summary>One of Unicode's full case mappings. .NET's map one character to one, and vary with the runtime's version.</summary>
internal sealed class CaseMap
{
    private const int RunLength = 4;
    private const int TailLength = 3;
    private const int HasTail = 1 << 30;

    private readonly int[] _runs;
    private readonly Dictionary<int, string> _tails = [];
    private readonly PagedLookup _entries;

    // tools/generate_unicode.py describes the rows.
    private CaseMap(ReadOnlySpan<int> runs, ReadOnlySpan<int> tails)
    {
        _runs = runs.ToArray();
        for (; !tails.IsEmpty; tails = tails[TailLength..])
            _tails[tails[0]] = new string([(char)tails[1], (char)tails[2]]).TrimEnd('\0');
        _entries = new PagedLookup(point => Shifted(point) | (_tails.ContainsKey(point) ? HasTail : 0));
    }

    public static CaseMap Lower { get; } = new(UnicodeTables.LowerRuns, UnicodeTables.LowerTails);

    public static CaseMap Upper { get; } = new(UnicodeTables.UpperRuns, UnicodeTables.UpperTails);

    public static CaseMap Title { get; } = new(UnicodeTables.TitleRuns, UnicodeTables.TitleTails);

    public static CaseMap Fold { get; } = new(UnicodeTables.FoldRuns, UnicodeTables.FoldTails);

    /// <summary>The first code point of the mapping. <paramref name="tail"/> is the rest, as the second S of ß, or null.</summary>
    public int Map(int codePoint, out string? tail)
    {
        int entry = _entries[codePoint];
        tail = entry >= HasTail ? _tails[codePoint] : null;
        return entry & ~HasTail;
    }

    private int Shifted(int codePoint)
    {
        for (ReadOnlySpan<int> run = _runs; !run.IsEmpty && run[0] <= codePoint; run = run[RunLength..])
        {
            (int first, int last, int stride, int shift) = (run[0], run[1], run[2], run[3]);
            if (codePoint <= last && (codePoint - first) % stride == 0)
                return codePoint + shift;
        }

        return codePoint;
    }
}
