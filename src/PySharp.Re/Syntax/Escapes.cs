using System.Globalization;

namespace PySharp.Patterns;

/// <summary>The escapes that patterns and templates share. Each method is called with the backslash and one character taken.</summary>
internal static class Escapes
{
    /// <summary>The character that an escape such as <c>\n</c> means, or -1.</summary>
    public static int Simple(int letter) => letter < 0x80 && "abfnrtv\\".IndexOf((char)letter) is >= 0 and var at ? "\a\b\f\n\r\t\v\\"[at] : -1;

    public static bool IsReserved(int letter) => letter < 0x80 && char.IsAsciiLetterOrDigit((char)letter);

    public static PatternError Bad(Cursor cursor, int start) => cursor.Error($"bad escape {cursor.Since(start)}", start);

    /// <summary>Finishes an octal escape of up to three digits.</summary>
    public static int Octal(Cursor cursor, int start)
    {
        cursor.TakeDigits(8, most: start + 4 - cursor.Position);
        int value = Convert.ToInt32(cursor.Since(start + 1), 8);
        return value <= byte.MaxValue ? value : throw cursor.Error($"octal escape value {cursor.Since(start)} outside of range 0-0o377", start);
    }

    /// <summary>Finishes an escape that starts with a digit. A zero or three octal digits make a character, and anything else a group's number.</summary>
    public static (int Value, bool IsGroup) Numeric(Cursor cursor, int first, int start)
    {
        if (first == '0')
            return (Octal(cursor, start), false);
        return cursor.TakeDigits(10, most: 1) is [< '8'] && first < '8' && Cursor.IsDigit(cursor.Next, 8)
            ? (Octal(cursor, start), false)
            : (int.Parse(cursor.Since(start + 1), CultureInfo.InvariantCulture), true);
    }

    /// <summary>Finishes an escape of a pattern that stands for one character.</summary>
    public static int Character(Cursor cursor, int letter, int start) => letter switch
    {
        'x' => Hex(cursor, 2, start),
        'u' when !cursor.IsBytes => Hex(cursor, 4, start),
        'U' when !cursor.IsBytes => Hex(cursor, 8, start),
        'N' when !cursor.IsBytes => Named(cursor, start),
        >= '0' and <= '7' => Octal(cursor, start),
        _ => Simple(letter) is >= 0 and var point ? point : IsReserved(letter) ? throw Bad(cursor, start) : letter,
    };

    /// <summary>The value of ASCII digits, or <see cref="long.MaxValue"/> if it is larger.</summary>
    public static long Number(string digits) => long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long value) ? value : long.MaxValue;

    public static PatternError NoSuchGroup(Cursor cursor, string digits, int position) => cursor.Error($"invalid group reference {digits.TrimStart('0')}", position);

    private static int Hex(Cursor cursor, int count, int start)
    {
        string digits = cursor.TakeDigits(16, count);
        if (digits.Length < count)
            throw cursor.Error($"incomplete escape {cursor.Since(start)}", start);
        return Convert.ToUInt32(digits, 16) is <= Unicode.MaxCodePoint and var point ? (int)point : throw Bad(cursor, start);
    }

    private static int Named(Cursor cursor, int start)
    {
        if (!cursor.Accept('{'))
            throw cursor.Error("missing {", cursor.Position);
        string name = cursor.TakeName('}', "character name");
        if (Codecs.Utf8.EncodeRun(name, new byte[3 * name.Length]).Reason is not null)
            throw cursor.Error("bad escape \\N", cursor.Position - 2);
        return CharacterNames.Lookup(name) is >= 0 and var point ? point : throw cursor.Error($"undefined character name {Repr.Of(name)}", start);
    }
}
