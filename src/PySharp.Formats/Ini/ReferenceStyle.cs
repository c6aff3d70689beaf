namespace PySharp;

/// <summary>How a value refers to another option: a sigil, an opening bracket, the name and an ending.</summary>
internal sealed record ReferenceStyle(char Sigil, char Opening, string Ending)
{
    public static ReferenceStyle Percent { get; } = new('%', '(', ")s");

    public static ReferenceStyle Dollar { get; } = new('$', '{', "}");

    /// <summary>The length of the reference that starts at a sigil, or 0 if it is malformed.</summary>
    public int Measure(ReadOnlySpan<char> text) =>
        text.Length > 2 && text[1] == Opening && text.IndexOf(Ending[0]) is > 2 and var close && text[close..].StartsWith(Ending) ? close + Ending.Length : 0;

    /// <summary>Refuses a value with a stray sigil. Python's position counts only what is left without the escapes and references.</summary>
    public string Check(string value)
    {
        ReadOnlySpan<char> rest = value.replace($"{Sigil}{Sigil}", "");
        int position = 0;
        while (rest.IndexOf(Sigil) is >= 0 and var at)
        {
            position += CodePoints.Length(rest[..at]);
            int length = Measure(rest[at..]);
            rest = length > 0 ? rest[(at + length)..] : throw new ValueError($"invalid interpolation syntax in {Repr.Of(value)} at position {Repr.Of(position)}");
        }

        return value;
    }
}
