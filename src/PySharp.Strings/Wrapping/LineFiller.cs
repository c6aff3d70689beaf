using System.Text;
using Chunk = System.ReadOnlyMemory<int>;

namespace PySharp;

/// <summary>One run of a <see cref="TextWrapper"/>: deals chunks of code points out to lines.</summary>
internal sealed class LineFiller(TextWrapper options, List<Chunk> chunks)
{
    private readonly PyList<string> _lines = [];
    private readonly List<Chunk> _line = [];
    private long _lineLength;
    private int _next;

    private bool HasMore => _next < chunks.Count;

    private bool HasMoreToShow => HasMore && !(_next == chunks.Count - 1 && IsDroppable(chunks[_next]));

    public PyList<string> Fill()
    {
        while (HasMore)
        {
            string indent = _lines.Count == 0 ? options.initial_indent : options.subsequent_indent;
            long room = (long)options.width - Builtins.len(indent);
            TakeLine(room);
            if (_line.Count == 0)
                continue;
            if (_lines.Count + 1 >= options.max_lines && (HasMoreToShow || _lineLength > room))
            {
                EndWithPlaceholder(indent, room);
                break;
            }

            _lines.append(LineText(indent));
        }

        return _lines;
    }

    private static bool IsBlank(Chunk chunk)
    {
        foreach (int point in chunk.Span)
        {
            if (!Unicode.IsSpace(point))
                return false;
        }

        return true;
    }

    private bool IsDroppable(Chunk chunk) => options.drop_whitespace && IsBlank(chunk);

    private void TakeLine(long room)
    {
        _line.Clear();
        _lineLength = 0;
        if (_lines.Count > 0 && IsDroppable(chunks[_next]))
            _next++;
        while (HasMore && _lineLength + chunks[_next].Length <= room)
            Push(chunks[_next++]);
        if (HasMore && chunks[_next].Length > room)
            TakeFromLongWord(room);
        if (_line.Count > 0 && IsDroppable(_line[^1]))
            Pop();
    }

    private void TakeFromLongWord(long room)
    {
        Chunk word = chunks[_next];
        if (word.IsEmpty)
        {
            // The end of a word that was dealt out behind an indent wider than the line. Python can loop for ever on it.
            _next++;
        }
        else if (options.break_long_words)
        {
            int cut = room < 1 ? 1 : (int)(room - _lineLength);
            if (options.break_on_hyphens && word.Length > cut && word.Span[..cut].LastIndexOf('-') is > 0 and var hyphen && word.Span[..hyphen].ContainsAnyExcept('-'))
                cut = hyphen + 1;
            Push(word[..cut]);
            chunks[_next] = word[cut..];
        }
        else if (_line.Count == 0)
            Push(chunks[_next++]);
    }

    /// <summary>Puts the placeholder after the last word that leaves room for it: on this line, on the one before, or else alone.</summary>
    private void EndWithPlaceholder(string indent, long room)
    {
        int needed = Builtins.len(options.placeholder);
        while (_line.Count > 0 && (_lineLength + needed > room || IsBlank(_line[^1])))
            Pop();

        if (_line.Count > 0)
            _lines.append(LineText(indent) + options.placeholder);
        else if (_lines.Count > 0 && _lines[-1].rstrip() is var previous && Builtins.len(previous) + needed <= options.width)
            _lines[-1] = previous + options.placeholder;
        else
            _lines.append(indent + options.placeholder.lstrip());
    }

    private void Push(Chunk chunk)
    {
        _line.Add(chunk);
        _lineLength += chunk.Length;
    }

    private void Pop()
    {
        _lineLength -= _line[^1].Length;
        _line.RemoveAt(_line.Count - 1);
    }

    private string LineText(string indent)
    {
        var text = new StringBuilder(indent, indent.Length + (int)_lineLength);
        foreach (Chunk chunk in _line)
        {
            foreach (int point in chunk.Span)
                text.AppendCodePoint(point);
        }

        return text.ToString();
    }
}
