using System.Buffers;
using Position = YamlDotNet.Core.Mark;

namespace PySharp;

/// <summary>A place in the source that moves forward, and the errors found there.</summary>
internal sealed class Cursor(Source source)
{
    private readonly string _text = source.Text;
    private readonly CodePointMap _codePoints = CodePoints.Map(source.Text);

    public int Offset { get; set; } = source.Text.StartsWith(Syntax.ByteOrderMark) ? 1 : 0;

    public int LineStart { get; private set; } = source.Text.StartsWith(Syntax.ByteOrderMark) ? 1 : 0;

    public int Column => Offset - LineStart;

    public char Current => Ahead(0);

    public ReadOnlySpan<char> Rest => _text.AsSpan(Offset);

    public Position Here => PositionOf(Offset);

    /// <summary>Whether <c>---</c> or <c>...</c> stands here, at the start of a line.</summary>
    public bool AtDocumentMarker => Offset == LineStart && Rest is ['-', '-', '-', ..] or ['.', '.', '.', ..] && Syntax.IsBlank(Ahead(3));

    /// <summary>Only the offset is kept. A <see cref="Mark"/> works out the line and column when there is an error.</summary>
    public static Position PositionOf(int offset) => new(offset, 1, 1);

    public char Ahead(int distance) => (uint)(Offset + distance) < (uint)_text.Length ? _text[Offset + distance] : Syntax.End;

    public ReadOnlySpan<char> Since(int start) => _text.AsSpan(start, Offset - start);

    public int CodePointsSince(int start) => _codePoints.IsIdentity ? Offset - start : _codePoints.ToIndex(Offset) - _codePoints.ToIndex(start);

    public ReadOnlySpan<char> TakeWhile(SearchValues<char> wanted) => Take(Rest.IndexOfAnyExcept(wanted));

    public ReadOnlySpan<char> TakeUntil(SearchValues<char> stops) => Take(Rest.IndexOfAny(stops));

    public void SkipSpaces()
    {
        while (Current == ' ')
            Offset++;
    }

    public void SkipSpacesAndComment()
    {
        SkipSpaces();
        if (Current == '#')
            TakeUntil(Syntax.Breaks);
    }

    /// <summary>Passes a line break, and gives the character that it stands for. Null if there is none here.</summary>
    public char? TakeBreak()
    {
        char found = Current;
        if (!Syntax.IsBreak(found))
            return null;
        LineStart = Offset += found == '\r' && Ahead(1) == '\n' ? 2 : 1;
        return found is '\u2028' or '\u2029' ? found : '\n';
    }

    /// <summary>Passes the rest of a directive's line or of a block scalar's header.</summary>
    public void FinishLine(string context, int start)
    {
        SkipSpacesAndComment();
        if (TakeBreak() is null && Current != Syntax.End)
            throw Expected("a comment or a line break", context, start);
    }

    public void RequireSpace(string expected, string context, int start)
    {
        if (Current != ' ' && !Syntax.EndsLine(Current))
            throw Expected(expected, context, start);
    }

    public uint PeekHex(int digits, string expected, string context, int start)
    {
        uint value = 0;
        for (int at = 0; at < digits; at++)
            value = char.IsAsciiHexDigit(Ahead(at)) ? (value * 16) + (uint)NumberText.DigitValue(Ahead(at)) : throw Expected(expected, context, start, at);
        return value;
    }

    public ScannerError Expected(string expected, string context, int start, int distance = 0) =>
        Error($"expected {expected}, but found {Quoted(distance)}", context, start);

    public ScannerError Error(string problem, string? context = null, int? start = null, int? at = null) =>
        new(context, start is { } began ? source.MarkAt(began) : null, problem, source.MarkAt(at ?? Offset));

    /// <summary>The repr of the character ahead.</summary>
    public string Quoted(int distance = 0) => Repr.Of(CodePoints.ToText(distance < Rest.Length ? CodePoints.At(Rest, distance) : Syntax.End));

    private ReadOnlySpan<char> Take(int length)
    {
        ReadOnlySpan<char> taken = length < 0 ? Rest : Rest[..length];
        Offset += taken.Length;
        return taken;
    }
}
