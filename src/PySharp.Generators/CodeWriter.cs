using System.Text;

namespace PySharp.Generators;

/// <summary>Builds indented source text.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder _text = new();
    private int _depth;

    public void Line(string code)
    {
        foreach (string line in code.Split('\n'))
            _text.Append(' ', 4 * _depth).Append(line).Append('\n');
    }

    /// <summary>A member, with the summary that a public one needs.</summary>
    public void Member(string? summary, string code)
    {
        if (summary is not null)
            Line($"/// <summary>{summary}</summary>");
        Line(code);
        _text.Append('\n');
    }

    public void Open(string header)
    {
        Line(header + "\n{");
        _depth++;
    }

    /// <summary>Closes every open block and gives the text.</summary>
    public string Finish()
    {
        while (_depth > 0)
        {
            _depth--;
            Line("}");
        }

        return _text.ToString();
    }

    /// <summary>Statements as a method's body.</summary>
    public static string Block(IEnumerable<string> statements) => $"\n{{\n{string.Concat(statements.Select(statement => $"    {statement}\n"))}}}";
}

/// <summary>The names that generated code uses, qualified so that no name of the user's can hide them.</summary>
internal static class Names
{
    public const string Library = "global::PySharp.";
    public const string Value = Library + "PyValue";
    public const string Record = Library + "IGeneratedRecord";
    public const string Rules = Library + "RecordFields";
    public const string Generic = "global::System.Collections.Generic.";
    public const string Compiler = "global::System.Runtime.CompilerServices.";
    public const string AnyTuple = Compiler + "ITuple";
    public const string Hidden = "[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)]";
}
