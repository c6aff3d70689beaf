using static System.FormattableString;

namespace PySharp;

/// <summary>Python's <c>io.StringIO</c>: a text file in memory. Positions count code points, and writing past the end fills the gap with <c>\0</c>.</summary>
public sealed class StringIO : TextIOBase
{
    private readonly string? _writtenNewline;
    private char[] _text = [];
    private int _length;
    private bool _closed;
    private Newlines _newlines;

    // The position is an offset, plus a gap if it is past the end.
    private int _offset;
    private long _gap;

    // An offset whose index is known. Counting from here keeps a loop that calls tell() linear.
    private int _anchorOffset;
    private int _anchorIndex;

    /// <summary>A file that holds the text, positioned at its start. <paramref name="newline"/> is as for <c>open</c>, but applies on writing.</summary>
    public StringIO(string? initial_value = "", string? newline = "\n")
    {
        _writtenNewline = Newlines.IsLegal(newline) ? newline : throw new ValueError($"illegal newline value: {Repr.Of(newline)}");
        Newline = newline ?? "";
        WriteText(initial_value);
        _offset = 0;
    }

    /// <inheritdoc/>
    public override bool closed => _closed;

    /// <inheritdoc/>
    public override PyValue newlines => WhileOpen(_newlines.Seen);

    private ReadOnlySpan<char> Text => _text.AsSpan(0, _length);

    /// <summary>All the text, wherever the position is.</summary>
    public string getvalue() => WhileOpen(new string(Text));

    /// <summary>Moves to an index, or with <c>seek(0, 2)</c> to the end. Returns the new position.</summary>
    public override long seek(long cookie, int whence = 0)
    {
        CheckReadable();
        if (whence is < io.SEEK_SET or > io.SEEK_END)
            throw FileRules.BadWhence(whence, "Invalid");
        if (whence != io.SEEK_SET && cookie != 0)
            throw new OSError("Can't do nonzero cur-relative seeks");
        if (cookie < 0)
            throw new ValueError(Invariant($"Negative seek position {cookie}"));
        if (whence != io.SEEK_CUR)
            MoveTo(whence == io.SEEK_END ? IndexAt(_length) : cookie);
        return tell();
    }

    /// <inheritdoc/>
    public override long tell() => WhileOpen(IndexAt(_offset) + _gap);

    /// <inheritdoc/>
    public override long truncate(long? pos = null)
    {
        long position = tell(), size = pos ?? position;
        MoveTo(size >= 0 ? size : throw new ValueError(Invariant($"Negative size value {size}")));
        _length = _offset;
        MoveTo(position);
        return size;
    }

    /// <inheritdoc/>
    public override void flush()
    {
    }

    /// <inheritdoc/>
    public override bool readable() => WhileOpen(true);

    /// <inheritdoc/>
    public override bool writable() => WhileOpen(true);

    /// <inheritdoc/>
    public override bool seekable() => WhileOpen(true);

    /// <summary>Python's <c>repr</c>. The text is <see cref="getvalue"/>.</summary>
    public override string ToString() => "<_io.StringIO object>";

    internal override void WriteText(ReadOnlySpan<char> text)
    {
        CheckReadable();
        if (text.IsEmpty)
            return;
        if (IsUniversal)
            _newlines.Note(text, final: true);
        if (_writtenNewline is null && text.Contains('\r'))
            text = Newlines.Translate(new string(text));
        else if (_writtenNewline is ['\r', ..])
            text = new string(text).Replace("\n", _writtenNewline, StringComparison.Ordinal);

        if (_anchorOffset > _offset)
            IndexAt(_offset);
        int replaced = _offset == _length ? 0 : Prefix(Available(), CodePoints.Length(text)).Length;
        int length = Require.StringLength((Int128)_gap + _length + text.Length - replaced);
        FileRules.Reserve(ref _text, length);
        int start = _offset + (int)_gap, end = start + text.Length;
        if (text.Length != replaced)
            Text[(_offset + replaced)..].CopyTo(_text.AsSpan(end));
        _text.AsSpan(_offset..start).Clear();
        text.CopyTo(_text.AsSpan(start));
        (_length, _offset, _gap) = (length, end, 0);
    }

    private protected override void CloseFile() => (_closed, _text, _length, _offset, _anchorOffset) = (true, [], 0, 0, 0);

    private protected override void CheckReadable() => WhileOpen(true);

    private protected override ReadOnlySpan<char> Available() => Text[_offset..];

    private protected override void Consume(int count) => _offset += count;

    private protected override string ReadRest()
    {
        var rest = new string(Available());
        _offset = _length;
        return rest;
    }

    private T WhileOpen<T>(T answer) => _closed ? throw FileRules.Closed(fullStop: false) : answer;

    /// <summary>How many code points start before an offset. Moves the anchor there.</summary>
    private int IndexAt(int offset)
    {
        (int from, int to) = (Math.Min(offset, _anchorOffset), Math.Max(offset, _anchorOffset));
        int between = from == to ? 0 : CodePoints.Length(Text[from..to]) - (CodePoints.SplitsPair(Text, from) ? 1 : 0);
        _anchorIndex += offset > _anchorOffset ? between : -between;
        _anchorOffset = offset;
        return _anchorIndex;
    }

    private void MoveTo(long index)
    {
        // A code point is at most two chars, so this goes back far enough.
        int offset = (int)Math.Max(0, _anchorOffset - (2 * Math.Max(0, _anchorIndex - index)));
        offset -= CodePoints.SplitsPair(Text, offset) ? 1 : 0;
        _offset = offset + Prefix(Text[offset..], index - IndexAt(offset)).Length;
        _gap = index - IndexAt(_offset);
    }
}
