using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;
using Events = YamlDotNet.Core.Events;

namespace PySharp;

/// <summary>
/// Builds one document's nodes from the events of YamlDotNet's parser. That parser lets some stray tokens pass
/// between the entries of a collection, so they are checked here.
/// </summary>
internal sealed class Composer(Source source, Scanner scanner, TokenFeed feed)
{
    private readonly Parser _parser = new(feed);
    private readonly Dictionary<string, Node> _anchors = [];

    public Node ComposeRoot()
    {
        if (scanner.Peek() is DocumentEnd)
            throw feed.Failure();
        try
        {
            // The starts of the stream and of the document.
            Next();
            Next();
            return Compose(Next(), 1);
        }
        catch (YamlException)
        {
            throw feed.Failure();
        }
    }

    private Events.ParsingEvent Next()
    {
        _parser.MoveNext();
        return _parser.Current!;
    }

    private Node Compose(Events.ParsingEvent first, int depth)
    {
        int offset = (int)first.Start.Index;
        if (first is Events.AnchorAlias { Value.Value: var name })
            return _anchors.GetValueOrDefault(name) ?? throw new ComposerError(null, null, $"found undefined alias {Repr.Of(name)}", source.MarkAt(offset));

        var start = (Events.NodeEvent)first;
        string? tag = TokenFeed.TagOf(start.Tag);
        if (start is Events.Scalar scalar)
        {
            bool resolves = tag == "!" || (tag is null && scalar.Style == ScalarStyle.Plain);
            return Remember(start, new(NodeKind.Scalar, resolves ? Tags.Resolve(scalar.Value) : tag ?? Tags.Str, offset, scalar.Value));
        }

        Recursion.Check(depth);
        tag = tag == "!" ? null : tag;

        // A pair in a flow sequence has no token of its own to open it, and so no position. Nor has a sequence at its key's indentation an opener.
        bool isPair = feed.Previous is Key && feed.InFlowSequence && offset == 0;
        Token? opener = isPair || scanner.Peek() is BlockEntry ? null : scanner.Peek();
        return start is Events.SequenceStart
            ? FillSequence(Remember(start, new(NodeKind.Sequence, tag ?? Tags.Seq, offset)), opener, depth + 1)
            : FillMapping(Remember(start, new(NodeKind.Mapping, tag ?? Tags.Map, isPair ? (int)feed.Previous!.Start.Index : offset)), opener, depth + 1);
    }

    private Node Remember(Events.NodeEvent start, Node node)
    {
        if (start.Anchor.IsEmpty || _anchors.TryAdd(start.Anchor.Value, node))
            return node;
        throw new ComposerError(
            $"found duplicate anchor {Repr.Of(start.Anchor.Value)}; first occurrence", source.MarkAt(_anchors[start.Anchor.Value].Offset),
            "second occurrence", source.MarkAt(node.Offset));
    }

    private Node FillSequence(Node sequence, Token? opener, int depth)
    {
        while (Next() is not Events.SequenceEnd and var item)
        {
            sequence.Items.Add(Compose(item, depth));
            CheckNextEntry(opener);
        }

        return sequence;
    }

    private Node FillMapping(Node mapping, Token? opener, int depth)
    {
        if (opener is BlockMappingStart)
            CheckNextEntry(opener, 1);
        while (true)
        {
            bool hasKeyToken = opener is FlowMappingStart && scanner.Peek() is not FlowMappingEnd && scanner.Peek(1) is Key;
            Events.ParsingEvent first = Next();
            if (first is Events.MappingEnd)
                return mapping;
            Node key = Compose(first, depth);
            if (opener is FlowMappingStart && !(hasKeyToken && scanner.Peek() is Value))
                CheckNextEntry(opener);
            mapping.Entries.Add((key, Compose(Next(), depth)));
            CheckNextEntry(opener);
        }
    }

    private void CheckNextEntry(Token? opener, int distance = 0)
    {
        bool allowed = opener is null || (opener, scanner.Peek(distance))
            is (BlockMappingStart, Key or BlockEnd) or (BlockSequenceStart, BlockEntry or BlockEnd)
            or (FlowMappingStart, FlowEntry or FlowMappingEnd) or (FlowSequenceStart, FlowEntry or FlowSequenceEnd);
        if (!allowed)
            throw feed.Unexpected(scanner.Peek(distance), opener);
    }
}
