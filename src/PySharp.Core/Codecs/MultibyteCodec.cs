using System.Text;

namespace PySharp;

/// <summary>
/// How Python's table differs from one of the framework's code pages. A code is one byte, or two with the first on top.
/// <paramref name="Removed"/> holds the first and last of each range of codes that Python lacks; <paramref name="Decodes"/>
/// pairs a code with its character; <paramref name="Encodes"/> pairs a character with its code, where that is not its lowest.
/// </summary>
internal sealed record CodePagePatch(int CodePage, string Removed, string Decodes, string Encodes);

/// <summary>An East Asian encoding with one or two bytes a character. Subclasses add longer sequences.</summary>
internal class MultibyteCodec : MultibyteCodecBase
{
    private const char None = '\uFFFF';

    private readonly char[] _characters = new char[char.MaxValue + 1];
    private readonly char[] _codes = new char[char.MaxValue + 1];

    public MultibyteCodec(string name, CodePagePatch patch, int maxBytesPerChar = 2)
        : base(name, maxBytesPerChar)
    {
        Framework = CodePagesEncodingProvider.Instance.GetEncoding(patch.CodePage, new EncoderReplacementFallback(""), new DecoderReplacementFallback("??"))!;
        Span<char> text = stackalloc char[8];
        for (int code = 0; code <= char.MaxValue; code++)
            _characters[code] = code is <= 0xFF or >= 0x8000 && Framework.GetChars(code <= 0xFF ? [(byte)code] : [(byte)(code >> 8), (byte)code], text) == 1 ? text[0] : None;
        foreach (char[] range in patch.Removed.Chunk(2))
            _characters.AsSpan(range[0]..(range[1] + 1)).Fill(None);
        foreach (char[] pair in patch.Decodes.Chunk(2))
            _characters[pair[0]] = pair[1];

        Array.Fill(_codes, None);
        for (int code = char.MaxValue; code >= 0; code--)
            _codes[_characters[code]] = (char)code;
        _codes[None] = None;
        foreach (char[] pair in patch.Encodes.Chunk(2))
            _codes[pair[0]] = pair[1];
    }

    /// <summary>The framework's code page. It writes nothing for a character that it lacks, and reads "??" for bad bytes.</summary>
    protected Encoding Framework { get; }

    public static Codec? Create(string name) => CodecTables.MultibytePatch(name) is not { } patch ? null : name switch
    {
        "euc_jp" => new EucJpCodec(patch),
        "euc_kr" => new EucKrCodec(patch),
        "gb18030" => new Gb18030Codec(patch),
        _ => new MultibyteCodec(name, patch),
    };

    /// <summary>The character with a code, or -1.</summary>
    public int CharacterOf(int code) => _characters[code] == None ? -1 : _characters[code];

    /// <summary>The code of a character, or -1.</summary>
    public int CodeOf(int point) => point >= None || _codes[point] == None ? -1 : _codes[point];

    protected override int Read(ReadOnlySpan<byte> source, out int point)
    {
        if ((point = CharacterOf(source[0])) >= 0)
            return 1;

        // Only Shift JIS knows at once that a byte starts nothing.
        if (Name == "shift_jis" && source[0] is 0x80 or 0xA0 or > 0xEA)
            return Illegal(1);
        return source.Length < 2 ? Incomplete : (point = CharacterOf((source[0] << 8) | source[1])) >= 0 ? 2 : Illegal(1);
    }

    protected override int Write(int point, Span<byte> target) => CodeOf(point) switch
    {
        < 0 => 0,
        <= 0xFF and var code => Put(target, [(byte)code]),
        var code => Put(target, [(byte)(code >> 8), (byte)code]),
    };
}

/// <summary>EUC-JP. The table holds a three-byte sequence as its last two bytes, with the top bit of the last cleared.</summary>
internal sealed class EucJpCodec(CodePagePatch patch) : MultibyteCodec("euc_jp", patch, maxBytesPerChar: 3)
{
    private const byte Supplement = 0x8F;

    protected override int Read(ReadOnlySpan<byte> source, out int point)
    {
        point = -1;
        return source switch
        {
            [Supplement, >= 0x80 and var row, >= 0x80 and var cell, ..] => (point = CharacterOf((row << 8) | (cell & 0x7F))) >= 0 ? 3 : Illegal(1),
            [Supplement, ..] => source.Length < 3 ? Incomplete : Illegal(1),
            [>= 0x80, < 0x80, ..] => Illegal(1),
            _ => base.Read(source, out point),
        };
    }

    protected override int Write(int point, Span<byte> target)
    {
        int length = base.Write(point, target);
        return length == 2 && target[1] < 0x80 ? Put(target, [Supplement, target[0], (byte)(target[1] | 0x80)]) : length;
    }
}

/// <summary>EUC-KR. A syllable that has no code is spelled out in eight bytes: a filler and its three letters.</summary>
internal sealed class EucKrCodec(CodePagePatch patch) : MultibyteCodec("euc_kr", patch, maxBytesPerChar: 8)
{
    private const byte Row = 0xA4, Filler = 0xD4, FirstVowel = 0xBF;
    private const int FirstSyllable = 0xAC00, Vowels = 21;

    private static ReadOnlySpan<byte> Initials => [0xA1, 0xA2, 0xA4, 0xA7, 0xA8, 0xA9, 0xB1, 0xB2, 0xB3, 0xB5, 0xB6, 0xB7, 0xB8, 0xB9, 0xBA, 0xBB, 0xBC, 0xBD, 0xBE];

    private static ReadOnlySpan<byte> Finals =>
    [
        Filler, 0xA1, 0xA2, 0xA3, 0xA4, 0xA5, 0xA6, 0xA7, 0xA9, 0xAA, 0xAB, 0xAC, 0xAD, 0xAE,
        0xAF, 0xB0, 0xB1, 0xB2, 0xB4, 0xB5, 0xB6, 0xB7, 0xB8, 0xBA, 0xBB, 0xBC, 0xBD, 0xBE,
    ];

    protected override int Read(ReadOnlySpan<byte> source, out int point)
    {
        if (source is not [Row, Filler, ..])
            return base.Read(source, out point);
        point = -1;
        if (source is not [_, _, Row, var initial, Row, >= FirstVowel and < FirstVowel + Vowels and var vowel, Row, var final, ..] || !Initials.Contains(initial) || !Finals.Contains(final))
            return source.Length < 8 ? Incomplete : Illegal(1);
        point = FirstSyllable + (((Initials.IndexOf(initial) * Vowels) + vowel - FirstVowel) * Finals.Length) + Finals.IndexOf(final);
        return 8;
    }

    protected override int Write(int point, Span<byte> target)
    {
        int length = base.Write(point, target);
        (int open, int final) = Math.DivRem(point - FirstSyllable, Finals.Length);
        return length > 0 || point < FirstSyllable || open >= Initials.Length * Vowels
            ? length
            : Put(target, [Row, Filler, Row, Initials[open / Vowels], Row, (byte)(FirstVowel + (open % Vowels)), Row, Finals[final]]);
    }
}

/// <summary>GB 18030, which has four bytes for every character that GBK lacks.</summary>
internal sealed class Gb18030Codec(CodePagePatch patch) : MultibyteCodec("gb18030", patch, maxBytesPerChar: 4)
{
    protected override int Read(ReadOnlySpan<byte> source, out int point)
    {
        if (source is not [>= 0x80, >= (byte)'0' and <= (byte)'9', ..])
            return base.Read(source, out point);
        point = -1;
        if (source.Length < 4)
            return Incomplete;
        string text = Framework.GetString(source[..4]);
        point = CodePoints.At(text, 0);
        return text.Length == CodePoints.Width(point) ? 4 : Illegal(1);
    }

    protected override int Write(int point, Span<byte> target) =>
        base.Write(point, target) is > 0 and var length ? length : Rune.IsValid(point) ? Framework.GetBytes(CodePoints.ToText(point), target) : 0;
}
