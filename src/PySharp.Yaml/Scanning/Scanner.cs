using YamlDotNet.Core.Tokens;
using Position = YamlDotNet.Core.Mark;

namespace PySharp;

/// <summary>
/// Splits text into YamlDotNet's tokens by PyYAML's rules. YamlDotNet's own scanner follows YAML 1.2, and so refuses files
/// that PyYAML reads or even writes: a bracket or a quotation that continues on a line with less indentation, say, or <c>*alias: value</c>.
/// </summary>
internal sealed class Scanner
{
    private const int LongestImplicitKey = 1024;

    private readonly Cursor _cursor;
    private readonly ScalarScanner _scalars;

    // Tokens wait here while one of them may yet turn out to be a key, which only a later ':' can show.
    private readonly List<Token> _waiting = [];
    private int _head;

    // At most one for each open flow collection and one for the block around them, outermost first.
    private readonly List<PossibleKey> _possibleKeys = [];
    private readonly Stack<int> _outerIndents = new();
    private int _indent = -1;
    private int _flowDepth;
    private bool _keyMayStart = true;

    public Scanner(Source source) => _scalars = new(_cursor = new(source));

    private bool InBlock => _flowDepth == 0;

    /// <summary>A token that has not been taken yet. The last one repeats for ever.</summary>
    public Token Peek(int distance = 0)
    {
        while (_head + distance >= _waiting.Count || MayPrecedeKey(_head + distance))
            ScanToken();
        return _waiting[_head + distance];
    }

    public Token Take()
    {
        Token token = Peek();
        _head++;
        if (_possibleKeys.Count == 0 && _head == _waiting.Count)
        {
            _waiting.Clear();
            _head = 0;
        }

        return token;
    }

    private bool MayPrecedeKey(int index)
    {
        DropStaleKeys();
        return _possibleKeys.Count > 0 && _possibleKeys[0].TokenIndex <= index;
    }

    private void ScanToken()
    {
        SkipToToken();
        DropStaleKeys();
        if (InBlock)
            CloseBlocksBeyond(_cursor.Column);

        Position start = _cursor.Here, next = Cursor.PositionOf(_cursor.Offset + 1);
        bool standsAlone = Syntax.IsBlank(_cursor.Ahead(1));
        Token token = _cursor.Current switch
        {
            Syntax.End => Boundary(0, new StreamEnd(start, start)),
            '%' when _cursor.Column == 0 => Directive(),
            '-' when _cursor.AtDocumentMarker => Boundary(3, new DocumentStart(start, start)),
            '.' when _cursor.AtDocumentMarker => Boundary(3, new DocumentEnd(start, start)),
            '[' => OpenFlow(new FlowSequenceStart(start, start)),
            '{' => OpenFlow(new FlowMappingStart(start, start)),
            ']' => CloseFlow(new FlowSequenceEnd(start, start)),
            '}' => CloseFlow(new FlowMappingEnd(start, start)),
            ',' => Indicator(new FlowEntry(start, start), keyMayFollow: true),
            '-' when standsAlone => Entry(new BlockEntry(start, next), "sequence entries"),
            '?' when standsAlone || !InBlock => Entry(new Key(start, next), "mapping keys"),
            ':' when standsAlone || !InBlock => Colon(new Value(start, next)),
            '|' or '>' when InBlock => BlockScalar(),
            var first => NodeStart(first),
        };
        _waiting.Add(token);
    }

    private void SkipToToken()
    {
        for (_cursor.SkipSpacesAndComment(); _cursor.TakeBreak() is not null; _cursor.SkipSpacesAndComment())
            _keyMayStart |= InBlock;
    }

    private Token NodeStart(char first)
    {
        if (first is '\t' or '|' or '>' or '%' or '@' or '`')
            throw _cursor.Error($"found character {_cursor.Quoted()} that cannot start any token", "while scanning for the next token");
        NotePossibleKey();
        _keyMayStart = false;
        return first switch
        {
            '*' or '&' => _cursor.ScanAnchorOrAlias(),
            '!' => _cursor.ScanTag(),
            '\'' or '"' => _scalars.Quoted(),
            _ => _scalars.Plain(InBlock ? _indent : null, out _keyMayStart),
        };
    }

    private Scalar BlockScalar()
    {
        DropKeyAtThisDepth();
        _keyMayStart = true;
        return _scalars.Block(_indent);
    }

    private Directive Directive()
    {
        EndDocumentPart();
        return _cursor.ScanDirective();
    }

    private Token Boundary(int length, Token token)
    {
        EndDocumentPart();
        if (token is StreamEnd)
            _possibleKeys.Clear();
        _cursor.Offset += length;
        return token;
    }

    private void EndDocumentPart()
    {
        if (InBlock)
            CloseBlocksBeyond(-1);
        DropKeyAtThisDepth();
        _keyMayStart = false;
    }

    private Token OpenFlow(Token bracket)
    {
        NotePossibleKey();
        _flowDepth++;
        return Indicator(bracket, keyMayFollow: true);
    }

    private Token CloseFlow(Token bracket)
    {
        Indicator(bracket, keyMayFollow: false);
        _flowDepth = Math.Max(0, _flowDepth - 1);
        return bracket;
    }

    /// <summary>A <c>-</c>, a <c>?</c> or a <c>:</c> that no implicit key precedes. In a block, it may begin a collection.</summary>
    private Token Entry(Token indicator, string what)
    {
        if (InBlock && !_keyMayStart)
            throw _cursor.Error($"{what} are not allowed here");
        if (TryOpenBlock(_cursor.Column))
            _waiting.Add(indicator is BlockEntry ? new BlockSequenceStart(indicator.Start, indicator.End) : new BlockMappingStart(indicator.Start, indicator.End));
        return Indicator(indicator, keyMayFollow: InBlock || indicator is BlockEntry);
    }

    private Token Colon(Value colon)
    {
        if (PopKeyAtThisDepth() is not { } key)
            return Entry(colon, "mapping values");
        Position start = Cursor.PositionOf(key.Offset);
        _waiting.Insert(key.TokenIndex, new Key(start, start));
        if (TryOpenBlock(key.Offset - key.LineStart))
            _waiting.Insert(key.TokenIndex, new BlockMappingStart(start, start));
        return Indicator(colon, keyMayFollow: false);
    }

    private Token Indicator(Token token, bool keyMayFollow)
    {
        DropKeyAtThisDepth();
        _keyMayStart = keyMayFollow;
        _cursor.Offset++;
        return token;
    }

    private bool TryOpenBlock(int column)
    {
        if (!InBlock || column <= _indent)
            return false;
        _outerIndents.Push(_indent);
        _indent = column;
        return true;
    }

    private void CloseBlocksBeyond(int column)
    {
        for (; _indent > column; _indent = _outerIndents.Pop())
            _waiting.Add(new BlockEnd(_cursor.Here, _cursor.Here));
    }

    private void NotePossibleKey()
    {
        if (!_keyMayStart)
            return;
        DropKeyAtThisDepth();
        _possibleKeys.Add(new(_waiting.Count, _cursor.Offset, _cursor.LineStart, _flowDepth, IsRequired: InBlock && _cursor.Column == _indent));
    }

    private PossibleKey? PopKeyAtThisDepth()
    {
        if (_possibleKeys is not [.., var key] || key.FlowDepth != _flowDepth)
            return null;
        _possibleKeys.RemoveAt(_possibleKeys.Count - 1);
        return key;
    }

    private void DropKeyAtThisDepth() => Abandon(PopKeyAtThisDepth());

    private void DropStaleKeys()
    {
        while (_possibleKeys is [var oldest, ..] && (oldest.LineStart != _cursor.LineStart || _cursor.CodePointsSince(oldest.Offset) > LongestImplicitKey))
        {
            Abandon(oldest);
            _possibleKeys.RemoveAt(0);
        }
    }

    private void Abandon(PossibleKey? key)
    {
        if (key is { IsRequired: true, Offset: var start })
            throw _cursor.Error("could not find expected ':'", "while scanning a simple key", start);
    }

    /// <summary>A node that is a key if a colon follows on its line. It has to be one if it stands at its block's indentation.</summary>
    private readonly record struct PossibleKey(int TokenIndex, int Offset, int LineStart, int FlowDepth, bool IsRequired);
}
