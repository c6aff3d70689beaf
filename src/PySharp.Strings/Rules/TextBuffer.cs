using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>A pooled builder of chars or bytes. A result that .NET cannot hold raises <see cref="MemoryError"/>.</summary>
internal ref struct TextBuffer<T>(Int128 capacity) where T : unmanaged, IBinaryInteger<T>
{
    private T[] _units = ArrayPool<T>.Shared.Rent(Checked(capacity));
    private int _length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(int point)
    {
        if (point > char.MaxValue)
            AppendPair(point);
        else if (_length < _units.Length)
            _units[_length++] = T.CreateTruncating(point);
        else
            Extend(1)[0] = T.CreateTruncating(point);
    }

    public void Append(scoped ReadOnlySpan<T> text) => text.CopyTo(Extend(text.Length));

    public void Repeat(int point, int count)
    {
        if (point <= char.MaxValue)
            Extend(count).Fill(T.CreateTruncating(point));
        for (int i = 0; point > char.MaxValue && i < count; i++)
            AppendPair(point);
    }

    /// <summary>Adds room for units, which the caller must fill.</summary>
    public Span<T> Extend(int count)
    {
        if (count > _units.Length - _length)
            Grow((long)_length + count);
        _length += count;
        return _units.AsSpan(_length - count, count);
    }

    /// <summary>Gives the chars, and ends the buffer's use.</summary>
    public readonly string ToText()
    {
        string text = new(Units.AsChars<T>(_units.AsSpan(0, _length)));
        ArrayPool<T>.Shared.Return(_units);
        return text;
    }

    /// <summary>Gives the units, and ends the buffer's use.</summary>
    public readonly T[] ToArray()
    {
        T[] units = _units[.._length];
        ArrayPool<T>.Shared.Return(_units);
        return units;
    }

    private static int Checked(Int128 length) => Units.AreChars<T>() ? Require.StringLength(length) : Require.ArrayLength(length);

    private void AppendPair(int point)
    {
        foreach (char half in char.ConvertFromUtf32(point))
            Append(half);
    }

    private void Grow(long needed)
    {
        T[] larger = ArrayPool<T>.Shared.Rent(Math.Max(Checked(needed), (int)Math.Min(_length * 2L, Require.MaxStringLength)));
        _units.AsSpan(0, _length).CopyTo(larger);
        ArrayPool<T>.Shared.Return(_units);
        _units = larger;
    }
}
