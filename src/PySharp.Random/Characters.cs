using System.Collections;

namespace PySharp;

/// <summary>A str as a list of its characters, without making one string for each.</summary>
internal sealed class Characters(string text) : IReadOnlyList<string>
{
    private readonly CodePointMap _map = CodePoints.Map(text);

    public string Text => text;

    public int Count => _map.Length;

    public string this[int index] => CodePoints.ToText(CodePoints.At(text, _map.ToOffset(index)));

    public IEnumerator<string> GetEnumerator() => CodePoints.Characters(text).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
