using static PySharp.CharacterSet;

namespace PySharp;

/// <summary>
/// The ISO 2022 family, in which escape sequences choose the character set. The framework's own pages take other
/// sequences than Python's, write other bytes, and do not say where a fault is.
/// </summary>
/// <param name="name">Python's name for the encoding.</param>
/// <param name="sets">ASCII, then the other sets in the order that writing tries them.</param>
internal sealed class Iso2022Codec(string name, CharacterSet[] sets) : MultibyteCodecBase(name, maxBytesPerChar: 8)
{
    private const byte Escape = 0x1B, ShiftOut = 0x0E, ShiftIn = 0x0F;
    private const int LongestEscape = 16, AsciiSet = 0, UnknownSet = -1;

    // Korean shifts to its second set until further notice. ISO-2022-JP-2 does so for one character at a time.
    private readonly bool _hasLockingShift = name == "iso2022_kr";
    private readonly bool _hasSingleShift = name == "iso2022_jp_2";

    private Mode _reading;
    private Mode _writing;

    public override int ReadStates => sets.Length * sets.Length * 4;

    public override int ReadState
    {
        get => (((_reading.Second * sets.Length) + _reading.First) * 4) + (_reading.IsShifted ? 2 : 0) + (_reading.IsInForeignEscape ? 1 : 0);
        set => _reading = new(value / 4 % sets.Length, value / 4 / sets.Length, (value & 2) != 0, (value & 1) != 0);
    }

    public static Codec? Create(string name) => name switch
    {
        "iso2022_jp" => new Iso2022Codec(name, [Ascii, JisX0208, JisRoman, JisX0208Of1978]),
        "iso2022_jp_1" => new Iso2022Codec(name, [Ascii, JisX0208, JisX0212, JisRoman, JisX0208Of1978]),
        "iso2022_jp_2" => new Iso2022Codec(name, [Ascii, JisX0208, JisX0212, KsX1001, Gb2312, JisRoman, JisX0208Of1978, Latin1, Greek]),
        "iso2022_jp_ext" => new Iso2022Codec(name, [Ascii, JisX0208, JisX0212, JisRoman, JisKatakana, JisX0208Of1978]),
        "iso2022_kr" => new Iso2022Codec(name, [Ascii, KsX1001]),
        _ => null,
    };

    // In the middle of a file any set may be in force, so even ASCII has to be named.
    public override void RestartWriting(bool atStart) => _writing = atStart ? new(AsciiSet, _writing.Second) : new(UnknownSet, UnknownSet);

    protected override int EndWriting(Span<byte> target) => Select(AsciiSet, target);

    protected override int Read(ReadOnlySpan<byte> source, out int point)
    {
        point = source[0];
        if (_reading.IsInForeignEscape)
        {
            _reading.IsInForeignEscape = !EndsEscape(source[0]);
            return 1;
        }

        switch (source[0])
        {
            case Escape:
                return ReadEscape(source, out point);
            case ShiftIn or ShiftOut when _hasLockingShift:
                (_reading.IsShifted, point) = (source[0] == ShiftOut, NoCharacter);
                return 1;
            case < (byte)' ':
                _reading.IsShifted &= source[0] != '\n';
                return 1;
            case >= 0x80:
                return Illegal(1);
            default:
                CharacterSet set = sets[_reading.IsShifted ? _reading.Second : _reading.First];
                return source.Length < set.Width ? Incomplete : (point = set.Read(source)) >= 0 ? set.Width : Illegal(set.Width);
        }
    }

    protected override int Write(int point, Span<byte> target)
    {
        for (int set = 0; set < sets.Length; set++)
        {
            if ((point < 0x80 ? point : sets[set].CodeOf(point)) is >= 0 and var code)
            {
                int length = Select(set, target);
                return length + sets[set].Write(code, target[length..]);
            }
        }

        return 0;
    }

    private static bool EndsEscape(byte value) => value is >= (byte)'@' and <= (byte)'Z';

    private int ReadEscape(ReadOnlySpan<byte> source, out int point)
    {
        point = NoCharacter;
        if (source.Length < 2)
            return Incomplete;
        if (source[1] == 'N' && _hasSingleShift)
            return source.Length < 3 ? Incomplete : (point = SingleShifted(source[2])) >= 0 ? 3 : Illegal(3);
        if (!"$&()."u8.Contains(source[1]))
        {
            // A sequence that chooses no set, such as a terminal's colour, stays in the text.
            (point, _reading.IsInForeignEscape) = (Escape, true);
            return 1;
        }

        for (int last = 1; last < LongestEscape; last++)
        {
            if (last >= source.Length)
                return Incomplete;
            if (EndsEscape(source[last]))
                return Designate(source[1..last], source[last]) ? last + 1 : Illegal(last + 1);

            // "&@" announces the 1990 edition of JIS X 0208, whose own sequence follows.
            if (!_hasLockingShift && source[last..].StartsWith("&@"u8))
                last += 2;
        }

        return Illegal(1);
    }

    /// <summary>Obeys an escape sequence, given as the bytes between its first and last. Returns false if it is not this encoding's.</summary>
    private bool Designate(ReadOnlySpan<byte> middle, byte letter)
    {
        (int width, char place) = middle switch
        {
            [(byte)'$'] => (2, '('),
            [(byte)'(' or (byte)')'] or [(byte)'$', (byte)'(' or (byte)')'] => (middle.Length, (char)middle[^1]),
            [(byte)'.'] when _hasSingleShift => (1, '.'),
            [_, _, Escape, (byte)'$'] when letter == 'B' => (2, '('),
            _ => default,
        };
        int set = sets.Length - 1;
        while (set >= 0 && (sets[set].Width, sets[set].Letter) != (width, letter))
            set--;
        if (set >= 0 && place == '(')
            _reading.First = set;
        else if (set >= 0 && place == (_hasLockingShift ? ')' : '.'))
            _reading.Second = set;
        return set >= 0;
    }

    private int SingleShifted(byte code) => sets[_reading.Second].Letter switch
    {
        'B' => code < 0x80 ? code : -1,
        'A' => code < 0x80 ? code | 0x80 : -1,

        // The 1987 edition, which lacks three signs of the later one.
        'F' => (code ^ 0x80) is not (0xA4 or 0xA5 or 0xAA) && Codecs.Lookup("iso8859_7").Decode([(byte)(code ^ 0x80)], "ignore") is [var letter] ? letter : -1,
        _ => throw new RuntimeError("internal codec error"),
    };

    /// <summary>Writes what it takes to put a set in force, and returns its length.</summary>
    private int Select(int set, Span<byte> target)
    {
        bool shifted = _hasLockingShift && set != AsciiSet;
        int length = 0;
        if (set != (shifted ? _writing.Second : _writing.First))
        {
            _writing = shifted ? _writing with { Second = set } : _writing with { First = set };
            length = Put(target, shifted ? "\e$)"u8 : sets[set].Width == 1 ? "\e("u8 : sets[set].Letter == 'B' ? "\e$"u8 : "\e$("u8);
            target[length++] = (byte)sets[set].Letter;
        }

        if (_writing.IsShifted != shifted)
            target[length++] = shifted ? ShiftOut : ShiftIn;
        _writing.IsShifted = shifted;
        return length;
    }

    /// <summary>Which of the sets is the usual one, and which a shift reaches.</summary>
    private record struct Mode(int First, int Second, bool IsShifted = false, bool IsInForeignEscape = false);
}
