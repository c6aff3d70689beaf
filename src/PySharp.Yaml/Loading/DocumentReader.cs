using YamlDotNet.Core.Tokens;

namespace PySharp;

/// <summary>Reads the directives and markers around documents. Each document's content goes to a parser of its own.</summary>
internal sealed class DocumentReader(Source source)
{
    private readonly Scanner _scanner = new(source);
    private bool _isFirst = true;

    public static PyValue LoadOne(Source source)
    {
        var reader = new DocumentReader(source);
        if (reader.Begin() is not { } feed)
            return default;
        Node root = reader.Content(feed);
        return reader.Begin() is null
            ? new Constructor(source).Build(root)
            : throw new ComposerError("expected a single document in the stream", source.MarkAt(root.Offset), "but found another document", source.MarkAt(reader.Start));
    }

    public static IEnumerable<PyValue> LoadAll(Func<Source> open)
    {
        Source source = open();
        for (var reader = new DocumentReader(source); reader.Begin() is { } feed;)
            yield return new Constructor(source).Build(reader.Content(feed));
    }

    /// <summary>Where the current document begins.</summary>
    private int Start { get; set; }

    /// <summary>Whether <c>---</c> began it, so that it may be empty.</summary>
    private bool IsExplicit { get; set; }

    /// <summary>Passes everything before the next document's content. Null at the end of the text.</summary>
    private TokenFeed? Begin()
    {
        while (!_isFirst && _scanner.Peek() is DocumentEnd)
            _scanner.Take();
        Token first = _scanner.Peek();
        if (first is StreamEnd)
            return null;

        Dictionary<string, string> prefixes = [];
        var feed = new TokenFeed(source, _scanner, prefixes);
        (Start, IsExplicit, _isFirst) = ((int)first.Start.Index, !_isFirst || first is Directive or DocumentStart, false);
        ReadDirectives(feed, prefixes);
        if (IsExplicit && _scanner.Take() is not DocumentStart and var found)
            throw feed.Unexpected(found, null);
        return feed;
    }

    private void ReadDirectives(TokenFeed feed, Dictionary<string, string> prefixes)
    {
        for (bool hasVersion = false; _scanner.Peek() is Directive directive; _scanner.Take())
        {
            string? problem = directive.Name switch
            {
                "YAML" when hasVersion => "found duplicate YAML directive",
                "YAML" when directive.First.TrimStart('0') != "1" => "found incompatible YAML document (version 1.* is required)",
                "TAG" when !prefixes.TryAdd(directive.First, directive.Second) => $"duplicate tag handle {Repr.Of(directive.First)}",
                _ => null,
            };
            if (problem is not null)
                throw feed.Error(null, null, problem, directive);
            hasVersion |= directive.Name == "YAML";
        }

        prefixes.TryAdd("!", "!");
        prefixes.TryAdd("!!", Tags.Prefix);
    }

    private Node Content(TokenFeed feed)
    {
        Node root = IsExplicit && _scanner.Peek() is Directive or DocumentStart or DocumentEnd or StreamEnd
            ? new(NodeKind.Scalar, Tags.Null, (int)_scanner.Peek().Start.Index)
            : new Composer(source, _scanner, feed).ComposeRoot();

        // A fault in the very next token belongs to this document, as it does in PyYAML.
        _scanner.Peek();
        return root;
    }
}
