namespace PySharp;

/// <summary>
/// A parsed expression: its value, or why it has none. The failure waits, because a syntax error further on comes first.
/// <paramref name="Node"/> is what Python's ast calls the expression.
/// </summary>
internal readonly record struct Term(string Node, int Line, PyValue Value = default, PyException? Failure = null)
{
    public const string Constant = "Constant";

    /// <summary>An expression that is valid Python but no literal.</summary>
    public static Term Code(string node, int line, PyValue name = default) =>
        new(node, line, name, Malformed(node, line));

    /// <summary>The code that this term is an operand of.</summary>
    public Term Within(string node, int line) => this with { Node = node, Line = line, Failure = Malformed(node, line) };

    /// <summary>A container of the parts' values. It fails as the first part does that has no value or that <paramref name="add"/> refuses.</summary>
    public static Term Collect(string node, int line, PyValue container, List<Term> parts, Action<int> add)
    {
        try
        {
            for (int i = 0; i < parts.Count; i++)
            {
                if (parts[i].Failure is { } failure)
                    return new Term(node, line, Failure: failure);
                add(i);
            }

            return new Term(node, line, container);
        }
        catch (TypeError unhashable)
        {
            return new Term(node, line, Failure: unhashable);
        }
    }

    private static ValueError Malformed(string node, int line) => new($"malformed node or string on line {line}: <ast.{node} object>");
}
