using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace PySharp.Patterns;

/// <summary>Where a match may lie, given the offset that the search starts at.</summary>
internal enum Goal
{
    Anywhere,
    AtStart,
    Whole,

    /// <summary>Anywhere but empty at the start. After an empty match Python tries the same place again, where .NET moves on.</summary>
    Advancing,
}

/// <summary>Runs a pattern on .NET's engine. It makes the expression for each alphabet and goal when that is first needed.</summary>
internal sealed class Engine(ParsedPattern pattern, TimeSpan? timeout)
{
    private const int GoalCount = 4, AlphabetCount = 3;
    private const int CostOfACall = 16;
    private const int LongestCompiled = 20_000;

    private readonly Variant?[] _variants = new Variant?[2 * GoalCount * AlphabetCount];

    /// <summary>After about so many chars an expression is compiled to IL, which takes milliseconds and then runs several times faster.</summary>
    public long CompileAfter { get; set; } = 500_000;

    /// <summary>Looks for a match from <paramref name="from"/> in a text that is taken to stop at <paramref name="end"/>.</summary>
    public bool Find(Subject subject, int from, int end, Goal goal, bool withGroups, out Hit hit) =>
        Find(VariantFor(subject.Alphabet, goal, tracking: false), subject, from, end, withGroups && pattern.GroupCount > 0, out hit);

    /// <summary>The group that closed last in a match that <see cref="Find(Subject, int, int, Goal, bool, out Hit)"/> gave, or 0.</summary>
    public int LastGroup(Subject subject, int from, int end, Goal goal, Hit hit)
    {
        if (!pattern.RepeatsGroups)
            return pattern.ClosingOrder.LastOrDefault(group => hit.Span(group).Start >= 0);
        return Find(VariantFor(subject.Alphabet, goal, tracking: true), subject, from, end, withGroups: true, out Hit tracked)
            ? Enumerable.Range(0, TrackedBits).Sum(bit => tracked.Groups![Translator.BitName(bit)].Success ? 1 << bit : 0)
            : 0;
    }

    private int TrackedBits => BitOperations.Log2((uint)pattern.GroupCount) + 1;

    private static bool FindSpan(Regex regex, Subject subject, int from, int end, out Hit hit)
    {
        Regex.ValueMatchEnumerator matches = regex.EnumerateMatches(subject.Text.AsSpan(0, end), from);
        bool found = matches.MoveNext();
        hit = found ? new(matches.Current.Index, matches.Current.Index + matches.Current.Length) : default;
        return found;
    }

    private bool Find(Variant variant, Subject subject, int from, int end, bool withGroups, out Hit hit)
    {
        // A long search is not begun with the interpreter.
        if (variant.Work >= 0 && variant.Work + (variant.Searches ? end - from : 0) >= CompileAfter)
            Compile(variant);
        try
        {
            bool found;
            int start = from;
            while ((found = withGroups ? FindGroups(variant.Regex, subject, start, end, out hit) : FindSpan(variant.Regex, subject, start, end, out hit))
                && CodePoints.SplitsPair(subject.Text, hit.Start))
            {
                (start, variant) = (hit.Start + 1, VariantFor(subject.Alphabet, Goal.Anywhere, variant.Tracks));
            }

            if (variant.Work >= 0)
                variant.Work += CostOfACall + (found ? hit.End - from : variant.Searches ? end - from : 0);
            return found;
        }
        catch (RegexMatchTimeoutException error)
        {
            throw new TimeoutError("regular expression timed out", error);
        }
        catch (Exception error) when (error is OutOfMemoryException or OverflowException)
        {
            throw new MemoryError(cause: error);
        }
    }

    private bool FindGroups(Regex regex, Subject subject, int from, int end, out Hit hit)
    {
        (string text, int origin) = (subject.Text, 0);

        // The copy starts beyond all that the pattern can look back at, so that \A cannot match at its start.
        if (from > 0 && end < text.Length)
            (text, origin) = subject.Cut((int)Math.Max(0, from - (2 * (pattern.Reach + 1))), end);
        var match = from == 0 ? regex.Match(text, 0, end) : regex.Match(text, from - origin);
        hit = match.Success ? new(origin + match.Index, origin + match.Index + match.Length, match.Groups, origin) : default;
        return match.Success;
    }

    // Two threads may both make a variant or miscount its work, which does no harm.
    private Variant VariantFor(Alphabet alphabet, Goal goal, bool tracking) =>
        _variants[(((tracking ? AlphabetCount : 0) + (int)alphabet) * GoalCount) + (int)goal] ??= CreateVariant(alphabet, goal, tracking);

    private Variant CreateVariant(Alphabet alphabet, Goal goal, bool tracking)
    {
        string body = Translator.Translate(pattern.Root, alphabet, tracking ? TrackedBits : 0);
        string expression = goal switch
        {
            Goal.Anywhere => body,
            Goal.AtStart => $@"\G{body}",
            Goal.Whole => $@"\G{body}\z",
            _ => $@"{body}(?!\G)",
        };
        return _variants.FirstOrDefault(known => known?.Regex.ToString() == expression)
            ?? new Variant(CreateRegex(expression, RegexOptions.None), Searches: goal is Goal.Anywhere or Goal.Advancing, tracking);
    }

    private void Compile(Variant variant)
    {
        variant.Work = -1;

        // Compiled code does not always undo captures when it backtracks through the rarer constructs. The interpreter does.
        if (RuntimeFeature.IsDynamicCodeCompiled && pattern.IsPlain && !variant.Tracks && variant.Regex.ToString() is { Length: <= LongestCompiled } expression)
            variant.Regex = CreateRegex(expression, RegexOptions.Compiled);
    }

    private Regex CreateRegex(string expression, RegexOptions options) =>
        timeout is { } limit ? new(expression, options | RegexOptions.CultureInvariant, limit) : new(expression, options | RegexOptions.CultureInvariant);

    private sealed record Variant(Regex Regex, bool Searches, bool Tracks)
    {
        public Regex Regex { get; set; } = Regex;

        /// <summary>About how many chars it has been run over, or -1 once that no longer matters.</summary>
        public long Work { get; set; }
    }
}
