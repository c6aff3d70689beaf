namespace PySharp;

/// <summary>Reads the text and the <c>{name!conversion:spec}</c> fields of a template for <c>str.format</c>.</summary>
internal ref struct FormatTemplate(ReadOnlySpan<char> template)
{
    private ReadOnlySpan<char> _rest = template;

    /// <summary>The present field's name, with its attributes and subscripts.</summary>
    public ReadOnlySpan<char> Name { get; private set; }

    /// <summary>The code point after the present field's <c>!</c>, or 0.</summary>
    public int Conversion { get; private set; }

    public ReadOnlySpan<char> Spec { get; private set; }

    /// <summary>Copies the text up to the next field, and reads that field. False at the end.</summary>
    public bool MoveNext(ref TextBuffer<char> output)
    {
        while (_rest.IndexOfAny('{', '}') is >= 0 and var at)
        {
            char brace = _rest[at];
            bool isDoubled = _rest[(at + 1)..].StartsWith(brace);
            output.Append(Take(isDoubled ? at + 1 : at));
            Take(1);
            if (isDoubled)
                continue;
            if (brace == '}' || _rest.IsEmpty)
                throw new ValueError($"Single '{brace}' encountered in format string");
            ReadField();
            return true;
        }

        output.Append(_rest);
        return false;
    }

    private void ReadField()
    {
        Name = Take(NameLength());
        char next = Take(1)[0];
        Conversion = 0;
        if (next == '!')
        {
            Conversion = _rest.IsEmpty ? throw new ValueError("end of string while looking for conversion specifier") : CodePoints.At(_rest, 0);
            Take(CodePoints.Width(Conversion));
            next = _rest.IsEmpty ? ':' : Take(1)[0];
            if (next is not (':' or '}'))
                throw new ValueError("expected ':' after conversion specifier");
        }

        Spec = next == ':' ? Take(SpecLength() + 1)[..^1] : [];
    }

    // Between square brackets, nothing is special.
    private readonly int NameLength()
    {
        bool inSubscript = false;
        for (int at = 0; at < _rest.Length; at++)
        {
            char next = _rest[at];
            inSubscript = inSubscript ? next != ']' : next == '[';
            if (!inSubscript && next is '}' or ':' or '!' or '{')
                return next != '{' ? at : throw new ValueError("unexpected '{' in field name");
        }

        throw new ValueError("expected '}' before end of string");
    }

    private readonly int SpecLength()
    {
        for (int at = 0, depth = 0; at < _rest.Length; at++)
        {
            depth += _rest[at] == '{' ? 1 : _rest[at] == '}' ? -1 : 0;
            if (depth < 0)
                return at;
        }

        throw new ValueError("unmatched '{' in format spec");
    }

    private ReadOnlySpan<char> Take(int length)
    {
        ReadOnlySpan<char> taken = _rest[..length];
        _rest = _rest[length..];
        return taken;
    }
}
