namespace PySharp;

/// <summary>A set of characters that ISO 2022 or HZ can switch to. A code is one 7-bit byte, or two with the first on top.</summary>
/// <param name="Letter">The byte that names the set at the end of an escape sequence.</param>
/// <param name="Width">The bytes in a code.</param>
/// <param name="CharacterOf">Gives the character with a code, or -1.</param>
/// <param name="CodeOf">Gives the code of a character beyond ASCII, or -1.</param>
internal sealed record CharacterSet(char Letter, int Width, Func<int, int> CharacterOf, Func<int, int> CodeOf)
{
    private const int KatakanaOffset = 0xFF40;

    public static readonly CharacterSet Ascii = new('B', 1, code => code, _ => -1);

    public static readonly CharacterSet JisRoman = new(
        'J', 1, code => code switch { '\\' => '¥', '~' => '‾', _ => code }, point => point switch { '¥' => '\\', '‾' => '~', _ => -1 });

    public static readonly CharacterSet JisKatakana = new(
        'I', 1, code => code is >= 0x21 and <= 0x5F ? code + KatakanaOffset : -1, point => point is >= '\uFF61' and <= '\uFF9F' ? point - KatakanaOffset : -1);

    // Python never writes these two, and reads them only after a single shift.
    public static readonly CharacterSet Latin1 = new('A', 1, _ => -1, _ => -1), Greek = Latin1 with { Letter = 'F' };

    public static readonly CharacterSet JisX0208 = WithinEuc('B', "euc_jp"), JisX0208Of1978 = JisX0208 with { Letter = '@' };

    public static readonly CharacterSet JisX0212 = WithinEuc('D', "euc_jp", topBits: 0x8000);

    // Not euc_kr, which keeps the code of the Hangul filler for another use.
    public static readonly CharacterSet KsX1001 = WithinEuc('C', "cp949");

    public static readonly CharacterSet Gb2312 = WithinEuc('A', "gb2312");

    /// <summary>The character that the source starts with, or -1. The source holds at least <see cref="Width"/> bytes.</summary>
    public int Read(ReadOnlySpan<byte> source) =>
        !System.Text.Ascii.IsValid(source[..Width]) ? -1 : CharacterOf(Width == 1 ? source[0] : (source[0] << 8) | source[1]);

    /// <summary>Writes a code and returns its length.</summary>
    public int Write(int code, Span<byte> target)
    {
        target[0] = (byte)(code >> 8);
        target[Width - 1] = (byte)code;
        return Width;
    }

    /// <summary>An EUC encoding holds the same codes with top bits set. Its table is built only once the set is used.</summary>
    private static CharacterSet WithinEuc(char letter, string encoding, int topBits = 0x8080)
    {
        var table = new Lazy<MultibyteCodec>(() => (MultibyteCodec)Codecs.Lookup(encoding));
        return new(
            letter,
            2,
            code => IsPrintablePair(code) ? table.Value.CharacterOf(code | topBits) : -1,
            point => table.Value.CodeOf(point) is var code && IsPrintablePair(code ^ topBits) ? code ^ topBits : -1);
    }

    private static bool IsPrintablePair(int code) => code >> 8 is > ' ' and <= '~' && (code & 0xFF) is > ' ' and <= '~';
}
