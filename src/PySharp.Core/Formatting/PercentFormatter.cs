using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>format % values</c>: reads the directives and hands out the values.
/// Bytes are read as Latin-1, so that they share the rules of str.
/// </summary>
internal ref struct PercentFormatter
{
    private readonly string _format;
    private readonly bool _isBytes;
    private readonly PyValue? _mapping;
    private ReadOnlySpan<PyValue> _unused;
    private int _at;

    private PercentFormatter(string format, PyValue values, bool isBytes)
    {
        (_format, _isBytes) = (format, isBytes);
        _mapping = IsMapping(values, isBytes) ? values : (PyValue?)null;
        _unused = values.Reference is PyTuple tuple ? tuple.AsSpan() : values.Kind == PyKind.Tuple ? ItemsOf(values) : new[] { values };
    }

    private readonly char Next
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)_at < (uint)_format.Length ? _format[_at] : throw Incomplete();
    }

    public static string Format(string format, PyValue values) => new PercentFormatter(format, values, isBytes: false).Run();

    public static PyByteSequence Format(PyByteSequence format, PyValue values) =>
        format.Like(Encoding.Latin1.GetBytes(new PercentFormatter(Encoding.Latin1.GetString(format), values, isBytes: true).Run()));

    private static ValueError Incomplete() => new("incomplete format");

    private static PyValue[] ItemsOf(PyValue tuple)
    {
        if (tuple.Protocol is not PySequence sequence)
            return [.. tuple];
        var items = new PyValue[sequence.Length];
        for (int i = 0; i < items.Length; i++)
            items[i] = sequence.ItemAt(i);
        return items;
    }

    // Python takes anything subscriptable for a mapping here, but for a tuple and the format's own kin.
    private static bool IsMapping(PyValue values, bool isBytes) => values.Kind switch
    {
        PyKind.Dict or PyKind.List or PyKind.Range => true,
        PyKind.Bytes or PyKind.ByteArray => !isBytes,
        PyKind.Object => values.Reference is PyMapping or PyMemoryView || values.TypeName == "ndarray",
        _ => false,
    };

    private string Run()
    {
        var result = new DefaultInterpolatedStringHandler(0, 0, CultureInfo.InvariantCulture, stackalloc char[256]);
        while (_format.IndexOf('%', _at) is >= 0 and var percent)
        {
            result.AppendFormatted(_format.AsSpan(_at..percent));
            _at = percent + 1;
            string field = Accept('%') ? "%" : Directive();
            Require.StringLength((long)result.Text.Length + field.Length + _format.Length - _at);
            result.AppendLiteral(field);
        }

        if (!_unused.IsEmpty && _mapping is null)
            throw new TypeError($"not all arguments converted during {(_isBytes ? "bytes" : "string")} formatting");
        result.AppendFormatted(_format.AsSpan(_at));
        return result.ToStringAndClear();
    }

    private string Directive()
    {
        if (Accept('('))
            _unused = new[] { (_mapping ?? throw new TypeError("format requires a mapping"))[ReadKey()] };

        var spec = new FormatSpec { Align = '>' };
        for (char flag; (flag = Next) is '-' or '+' or ' ' or '#' or '0'; _at++)
        {
            // Whatever their order, - overrides 0, and + overrides a space.
            spec.Align = flag == '-' ? '<' : flag == '0' && spec.Align != '<' ? '=' : spec.Align;
            spec.Sign = flag == '+' || (flag == ' ' && spec.Sign == 0) ? flag : spec.Sign;
            spec.Alternate |= flag == '#';
        }

        long width = Accept('*') ? StarredWidth() : ReadNumber(long.MaxValue, "width");
        long precision = !Accept('.') ? -1 : Accept('*') ? Math.Max((int)Starred(), 0) : ReadNumber(int.MaxValue, _isBytes ? "prec" : "precision");
        if (Next is 'h' or 'l' or 'L')
            _at++;

        (spec.Type, spec.Precision) = (Next, precision);
        (spec.Align, spec.Width) = width < 0 ? ('<', -width) : (spec.Align, width);
        string field = PercentConversions.Convert(TakeValue(), spec, _isBytes) ?? throw Unsupported();
        _at++;
        return field;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accept(char expected)
    {
        bool found = Next == expected;
        _at += found ? 1 : 0;
        return found;
    }

    private PyValue ReadKey()
    {
        int start = _at;
        for (int depth = 1; depth > 0; _at++)
            depth += _at == _format.Length ? throw new ValueError("incomplete format key") : Next == '(' ? 1 : Next == ')' ? -1 : 0;
        string key = _format[start..(_at - 1)];
        return _isBytes ? PyBytes.Own(Encoding.Latin1.GetBytes(key)) : (PyValue)key;
    }

    private long ReadNumber(long limit, string name)
    {
        long number = 0;
        for (; char.IsAsciiDigit(Next); _at++)
            number = number <= (limit - (Next - '0')) / 10 ? (number * 10) + (Next - '0') : throw new ValueError($"{name} too big");
        return number;
    }

    private long StarredWidth() => Starred() is { FitsLong: true } width ? width.RawLong : throw new OverflowError("Python int too large to convert to C ssize_t");

    private PyValue Starred() => TakeValue() is { IsInteger: true } number ? number : throw new TypeError("* wants int");

    private PyValue TakeValue()
    {
        PyValue value = _unused.IsEmpty ? throw new TypeError("not enough arguments for format string") : _unused[0];
        _unused = _unused[1..];
        return value;
    }

    private readonly ValueError Unsupported()
    {
        int type = CodePoints.At(_format, _at);
        char shown = _isBytes || type is >= 0x1F and < 0x7F ? (char)type : '?';
        return new ValueError(FormattableString.Invariant($"unsupported format character '{shown}' (0x{type:x}) at index {CodePoints.Length(_format.AsSpan(0, _at))}"));
    }
}
