using System.Globalization;
using System.IO.Compression;

namespace PySharp;

/// <summary>Unicode's character names, for <c>\N{...}</c> and <c>namereplace</c>. The framework has none. They load on first use.</summary>
internal static class CharacterNames
{
    private const string IdeographPrefix = "CJK UNIFIED IDEOGRAPH-";
    private const string SyllablePrefix = "HANGUL SYLLABLE ";
    private const int FirstSyllable = 0xAC00;

    private static readonly Lazy<(Dictionary<int, string> Names, Dictionary<string, int> Points)> Tables = new(Load);

    private static ReadOnlySpan<int> Ideographs =>
    [
        0x3400, 0x4DC0, 0x4E00, 0xA000, 0x20000, 0x2A6E0, 0x2A700, 0x2B73A, 0x2B740, 0x2B81E,
        0x2B820, 0x2CEA2, 0x2CEB0, 0x2EBE1, 0x2EBF0, 0x2EE5E, 0x30000, 0x3134B, 0x31350, 0x323B0,
    ];

    /// <summary>The character's name, or null if it has none.</summary>
    public static string? NameOf(int codePoint) =>
        Unicode.InRanges(Ideographs, codePoint) ? IdeographPrefix + codePoint.ToString("X", CultureInfo.InvariantCulture) : Tables.Value.Names.GetValueOrDefault(codePoint);

    /// <summary>The code point with this name or alias, or -1. Case matters only in the names that follow a rule.</summary>
    public static int Lookup(string name)
    {
        if (name.StartsWith(IdeographPrefix, StringComparison.Ordinal))
        {
            string digits = name[IdeographPrefix.Length..];
            int point = digits.Length is 4 or 5 && digits.All(char.IsAsciiHexDigitUpper) ? Convert.ToInt32(digits, 16) : 0;
            return Unicode.InRanges(Ideographs, point) ? point : -1;
        }

        int found = Tables.Value.Points.GetValueOrDefault(name, -1);
        return name.StartsWith(SyllablePrefix, StringComparison.OrdinalIgnoreCase) && name != NameOf(found) ? -1 : found;
    }

    // tools/generate_names.py describes the file.
    private static (Dictionary<int, string>, Dictionary<string, int>) Load()
    {
        Dictionary<int, string> names = [];
        Dictionary<string, int> points = new(StringComparer.OrdinalIgnoreCase);
        int point = FirstSyllable;
        foreach (string name in SyllableNames())
            (names[point], points[name]) = (name, point++);

        using var lines = new StreamReader(new ZLibStream(typeof(CharacterNames).Assembly.GetManifestResourceStream("CharacterNames.zlib")!, CompressionMode.Decompress));
        for (bool aliases = false; lines.ReadLine() is { } line;)
        {
            if (line == "=")
                aliases = true;
            else if (line[0] == '@')
                point = Convert.ToInt32(line[1..], 16);
            else if (aliases)
                points[line] = point;
            else
                (names[point], points[line]) = (line, point++);
        }

        return (names, points);
    }

    private static IEnumerable<string> SyllableNames() =>
        from initial in "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H".Split(',')
        from vowel in "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I".Split(',')
        from final in ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H".Split(',')
        select SyllablePrefix + initial + vowel + final;
}
