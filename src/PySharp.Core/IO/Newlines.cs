namespace PySharp;

/// <summary>The kinds of line end that a text file has met, and the translation of them all to <c>\n</c>.</summary>
internal struct Newlines
{
    private bool _return, _feed, _both, _endsInReturn;

    /// <summary>Python's <c>newlines</c>: None, a str, or a tuple of them.</summary>
    public readonly PyValue Seen
    {
        get
        {
            PyValue[] kinds = [.. new[] { _return ? "\r" : null, _feed ? "\n" : null, _both ? "\r\n" : null }.OfType<string>().Select(PyValue.From)];
            return kinds.Length > 1 ? PyTuple.Own(kinds) : kinds.FirstOrDefault();
        }
    }

    public static bool IsLegal(string? newline) => newline is null or "" or "\n" or "\r" or "\r\n";

    public static string Translate(string text) => text.Contains('\r') ? text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n') : text;

    /// <summary>Notes the line ends in the next piece of text. A <c>\r</c> at its end waits for the next, unless it is <paramref name="final"/>.</summary>
    public void Note(ReadOnlySpan<char> text, bool final)
    {
        while (!text.IsEmpty)
        {
            if (_endsInReturn)
            {
                bool paired = text[0] == '\n';
                (_both, _return) = (_both || paired, _return || !paired);
                text = text[(paired ? 1 : 0)..];
            }

            int at = text.IndexOf('\r');
            _endsInReturn = at >= 0;
            _feed = _feed || (at < 0 ? text : text[..at]).Contains('\n');
            text = at < 0 ? [] : text[(at + 1)..];
        }

        if (final && _endsInReturn)
            (_return, _endsInReturn) = (true, false);
    }
}
