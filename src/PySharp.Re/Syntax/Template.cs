using System.Text;

namespace PySharp.Patterns;

/// <summary>A parsed replacement: literal text, with a group between each two pieces of it.</summary>
internal sealed class Template
{
    private readonly List<string> _literals = [];
    private readonly List<int> _groups = [];

    public Template(string source, bool isBytes, ParsedPattern pattern)
    {
        Source = source;
        var literal = new StringBuilder();
        for (var cursor = new Cursor(source, isBytes); cursor.Next != Cursor.End;)
        {
            int start = cursor.Position;
            (int value, bool isGroup) = cursor.Next == '\\' ? ReadEscape(cursor, cursor.Take(), start, pattern) : (cursor.Take(), false);
            if (isGroup)
            {
                _literals.Add(literal.ToString());
                _groups.Add(value);
                literal.Clear();
            }
            else if (value >= 0)
            {
                literal.AppendCodePoint(value);
            }
            else
            {
                literal.Append(cursor.Since(start));
            }
        }

        _literals.Add(literal.ToString());
        UsesGroups = _groups.Any(group => group > 0);
    }

    public string Source { get; }

    /// <summary>Whether it needs more of a match than its span.</summary>
    public bool UsesGroups { get; }

    public void Write(StringBuilder output, string text, in Hit hit)
    {
        for (int i = 0; i < _groups.Count; i++)
            output.Append(_literals[i]).Append(hit.Slice(text, _groups[i]));
        output.Append(_literals[^1]);
    }

    /// <summary>A group, a character, or -1 for an escape that stays as it is.</summary>
    private static (int Value, bool IsGroup) ReadEscape(Cursor cursor, int letter, int start, ParsedPattern pattern)
    {
        if (letter == 'g')
            return (ReadBracketed(cursor, pattern), true);
        if (!Cursor.IsDigit(letter))
            return (Escapes.Simple(letter) is >= 0 and var point ? point : Escapes.IsReserved(letter) ? throw Escapes.Bad(cursor, start) : -1, false);
        (int value, bool isGroup) = Escapes.Numeric(cursor, letter, start);
        return !isGroup || value <= pattern.GroupCount ? (value, isGroup) : throw Escapes.NoSuchGroup(cursor, cursor.Since(start + 1), start + 1);
    }

    private static int ReadBracketed(Cursor cursor, ParsedPattern pattern)
    {
        int at = cursor.Accept('<') ? cursor.Position : throw cursor.Error("missing <", cursor.Position);
        string name = cursor.TakeName('>', "group name");
        if (name.All(char.IsAsciiDigit))
            return Escapes.Number(name) is var parsed && parsed <= pattern.GroupCount ? (int)parsed : throw Escapes.NoSuchGroup(cursor, name, at);
        cursor.CheckGroupName(name, at);
        return pattern.GroupNames.TryGetValue(name, out int number) ? number : throw new IndexError($"unknown group name {Repr.Of(name)}");
    }
}
