namespace PySharp.Patterns;

/// <summary>What <c>\d</c>, <c>\s</c>, <c>\w</c> and <c>.</c> match. .NET's own classes hold other characters, which vary with its version.</summary>
internal static class Classes
{
    public static readonly CharSet NotLineFeed = ~CharSet.Of('\n');
    public static readonly CharSet AsciiWord = CharSet.Of([('0', '9'), ('A', 'Z'), ('_', '_'), ('a', 'z')]);
    public static readonly CharSet Word = new CharSet(UnicodeTables.Alpha) | new CharSet(UnicodeTables.Numeric) | CharSet.Of('_');

    private const string Letters = "dswDSW";

    private static readonly CharSet[] ForAscii = WithOpposites(CharSet.Range('0', '9'), CharSet.Of([('\t', '\r'), (' ', ' ')]), AsciiWord);
    private static readonly CharSet[] ForUnicode = WithOpposites(CharSet.Of(UnicodeTables.DecimalZeros.ToArray().Select(zero => (zero, zero + 9))), new(UnicodeTables.Space), Word);

    /// <summary>The class that a backslash and this letter name, or null.</summary>
    public static CharSet? Named(int letter, bool unicode) =>
        letter < 0x80 && Letters.IndexOf((char)letter) is >= 0 and var at ? (unicode ? ForUnicode : ForAscii)[at] : null;

    private static CharSet[] WithOpposites(params CharSet[] sets) => [.. sets, .. sets.Select(set => ~set)];
}
