namespace PySharp;

/// <summary>The text being loaded, checked for characters that YAML forbids.</summary>
internal sealed class Source
{
    private const string UnnamedFile = "<file>";

    private Source(string text, string name, bool showsSnippets)
    {
        (Text, Name, ShowsSnippets) = (text, name, showsSnippets);
        for (int at = 0, skipped; (skipped = text.AsSpan(at).IndexOfAnyExceptInRange(' ', '~')) >= 0;)
        {
            int codePoint = CodePoints.At(text, at += skipped);
            if (!Syntax.IsPrintable(codePoint))
                throw new ReaderError(name, CodePoints.Length(text.AsSpan(0, at)), codePoint, "unicode", "special characters are not allowed");
            at += CodePoints.Width(codePoint);
        }
    }

    public string Text { get; }

    public string Name { get; }

    /// <summary>PyYAML quotes the faulty line of a string, but not of a file.</summary>
    public bool ShowsSnippets { get; }

    public static Source Of(string text) => new(Require.Receiver(text, "read"), "<unicode string>", showsSnippets: true);

    public static Source Of(ReadOnlySpan<byte> data) => Decode(data, "<byte string>", showsSnippets: true);

    public static Source Of(TextReader reader) => new(
        Require.Receiver(reader, "read").ReadToEnd(),
        (reader is TextIOWrapper file ? file.name : NameOf((reader as StreamReader)?.BaseStream)) ?? UnnamedFile,
        showsSnippets: false);

    public static Source Of(Stream stream)
    {
        using var data = new MemoryStream();
        Require.Receiver(stream, "read").CopyTo(data);
        return Decode(data.GetBuffer().AsSpan(0, (int)data.Length), NameOf(stream) ?? UnnamedFile, showsSnippets: false);
    }

    public Mark MarkAt(int offset) => new(this, offset);

    private static string? NameOf(Stream? stream) => stream is BufferedIOBase file ? file.name : (stream as FileStream)?.Name;

    /// <summary>UTF-16 if a byte-order mark says so, and else UTF-8. The mark stays in the text, where PyYAML counts it.</summary>
    private static Source Decode(ReadOnlySpan<byte> data, string name, bool showsSnippets)
    {
        bool wide = EncodingDetection.Detect(data[..Math.Min(data.Length, 2)]) == "utf-16";
        string encoding = !wide ? "utf-8" : data[0] == 0xFF ? "utf-16-le" : "utf-16-be";
        try
        {
            return new(data.decode(encoding), name, showsSnippets);
        }
        catch (UnicodeDecodeError error)
        {
            throw new ReaderError(name, error.start, data[error.start], encoding, error.reason);
        }
    }
}
