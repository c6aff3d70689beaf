namespace PySharp;

/// <summary>The part of Python's <c>ast</c> that reads data.</summary>
public static class ast
{
    /// <summary>
    /// The value of a Python literal: a str, bytes, an int, a float, a bool, None, <c>...</c>, or a tuple, list, dict or
    /// set of them. Nothing is evaluated. It is thread-safe.
    /// </summary>
    /// <exception cref="SyntaxError">The text is not a Python expression.</exception>
    /// <exception cref="ValueError">It is one, but not a literal, or it is a complex number.</exception>
    /// <exception cref="TypeError">A key of a dict or set is unhashable.</exception>
    public static PyValue literal_eval(string node_or_string) =>
        new LiteralParser(new Tokenizer(node_or_string ?? throw new ValueError("malformed node or string: None"))).Parse();
}
