namespace PySharp;

/// <summary>Reads what stands between Python's brackets: ints, slices, <c>...</c>, <c>None</c>, bools, and nested lists and tuples.</summary>
internal sealed class SubscriptParser
{
    private readonly string _text;
    private int _at;

    private SubscriptParser(string text) => _text = text;

    public static PyValue Parse(string text)
    {
        var parser = new SubscriptParser(text);
        (List<PyValue> items, bool hasComma) = parser.Items(depth: 0);
        if (items.Count == 0 || parser.Peek() >= 0)
            throw parser.Invalid();
        return hasComma ? new PyTuple(items) : items[0];
    }

    private (List<PyValue> Items, bool HasComma) Items(int depth)
    {
        Recursion.Check(depth);
        List<PyValue> items = [];
        bool hasComma = false;
        while (Peek() is not (-1 or ']' or ')'))
        {
            items.Add(depth == 0 ? SliceOrAtom() : Atom(depth));
            if (!Take(','))
                break;
            hasComma = true;
        }

        return (items, hasComma);
    }

    private PyValue SliceOrAtom()
    {
        PyValue start = Bound();
        if (!Take(':'))
            return start;
        PyValue stop = Peek() is -1 or ',' ? default : Bound();
        return new Slice(start, stop, Take(':') && Peek() is not (-1 or ',') ? Atom(0) : default);

        PyValue Bound() => Peek() == ':' ? default : Atom(0);
    }

    private PyValue Atom(int depth)
    {
        if (Take('['))
            return new PyList(Enclosed(depth, ']').Items);
        if (Take('('))
            return Enclosed(depth, ')') is var (items, hasComma) && items.Count == 1 && !hasComma ? items[0] : new PyTuple(items);
        if (Peek() is '-' or '+' or '~')
        {
            UnaryOp op = _text[_at++] switch { '-' => UnaryOp.Negate, '+' => UnaryOp.Plus, _ => UnaryOp.Invert };
            Recursion.Check(depth);
            return Operators.Apply(op, Atom(depth + 1));
        }

        int start = _at;
        while (_at < _text.Length && (char.IsAsciiLetterOrDigit(_text[_at]) || _text[_at] is '_' or '.'))
            _at++;
        return _text[start.._at] switch
        {
            "None" or "newaxis" or "np.newaxis" or "numpy.newaxis" => default(PyValue),
            "..." or "Ellipsis" => EllipsisType.Instance,
            "True" => true,
            "False" => false,
            var word when IntText.TryParseLiteral(word, out PyValue integer) => integer,
            var word when word.Contains('.') && FloatText.TryParse(word, out double real) => real,
            _ => throw Invalid(),
        };
    }

    private (List<PyValue> Items, bool HasComma) Enclosed(int depth, char closer) => Items(depth + 1) is var inside && Take(closer) ? inside : throw Invalid();

    private int Peek()
    {
        while (_at < _text.Length && _text[_at] is ' ' or '\t' or '\n' or '\r' or '\f')
            _at++;
        return _at < _text.Length ? _text[_at] : -1;
    }

    private bool Take(char expected)
    {
        bool found = Peek() == expected;
        _at += found ? 1 : 0;
        return found;
    }

    private ValueError Invalid() => new($"invalid subscript: {Repr.Of(_text)}");
}
