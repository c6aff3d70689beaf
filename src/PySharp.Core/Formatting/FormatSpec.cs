namespace PySharp;

/// <summary>A parsed format spec: <c>[[fill]align][sign][z][#][0][width][grouping][.precision][type]</c>. A missing char is NUL.</summary>
internal record struct FormatSpec()
{
    public int Fill { get; set; } = ' ';

    public char Align { get; set; }

    public char Sign { get; set; }

    public bool NoNegativeZero { get; set; }

    public bool Alternate { get; set; }

    public long Width { get; set; }

    public char Grouping { get; set; }

    /// <summary>The precision, or -1.</summary>
    public long Precision { get; set; } = -1;

    /// <summary>The presentation type's code point.</summary>
    public int Type { get; set; }

    public static FormatSpec Parse(ReadOnlySpan<char> text, string typeName, char defaultType, char defaultAlign)
    {
        var spec = new FormatSpec { Type = defaultType };
        ReadOnlySpan<char> rest = text;
        int fillWidth = rest.IsEmpty ? 0 : CodePoints.Width(CodePoints.At(rest, 0));
        bool hasFill = rest.Length > fillWidth && rest[fillWidth] is '<' or '>' or '=' or '^';
        if (hasFill)
        {
            spec.Fill = CodePoints.At(rest, 0);
            rest = rest[fillWidth..];
        }

        spec.Align = Take(ref rest, "<>=^");
        spec.Sign = Take(ref rest, "+- ");
        spec.NoNegativeZero = Take(ref rest, "z") != 0;
        spec.Alternate = Take(ref rest, "#") != 0;
        bool zeroPadded = !hasFill && Take(ref rest, "0") != 0;
        if (zeroPadded)
            spec.Fill = '0';
        if (spec.Align == 0)
            spec.Align = zeroPadded && defaultAlign == '>' ? '=' : defaultAlign;

        spec.Width = TakeNumber(ref rest) ?? 0;
        spec.Grouping = Take(ref rest, ",_");
        if (spec.Grouping != 0 && Take(ref rest, spec.Grouping == ',' ? "_" : ",") != 0)
            throw new ValueError("Cannot specify both ',' and '_'.");
        if (Take(ref rest, ".") != 0)
            spec.Precision = TakeNumber(ref rest) ?? throw new ValueError("Format specifier missing precision");

        if (rest.Length > 1 && CodePoints.Length(rest) > 1)
            throw new ValueError($"Invalid format specifier '{text}' for object of type '{typeName}'");
        if (!rest.IsEmpty)
            spec.Type = CodePoints.At(rest, 0);
        if (spec.Grouping != 0 && !spec.AllowsGrouping())
            throw new ValueError($"Cannot specify '{spec.Grouping}' with '{spec.TypeText()}'.");
        return spec;
    }

    public readonly ValueError UnknownType(string typeName) => new($"Unknown format code '{TypeText()}' for object of type '{typeName}'");

    private static char Take(ref ReadOnlySpan<char> rest, string choices)
    {
        foreach (char choice in choices)
        {
            if (rest.StartsWith(choice))
            {
                rest = rest[1..];
                return choice;
            }
        }

        return '\0';
    }

    public static long? TakeNumber(ref ReadOnlySpan<char> rest)
    {
        long? number = null;
        while (!rest.IsEmpty && CodePoints.At(rest, 0) is var point && Unicode.DecimalValue(point) is >= 0 and var digit)
        {
            if (number > (long.MaxValue - digit) / 10)
                throw new ValueError("Too many decimal digits in format string");
            number = ((number ?? 0) * 10) + digit;
            rest = rest[CodePoints.Width(point)..];
        }

        return number;
    }

    private readonly bool AllowsGrouping() =>
        Type is 0 or 'd' or 'e' or 'E' or 'f' or 'F' or 'g' or 'G' or '%' || (Grouping == '_' && Type is 'b' or 'o' or 'x' or 'X');

    private readonly string TypeText() => Type is > 32 and < 128 ? ((char)Type).ToString() : FormattableString.Invariant($"\\x{Type:x}");
}
