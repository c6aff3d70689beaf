using static System.FormattableString;

namespace PySharp;

/// <summary>A pattern or a replacement template is not valid. Python also calls it <c>re.error</c>.</summary>
public class PatternError : PyException
{
    /// <summary>Creates the exception. With a pattern and a position, the message says where the fault is.</summary>
    public PatternError(string msg, PyValue pattern = default, int? pos = null)
        : this(msg, pattern, pos, Locate(pattern, pos))
    {
    }

    private PatternError(string msg, PyValue pattern, int? pos, (int Line, int Column)? place)
        : base(place is not var (line, column) ? msg : Invariant($"{msg} at position {pos}") + (IsMultiline(pattern) ? Invariant($" (line {line}, column {column})") : "")) =>
        (this.msg, this.pattern, this.pos, lineno, colno) = (msg, pattern, pos, place?.Line, place?.Column);

    /// <summary>The message without the position.</summary>
    public string msg { get; }

    /// <summary>The pattern or template, or None.</summary>
    public PyValue pattern { get; }

    /// <summary>The index of the fault, in code points.</summary>
    public int? pos { get; }

    /// <summary>The line of the fault, from 1.</summary>
    public int? lineno { get; }

    /// <summary>The column of the fault, from 1.</summary>
    public int? colno { get; }

    private static bool IsMultiline(PyValue pattern) => pattern.Any(IsLineFeed);

    private static bool IsLineFeed(PyValue item) => item == "\n" || item == (int)'\n';

    private static (int, int)? Locate(PyValue pattern, int? pos)
    {
        if (pattern.IsNone || pos is null)
            return null;
        (int line, int column) = (1, 1);
        foreach (PyValue item in pattern.Take(pos.Value))
            (line, column) = IsLineFeed(item) ? (line + 1, 1) : (line, column + 1);
        return (line, column);
    }
}
