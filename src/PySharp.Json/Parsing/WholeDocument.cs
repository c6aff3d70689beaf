namespace PySharp;

/// <summary>Parses text that is all at hand. Each thread keeps a parser, so that small documents reuse its shapes.</summary>
internal static class WholeDocument
{
    [ThreadStatic]
    private static JsonParser? t_idle;

    /// <summary>The one value in a text. <paramref name="doc"/> is the text as a string, if there is one.</summary>
    public static PyValue Parse(ReadOnlySpan<char> text, string? doc, JSONDecoder options)
    {
        PyValue value = ParseAt(text, doc, 0, options, out int end);
        RequireEnd(text, doc, end);
        return value;
    }

    public static PyValue ParseAt(ReadOnlySpan<char> text, string? doc, int start, JSONDecoder options, out int end)
    {
        // A hook may parse too, and must not find this parser idle.
        JsonParser parser = t_idle ?? new JsonParser();
        t_idle = null;
        try
        {
            parser.Options = options;
            parser.Position = start;
            if (parser.Run(text, isFinal: true, out PyValue value) == ParseEvent.Fault)
                throw Error(parser.FaultMessage, text, doc, parser.FaultOffset);
            end = parser.Position;
            return value;
        }
        finally
        {
            parser.Reset();
            parser.Options = JSONDecoder.Plain;
            t_idle = parser.IsBloated ? null : parser;
        }
    }

    /// <summary>Whether a text is one finite number, with nothing but spaces around it.</summary>
    public static bool IsNumber(string text)
    {
        try
        {
            return text.AsSpan().Trim(' ') is [>= '0' and <= '9' or '-', ..] and [.., >= '0' and <= '9'] && Parse(text, text, JSONDecoder.Plain).IsNumber;
        }
        catch (JSONDecodeError)
        {
            return false;
        }
    }

    public static void RequireEnd(ReadOnlySpan<char> text, string? doc, int at)
    {
        at = JsonChars.SkipWhitespace(text, at);
        if (at < text.Length)
            throw Error(JsonFaults.ExtraData, text, doc, at);
    }

    private static JSONDecodeError Error(string message, ReadOnlySpan<char> text, string? doc, int offset) =>
        new(message, doc ?? new string(text), TextPlace.Start.After(text[..offset]));
}
