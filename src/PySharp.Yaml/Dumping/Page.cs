using System.Text;

namespace PySharp;

/// <summary>The text written so far, and where its last line stands. Columns count code points.</summary>
internal sealed class Page(DumpOptions options)
{
    private readonly StringBuilder _text = new();
    private readonly double _width = options.Width;
    private int _column;
    private bool _lineIsBlank = true;

    /// <summary>Whether a word may follow without a space before it.</summary>
    public bool IsSpaced { get; set; } = true;

    /// <summary>Whether the last scalar would run on into any text that followed, so that <c>...</c> must end it.</summary>
    public bool IsOpenEnded { get; set; }

    public bool IsPastWidth(int allowance = 0) => _column - allowance > _width;

    public bool Fits(int length) => (double)_column + length <= _width;

    public void Write(ReadOnlySpan<char> text)
    {
        _text.Append(text);
        _column += CodePoints.Length(text);
        (_lineIsBlank, IsSpaced) = (false, false);
    }

    /// <summary>Writes punctuation, an anchor or a tag.</summary>
    public void Mark(string mark, bool spaceBefore = true)
    {
        if (spaceBefore && !IsSpaced)
            Write(" ");
        Write(mark);
        IsOpenEnded = false;
    }

    /// <summary>Ends the line. A line separator in a scalar is written as itself.</summary>
    public void Break(char lineBreak = '\n')
    {
        _ = lineBreak == '\n' ? _text.Append(options.LineBreak) : _text.Append(lineBreak);
        (_column, _lineIsBlank, IsSpaced) = (0, true, true);
    }

    /// <summary>Goes to a column of a new line, or of this one if it is still blank.</summary>
    public void NewLine(int indent = 0)
    {
        if (!_lineIsBlank || _column > indent)
            Break();
        PadTo(indent);
    }

    public void PadTo(int column)
    {
        if (column <= _column)
            return;
        _text.Append(' ', column - _column);
        (_column, IsSpaced) = (column, true);
    }

    public override string ToString() => _text.ToString();
}
