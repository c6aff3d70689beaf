namespace PySharp;

/// <summary>The rules for the names of a named tuple and its fields.</summary>
internal static class FieldNames
{
    public static FieldLayout Layout(string? typename, PyValue fieldNames, bool rename)
    {
        string[] fields = fieldNames.Kind == PyKind.Str ? Split(fieldNames.RawString) : [.. fieldNames.Select(Repr.Str)];
        typename = Repr.Str(typename);
        if (rename)
            RenameBadOnes(fields);

        foreach (string name in fields.Prepend(typename))
        {
            if (!Unicode.IsIdentifier(name))
                throw new ValueError($"Type names and field names must be valid identifiers: {Repr.Of(name)}");
            if (IsKeyword(name))
                throw new ValueError($"Type names and field names cannot be a keyword: {Repr.Of(name)}");
        }

        HashSet<string> seen = [];
        foreach (string name in fields)
        {
            if (!rename && name[0] == '_')
                throw new ValueError($"Field names cannot start with an underscore: {Repr.Of(name)}");
            if (!seen.Add(name))
                throw new ValueError($"Encountered duplicate field name: {Repr.Of(name)}");
        }

        return new FieldLayout(typename, fields);
    }

    private static string[] Split(string text) =>
        string.Concat(text.Select(c => c == ',' || Unicode.IsSpace(c) ? ' ' : c)).Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static void RenameBadOnes(string[] fields)
    {
        HashSet<string> seen = [];
        for (int i = 0; i < fields.Length; i++)
        {
            string name = fields[i];
            if (!seen.Add(name) || !Unicode.IsIdentifier(name) || IsKeyword(name) || name[0] == '_')
                fields[i] = "_" + Repr.Of(i);
        }
    }

    private static bool IsKeyword(string name) => name
        is "False" or "None" or "True" or "and" or "as" or "assert" or "async" or "await" or "break" or "class" or "continue" or "def"
        or "del" or "elif" or "else" or "except" or "finally" or "for" or "from" or "global" or "if" or "import" or "in" or "is"
        or "lambda" or "nonlocal" or "not" or "or" or "pass" or "raise" or "return" or "try" or "while" or "with" or "yield";
}
