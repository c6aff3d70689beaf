using System.Text;

namespace PySharp;

/// <summary>Python's <c>format(value, spec)</c>: the one engine behind f-strings, <c>str.format</c> and <c>%</c>.</summary>
internal static class Formatter
{
    private static readonly string Spaces = new(' ', 80);

    public static TypeError Unsupported(string typeName) => new($"unsupported format string passed to {typeName}.__format__");

    public static string Format(PyValue value, ReadOnlySpan<char> spec)
    {
        if (value.HasProtocol)
            return value.Protocol.Format(spec.ToString());
        if (spec.Length == 0)
            return Repr.Str(value);
        return value.Kind switch
        {
            PyKind.None => throw Unsupported(value.TypeName),
            PyKind.Str => FormatString(value.RawString, FormatSpec.Parse(spec, "str", 's', '<')),
            PyKind.Float => FloatFormatter.Format(value.RawDouble, FormatSpec.Parse(spec, "float", '\0', '>')),
            _ => FormatInteger(value, FormatSpec.Parse(spec, value.TypeName, 'd', '>')),
        };
    }

    public static string FormatString(string text, in FormatSpec spec)
    {
        if (spec.Type != 's')
            throw spec.UnknownType("str");
        string? refused = spec.Sign == ' ' ? "Space"
            : spec.Sign != 0 ? "Sign"
            : spec.NoNegativeZero ? "Negative zero coercion (z)"
            : spec.Alternate ? "Alternate form (#)"
            : spec.Align == '=' ? "'=' alignment"
            : null;
        if (refused is not null)
            throw new ValueError($"{refused} not allowed in string format specifier");
        return Pad("", spec.Precision >= 0 ? text.getitem(new Slice(null, spec.Precision)) : text, spec);
    }

    public static string FormatInteger(PyValue integer, in FormatSpec spec)
    {
        if (spec.Type is 'e' or 'E' or 'f' or 'F' or 'g' or 'G' or '%')
            return FloatFormatter.Format(Floats.ToDouble(integer), spec);
        if (spec.Type is not ('b' or 'c' or 'd' or 'n' or 'o' or 'x' or 'X'))
            throw spec.UnknownType(integer.TypeName);
        if (spec.Precision >= 0)
            throw new ValueError("Precision not allowed in integer format specifier");
        if (spec.NoNegativeZero)
            throw new ValueError("Negative zero coercion (z) not allowed in integer format specifier");
        if (spec.Type == 'c')
            return FormatCharacter(integer, spec);

        bool negative = Integers.Saturate(integer) < 0;
        if (spec.Type is 'd' or 'n')
            return LayOutNumber(negative, "", IntText.Repr(integer)[(negative ? 1 : 0)..], "", spec);
        string digits = IntText.ToPowerOfTwoBase(integer.RawBigInteger, spec.Type == 'b' ? 1 : spec.Type == 'o' ? 3 : 4);
        return LayOutNumber(negative, spec.Alternate ? "0" + (char)spec.Type : "", spec.Type == 'X' ? digits.ToUpperInvariant() : digits, "", spec);
    }

    /// <summary>Signs, groups and pads a number. <paramref name="digits"/> is its whole part and <paramref name="tail"/> the rest.</summary>
    public static string LayOutNumber(bool negative, string prefix, string digits, string tail, in FormatSpec spec)
    {
        string head = (negative ? "-" : spec.Sign == '+' ? "+" : spec.Sign == ' ' ? " " : "") + prefix;
        if (spec.Grouping != 0 && digits.Length > 0)
        {
            // Zeros that pad a number are grouped with its digits.
            long width = spec is { Fill: '0', Align: '=' } ? spec.Width - head.Length - tail.Length : 0;
            digits = Group(digits, spec.Grouping, spec.Type is 'b' or 'o' or 'x' or 'X' ? 4 : 3, Require.StringLength(Math.Max(width, 0)));
        }

        return Pad(head, digits + tail, spec);
    }

    /// <summary>Pads to the spec's width in code points. With <c>=</c>, the padding goes between the two parts.</summary>
    public static string Pad(string head, string body, in FormatSpec spec)
    {
        long missing = spec.Width == 0 ? 0 : spec.Width - head.Length - CodePoints.Length(body);
        if (missing <= 0)
            return head + body;

        string fill = CodePoints.ToText(spec.Fill);
        Require.StringLength(((Int128)missing * fill.Length) + head.Length + body.Length);
        int before = (int)(spec.Align == '<' ? 0 : spec.Align == '^' ? missing / 2 : missing) * fill.Length;
        ReadOnlySpan<char> padding = fill == " " && missing <= Spaces.Length ? Spaces.AsSpan(0, (int)missing) : Operators.Repeat(fill, missing);
        return spec.Align == '=' ? string.Concat(head, padding, body) : string.Concat(padding[..before], head, body, padding[before..]);
    }

    private static string FormatCharacter(PyValue integer, in FormatSpec spec)
    {
        if (spec.Sign != 0)
            throw new ValueError("Sign not allowed with integer format specifier 'c'");
        if (spec.Alternate)
            throw new ValueError("Alternate form (#) not allowed with integer format specifier 'c'");
        return (long)integer is >= 0 and <= Unicode.MaxCodePoint and var point
            ? Pad("", CodePoints.ToText((int)point), spec)
            : throw new OverflowError("%c arg not in range(0x110000)");
    }

    private static string Group(string digits, char separator, int size, int minWidth)
    {
        // The fewest digits that, with their separators, fill the width.
        digits = digits.PadLeft(minWidth - ((minWidth - 1) / (size + 1)), '0');
        var grouped = new StringBuilder();
        for (int i = 0; i < digits.Length; i++)
        {
            if (i > 0 && (digits.Length - i) % size == 0)
                grouped.Append(separator);
            grouped.Append(digits[i]);
        }

        return grouped.ToString();
    }
}
