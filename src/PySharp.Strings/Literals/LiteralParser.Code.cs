namespace PySharp;

// The rest of Python's expressions. A sign and set() have a value. The others are recognised only
// to tell code, which is a ValueError, from text that is not Python, which is a SyntaxError.
internal sealed partial class LiteralParser
{
    /// <summary>How tightly an operator binds, as far as that decides what is valid.</summary>
    private enum Level
    {
        None,
        Boolean,
        Comparison,
        Arithmetic,
        Operand,
    }

    private Term Expression()
    {
        int line = _token.Line;
        if (Accept("lambda"))
            return Lambda(line);
        Term result = Operation(Level.Boolean);
        if (!Accept("if"))
            return result;
        Operation(Level.Boolean);
        if (!Accept("else"))
            throw Invalid("expected 'else' after 'if' expression", line);
        using Recursion.Scope scope = Recursion.Enter();
        Expression();
        return Term.Code("IfExp", line);
    }

    /// <summary>An item between brackets, which may also be <c>*x</c> or <c>x := y</c>.</summary>
    private Term Item()
    {
        int line = _token.Line;
        if (Accept("*"))
            return Operation(Level.Arithmetic).Within("Starred", line);
        Term item = Expression();
        return item.Node == "Name" && Accept(":=") ? Expression().Within("NamedExpr", line) : item;
    }

    private Term Operation(Level lowest)
    {
        using Recursion.Scope scope = Recursion.Enter();
        int line = _token.Line;
        Term result = lowest <= Level.Comparison && Accept("not") ? Operation(Level.Comparison).Within("UnaryOp", line) : Operand();
        while (OperatorLevel() is var level && level >= lowest)
        {
            string symbol = Advance().Symbol;
            if (symbol == "not")
                Expect("in");
            else if (symbol == "is")
                Accept("not");

            // 1+2j is a literal to Python, and keeps the message that says why it is none here.
            Term right = Operation(level + 1);
            result = Term.Code(level == Level.Boolean ? "BoolOp" : level == Level.Comparison ? "Compare" : "BinOp", line);
            if (right is { Node: Term.Constant, Failure: { } complex })
                result = result with { Failure = complex };
        }

        return result;
    }

    private Level OperatorLevel() => _token.Symbol switch
    {
        "or" or "and" => Level.Boolean,
        "<" or ">" or "<=" or ">=" or "==" or "!=" or "in" or "is" or "not" => Level.Comparison,
        "+" or "-" or "*" or "/" or "//" or "%" or "@" or "**" or "<<" or ">>" or "&" or "|" or "^" => Level.Arithmetic,
        _ => Level.None,
    };

    private Term Operand()
    {
        int line = _token.Line;
        if (_token.Symbol is not ("+" or "-" or "~"))
            return Accept("await") ? Primary().Within("Await", line) : Primary();

        string sign = Advance().Symbol;
        Term operand = Operation(Level.Operand);
        if (sign == "~")
            return Term.Code("UnaryOp", line);
        if (operand is not { Node: Term.Constant } || (operand.Failure is null && operand.Value.Kind is not (PyKind.Int or PyKind.Float)))
            return Term.Code(operand.Node, operand.Line) with { Node = "UnaryOp" };
        return operand with { Node = "UnaryOp", Line = line, Value = sign == "-" && operand.Failure is null ? -operand.Value : operand.Value };
    }

    private Term Primary()
    {
        int line = _token.Line;
        Term result = Atom();
        while (_token.Symbol is "." or "(" or "[")
        {
            string step = Advance().Symbol;
            if (step == "(" && result.Node == "Name" && result.Value == "set" && Accept(")"))
            {
                result = new Term("Call", line, new PySet<PyValue>());
                continue;
            }

            if (step == ".")
                SkipName();
            else if (step == "(")
                SkipArguments();
            else
                SkipSubscripts();
            result = Term.Code(step == "." ? "Attribute" : step == "(" ? "Call" : "Subscript", line);
        }

        return result;
    }

    private void SkipName()
    {
        if (_token.Kind != TokenKind.Name)
            throw Invalid();
        Advance();
    }

    private void SkipArguments()
    {
        bool hasKeywords = false;
        for (int count = 0; !Accept(")"); count++)
        {
            bool isKeyword = Accept("**");
            Term argument = isKeyword ? Expression() : Item();
            if (!isKeyword && argument.Node == "Name" && Accept("="))
                (isKeyword, argument) = (true, Expression());
            if (count == 0 && !isKeyword && Comprehension(argument, ")"))
                return;
            if (hasKeywords && !isKeyword && argument.Node != "Starred")
                throw Invalid("positional argument follows keyword argument");
            hasKeywords |= isKeyword;
            EndItem(argument, ")");
        }
    }

    private void SkipSubscripts()
    {
        do
        {
            Term last = At(":") ? default : Item();
            for (int colons = 0; colons < 2 && last.Node != "Starred" && Accept(":"); colons++)
                last = _token.Symbol is ":" or "," or "]" ? last : Expression();
            EndItem(last, "]");
        }
        while (!Accept("]"));
    }

    /// <summary>Skips the <c>for</c> clauses after an element, and the closing bracket. False if there are none.</summary>
    private bool Comprehension(Term element, string closing)
    {
        if (_token.Symbol is not ("for" or "async") || element.Node == "Starred")
            return false;
        do
        {
            Accept("async");
            Expect("for");
            do
            {
                Accept("*");
                if (Primary().Node is not ("Name" or "Attribute" or "Subscript" or "Tuple" or "List"))
                    throw Invalid();
            }
            while (Accept(",") && !At("in"));
            Expect("in");
            do
                Operation(Level.Boolean);
            while (Accept("if"));
        }
        while (!Accept(closing));
        return true;
    }

    private Term Lambda(int line)
    {
        using Recursion.Scope scope = Recursion.Enter();
        while (!Accept(":"))
        {
            bool isMarker = Accept("/") || (Accept("*") && At(","));
            if (!isMarker)
            {
                Accept("**");
                SkipName();
            }

            if (!isMarker && Accept("="))
                Expression();
            if (!At(":"))
                Expect(",");
        }

        return Expression().Within("Lambda", line);
    }

    private Term Yield(int line)
    {
        Advance();
        if (Accept("from"))
        {
            Expression();
            Expect(")");
        }
        else if (!Accept(")"))
            Items(Item(), ")");
        return Term.Code("Yield", line);
    }
}
