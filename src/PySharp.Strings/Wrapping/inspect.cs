namespace PySharp;

/// <summary>The text function of Python's <c>inspect</c>.</summary>
public static class inspect
{
    /// <summary>A docstring without its indentation, and without empty lines around it. The first line's indentation does not count.</summary>
    public static string cleandoc(string doc)
    {
        string[] lines = doc.expandtabs().Split('\n');
        int margin = lines.Skip(1).Select(line => line.AsSpan().IndexOfAnyExcept(' ')).Where(depth => depth >= 0).DefaultIfEmpty().Min();
        return "\n".join(lines.Select((line, i) => i == 0 ? line.TrimStart(' ') : line[Math.Min(margin, line.Length)..])).Trim('\n');
    }
}
