namespace PySharp;

/// <summary>Writes what stands inside the block structure: scalars, aliases and collections in brackets.</summary>
internal sealed class InlineWriter(Page page, DumpOptions options)
{
    private const int SimpleKeyLimit = 128;

    private readonly ScalarWriter _scalars = new(page, options);

    /// <summary>Whether a key can do without a <c>?</c>. Its tag counts toward the limit even where it is not written.</summary>
    public bool IsSimpleKey(Shape key)
    {
        if (key.Original is not null || key.Text is null)
            return key.Children.Length == 0;
        int length = CodePoints.Length(key.Text) + (key.Anchor?.Length ?? 0) + options.Shorten(key.Tag).Length;
        return key.Text.Length > 0 && length < SimpleKeyLimit && !(key.Text.AsSpan().ContainsAny(Syntax.Breaks) && key.Text.Any(ScalarTraits.IsBreak));
    }

    /// <summary>Whether a collection's anchor or tag has to be written.</summary>
    public bool HasProperties(Shape collection) => collection.Anchor is not null || NeedsTag(collection);

    public void WriteProperties(Shape collection) => WriteProperties(collection, NeedsTag(collection));

    /// <param name="shape">What to write.</param>
    /// <param name="outerIndent">The indentation of the collection that holds it, or null for a document's root.</param>
    /// <param name="isSimpleKey">Whether it has to stay on one line.</param>
    /// <param name="flowDepth">How many brackets are open.</param>
    public void Write(Shape shape, int? outerIndent, bool isSimpleKey = false, int flowDepth = 0)
    {
        if (shape.Original is { } original)
            page.Mark("*" + original.Anchor);
        else if (shape.Text is { } text)
            WriteScalar(shape, text, outerIndent, isSimpleKey, flowDepth > 0);
        else
            WriteCollection(shape, outerIndent ?? 0, flowDepth + 1);
    }

    private bool NeedsTag(Shape collection) => options.Canonical || collection.Tag == Tags.Set;

    private void WriteProperties(Shape shape, bool withTag)
    {
        if (shape.Anchor is not null)
            page.Mark("&" + shape.Anchor);
        if (withTag)
            page.Mark(options.Shorten(shape.Tag));
    }

    private void WriteScalar(Shape shape, string text, int? outerIndent, bool isSimpleKey, bool inFlow)
    {
        ScalarTraits can = ScalarTraits.Of(text, options.AllowUnicode);
        string? style = options.Canonical ? "\"" : shape.Style;
        int? indent = isSimpleKey ? null : (outerIndent ?? 0) + options.Indent;

        // Any text but a str's is spelled so as to resolve to its own tag.
        if (style is null && (inFlow ? can.PlainInFlow : can.PlainInBlock) && (shape.Tag != Tags.Str || Tags.Resolve(text) == Tags.Str))
        {
            WriteProperties(shape, withTag: false);
            _scalars.Plain(text, indent);
            page.IsOpenEnded |= outerIndent is null;
            return;
        }

        WriteProperties(shape, withTag: options.Canonical || shape.Tag != Tags.Str);
        if (style is "|" or ">" && can.Block && !inFlow && indent is { } column)
            _scalars.Block(text, column, folded: style == ">");
        else if (style is null or "'" && can.SingleQuoted)
            _scalars.SingleQuoted(text, indent);
        else
            _scalars.DoubleQuoted(text, indent);
    }

    private void WriteCollection(Shape shape, int outerIndent, int flowDepth)
    {
        Recursion.Check(flowDepth);
        int indent = outerIndent + options.Indent;
        WriteProperties(shape);
        page.Mark(shape.IsMapping ? "{" : "[");
        page.IsSpaced = true;
        for (int at = 0; at < shape.Children.Length; at++)
        {
            if (at > 0)
                page.Mark(",", spaceBefore: false);
            BreakIfFull(indent);
            if (shape.IsMapping)
                WriteKey(shape.Children[at++], indent, flowDepth);
            Write(shape.Children[at], indent, isSimpleKey: false, flowDepth);
        }

        if (options.Canonical && shape.Children.Length > 0)
        {
            page.Mark(",", spaceBefore: false);
            page.NewLine(outerIndent);
        }

        page.Mark(shape.IsMapping ? "}" : "]", spaceBefore: false);
    }

    private void WriteKey(Shape key, int indent, int flowDepth)
    {
        bool isSimple = !options.Canonical && IsSimpleKey(key);
        if (!isSimple)
            page.Mark("?");
        Write(key, indent, isSimple, flowDepth);
        if (!isSimple)
            BreakIfFull(indent);
        page.Mark(":", spaceBefore: !isSimple);
    }

    private void BreakIfFull(int indent)
    {
        if (options.Canonical || page.IsPastWidth())
            page.NewLine(indent);
    }
}
