using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace PySharp;

/// <summary>A <c>strptime</c> format as a regular expression, whose group n + 1 holds the text for <c>Codes[n]</c>.</summary>
internal sealed class StrptimePattern
{
    private const int CacheLimit = 64;
    private const string Space = @"[\s\x1C-\x1F]";
    private const string UpTo12 = "1[0-2]|0?[1-9]";
    private const string UpTo53 = @"5[0-3]|[0-4]?\d";

    private static readonly ConcurrentDictionary<string, StrptimePattern> Cache = new();

    private readonly List<char> _codes = [];

    private StrptimePattern(string format)
    {
        var pattern = new StringBuilder(@"\A");
        Translate(format, pattern);
        if (_codes.GroupBy(code => code).FirstOrDefault(same => same.Count() > 1) is { } repeated)
            throw new ValueError($"redefinition of group name '{repeated.Key}' in format '{format}'");
        Regex = new Regex(pattern.ToString(), RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    public Regex Regex { get; }

    public IReadOnlyList<char> Codes => _codes;

    public static StrptimePattern For(string format)
    {
        if (Cache.TryGetValue(format, out StrptimePattern? known))
            return known;
        if (Cache.Count >= CacheLimit)
            Cache.Clear();
        return Cache[format] = new(format);
    }

    /// <summary>The names that a code matches, in order of their numbers.</summary>
    public static string[] NamesFor(char code) => code switch
    {
        'a' => Strftime.Names.AbbreviatedDayNames,
        'A' => Strftime.Names.DayNames,
        'b' => Strftime.Names.AbbreviatedMonthNames[..12],
        _ => Strftime.Names.MonthNames[..12],
    };

    private static string? PatternFor(ReadOnlySpan<char> code) => code switch
    {
        "Y" or "G" => @"\d{4}",
        "y" => @"\d\d",
        "m" => UpTo12,
        "I" => UpTo12 + "| [1-9]",
        "d" => @"3[01]|[12]\d|[0 ]?[1-9]",
        "j" => @"36[0-6]|3[0-5]\d|[12]\d\d|0?[1-9]\d|0{0,2}[1-9]",
        "H" => @"2[0-3]|[01]?\d",
        "M" => @"[0-5]?\d",
        "S" => @"6[01]|[0-5]?\d",
        "f" => "[0-9]{1,6}",
        "w" => "[0-6]",
        "u" => "[1-7]",
        "U" or "W" => UpTo53,
        "V" => @"5[0-3]|0[1-9]|[1-4]?\d",
        "p" => "am|pm",
        "z" => @"(?-i:Z)|[+-]\d\d:?[0-5]\d(?::?[0-5]\d(?:\.\d{1,6})?)?",
        "Z" => string.Join('|', ZoneNames().OrderByDescending(name => name.Length).Select(Regex.Escape)),
        "a" or "A" or "b" or "B" => string.Join('|', NamesFor(code[0])),
        "Od" or "Om" or "Oy" or "OH" or "OI" or "OM" or "OS" => @"\d\d?| \d",
        "Ow" => @"\d",
        _ => null,
    };

    private static string[] ZoneNames()
    {
        long newYear = new DateOnly(DateTime.UtcNow.Year, 1, 1).DayNumber * Timeline.Day;
        return ["UTC", "GMT", ZoneRules.Local.NameAt(newYear), ZoneRules.Local.NameAt(newYear + (182 * Timeline.Day))];
    }

    private void Translate(string format, StringBuilder pattern)
    {
        for (int at = 0; at < format.Length; at++)
        {
            if (format[at] == '%')
                at += TranslateCode(format, at + 1, pattern);
            else if (format[at] == '\'')
                pattern.Append("['\u02BC]");
            else if (!Unicode.IsSpace(format[at]))
                pattern.Append(Regex.Escape(format[at].ToString()));
            else if (at == 0 || !Unicode.IsSpace(format[at - 1]))
                pattern.Append(Space + "+");
        }
    }

    /// <summary>Returns the length of the code.</summary>
    private int TranslateCode(string format, int at, StringBuilder pattern)
    {
        ReadOnlySpan<char> code = format.AsSpan(at);
        if (code.IsEmpty || Unicode.IsSpace(code[0]))
            throw new ValueError($"stray % in format '{format}'");
        int modifiers = code is ['E' or 'O', var next, ..] && !Unicode.IsSpace(next) ? 1 : 0;
        code = code[..(modifiers + CodePoints.Width(CodePoints.At(code, modifiers)))];

        if (code is "%")
        {
            pattern.Append('%');
        }
        else if (code is "c" or "x" or "X")
        {
            Translate(Strftime.Expansion(code[0])!.Replace('e', 'd'), pattern);
        }
        else
        {
            pattern.Append('(').Append(PatternFor(code) ?? throw new ValueError($"'{code}' is a bad directive in format '{format}'")).Append(')');
            _codes.Add(code[^1]);
        }

        return code.Length;
    }
}
