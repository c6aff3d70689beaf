namespace PySharp;

/// <summary>Reads the two bits of Python source that arrays need: a subscript, and the header of a .npy file. Nothing is run.</summary>
internal sealed class LiteralReader
{
    private readonly string _text;
    private readonly bool _isHeader;
    private int _at;

    private LiteralReader(string text, bool isHeader) => (_text, _isHeader) = (text, isHeader);

    /// <summary>What stands between Python's brackets: ints, slices, <c>...</c>, <c>None</c>, bools, and nested lists and tuples.</summary>
    public static PyValue Subscript(string text) => new LiteralReader(text, isHeader: false).Whole();

    /// <summary>A literal that may also hold dicts, plain strings and Python 2's long ints.</summary>
    public static PyValue Header(string text) => new LiteralReader(text, isHeader: true).Whole();

    private PyValue Whole()
    {
        (List<PyValue> items, bool hasComma) = Items(depth: 0);
        if (items.Count == 0 || Peek() >= 0)
            throw Invalid();
        return hasComma ? new PyTuple(items) : items[0];
    }

    private (List<PyValue> Items, bool HasComma) Items(int depth)
    {
        Recursion.Check(depth);
        List<PyValue> items = [];
        bool hasComma = false;
        while (Peek() is not (-1 or ']' or ')'))
        {
            items.Add(depth == 0 && !_isHeader ? SliceOrAtom() : Atom(depth));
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
        if (_isHeader && Take('{'))
            return Pairs(depth + 1);
        if (_isHeader && Peek() is ('\'' or '"'))
            return Quoted();
        if (Take('['))
            return new PyList(Enclosed(depth, ']').Items);
        if (Take('('))
            return Enclosed(depth, ')') is var (items, hasComma) && items.Count == 1 && !hasComma ? items[0] : new PyTuple(items);
        if (Peek() is '-' or '+' or '~')
        {
            UnaryOp op = _text[_at++] switch { '-' => UnaryOp.Negate, '+' => UnaryOp.Plus, _ => UnaryOp.Invert };
            Recursion.Check(depth);
            return Atom(depth + 1) is var operand && (operand.IsNumber || !_isHeader) ? Operators.Apply(op, operand) : throw Invalid();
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
            var word when IntText.TryParseLiteral(_isHeader && word.EndsWith('L') ? word[..^1] : word, out PyValue integer) => integer,
            var word when word.Contains('.') && FloatText.TryParse(word, out double real) => real,
            _ => throw Invalid(),
        };
    }

    private PyDict Pairs(int depth)
    {
        Recursion.Check(depth);
        PyDict pairs = [];
        while (!Take('}'))
        {
            PyValue key = Atom(depth);
            pairs[key] = Take(':') ? Atom(depth) : throw Invalid();
            if (!Take(',') && Peek() != '}')
                throw Invalid();
        }

        return pairs;
    }

    private string Quoted()
    {
        int start = _at + 1, end = _text.IndexOfAny([_text[_at], '\n'], start);
        _at = end >= 0 && _text[end] != '\n' ? end + 1 : throw Invalid();
        return _text[start..end];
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

    private ValueError Invalid() => new((_isHeader ? "Cannot parse header: " : "invalid subscript: ") + Repr.Of(_text));
}
