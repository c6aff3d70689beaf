using YamlDotNet.Core;
using YamlDotNet.Core.Tokens;
using Position = YamlDotNet.Core.Mark;

namespace PySharp;

/// <summary>Hands one document's content to YamlDotNet's parser, and words what goes wrong there as PyYAML does.</summary>
internal sealed class TokenFeed(Source source, Scanner scanner, IReadOnlyDictionary<string, string> tagPrefixes) : IScanner
{
    // The tokens that began the collections now open.
    private readonly Stack<Token> _open = new();
    private Token? _beforePrevious;

    /// <summary>The token on offer. The parser expects a stream to start first.</summary>
    public Token? Current { get; private set; } = new StreamStart();

    public Token? Previous { get; private set; }

    public Position CurrentPosition => scanner.Peek().Start;

    public bool InFlowSequence => _open.TryPeek(out Token? opener) && opener is FlowSequenceStart;

    /// <summary>The tag in one of the parser's events, or null.</summary>
    public static string? TagOf(TagName name) => name.IsEmpty ? null : name.Value[1..];

    /// <summary>How PyYAML's messages name a token.</summary>
    public static string NameOf(Token token) => token switch
    {
        StreamEnd => "'<stream end>'",
        Directive => "'<directive>'",
        DocumentStart => "'<document start>'",
        DocumentEnd => "'<document end>'",
        BlockSequenceStart => "'<block sequence start>'",
        BlockMappingStart => "'<block mapping start>'",
        BlockEnd => "'<block end>'",
        FlowSequenceStart => "'['",
        FlowSequenceEnd => "']'",
        FlowMappingStart => "'{'",
        FlowMappingEnd => "'}'",
        FlowEntry => "','",
        BlockEntry => "'-'",
        Key => "'?'",
        Value => "':'",
        AnchorAlias => "'<alias>'",
        Anchor => "'<anchor>'",
        WrittenTag => "'<tag>'",
        _ => "'<scalar>'",
    };

    public bool MoveNext()
    {
        ConsumeCurrent();
        return MoveNextWithoutConsuming();
    }

    public bool MoveNextWithoutConsuming()
    {
        Current ??= scanner.Peek() switch
        {
            var token when FollowsEmptyNode(token) => new Scalar("", ScalarStyle.Plain, Previous!.End, Previous.End),

            // The parser insists that a tag without a leading "!" is a well-formed URI, so every tag gets one.
            WrittenTag tag => new Tag("", $"!{(tag.Handle is null ? "" : tagPrefixes.GetValueOrDefault(tag.Handle))}{tag.Suffix}", tag.Start, tag.End),
            var token => token,
        };
        return true;
    }

    public void ConsumeCurrent()
    {
        (_beforePrevious, Previous, Current) = (Previous, Current, null);
        if (Previous is not Tag && (Previous is StreamStart || Previous != scanner.Peek()))
            return;
        if (scanner.Take() is WrittenTag { Handle: { } handle } tag && !tagPrefixes.ContainsKey(handle))
            throw Error("while parsing a node", _beforePrevious as Anchor ?? (Token)tag, $"found undefined tag handle {Repr.Of(handle)}", tag);
        if (Previous is BlockMappingStart or BlockSequenceStart or FlowMappingStart or FlowSequenceStart)
            _open.Push(Previous);
        else if (Previous is BlockEnd or FlowMappingEnd or FlowSequenceEnd)
            _open.Pop();
    }

    /// <summary>Why the parser stopped: either a node has ended and a wrong token follows it, or a node is missing.</summary>
    public ParserError Failure()
    {
        Token found = scanner.Peek();
        if (Previous is Scalar)
            return Unexpected(found, _open.TryPeek(out Token? opener) ? opener : null);
        return Error(NodeContext(), found, $"expected the node content, but found {NameOf(found)}", found);
    }

    /// <summary>The error for a token that cannot continue a collection, or cannot follow a document if there is no opener.</summary>
    public ParserError Unexpected(Token found, Token? opener) => opener switch
    {
        BlockMappingStart => Error("while parsing a block mapping", opener, $"expected <block end>, but found {NameOf(found)}", found),
        BlockSequenceStart => Error("while parsing a block collection", opener, $"expected <block end>, but found {NameOf(found)}", found),
        FlowMappingStart => Error("while parsing a flow mapping", opener, $"expected ',' or '}}', but got {NameOf(found)}", found),
        FlowSequenceStart => Error("while parsing a flow sequence", opener, $"expected ',' or ']', but got {NameOf(found)}", found),
        _ => Error(null, null, $"expected '<document start>', but found {NameOf(found)}", found),
    };

    public ParserError Error(string? context, Token? began, string problem, Token at) =>
        new(context, began is null ? null : source.MarkAt((int)began.Start.Index), problem, source.MarkAt((int)at.Start.Index));

    private string NodeContext() =>
        _open.TryPeek(out Token? opener) && opener is FlowMappingStart or FlowSequenceStart ? "while parsing a flow node" : "while parsing a block node";

    /// <summary>Empty nodes that the parser would miss or misplace: one with only an anchor or a tag before another's, and the halves of a pair in brackets.</summary>
    private bool FollowsEmptyNode(Token token) => Previous switch
    {
        Anchor => token is AnchorAlias or Anchor || (token is WrittenTag && _beforePrevious is Tag),
        Tag => token is AnchorAlias or WrittenTag || (token is Anchor && _beforePrevious is Anchor),
        Key => InFlowSequence && token is Value or FlowEntry or FlowSequenceEnd,
        Value => (_open.Peek(), token) is (FlowSequenceStart, FlowEntry or FlowSequenceEnd) or (FlowMappingStart, FlowEntry or FlowMappingEnd),
        _ => false,
    };
}
