namespace PySharp;

/// <summary>Finds the stretches of a sample that look like quoted fields, and lets them vote on the quote and the delimiter. It takes linear time.</summary>
internal sealed class QuoteSurvey
{
    private const int LineEdge = -1;

    private readonly int[] _text;

    public QuoteSurvey(string sample, Func<int, bool> isAllowed)
    {
        _text = [.. CodePoints.Characters(sample).Select(character => CodePoints.At(character, 0))];

        // Fields in the middle of a line are the best evidence, then first ones, last ones and whole lines.
        (bool, bool)[] positions = [(false, false), (true, false), (false, true), (true, true)];
        if (positions.Select(FindFields).FirstOrDefault(found => found.Count > 0) is not { } fields)
            return;
        Quote = fields.CountBy(field => field.Quote).MaxBy(tally => tally.Value).Key;
        (int winner, int votes) = fields.Where(field => field.Delimiter != LineEdge && isAllowed(field.Delimiter))
            .CountBy(field => field.Delimiter).DefaultIfEmpty(new(LineEdge, 0)).MaxBy(tally => tally.Value);
        if (votes > 0)
            Delimiter = (winner, votes == fields.Count(field => field.IsSpaced));
        AreDoubled = HasQuoteInsideQuotes(winner);
    }

    public int Quote { get; } = '"';

    /// <summary>The delimiter and whether a space follows it, if the quoted fields show one.</summary>
    public (int Character, bool IsSpaced)? Delimiter { get; }

    public bool AreDoubled { get; }

    private static bool CouldDelimit(int character) => character is not ('\n' or '"' or '\'' or LineEdge) && !Unicode.IsWord(character);

    private int At(int index) => (uint)index < _text.Length ? _text[index] : LineEdge;

    private bool IsLineEdge(int index) => At(index) is '\n' or LineEdge;

    private List<Field> FindFields((bool StartsLine, bool EndsLine) position)
    {
        List<Field> found = [];
        HashSet<(int, int)> neverClosed = [];
        for (int at = 0; at < _text.Length; at++)
        {
            if (position.StartsLine ? !IsLineEdge(at - 1) : !CouldDelimit(_text[at]))
                continue;
            bool isSpaced = !position.StartsLine && At(at + 1) == ' ';
            int opening = position.StartsLine ? at : isSpaced ? at + 2 : at + 1;
            int quote = At(opening), before = position.StartsLine ? LineEdge : _text[at];
            int wanted = position.EndsLine ? LineEdge : before;
            if (quote is not ('"' or '\'') || neverClosed.Contains((quote, wanted)))
                continue;
            int after = opening + 2;
            while (after <= _text.Length && !(_text[after - 1] == quote && (position.EndsLine ? IsLineEdge(after) : position.StartsLine ? CouldDelimit(At(after)) : At(after) == before)))
                after++;
            if (after > _text.Length)
            {
                neverClosed.Add((quote, wanted));
                continue;
            }

            found.Add(position is (true, false) ? new(quote, _text[after], At(after + 1) == ' ') : new(quote, before, isSpaced));
            at = after;
        }

        return found;
    }

    /// <summary>Whether some field has three quotes or more, with only punctuation between the outer ones and a delimiter or a line's edge.</summary>
    private bool HasQuoteInsideQuotes(int delimiter)
    {
        bool IsBoundary(int index) => IsLineEdge(index) || _text[index] == delimiter;

        // Without a delimiter, any place may be a field's edge.
        bool anywhere = delimiter == LineEdge;
        int quotes = 0;
        bool nearStart = true, nearEnd = false;
        for (int at = 0; at <= _text.Length; at++)
        {
            if (IsBoundary(at))
            {
                if (nearEnd)
                    return true;
                (quotes, nearStart) = (0, true);
            }
            else if (_text[at] == Quote && (nearStart || quotes > 0))
            {
                nearEnd = ++quotes >= 3;
            }
            else if (!anywhere && Unicode.IsWord(_text[at]))
            {
                (nearStart, nearEnd) = (false, false);
            }
        }

        return false;
    }

    private readonly record struct Field(int Quote, int Delimiter, bool IsSpaced);
}
