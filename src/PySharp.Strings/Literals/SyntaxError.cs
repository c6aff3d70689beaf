namespace PySharp;

/// <summary>Python's <c>SyntaxError</c>: text that is not a Python expression.</summary>
public class SyntaxError(string? msg = null, int? lineno = null, Exception? cause = null)
    : PyException(lineno is null ? msg : $"{msg} (<unknown>, line {lineno})", cause)
{
    /// <summary>What is wrong, without the place.</summary>
    public string? msg { get; } = msg;

    /// <summary>The line, counted from 1.</summary>
    public int? lineno { get; } = lineno;
}

/// <summary>Python's <c>IndentationError</c>.</summary>
public class IndentationError(string? msg = null, int? lineno = null, Exception? cause = null) : SyntaxError(msg, lineno, cause);
