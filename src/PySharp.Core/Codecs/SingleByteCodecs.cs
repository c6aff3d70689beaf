using System.Text;

namespace PySharp;

/// <summary>ASCII and Latin-1, in which a byte is its own code point.</summary>
internal sealed class OrdinalCodec(string name, char last) : Codec(name, maxBytesPerChar: 1)
{
    private readonly string _reason = FormattableString.Invariant($"ordinal not in range({last + 1})");

    public override bool EscapesSingly => true;

    public override Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final)
    {
        int bad = source.IndexOfAnyExceptInRange((byte)0, (byte)last);
        int count = Encoding.Latin1.GetChars(bad < 0 ? source : source[..bad], target);
        return bad < 0 ? new(count, count) : new(count, count, 1, _reason);
    }

    public override Progress EncodeRun(ReadOnlySpan<char> source, Span<byte> target)
    {
        int bad = source.IndexOfAnyExceptInRange('\0', last);
        int count = Encoding.Latin1.GetBytes(bad < 0 ? source : source[..bad], target);
        if (bad < 0)
            return new(count, count);
        return new(count, count, source[bad..].IndexOfAnyInRange('\0', last) is >= 0 and var length ? length : source.Length - bad, _reason);
    }

    protected override string? TryDecodeAtOnce(ReadOnlySpan<byte> data) => data.ContainsAnyExceptInRange((byte)0, (byte)last) ? null : Encoding.Latin1.GetString(data);

    protected override byte[]? TryEncodeAtOnce(string text) => text.AsSpan().ContainsAnyExceptInRange('\0', last) ? null : Encoding.Latin1.GetBytes(text);
}

/// <summary>A code page with one byte for each character.</summary>
internal sealed class CharmapCodec : Codec
{
    private const char Undefined = '\uFFFD';
    private const string Reason = "character maps to <undefined>";

    private readonly string _characters;
    private readonly byte[] _bytes = new byte[char.MaxValue + 1];

    /// <summary>Takes the characters of the last bytes. Those before them are ASCII.</summary>
    public CharmapCodec(string page)
        : base("charmap", maxBytesPerChar: 1)
    {
        _characters = string.Concat(Enumerable.Range(0, 256 - page.Length).Select(point => (char)point)) + page;
        for (int value = 0; value < 256; value++)
        {
            if (_characters[value] != Undefined)
                _bytes[_characters[value]] = (byte)value;
        }
    }

    public override Progress DecodeRun(ReadOnlySpan<byte> source, Span<char> target, bool final)
    {
        for (int at = 0; at < source.Length; at++)
        {
            if ((target[at] = _characters[source[at]]) == Undefined)
                return new(at, at, 1, Reason);
        }

        return new(source.Length, source.Length);
    }

    public override Progress EncodeRun(ReadOnlySpan<char> source, Span<byte> target)
    {
        int at = 0;
        for (; at < source.Length && Has(source[at]); at++)
            target[at] = _bytes[source[at]];
        int end = at;
        while (end < source.Length && !Has(source[end]))
            end++;
        return new(at, at, end - at, end > at ? Reason : null);
    }

    private bool Has(char character) => _characters[_bytes[character]] == character;
}
