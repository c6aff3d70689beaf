using System.Text;

namespace PySharp;

/// <summary>The "Did you mean" of Python's errors: the nearest name by edit distance over UTF-8 bytes.</summary>
internal static class Spelling
{
    private const int EditCost = 2;
    private const int CaseCost = 1;

    // Python offers no hint past these sizes.
    private const int MaxCandidates = 750;
    private const int MaxDifferingBytes = 40;

    /// <summary>The sentence to append to the error, or nothing if no name is near enough.</summary>
    public static string Hint(string wrong, string[] candidates)
    {
        if (candidates.Length >= MaxCandidates)
            return "";

        byte[] typed = Encoding.UTF8.GetBytes(wrong);
        (string hint, int nearest) = ("", int.MaxValue);
        foreach (string candidate in candidates)
        {
            byte[] meant = Encoding.UTF8.GetBytes(candidate);
            int distance = Distance(typed, meant);

            // About a third of the characters may differ.
            if (distance < nearest && distance <= (typed.Length + meant.Length + 3) * EditCost / 6)
                (hint, nearest) = ($". Did you mean '{candidate}'?", distance);
        }

        return hint;
    }

    private static int Distance(ReadOnlySpan<byte> from, ReadOnlySpan<byte> to)
    {
        int shared = from.CommonPrefixLength(to);
        from = from[shared..];
        to = to[shared..];
        while (!from.IsEmpty && !to.IsEmpty && from[^1] == to[^1])
        {
            from = from[..^1];
            to = to[..^1];
        }

        if (from.IsEmpty || to.IsEmpty)
            return (from.Length + to.Length) * EditCost;
        if (Math.Max(from.Length, to.Length) > MaxDifferingBytes)
            return int.MaxValue;

        var cost = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? (i + j) * EditCost
                    : Math.Min(cost[i - 1, j - 1] + ReplacementCost(from[i - 1], to[j - 1]), Math.Min(cost[i - 1, j], cost[i, j - 1]) + EditCost);
            }
        }

        return cost[from.Length, to.Length];
    }

    private static int ReplacementCost(byte from, byte to) => from == to ? 0 : char.IsAsciiLetter((char)from) && (from ^ to) == 0x20 ? CaseCost : EditCost;
}
