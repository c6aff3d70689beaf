using System.Text;

namespace PySharp.Patterns;

/// <summary>
/// Reads a pattern or a template by tokens, each one character or a backslash with the next. Positions count code points.
/// Bytes are read as Latin-1.
/// </summary>
internal sealed class Cursor
{
    public const int End = -1;

    private readonly int[] _points;
    private readonly string _text;

    public Cursor(string text, bool isBytes)
    {
        (_text, IsBytes, _points) = (text, isBytes, new int[CodePoints.Length(text.AsSpan())]);
        int count = 0;
        foreach (int point in CodePoints.Enumerate(text))
            _points[count++] = point;
        MoveTo(0);
    }

    public bool IsBytes { get; }

    public int Position { get; private set; }

    /// <summary>The first character of the next token, or <see cref="End"/>.</summary>
    public int Next => Position < _points.Length ? _points[Position] : End;

    /// <summary>Python notices a backslash at the very end as soon as it is the next token, ahead of any other fault.</summary>
    public void MoveTo(int position)
    {
        Position = position;
        if (position == _points.Length - 1 && Next == '\\')
            throw Error("bad escape (end of pattern)", position);
    }

    /// <summary>Takes the next token and returns its last character, or <see cref="End"/>.</summary>
    public int Take()
    {
        if (Next == End)
            return End;
        MoveTo(Position + (Next == '\\' ? 2 : 1));
        return _points[Position - 1];
    }

    public bool Accept(char wanted) => Next == wanted && Take() == wanted;

    /// <summary>Takes up to so many ASCII digits of a radix.</summary>
    public string TakeDigits(int radix, int most = int.MaxValue)
    {
        int start = Position;
        while (Position - start < most && IsDigit(Next, radix))
            Take();
        return Since(start);
    }

    /// <summary>Takes a name and the character that ends it.</summary>
    public string TakeName(char closer, string what)
    {
        int start = Position;
        while (Next != End && Next != closer)
            Take();
        string name = Since(start);
        bool closed = Accept(closer);
        return name.Length == 0 ? throw Error($"missing {what}", start)
            : closed ? name
            : throw Error($"missing {closer}, unterminated name", start);
    }

    public void CheckGroupName(string name, int start)
    {
        if (!Unicode.IsIdentifier(name) || (IsBytes && !Ascii.IsValid(name)))
            throw Error($"bad character in group name {Repr.Of(name)}", start);
    }

    /// <summary>The text from a position to the current one.</summary>
    public string Since(int start) => Between(start, Position);

    public string Between(int start, int end)
    {
        var text = new StringBuilder();
        foreach (int point in _points.AsSpan(start..end))
            text.AppendCodePoint(point);
        return text.ToString();
    }

    public PatternError Error(string message, int position) =>
        IsBytes ? new(Quoting.EscapeNonAscii(message), PyBytes.Own(Encoding.Latin1.GetBytes(_text)), position) : new(message, _text, position);

    public static bool IsDigit(int point, int radix = 10) =>
        radix == 16 ? point is >= 0 and < 0x80 && char.IsAsciiHexDigit((char)point) : point >= '0' && point < '0' + radix;
}
