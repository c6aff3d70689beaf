namespace PySharp.Patterns;

// Inline flags, and the flags that rule each other out.
internal sealed partial class Parser
{
    private const RegexFlag Alphabets = RegexFlag.ASCII | RegexFlag.UNICODE | RegexFlag.LOCALE;

    private static RegexFlag FlagOf(int letter) => letter switch
    {
        'a' => RegexFlag.ASCII,
        'i' => RegexFlag.IGNORECASE,
        'L' => RegexFlag.LOCALE,
        'm' => RegexFlag.MULTILINE,
        's' => RegexFlag.DOTALL,
        'u' => RegexFlag.UNICODE,
        'x' => RegexFlag.VERBOSE,
        _ => RegexFlag.NOFLAG,
    };

    /// <summary>Parses <c>(?on)</c>, which gives null, or <c>(?on-off:...)</c>, whose first letter has been taken.</summary>
    private Node? ParseFlags(int letter, int start, bool opensPattern)
    {
        RegexFlag on = 0, off = 0;
        for (; FlagOf(letter) != 0; letter = TakeFlagOr("-:)", "missing -, : or )"))
            on = TurnOn(on, letter);
        if (letter == ')')
        {
            _flags |= opensPattern ? on : throw _cursor.Error("global flags not at the start of the expression", start);
            return null;
        }

        for (letter = letter == '-' ? TakeFlagOr("", "missing flag") : letter; letter != ':'; letter = TakeFlagOr(":", "missing :"))
            off |= (FlagOf(letter) & Alphabets) == 0 ? FlagOf(letter) : throw BadFlags("cannot turn off flags 'a', 'u' and 'L'");
        if ((on & off) != 0)
            throw _cursor.Error("bad inline flags: flag turned on and off", _cursor.Position - 1);

        RegexFlag outer = _flags;
        _flags = (((on & Alphabets) != 0 ? outer & ~Alphabets : outer) | on) & ~off;
        Node body = ParseBody(start);
        _flags = outer;
        return body;
    }

    private RegexFlag TurnOn(RegexFlag on, int letter)
    {
        if (letter == (_cursor.IsBytes ? 'u' : 'L'))
            throw BadFlags($"cannot use '{(char)letter}' flag with a {(_cursor.IsBytes ? "bytes" : "str")} pattern");
        on |= FlagOf(letter);
        return int.PopCount((int)(on & Alphabets)) <= 1 ? on : throw BadFlags("flags 'a', 'u' and 'L' are incompatible");
    }

    private int TakeFlagOr(string others, string complaint)
    {
        (int start, int letter) = (_cursor.Position, _cursor.Next);
        _cursor.Take();
        return FlagOf(letter) != 0 || others.Any(other => other == letter) ? letter
            : throw _cursor.Error(letter != Cursor.End && Unicode.Is(letter, CharClass.Alpha) ? "unknown flag" : complaint, start);
    }

    private PatternError BadFlags(string why) => _cursor.Error("bad inline flags: " + why, _cursor.Position);

    private RegexFlag CheckedFlags()
    {
        (RegexFlag foreign, RegexFlag own) = _cursor.IsBytes ? (RegexFlag.UNICODE, RegexFlag.LOCALE) : (RegexFlag.LOCALE, RegexFlag.UNICODE);
        if (Has(foreign))
            throw new ValueError($"cannot use {foreign} flag with a {(_cursor.IsBytes ? "bytes" : "str")} pattern");
        if (Has(own) && Has(RegexFlag.ASCII))
            throw new ValueError($"ASCII and {own} flags are incompatible");
        return IsUnicode ? _flags | RegexFlag.UNICODE : _flags;
    }
}
