namespace PySharp;

/// <summary>The text is not JSON. Positions count code points, and are longs because a stream can outgrow an int.</summary>
public class JSONDecodeError : ValueError
{
    /// <summary>Creates the exception for an index in a document.</summary>
    public JSONDecodeError(string msg, string doc, long pos)
        : this(msg, doc, Locate(Require.Receiver(doc, "count"), pos))
    {
    }

    internal JSONDecodeError(string msg, string doc, TextPlace place, Exception? cause = null)
        : base(FormattableString.Invariant($"{msg}: line {place.Line} column {place.Column} (char {place.Index})"), cause) =>
        (this.msg, this.doc, pos, lineno, colno) = (msg, doc, place.Index, place.Line, place.Column);

    /// <summary>What is wrong, without the position.</summary>
    public string msg { get; }

    /// <summary>The text that was being parsed. For a stream, which is not kept, it is empty, or the bad line of JSON Lines.</summary>
    public string doc { get; }

    /// <summary>The index of the fault in the document or stream.</summary>
    public long pos { get; }

    /// <summary>The line of the fault, from 1.</summary>
    public long lineno { get; }

    /// <summary>The column of the fault, from 1.</summary>
    public long colno { get; }

    /// <summary>For a stream: what was at hand of the text around the fault, and the fault's offset in that.</summary>
    internal (string Text, int Offset)? Surroundings { get; init; }

    // As in Python, an index outside the document is clamped like a slice bound, and the column makes up for it.
    private static TextPlace Locate(string doc, long pos)
    {
        TextPlace place = TextPlace.Start.After(doc.getitem(new Slice(null, pos)));
        return place with { Index = pos, Column = place.Column + pos - place.Index };
    }
}
