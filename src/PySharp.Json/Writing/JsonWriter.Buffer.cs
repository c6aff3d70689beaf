using System.Runtime.CompilerServices;

namespace PySharp;

// The text gathers in a pooled buffer. With a sink it is passed on whenever the buffer fills; without, the buffer grows.
internal sealed partial class JsonWriter : IDisposable
{
    private const int ChunkLength = 8192;

    private readonly Action<ReadOnlySpan<char>>? _sink;
    private char[] _chars;
    private int _length;

    /// <summary>The text since the last <see cref="Take"/>.</summary>
    public string Take()
    {
        string text = new(_chars, 0, _length);
        _length = 0;
        return text;
    }

    public void FlushTo(Action<ReadOnlySpan<char>> sink)
    {
        sink(_chars.AsSpan(0, _length));
        _length = 0;
    }

    public void Dispose()
    {
        CharPool.Return(_chars);
        _chars = [];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(char c)
    {
        if (_length == _chars.Length)
            MakeRoom(1);
        _chars[_length++] = c;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(ReadOnlySpan<char> text)
    {
        text.CopyTo(Room(text.Length));
        _length += text.Length;
    }

    /// <summary>For separators, which are too short to be worth a call to copy them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AppendShort(string text)
    {
        foreach (char c in text)
            Append(c);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<char> Room(int count)
    {
        if (count > _chars.Length - _length)
            MakeRoom(count);
        return _chars.AsSpan(_length, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoom(int count)
    {
        if (_sink is not null)
            FlushTo(_sink);
        if (count <= _chars.Length - _length)
            return;

        int needed = Require.StringLength((long)_length + count);
        char[] larger = CharPool.Rent((int)Math.Clamp(4L * _chars.Length, needed, Require.MaxStringLength));
        _chars.AsSpan(0, _length).CopyTo(larger);
        CharPool.Return(_chars);
        _chars = larger;
    }
}
