using System.Numerics;

namespace PySharp;

/// <summary>The part of a text that the <c>start</c> and <c>end</c> of a search pick, and the searches in it.</summary>
internal readonly ref struct Window<T> where T : unmanaged, IBinaryInteger<T>
{
    private readonly ReadOnlySpan<T> _text;
    private readonly CodePointMap? _map;
    private readonly int _offset;

    // When start lies past end, not even the empty string is found.
    private readonly bool _isInverted;

    /// <summary>The whole text, which then need not be mapped.</summary>
    public Window(ReadOnlySpan<T> text) => _text = text;

    public Window(ReadOnlySpan<T> text, CodePointMap map, long? start, long? end)
    {
        (long first, long last) = SliceBounds.Clamp(start, end, backwards: false, map.Length);
        _isInverted = first > last || start > map.Length;
        _map = map;
        _offset = map.ToOffset((int)first);
        _text = _isInverted ? [] : text[_offset..map.ToOffset((int)last)];
    }

    public int Find(ReadOnlySpan<T> part) => ToIndex(Units.IndexOf(_text, part));

    public int FindLast(ReadOnlySpan<T> part) => ToIndex(Units.LastIndexOf(_text, part));

    public int Count(ReadOnlySpan<T> part)
    {
        if (part.IsEmpty)
            return _isInverted ? 0 : Units.Length(_text) + 1;
        if (!Units.CanSplitPoint(part))
            return _text.Count(part);

        int count = 0;
        for (ReadOnlySpan<T> rest = _text; Units.IndexOf(rest, part) is >= 0 and var found; rest = rest[(found + part.Length)..])
            count++;
        return count;
    }

    public bool StartsWith(ReadOnlySpan<T> part) => !_isInverted && _text.StartsWith(part) && !Units.SplitsPoint(_text, part.Length);

    public bool EndsWith(ReadOnlySpan<T> part) => !_isInverted && _text.EndsWith(part) && !Units.SplitsPoint(_text, _text.Length - part.Length);

    public bool HasAffix(ReadOnlySpan<T> part, Sides side) => side == Sides.Left ? StartsWith(part) : EndsWith(part);

    private int ToIndex(int found) => found < 0 || _isInverted ? -1 : _map?.ToIndex(_offset + found) ?? Units.Length(_text[..found]);
}
