using System.Globalization;

namespace PySharp;

internal sealed partial class JsonWriter
{
    private const int MaxLongLength = 20;

    public void WriteString(string text)
    {
        Append('"');
        for (int at = 0; at < text.Length;)
        {
            int end = _ensureAscii ? JsonChars.SkipPlainAscii(text, at) : JsonChars.SkipPlain(text, at);
            Append(text.AsSpan(at, end - at));
            at = end < text.Length ? WriteEscapes(text, end) : end;
        }

        Append('"');
    }

    private bool TryWriteScalar(PyValue value)
    {
        switch (value.Kind)
        {
            case PyKind.None:
                Append("null");
                return true;
            case PyKind.Bool when value.RawLong != 0:
                Append("true");
                return true;
            case PyKind.Bool:
                Append("false");
                return true;
            case PyKind.Int:
                Append(IntText.Repr(value));
                return true;
            case PyKind.Float:
                WriteFloat(value.RawDouble);
                return true;
            case PyKind.Str:
                WriteString(value.RawString);
                return true;
            case PyKind.Object when value.Reference is ExactNumber number:
                Append(number.ToString());
                return true;
            default:
                return false;
        }
    }

    /// <summary>A key as the str that it is written as, or null if it is skipped.</summary>
    public string? KeyText(PyValue key) => key.Kind switch
    {
        PyKind.Str => key.RawString,
        PyKind.None => "null",
        PyKind.Bool => key.IsTrue ? "true" : "false",
        PyKind.Int => IntText.Repr(key),
        PyKind.Float => double.IsFinite(key.RawDouble) ? FloatText.Repr(key.RawDouble) : Constant(key.RawDouble),
        _ => _options.skipkeys ? null : throw new TypeError($"keys must be str, int, float, bool or None, not {key.TypeName}"),
    };

    private void WriteLong(long number)
    {
        number.TryFormat(Room(MaxLongLength), out int written, default, NumberFormatInfo.InvariantInfo);
        _length += written;
    }

    private void WriteFloat(double number)
    {
        if (!double.IsFinite(number) || _floatFormat is not null)
        {
            Append(double.IsFinite(number) ? Formatted(number, _floatFormat!) : _options.QuotesConstants ? $"\"{Constant(number)}\"" : Constant(number));
            return;
        }

        int written = FloatText.WriteRepr(number, Room(FloatText.MaxReprLength));
        _length += written;
    }

    private static string Formatted(double number, string spec)
    {
        string text = Formatter.Format(number, spec);
        return WholeDocument.IsNumber(text) ? text : throw new ValueError($"float_format {Repr.Of(spec)} gives {Repr.Of(text)}, which is not a JSON number");
    }

    private string Constant(double number) =>
        !_options.allow_nan ? throw new ValueError($"Out of range float values are not JSON compliant: {FloatText.Repr(number)}")
        : double.IsNaN(number) ? "NaN"
        : number > 0 ? "Infinity"
        : "-Infinity";

    /// <summary>Escapes the char at an offset, and any run of non-ASCII that it starts. Returns the offset after them.</summary>
    private int WriteEscapes(string text, int at)
    {
        if (EscapeLetter(text[at]) is not '\0' and var letter)
        {
            Append('\\');
            Append(letter);
            return at + 1;
        }

        do
        {
            ReadOnlySpan<byte> hex = "0123456789abcdef"u8;
            int c = text[at++];
            Span<char> escape = Room(6);
            escape[5] = (char)hex[c & 15];
            escape[4] = (char)hex[(c >> 4) & 15];
            escape[3] = (char)hex[(c >> 8) & 15];
            escape[2] = (char)hex[(c >> 12) & 15];
            escape[1] = 'u';
            escape[0] = '\\';
            _length += 6;
        }
        while (_ensureAscii && JsonChars.Peek(text, at) > '~');
        return at;
    }

    private static char EscapeLetter(char c) => c switch
    {
        '"' or '\\' => c,
        '\n' => 'n',
        '\r' => 'r',
        '\t' => 't',
        '\b' => 'b',
        '\f' => 'f',
        _ => '\0',
    };
}
