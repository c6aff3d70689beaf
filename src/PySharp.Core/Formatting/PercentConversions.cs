using System.Text;

namespace PySharp;

/// <summary>The conversion types of <c>%</c>, laid out by <see cref="Formatter"/>. An alignment of <c>=</c> stands for the flag 0.</summary>
internal static class PercentConversions
{
    /// <summary>The value as text, or null if there is no such type.</summary>
    public static string? Convert(PyValue value, in FormatSpec spec, bool isBytes) => spec.Type switch
    {
        's' or 'b' when isBytes => Text(RawBytes(value), spec),
        's' => Text(Repr.Str(value), spec),
        'r' when !isBytes => Text(Repr.Of(value), spec),
        'r' or 'a' => Text(Builtins.ascii(value), spec),
        'c' => Text(isBytes ? OneByte(value) : OneCharacter(value), spec with { Precision = -1 }),
        'd' or 'i' or 'u' => Integer(Truncated(value, isBytes && spec.Type == 'i' ? 'd' : (char)spec.Type), ForNumber(spec) with { Type = 'd' }),
        'o' or 'x' or 'X' => Integer(Integers.TryIndex(value) ?? throw WrongType((char)spec.Type, "an integer", value), ForNumber(spec)),
        'e' or 'E' or 'f' or 'F' or 'g' or 'G' => FloatFormatter.Format(Real(value, isBytes), ForNumber(spec)),
        _ => null,
    };

    private static FormatSpec ForNumber(in FormatSpec spec) => spec with { Fill = spec.Align == '=' ? '0' : ' ' };

    private static string Text(string text, in FormatSpec spec) => spec is { Width: 0, Precision: < 0 }
        ? text
        : Formatter.FormatString(text, new FormatSpec { Type = 's', Align = spec.Align == '<' ? '<' : '>', Width = spec.Width, Precision = spec.Precision });

    // Here, unlike in format(), a precision is allowed: it is the least number of digits.
    private static string Integer(PyValue integer, in FormatSpec spec)
    {
        if (spec.Precision < 0)
            return Formatter.FormatInteger(integer, spec);
        if (spec.Precision > int.MaxValue - 3)
            throw new OverflowError("precision too large");
        string digits = Formatter.FormatInteger(Operators.Apply(UnaryOp.Abs, integer), new FormatSpec { Type = spec.Type, Fill = '0', Align = '=', Width = spec.Precision });
        return Formatter.LayOutNumber(Integers.Saturate(integer) < 0, spec.Alternate && spec.Type != 'd' ? "0" + (char)spec.Type : "", digits, "", spec);
    }

    private static PyValue Truncated(PyValue value, char type) =>
        value.IsSmallInt ? value
        : value.IsNumber || value.Reference is decimal || (value.HasProtocol && value.Protocol.AsNumber() is not null) ? Builtins.@int(value)
        : throw WrongType(type, "a real number", value);

    private static double Real(PyValue value, bool isBytes)
    {
        try
        {
            return Floats.ToDouble(value);
        }
        catch (PyException) when (isBytes)
        {
            throw new TypeError($"float argument required, not {value.TypeName}");
        }
    }

    private static string OneCharacter(PyValue value)
    {
        if (value.Kind == PyKind.Str && CodePoints.Length(value.RawString) == 1)
            return value.RawString;
        long point = Integers.Saturate(Integers.TryIndex(value) ?? throw new TypeError("%c requires int or char"));
        return Formatter.FormatInteger(point, new FormatSpec { Type = 'c' });
    }

    private static string OneByte(PyValue value)
    {
        if (PyByteSequence.Of(value) is { Count: 1 })
            return RawBytes(value);
        long number = Integers.Saturate(Integers.TryIndex(value) ?? throw new TypeError("%c requires an integer in range(256) or a single byte"));
        return number is >= 0 and <= byte.MaxValue ? CodePoints.ToText((int)number) : throw new OverflowError("%c arg not in range(256)");
    }

    private static string RawBytes(PyValue value) => Buffers.IsBuffer(value)
        ? Encoding.Latin1.GetString(PyByteSequence.Read(value, "bytes"))
        : throw new TypeError($"%b requires a bytes-like object, or an object that implements __bytes__, not '{value.TypeName}'");

    private static TypeError WrongType(char type, string wanted, PyValue value) => new($"%{type} format: {wanted} is required, not {value.TypeName}");
}
