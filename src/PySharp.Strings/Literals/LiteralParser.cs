namespace PySharp;

/// <summary>Builds the value of a Python literal from its tokens.</summary>
internal sealed partial class LiteralParser(Tokenizer tokens)
{
    private Token _token = tokens.Next();

    public PyValue Parse()
    {
        Term result = Expression();
        if (At(","))
        {
            List<Term> items = [result];
            while (Accept(",") && _token.Kind is not (TokenKind.NewLine or TokenKind.End))
                items.Add(Expression());
            result = Sequence("Tuple", result.Line, items);
        }

        if (_token.Kind == TokenKind.NewLine)
            Advance();
        if (_token.Kind != TokenKind.End)
            throw Invalid();
        return result.Failure is null ? result.Value : throw result.Failure;
    }

    private static Term Sequence(string node, int line, List<Term> items)
    {
        var values = new PyValue[items.Count];
        return Term.Collect(node, line, node == "List" ? PyList.Own(values) : PyTuple.Own(values), items, i => values[i] = items[i].Value);
    }

    private Token Advance()
    {
        Token taken = _token;
        _token = tokens.Next();
        return taken;
    }

    private bool At(string symbol) => _token.Symbol == symbol;

    private bool Accept(string symbol)
    {
        bool found = At(symbol);
        if (found)
            Advance();
        return found;
    }

    private void Expect(string symbol)
    {
        if (!Accept(symbol))
            throw Invalid();
    }

    private SyntaxError Invalid(string message = "invalid syntax", int? line = null)
    {
        tokens.ThrowIfRestIsBad(_token.Line);
        return new SyntaxError(message, line ?? _token.Line);
    }

    private Term Atom()
    {
        if (_token.Kind == TokenKind.Quoted)
            return AdjacentStrings();
        if (!StartsAtom())
            throw Invalid();

        Token token = Advance();
        return token.Symbol switch
        {
            "(" => Parenthesized(token.Line),
            "[" => ListDisplay(token.Line),
            "{" => DictOrSet(token.Line),
            "True" or "False" => new Term(Term.Constant, token.Line, token.Symbol == "True"),
            "..." => new Term(Term.Constant, token.Line, Builtins.Ellipsis),
            _ when token.Kind == TokenKind.Name => Term.Code("Name", token.Line, token.Value),
            _ when token.Kind == TokenKind.Imaginary => new Term(Term.Constant, token.Line, Failure: new ValueError("complex numbers are not supported")),
            _ => new Term(Term.Constant, token.Line, token.Value),
        };
    }

    private bool StartsAtom() =>
        _token.Kind is not (TokenKind.Symbol or TokenKind.NewLine or TokenKind.End) || _token.Symbol is "(" or "[" or "{" or "True" or "False" or "None" or "...";

    private Term AdjacentStrings()
    {
        int line = _token.Line;
        bool isFormatted = false;
        List<PyValue> parts = [];
        for (; _token.Kind == TokenKind.Quoted; Advance())
        {
            isFormatted |= _token.Prefix.Contains('f', StringComparison.Ordinal);
            try
            {
                parts.Add(QuotedText.Decode(_token));
            }
            catch (SyntaxError badEscape)
            {
                throw Invalid(badEscape.msg!);
            }
        }

        PyKind kind = parts[0].Kind;
        if (parts.Exists(part => part.Kind != kind))
            throw Invalid("cannot mix bytes and nonbytes literals");
        return isFormatted ? Term.Code("JoinedStr", line)
            : new Term(Term.Constant, line, parts is [var only] ? only : kind == PyKind.Str ? (PyValue)"".join(parts) : PyBytes.Empty.join(parts));
    }

    private Term Parenthesized(int line)
    {
        if (At("yield"))
            return Yield(line);
        if (Accept(")"))
            return Sequence("Tuple", line, []);
        Term first = Item();
        if (first.Node != "Starred" && Accept(")"))
            return first;
        if (first.Node == "Starred" && At(")"))
            throw Invalid("cannot use starred expression here");
        return Comprehension(first, ")") ? Term.Code("GeneratorExp", line) : Sequence("Tuple", line, Items(first, ")"));
    }

    private Term ListDisplay(int line)
    {
        if (Accept("]"))
            return Sequence("List", line, []);
        Term first = Item();
        return Comprehension(first, "]") ? Term.Code("ListComp", line) : Sequence("List", line, Items(first, "]"));
    }

    private Term DictOrSet(int line)
    {
        if (At("}") || At("**"))
            return DictDisplay(line, null);
        Term first = Item();
        if (At(":") && first.Node != "Starred")
            return DictDisplay(line, first);
        if (Comprehension(first, "}"))
            return Term.Code("SetComp", line);

        List<Term> items = Items(first, "}");
        var set = new PySet<PyValue>();
        return Term.Collect("Set", line, set, items, i => set.add(items[i].Value));
    }

    private Term DictDisplay(int line, Term? firstKey)
    {
        List<Term> parts = [];
        for (Term? key = firstKey; key is not null || !Accept("}"); key = null)
        {
            ReadEntry(parts, key);
            if (firstKey is not null && parts.Count == 2 && Comprehension(parts[1], "}"))
                return Term.Code("DictComp", line);
            EndItem(parts[^1], "}");
        }

        var dict = new PyDict();
        return Term.Collect("Dict", line, dict, parts, i =>
        {
            if (i % 2 == 1)
                dict[parts[i - 1].Value] = parts[i].Value;
        });
    }

    private void ReadEntry(List<Term> parts, Term? key)
    {
        if (key is null && Accept("**"))
        {
            parts.Add(new Term("Dict", _token.Line, Failure: new ValueError("malformed node or string: None")));
            parts.Add(Operation(Level.Arithmetic));
            return;
        }

        parts.Add(key ?? Expression());
        if (!Accept(":"))
            throw Invalid("':' expected after dictionary key", parts[^1].Line);
        if (At(",") || At("}"))
            throw Invalid("expression expected after dictionary key and ':'");
        parts.Add(Expression());
    }

    /// <summary>The items up to and with a closing bracket.</summary>
    private List<Term> Items(Term first, string closing)
    {
        List<Term> items = [first];
        for (EndItem(first, closing); !Accept(closing); EndItem(items[^1], closing))
            items.Add(Item());
        return items;
    }

    private void EndItem(Term item, string closing)
    {
        if (Accept(",") || At(closing))
            return;
        if (!StartsAtom() || (item.Node == "Name" && _token.Kind == TokenKind.Quoted))
            throw Invalid();
        Atom();
        throw Invalid("invalid syntax. Perhaps you forgot a comma?", item.Line);
    }
}
