using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>What <c>csv.writer</c> returns. A row is written whole or, on an error, not at all. It is not thread-safe.</summary>
public sealed class CsvWriter
{
    private readonly TextWriter _file;
    private readonly CsvFormat _format;
    private readonly SearchValues<char> _specialUnits;
    private readonly StringBuilder _record = new();

    internal CsvWriter(TextWriter file, CsvFormat format)
    {
        (_file, _format) = (file ?? throw new TypeError("argument 1 must have a \"write\" method"), format);
        _specialUnits = SearchValues.Create(CsvFormat.FirstUnits(format.Delimiter, format.Quote, format.Escape, '\r', '\n') + format.Terminator);
    }

    /// <summary>A copy of the settings in use.</summary>
    public Dialect dialect => _format.ToDialect();

    /// <summary>Writes the <c>str()</c> of each item, with None as an empty field, and returns the number of characters written.</summary>
    [OverloadResolutionPriority(1)]
    public int writerow(PyValue row)
    {
        _record.Clear();
        int count = 0;
        PyValue last = default;
        foreach (PyValue field in row.TryIterate() ?? throw new csv.Error($"iterable expected, not {row.TypeName}"))
        {
            if (count++ > 0)
                _record.AppendCodePoint(_format.Delimiter);
            AppendField(last = field);
        }

        // A blank line would read back as a row without fields.
        if (count == 1 && _record.Length == 0)
            AppendEmptyQuoted(last, "single empty field record must be quoted");
        string text = _record.Append(_format.Terminator).ToString();
        _file.Write(text);
        return CodePoints.Length(text.AsSpan());
    }

    /// <inheritdoc cref="writerow(PyValue)"/>
    public int writerow(IEnumerable<object?> row) => writerow(PyValue.From(row));

    /// <inheritdoc cref="writerow(PyValue)"/>
    public int writerow(object? row) => writerow(PyValue.From(row));

    /// <summary>Writes each row.</summary>
    [OverloadResolutionPriority(1)]
    public void writerows(PyValue rows)
    {
        foreach (PyValue row in rows)
            writerow(row);
    }

    /// <inheritdoc cref="writerows(PyValue)"/>
    public void writerows(IEnumerable<object?> rows) => writerows(PyValue.From(rows));

    /// <inheritdoc cref="writerows(PyValue)"/>
    public void writerows(object? rows) => writerows(PyValue.From(rows));

    private static bool IsNumber(PyValue value) => value.IsNumber || value.Reference is decimal || (value.Reference is PyObject other && other.AsNumber() is not null);

    private void AppendField(PyValue field)
    {
        string text = field.IsNone ? "" : Repr.Str(field);
        if (text.Length == 0 && _format.Delimiter == ' ' && _format.SkipsSpaces)
        {
            AppendEmptyQuoted(field, "empty field must be quoted if delimiter is a space and skipinitialspace is true");
            return;
        }

        bool isQuoted = _format.Quoting switch
        {
            csv.QUOTE_ALL => true,
            csv.QUOTE_NONNUMERIC => !IsNumber(field),
            csv.QUOTE_STRINGS => field.Kind == PyKind.Str,
            csv.QUOTE_NOTNULL => !field.IsNone,
            _ => false,
        };
        if (text.AsSpan().ContainsAny(_specialUnits))
            text = Protect(text, ref isQuoted);
        if (isQuoted)
            _record.AppendCodePoint(_format.Quote).Append(text).AppendCodePoint(_format.Quote);
        else
            _record.Append(text);
    }

    private void AppendEmptyQuoted(PyValue field, string refusal)
    {
        if (_format.Quoting == csv.QUOTE_NONE || (field.IsNone && _format.KeepsNone))
            throw new csv.Error(refusal);
        _record.AppendCodePoint(_format.Quote).AppendCodePoint(_format.Quote);
    }

    /// <summary>Escapes or doubles the special characters, and finds out whether they call for quotes.</summary>
    private string Protect(string text, ref bool needsQuotes)
    {
        var safe = new StringBuilder(text.Length + 4);
        foreach (int character in CodePoints.Enumerate(text))
        {
            if (IsSpecial(character))
            {
                bool isQuote = character == _format.Quote;
                bool isEscaped = _format.Quoting == csv.QUOTE_NONE || character == _format.Escape || (isQuote && !_format.DoublesQuotes);
                needsQuotes |= !isEscaped;
                if (isEscaped)
                    safe.AppendCodePoint(_format.Escape != CsvFormat.Absent ? _format.Escape : throw new csv.Error("need to escape, but no escapechar set"));
                else if (isQuote)
                    safe.AppendCodePoint(character);
            }

            safe.AppendCodePoint(character);
        }

        return safe.ToString();
    }

    private bool IsSpecial(int character) => character <= char.MaxValue && !char.IsSurrogate((char)character)
        ? _specialUnits.Contains((char)character)
        : character == _format.Delimiter || character == _format.Quote || character == _format.Escape || _format.IsInTerminator(character);
}
