using System.Buffers;
using System.Text;

namespace PySharp;

/// <summary>
/// Splits lines into records, one field at a time. It is written by hand because Python's leniency is the point:
/// a quote counts only at the start of a field, and text after the closing quote joins the field.
/// </summary>
internal sealed class CsvScanner(IEnumerator<string> lines, CsvFormat format)
{
    private const int EndOfLine = -2;

    private readonly SearchValues<char> _bareStops = SearchValues.Create(CsvFormat.FirstUnits(format.Delimiter, format.Escape, '\r', '\n'));
    private readonly SearchValues<char> _quotedStops = SearchValues.Create(CsvFormat.FirstUnits(format.Quote, format.Escape));
    private readonly int _openingQuote = format.Quoting == csv.QUOTE_NONE ? CsvFormat.Absent : format.Quote;
    private string _line = "";
    private int _at;

    // Most fields are one run of one line, and never touch the builder.
    private readonly StringBuilder _pieces = new();
    private string? _onlyPiece;
    private long _length;
    private long _surrogatePairs;

    public static long FieldLimit { get; set; } = 131072;

    public CsvFormat Format => format;

    public long LinesRead { get; private set; }

    private int Next => _at < _line.Length ? CodePoints.At(_line, _at) : EndOfLine;

    /// <summary>Replaces the contents of <paramref name="fields"/> with the next record. False at the end of the input.</summary>
    public bool TryRead(List<PyValue> fields)
    {
        fields.Clear();
        if (!TryLoadLine())
            return false;
        if (!IsLineEnd(Next))
        {
            do
                fields.Add(ReadField());
            while (TrySkip(format.Delimiter));
        }

        if (_line.AsSpan(_at).ContainsAnyExcept('\r', '\n'))
            throw new csv.Error("new-line character seen in unquoted field - do you need to open the file with newline=''?");
        return true;
    }

    private static bool IsLineEnd(int character) => character is EndOfLine or '\r' or '\n';

    private bool TryLoadLine()
    {
        (_line, _at) = ("", 0);
        if (!lines.MoveNext())
            return false;
        _line = lines.Current ?? throw new csv.Error("iterator should return strings, not NoneType (the file should be opened in text mode)");
        LinesRead++;
        return true;
    }

    /// <summary>Moves on to the next line in the middle of a field.</summary>
    private bool TryContinue() => TryLoadLine() || (format.IsStrict ? throw new csv.Error("unexpected end of data") : false);

    private bool TrySkip(int character)
    {
        if (Next != character)
            return false;
        _at += CodePoints.Width(character);
        return true;
    }

    private PyValue ReadField()
    {
        (_onlyPiece, _length, _surrogatePairs) = ("", 0, 0);
        while (format.SkipsSpaces && Next == ' ')
            _at++;
        bool isQuoted = TrySkip(_openingQuote);
        if (!isQuoted || ReadQuotedPart())
            ReadBarePart();
        string text = _onlyPiece ?? _pieces.ToString();
        if (isQuoted)
            return text;
        if (text.Length == 0)
            return format.KeepsNone ? null : text;
        return format.ReadsNumbers ? Builtins.@float(text) : (PyValue)text;
    }

    /// <summary>Reads through the closing quote. True if the field may go on after it.</summary>
    private bool ReadQuotedPart()
    {
        while (true)
        {
            TakeUntil(_quotedStops);
            if (TrySkip(format.Quote))
            {
                if (!format.DoublesQuotes)
                    return true;
                if (Next != format.Quote)
                    return TakeStrayCharacter();
                TakeCharacter();
            }
            else if (TrySkip(format.Escape) && Next == EndOfLine)
            {
                Take("\n");
            }
            else if (Next != EndOfLine)
            {
                TakeCharacter();
            }
            else if (!TryContinue())
            {
                return false;
            }
        }
    }

    /// <summary>Whatever follows a closing quote is ordinary, even the escape character.</summary>
    private bool TakeStrayCharacter()
    {
        if (Next == format.Delimiter || IsLineEnd(Next))
            return false;
        if (format.IsStrict)
            throw new csv.Error($"'{CodePoints.ToText(format.Delimiter)}' expected after '{CodePoints.ToText(format.Quote)}'");
        TakeCharacter();
        return true;
    }

    private void ReadBarePart()
    {
        // After an escaped line break, the end of the line does not end the field.
        bool spansLines = false;
        while (true)
        {
            TakeUntil(_bareStops);
            int stop = Next;
            if (stop == format.Delimiter || stop is '\r' or '\n' || (stop == EndOfLine && !spansLines))
                return;
            if (TrySkip(format.Escape))
                spansLines = Next is '\r' or '\n';
            if (Next != EndOfLine)
            {
                TakeCharacter();
                continue;
            }

            if (stop == format.Escape)
                Take("\n");
            if (!TryContinue())
                return;
        }
    }

    private void TakeUntil(SearchValues<char> stops)
    {
        ReadOnlySpan<char> rest = _line.AsSpan(_at);
        int length = rest.IndexOfAny(stops);
        length = length < 0 ? rest.Length : CodePoints.SplitsPair(rest, length) ? length - 1 : length;
        Take(rest[..length]);
        _at += length;
    }

    private void TakeCharacter()
    {
        int width = CodePoints.Width(Next);
        Take(_line.AsSpan(_at, width));
        _at += width;
    }

    private void Take(ReadOnlySpan<char> piece)
    {
        if (piece.IsEmpty)
            return;
        long limit = FieldLimit;
        _length += piece.Length;
        if (_length == piece.Length && _length <= limit)
        {
            _onlyPiece = piece.ToString();
            return;
        }

        if (_onlyPiece is { } first)
        {
            (_onlyPiece, _surrogatePairs) = (null, first.Length - CodePoints.Length(first.AsSpan()));
            _pieces.Clear().Append(first);
        }

        _surrogatePairs += piece.Length - CodePoints.Length(piece);
        if (_length - _surrogatePairs > limit)
            throw new csv.Error($"field larger than field limit ({Repr.Of(limit)})");
        _pieces.Append(piece);
    }
}
