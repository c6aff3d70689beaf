namespace PySharp;

/// <summary>Writes documents with their directives and markers. The whole text is made first, so a failure writes nothing.</summary>
internal static class Dumper
{
    public static string Text(IEnumerable<PyValue> documents, DumpOptions options)
    {
        var page = new Page(options);
        var content = new BlockWriter(page, new InlineWriter(page, options), options);
        bool isFirst = true;
        foreach (PyValue document in documents)
        {
            Shape root = new Representer(options).Represent(document);
            bool hasDirectives = WriteDirectives(page, options);
            if (!isFirst || hasDirectives || options.ExplicitStart || options.Canonical)
                page.Mark("---");
            if (options.Canonical)
                page.NewLine();
            content.Write(root);
            page.NewLine();
            if (options.ExplicitEnd)
                WriteLine(page, "...");
            isFirst = false;
        }

        if (page.IsOpenEnded)
            WriteLine(page, "...");
        return page.ToString();
    }

    /// <summary>UTF-16 gets a byte-order mark, whichever order it is in.</summary>
    public static byte[] Bytes(IEnumerable<PyValue> documents, DumpOptions options, string? encoding)
    {
        Codec codec = Codecs.Lookup(encoding ?? "utf-8");
        string text = Text(documents, options);
        return codec.Encode(encoding?.StartsWith("utf-16", StringComparison.Ordinal) == true && codec.Mark.IsEmpty ? Syntax.ByteOrderMark + text : text);
    }

    private static bool WriteDirectives(Page page, DumpOptions options)
    {
        string[] directives = [.. options.Directives()];
        if (directives.Length > 0 && page.IsOpenEnded)
            WriteLine(page, "...");
        foreach (string directive in directives)
            WriteLine(page, directive);
        return directives.Length > 0;
    }

    private static void WriteLine(Page page, string line)
    {
        page.Mark(line);
        page.Break();
    }
}
