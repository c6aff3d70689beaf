namespace PySharp;

/// <summary>Guesses that the delimiter is the ASCII character that occurs equally often on nearly every line.</summary>
internal static class DelimiterSurvey
{
    private const int Candidates = 127;
    private const int LinesPerRound = 10;

    public static (int Character, bool IsSpaced)? Guess(string sample, Func<int, bool> isAllowed, IEnumerable<string> preferred)
    {
        string[] lines = sample.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        List<Habit> steady = SteadiestCharacters(lines, isAllowed);
        if (steady.Count == 0)
            return null;
        string delimiter = Require.Iterable(preferred).FirstOrDefault(text => steady.Exists(habit => CodePoints.ToText(habit.Character) == text))
            ?? CodePoints.ToText(steady.Max(habit => (habit.PerLine, habit.Lead, habit.Character)).Character);
        return (delimiter[0], lines[0].count(delimiter) == lines[0].count(delimiter + " "));
    }

    /// <summary>Reads more lines until some characters are steady on 90% of them.</summary>
    private static List<Habit> SteadiestCharacters(string[] lines, Func<int, bool> isAllowed)
    {
        // For each character: on how many lines it occurs a given number of times.
        var tallies = Enumerable.Range(0, Candidates).Where(isAllowed).ToDictionary(character => character, _ => new OrderedDictionary<int, int>());
        int seen = 0;
        foreach (string[] round in lines.Chunk(LinesPerRound))
        {
            seen += round.Length;
            foreach ((int character, OrderedDictionary<int, int> tally) in tallies)
            {
                foreach (int count in round.Select(line => line.AsSpan().Count((char)character)))
                    tally[count] = tally.GetValueOrDefault(count) + 1;
            }

            Habit[] habits = [.. tallies.Select(pair => HabitOf(pair.Key, pair.Value, seen)).Where(habit => habit.PerLine > 0)];
            for (double share = 1; share >= 0.9; share -= 0.01)
            {
                if (habits.Where(habit => (double)habit.Lead / seen >= share).ToList() is [_, ..] steady)
                    return steady;
            }
        }

        return [];
    }

    private static Habit HabitOf(int character, OrderedDictionary<int, int> tally, int lines)
    {
        (int perLine, int agreeing) = tally.MaxBy(entry => entry.Value);
        return new Habit(character, perLine, agreeing - (lines - agreeing));
    }

    /// <summary>A character's usual count on a line, and by how many the lines with that count outnumber the rest.</summary>
    private readonly record struct Habit(int Character, int PerLine, int Lead);
}
