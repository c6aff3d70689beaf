namespace PySharp;

/// <summary>Guesses a CSV file's format from a sample of it, right or wrong as Python does.</summary>
public sealed class Sniffer
{
    private const int RowsJudged = 21;

    // What a column's fields have in common: a length, or one of these.
    private const int Numeric = -1;
    private const int Mixed = -2;

    /// <summary>The delimiters that win a tie, best first.</summary>
    public PyList<string> preferred { get; set; } = [",", "\t", ";", " ", ":"];

    /// <summary>The sample's dialect. <paramref name="delimiters"/> lists the characters that may be the delimiter.</summary>
    /// <exception cref="csv.Error">No delimiter stands out.</exception>
    public Dialect sniff(string sample, string? delimiters = null)
    {
        if (sample is null)
            throw new TypeError("expected string or bytes-like object, got 'NoneType'");
        bool IsAllowed(int character) => delimiters is null || CodePoints.IndexOf(delimiters, CodePoints.ToText(character)) >= 0;
        var quotes = new QuoteSurvey(sample, IsAllowed);
        (int delimiter, bool isSpaced) = quotes.Delimiter ?? DelimiterSurvey.Guess(sample, IsAllowed, preferred) ?? throw new csv.Error("Could not determine delimiter");
        return new Dialect
        {
            delimiter = CodePoints.ToText(delimiter),
            quotechar = CodePoints.ToText(quotes.Quote),
            doublequote = quotes.AreDoubled,
            skipinitialspace = isSpaced,
        };
    }

    /// <summary>Whether the first row looks unlike the rest, in most columns that hold only numbers or only text of one length.</summary>
    public bool has_header(string sample)
    {
        Dialect dialect = sniff(sample);
        CsvReader<string> rows = csv.reader(new StringIO(sample), dialect);
        PyList<string> header = Builtins.next(rows);
        var shapes = new int?[header.Count];
        int seen = 0;
        foreach (PyList<string> row in rows.TakeWhile(_ => seen++ < RowsJudged).Where(row => row.Count == header.Count))
        {
            for (int column = 0; column < shapes.Length; column++)
            {
                int shape = IsComplexNumber(row[column]) ? Numeric : CodePoints.Length(row[column]);
                shapes[column] = (shapes[column] ?? shape) == shape ? shape : Mixed;
            }
        }

        return header.Zip(shapes, (title, shape) => shape == Mixed ? 0 : Fits(title, shape) ? -1 : 1).Sum() > 0;
    }

    private static bool Fits(string title, int? shape) => shape == Numeric ? IsComplexNumber(title) : CodePoints.Length(title) == shape;

    /// <summary>Whether Python's <c>complex()</c> reads the text.</summary>
    private static bool IsComplexNumber(string field)
    {
        ReadOnlySpan<char> text = NumberText.ToTrimmedAscii(field);
        if (text is ['(', .. var inner, ')'])
            text = NumberText.ToTrimmedAscii(inner.ToString());
        if (text.ContainsAnyExceptInRange('!', '~'))
            return false;
        if (text is not [.. var parts, 'j' or 'J'])
            return IsFloat(text);
        int sign = parts.LastIndexOfAny('+', '-');
        if (sign > 0 && parts[sign - 1] is 'e' or 'E')
            sign = parts[..sign].LastIndexOfAny('+', '-');
        ReadOnlySpan<char> imaginary = parts[Math.Max(sign, 0)..];
        return (sign <= 0 || IsFloat(parts[..sign])) && (imaginary is "" or "+" or "-" || IsFloat(imaginary));
    }

    private static bool IsFloat(ReadOnlySpan<char> text) => FloatText.TryParse(text.ToString(), out _);
}
