namespace PySharp.Patterns;

/// <summary>Parses Python's pattern syntax, with its errors at its positions.</summary>
internal sealed partial class Parser
{
    private const long RepeatLimit = uint.MaxValue;

    private readonly Cursor _cursor;
    private RegexFlag _flags;
    private int _depth;
    private bool _repeatsGroups;
    private bool _isPlain = true;

    private Parser(string pattern, bool isBytes, RegexFlag flags) => (_cursor, _flags) = (new Cursor(pattern, isBytes), flags);

    private bool IsUnicode => !_cursor.IsBytes && !Has(RegexFlag.ASCII);

    public static ParsedPattern Parse(string pattern, bool isBytes, RegexFlag flags) => new Parser(pattern, isBytes, flags).ParseAll();

    private bool Has(RegexFlag flag) => (_flags & flag) != 0;

    private ParsedPattern ParseAll()
    {
        Node root = ParseChoice();
        RegexFlag flags = CheckedFlags();
        if (_cursor.Next != Cursor.End)
            throw _cursor.Error("unbalanced parenthesis", _cursor.Position);
        CheckConditions();
        return new(root, flags, _groupNames, [.. _closingOrder], _repeatsGroups, _isPlain, CheckedReach());
    }

    private Node ParseChoice()
    {
        List<Node> options = [ParseSequence(opensPattern: _depth == 0)];
        while (_cursor.Accept('|'))
            options.Add(ParseSequence());
        return options.Count == 1 ? options[0] : new Choice(options);
    }

    private Sequence ParseSequence(bool opensPattern = false)
    {
        List<Node> items = [];
        while (_cursor.Next is not (Cursor.End or '|' or ')'))
        {
            int start = _cursor.Position, lead = _cursor.Next, last = _cursor.Take();
            if (Has(RegexFlag.VERBOSE) && SkipsAsLayout(lead))
                continue;
            if (ParseCount(lead) is { } count)
                items[^1] = ParseRepeat(items.LastOrDefault(), count, start);
            else if ((lead == '(' ? ParseGroup(start, opensPattern && items.Count == 0) : ParseAtom(lead, last, start)) is { } item)
                items.Add(item);
            _isPlain &= items is not [.., Conditional or Lookaround { Captures: true } or Repeat { Body.Width.Min: 0, Count.Max: > 1 }];
        }

        return new Sequence(items);
    }

    private bool SkipsAsLayout(int lead)
    {
        if (lead != '#')
            return lead is ' ' or (>= '\t' and <= '\r');
        while (_cursor.Next != Cursor.End && !_cursor.Accept('\n'))
            _cursor.Take();
        return true;
    }

    private Node ParseAtom(int lead, int last, int start) => lead switch
    {
        '\\' => ParseEscape(last, start),
        '[' => new OneOf(ParseSet(start)),
        '.' => new OneOf(Has(RegexFlag.DOTALL) ? CharSet.All : Classes.NotLineFeed),
        '^' => new Anchor(Has(RegexFlag.MULTILINE) ? Place.LineStart : Place.Start),
        '$' => new Anchor(Has(RegexFlag.MULTILINE) ? Place.LineEnd : Place.EndOrLastLineFeed),
        _ => Literal(lead),
    };

    private Node ParseEscape(int letter, int start) => letter switch
    {
        'A' => new Anchor(Place.Start),
        'Z' => new Anchor(Place.End),
        'b' or 'B' => new Boundary(IsUnicode ? Classes.Word : Classes.AsciiWord, negated: letter == 'B'),
        >= '0' and <= '9' => Escapes.Numeric(_cursor, letter, start) is var (value, isGroup) && isGroup ? NumberedReference(value, start) : Literal(value),
        _ => Classes.Named(letter, IsUnicode) is { } set ? new OneOf(set) : Literal(Escapes.Character(_cursor, letter, start)),
    };

    private OneOf Literal(int point) => new(WithCases(CharSet.Of(point)));

    private CharSet WithCases(CharSet set) => Has(RegexFlag.IGNORECASE) ? CaseVariants.AddTo(set, IsUnicode) : set;

    /// <summary>Finishes a quantifier. Returns null, having taken nothing more, if there is none: a stray brace is a literal.</summary>
    private Width? ParseCount(int lead)
    {
        if (lead != '{')
            return lead is '*' or '+' or '?' ? new(lead == '+' ? 1 : 0, lead == '?' ? 1 : Width.Unbounded) : null;
        int inside = _cursor.Position;
        string low = _cursor.TakeDigits(10), high = _cursor.Accept(',') ? _cursor.TakeDigits(10) : low;
        if (_cursor.Position == inside || !_cursor.Accept('}'))
        {
            _cursor.MoveTo(inside);
            return null;
        }

        Width count = new(Bound(low, 0), Bound(high, Width.Unbounded));
        return count.Min <= count.Max ? count : throw _cursor.Error("min repeat greater than max repeat", inside);

        static long Bound(string digits, long fallback) =>
            digits.Length == 0 ? fallback : Escapes.Number(digits) is < RepeatLimit and var number ? number : throw new OverflowError("the repetition number is too large");
    }

    private Repeat ParseRepeat(Node? body, Width count, int start)
    {
        if (body is null or Anchor or Boundary or Repeat)
            throw _cursor.Error(body is Repeat ? "multiple repeat" : "nothing to repeat", start);
        _repeatsGroups |= body.Captures && count.Max > 1;
        return new Repeat(body, count, _cursor.Accept('?') ? Appetite.Lazy : _cursor.Accept('+') ? Appetite.Possessive : Appetite.Greedy);
    }

    private CharSet ParseSet(int start)
    {
        bool negated = _cursor.Accept('^');
        List<(int, int)> ranges = [];
        HashSet<CharSet> classes = [];
        for (bool first = true; first || !_cursor.Accept(']'); first = false)
        {
            Member low = ParseMember(start);
            bool dash = _cursor.Accept('-');
            if (dash && _cursor.Next != ']')
            {
                Member high = ParseMember(start);
                ranges.Add(low.Class is null && high.Class is null && low.Point <= high.Point ? (low.Point, high.Point) : throw BadRange(low, high));
                continue;
            }

            if (low.Class is null)
                ranges.Add((low.Point, low.Point));
            else
                classes.Add(low.Class);
            if (dash)
                ranges.Add(('-', '-'));
        }

        CharSet set = classes.Aggregate(WithCases(CharSet.Of(ranges)), (union, named) => union | named);
        return negated ? ~set : set;
    }

    private Member ParseMember(int setStart)
    {
        int start = _cursor.Position;
        bool escaped = _cursor.Next == '\\';
        int point = _cursor.Take() is not Cursor.End and var taken ? taken : throw _cursor.Error("unterminated character set", setStart);
        return !escaped ? new(start, 1, point, null)
            : Classes.Named(point, IsUnicode) is { } named ? new(start, 2, 0, named)
            : new(start, 2, Escapes.Character(_cursor, point, start), null);
    }

    // Python shows only the first token of each end, such as \x, and counts back by what it shows.
    private PatternError BadRange(Member low, Member high) => _cursor.Error(
        $"bad character range {_cursor.Between(low.Start, low.Start + low.TokenLength)}-{_cursor.Between(high.Start, high.Start + high.TokenLength)}",
        _cursor.Position - (low.TokenLength + 1 + high.TokenLength));

    private readonly record struct Member(int Start, int TokenLength, int Point, CharSet? Class);
}
