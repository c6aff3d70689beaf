using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp.Patterns;

/// <summary>
/// A text to search, with what has to be known about it. Bytes are searched as Latin-1. A long text is examined once,
/// however many calls it is passed to, so that a loop of <c>match(text, pos)</c> stays linear.
/// </summary>
internal sealed class Subject
{
    private const int MinRemembered = 1024;

    private static readonly ConditionalWeakTable<object, Subject> Known = [];

    private Excerpt? _excerpt;

    private Subject(string text)
    {
        bool ascii = Ascii.IsValid(text);
        (Text, Map) = (text, ascii ? new CodePointMap(text.Length, []) : CodePoints.Map(text));
        Alphabet = ascii ? Alphabet.Ascii : Map.IsIdentity ? Alphabet.Basic : Alphabet.Full;
    }

    public string Text { get; }

    public CodePointMap Map { get; }

    public Alphabet Alphabet { get; }

    public static Subject Of(string text) => text.Length < MinRemembered ? new(text) : Known.GetValue(text, key => new((string)key));

    public static Subject Of(PyBytes data) => data.Count < MinRemembered ? Decode(data) : Known.GetValue(data, key => Decode((PyBytes)key));

    /// <summary>The char offset of <c>pos</c> or <c>endpos</c>, which are clamped and never count from the end.</summary>
    public int OffsetOf(long index) => index <= 0 ? 0 : index >= Map.Length ? Text.Length : Map.ToOffset((int)index);

    /// <summary>
    /// A copy that ends at <paramref name="end"/> and starts at or before <paramref name="start"/>. .NET gives groups only
    /// for a whole string, or for a part that it may not look behind.
    /// </summary>
    public Excerpt Cut(int start, int end) =>
        _excerpt is { } last && last.Origin <= start && last.Origin + last.Text.Length == end ? last : _excerpt = new(Text[start..end], start);

    private static Subject Decode(PyBytes data) => new(Encoding.Latin1.GetString(data));

    internal sealed record Excerpt(string Text, int Origin);
}
