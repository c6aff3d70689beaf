using System.Globalization;
using static System.FormattableString;

namespace PySharp.Patterns;

// Everything in parentheses, and the references to groups.
internal sealed partial class Parser
{
    private const int GroupLimit = int.MaxValue / 2;

    // By number from 1. A group that is still open has no width yet.
    private readonly List<Width?> _groupWidths = [null];
    private readonly OrderedDictionary<string, int> _groupNames = [];
    private readonly List<int> _closingOrder = [];

    // These are judged when the whole pattern has been read.
    private readonly List<(int Number, int Position)> _conditions = [];
    private readonly List<Width> _lookbehinds = [];

    // Inside a look-behind, the number of the first group that opens in it.
    private int? _firstBehind;

    /// <summary>Parses from after an opening parenthesis. A comment and flags for the whole pattern give null.</summary>
    private Node? ParseGroup(int start, bool opensPattern)
    {
        if (!_cursor.Accept('?'))
            return ParseCapture(start, null);
        int kind = TakeInExtension();
        switch (kind)
        {
            case ':':
                return ParseBody(start);
            case '>':
                return new Atomic(ParseBody(start));
            case '=' or '!':
                return new Lookaround(ParseBody(start), behind: false, negated: kind == '!');
            case '(':
                return ParseConditional(start);
            case '#':
                while (!_cursor.Accept(')'))
                    _ = _cursor.Next != Cursor.End ? _cursor.Take() : throw _cursor.Error("missing ), unterminated comment", start);
                return null;
            case '<' or 'P':
                int second = TakeInExtension();
                return (kind, second) switch
                {
                    ('<', '=' or '!') => ParseLookbehind(start, negated: second == '!'),
                    ('P', '<') => ParseCapture(start, TakeGroupName('>')),
                    ('P', '=') => NamedReference(),
                    _ => throw UnknownExtension(start),
                };
            default:
                return kind == '-' || FlagOf(kind) != 0 ? ParseFlags(kind, start, opensPattern) : throw UnknownExtension(start);
        }
    }

    /// <summary>Takes a token and returns its first character.</summary>
    private int TakeInExtension()
    {
        int lead = _cursor.Next;
        return _cursor.Take() != Cursor.End ? lead : throw _cursor.Error("unexpected end of pattern", _cursor.Position);
    }

    private PatternError UnknownExtension(int start) => _cursor.Error($"unknown extension {_cursor.Since(start + 1)}", start + 1);

    private Node ParseBody(int start)
    {
        Recursion.Check(++_depth);
        Node body = ParseChoice();
        Close(start);
        return body;
    }

    private void Close(int start)
    {
        _depth--;
        if (!_cursor.Accept(')'))
            throw _cursor.Error("missing ), unterminated subpattern", start);
    }

    private string TakeGroupName(char closer)
    {
        int start = _cursor.Position;
        string name = _cursor.TakeName(closer, "group name");
        _cursor.CheckGroupName(name, start);
        return name;
    }

    private Capture ParseCapture(int start, string? name)
    {
        int number = _groupWidths.Count;
        if (name is not null && !_groupNames.TryAdd(name, number))
            throw _cursor.Error(Invariant($"redefinition of group name {Repr.Of(name)} as group {number}; was group {_groupNames[name]}"), start + "(?P<".Length);
        _groupWidths.Add(null);
        Node body = ParseBody(start);
        _groupWidths[number] = body.Width;
        _closingOrder.Add(number);
        return new Capture(number, body);
    }

    private Lookaround ParseLookbehind(int start, bool negated)
    {
        (int? outer, int slot) = (_firstBehind, _lookbehinds.Count);
        _firstBehind ??= _groupWidths.Count;
        _lookbehinds.Add(default);
        Node body = ParseBody(start);
        (_firstBehind, _lookbehinds[slot]) = (outer, body.Width);
        return new Lookaround(body, behind: true, negated);
    }

    private Conditional ParseConditional(int start)
    {
        int at = _cursor.Position;
        string name = _cursor.TakeName(')', "group name");
        int number;
        if (name.All(char.IsAsciiDigit))
        {
            long parsed = Escapes.Number(name);
            number = parsed == 0 ? throw _cursor.Error("bad group number", at) : parsed < GroupLimit ? (int)parsed : throw Escapes.NoSuchGroup(_cursor, name, at);
            _conditions.Add((number, at));
        }
        else
        {
            _cursor.CheckGroupName(name, at);
            number = NumberOf(name, at);
        }

        CheckUseInLookbehind(number);
        Recursion.Check(++_depth);
        Node yes = ParseSequence(), no = _cursor.Accept('|') ? ParseSequence() : new Sequence([]);
        if (_cursor.Next == '|')
            throw _cursor.Error("conditional backref with more than two branches", _cursor.Position);
        Close(start);
        return new Conditional(number, yes, no);
    }

    private Backreference NamedReference()
    {
        int at = _cursor.Position;
        return Reference(NumberOf(TakeGroupName(')'), at), at);
    }

    private Backreference NumberedReference(int number, int start) =>
        number < _groupWidths.Count ? Reference(number, start) : throw Escapes.NoSuchGroup(_cursor, _cursor.Since(start + 1), start + 1);

    private Backreference Reference(int number, int position)
    {
        Width width = _groupWidths[number] ?? throw _cursor.Error("cannot refer to an open group", position);
        CheckUseInLookbehind(number);
        return new Backreference(number, width, Has(RegexFlag.IGNORECASE));
    }

    private int NumberOf(string name, int position) =>
        _groupNames.TryGetValue(name, out int number) ? number : throw _cursor.Error($"unknown group name {Repr.Of(name)}", position);

    private void CheckUseInLookbehind(int number)
    {
        if (_firstBehind is not null && _groupWidths.ElementAtOrDefault(number) is null)
            throw _cursor.Error("cannot refer to an open group", _cursor.Position);
        if (number >= _firstBehind)
            throw _cursor.Error("cannot refer to group defined in the same lookbehind subpattern", _cursor.Position);
    }

    private void CheckConditions()
    {
        foreach ((int number, int position) in _conditions)
        {
            if (number >= _groupWidths.Count)
                throw Escapes.NoSuchGroup(_cursor, number.ToString(CultureInfo.InvariantCulture), position);
        }
    }

    private long CheckedReach() => _lookbehinds.Sum(width =>
        width.Min > uint.MaxValue ? throw new PatternError("looks too much behind")
        : width.Min != width.Max ? throw new PatternError("look-behind requires fixed-width pattern")
        : width.Min);
}
