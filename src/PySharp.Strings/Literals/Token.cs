namespace PySharp;

internal enum TokenKind
{
    /// <summary>A keyword, an operator or a bracket.</summary>
    Symbol,
    Name,
    Number,
    Imaginary,

    /// <summary>A str, bytes or f-string literal.</summary>
    Quoted,
    NewLine,
    End,
}

/// <summary>A token of Python source. <paramref name="Symbol"/> is empty unless it is one. A quoted one's value is the text between its quotes.</summary>
internal readonly record struct Token(TokenKind Kind, int Line, PyValue Value = default, string Symbol = "", string Prefix = "");
