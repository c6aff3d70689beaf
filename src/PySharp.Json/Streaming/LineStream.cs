namespace PySharp;

/// <summary>JSON Lines: one value on each line that is not blank. A bad line spoils no other.</summary>
internal sealed class LineStream(TextWindow window, Action<JSONDecodeError>? onError, JSONDecoder options) : ValueStream(window, options)
{
    // How much of the unfinished line is known to hold no line break.
    private int _searched;
    private (UnicodeDecodeError Error, TextPlace Place)? _badBytes;

    protected override Step Advance(out PyValue value)
    {
        value = default;
        while (true)
        {
            ReadOnlySpan<char> text = Window.Text;
            int start = Parser.Position, found = text[(start + _searched)..].IndexOf('\n');
            if (found < 0 && (!Window.IsFinal || start == text.Length))
            {
                _searched = text.Length - start;
                return Window.IsFinal ? Step.Done : Step.NeedMore;
            }

            int end = found < 0 ? text.Length : start + _searched + found;
            bool hasValue = ReadLine(text[..(end > start && text[end - 1] == '\r' ? end - 1 : end)], start, out value);
            (Parser.Position, _searched, _badBytes) = (Math.Min(end + 1, text.Length), 0, null);
            if (hasValue)
                return Step.Value;
        }
    }

    protected override void OnBadBytes(UnicodeDecodeError error)
    {
        if (onError is null)
            throw error;
        _badBytes ??= (error, Window.PlaceOf(Window.Text.Length - 1));
    }

    /// <summary>Reads the line that runs from an offset to the end of the text.</summary>
    private bool ReadLine(ReadOnlySpan<char> text, int start, out PyValue value)
    {
        value = default;
        if (_badBytes is var (badBytes, place))
            return Report($"Invalid {badBytes.encoding} data (a legacy code page needs its encoding named)", text[start..], place, null, badBytes);
        if (JsonChars.SkipWhitespace(text, start) == text.Length)
            return false;

        string message;
        int offset;
        Exception? cause = null;
        try
        {
            bool parsed = Parser.Run(text, isFinal: true, out value) == ParseEvent.Value;
            (message, offset) = parsed ? (JsonFaults.ExtraData, JsonChars.SkipWhitespace(text, Parser.Position)) : (Parser.FaultMessage, Parser.FaultOffset);
            if (parsed && offset == text.Length)
                return true;
        }
        catch (PyException error) when (onError is not null && error is ValueError or RecursionError)
        {
            (message, offset, cause) = (error.Message, start, error);
        }

        Parser.Reset();
        return Report(message, text[start..], Window.PlaceOf(offset), offset - start, cause);
    }

    private bool Report(string message, ReadOnlySpan<char> line, TextPlace place, int? offset, Exception? cause)
    {
        string doc = new(line);
        var error = new JSONDecodeError(message, doc, place, cause) { Surroundings = offset is null ? null : (doc, offset.Value) };
        (onError ?? throw error)(error);
        return false;
    }
}
