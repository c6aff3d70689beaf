namespace PySharp;

// A long str or bytes becomes adjacent literals, one to a line. At the top level, parentheses hold them together.
internal sealed partial class PrettyLayout
{
    private const int BytesPerGroup = 4;

    /// <summary>The offsets at which each word, with the whitespace after it, ends.</summary>
    private static IEnumerable<int> WordEnds(string line) =>
        Enumerable.Range(1, line.Length).Where(at => at == line.Length || (Units.IsSpace(line[at - 1]) && !Units.IsSpace(line[at])));

    /// <summary>Joins the parts that end at the offsets into as few literals as fit. Less room is left for the last part.</summary>
    private static IEnumerable<string> Pack(IEnumerable<int> ends, Func<int, int, string> quote, long room, Func<int, long> reservedAt)
    {
        int start = 0, fitted = 0;
        foreach (int end in ends)
        {
            if (fitted > start && Length(quote(start, end)) > room - reservedAt(end))
            {
                yield return quote(start, fitted);
                start = fitted;
            }

            fitted = end;
        }

        yield return quote(start, fitted);
    }

    private static Place ForLiterals(Place place) => place.Level == 1 ? place.Inside(1, 1) : place;

    private void WriteString(PyValue value, Place place)
    {
        place = ForLiterals(place);
        long room = options.Width - place.Column;
        PyList<string> lines = value.RawString.splitlines(keepends: true);
        List<string> literals = [];
        for (int i = 0; i < lines.Count; i++)
        {
            (string line, long reserved) = (lines[i], i == lines.Count - 1 ? place.Reserved : 0);
            IEnumerable<int> ends = Length(Repr.Of(line)) <= room - reserved ? [line.Length] : WordEnds(line);
            literals.AddRange(Pack(ends, (start, end) => Repr.Of(line[start..end]), room, end => end == line.Length ? reserved : 0));
        }

        if (literals.Count > 1)
            WriteLiterals(literals, place);
        else
            Repr.Write(_text, value);
    }

    private void WriteBytes(PyValue value, Place place)
    {
        PyBytes data = Builtins.bytes(value);
        if (data.Count <= BytesPerGroup)
        {
            Repr.Write(_text, data);
            return;
        }

        // Python reserves room only after a last group that is not full.
        place = ForLiterals(place);
        IEnumerable<int> ends = Enumerable.Range(1, data.Count).Where(at => at == data.Count || at % BytesPerGroup == 0);
        WriteLiterals(Pack(ends, (start, end) => Repr.Of(data[start..end]), options.Width - place.Column, end => end % BytesPerGroup != 0 ? place.Reserved : 0), place);
    }

    private void WriteLiterals(IEnumerable<string> literals, Place place)
    {
        _text.Append(place.Level == 1 ? "(" : "");
        foreach ((int position, string literal) in literals.Index())
        {
            if (position > 0)
                NewLine(place.Column);
            _text.Append(literal);
        }

        _text.Append(place.Level == 1 ? ")" : "");
    }
}
