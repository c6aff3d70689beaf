using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>strftime</c> on Linux in the C locale. Python fills in <c>%f</c>, <c>%z</c>, <c>%:z</c> and <c>%Z</c> itself, and
/// the C library does the rest, where a code is <c>%[flags][width][E or O]letter</c>.
/// </summary>
internal static class Strftime
{
    private const string TakeE = "cnprstuxyzCPRTXYZ%";
    private const string TakeO = "bdeghjklmnprstuwyzBCGHIMPRSTUVWZ%";

    /// <summary>The English names of days and months.</summary>
    public static DateTimeFormatInfo Names => DateTimeFormatInfo.InvariantInfo;

    /// <summary>The codes that stand for others, or null.</summary>
    public static string? Expansion(char code) => code switch
    {
        'c' => "%a %b %e %H:%M:%S %Y",
        'D' or 'x' => "%m/%d/%y",
        'F' => "%Y-%m-%d",
        'r' => "%I:%M:%S %p",
        'R' => "%H:%M",
        'T' or 'X' => "%H:%M:%S",
        _ => null,
    };

    public static string Format(in DateFields at, string format)
    {
        format = FillInZoneAndFraction(at, format ?? throw new TypeError("strftime() argument 1 must be str, not None"));

        // Python gives up on a result that is absurdly long for its format.
        long room = Math.Max(1024, (long)System.Numerics.BitOperations.RoundUpToPowerOf2(256UL * (ulong)format.Length));
        var text = new StringBuilder(format.Length + 16);
        for (int next = 0; next < format.Length;)
        {
            if (format[next] != '%')
            {
                text.Append(format[next++]);
                continue;
            }

            Code code = Code.Read(format.AsSpan(next));
            if (text.Length + code.Width >= room)
                return "";
            Write(text, at, code, format.AsSpan(next, code.Length));
            next += code.Length;
        }

        return text.ToString();
    }

    private static string FillInZoneAndFraction(in DateFields at, string format)
    {
        if (!format.AsSpan().ContainsAny('f', 'z', 'Z'))
            return format;
        var text = new StringBuilder(format.Length + 16);
        for (ReadOnlySpan<char> rest = format; !rest.IsEmpty;)
        {
            int length = rest is ['%', ':', 'z', ..] ? 3 : rest is ['%', _, ..] ? 2 : 1;
            _ = rest[..length] switch
            {
                "%f" => text.Digits(at.Microsecond, 6),
                "%z" => text.Offset(at.Offset, ""),
                "%:z" => text.Offset(at.Offset, ":"),
                "%Z" => text.Append(at.ZoneName?.Replace("%", "%%", StringComparison.Ordinal)),
                var other => text.Append(other),
            };
            rest = rest[length..];
        }

        return text.ToString();
    }

    private static void Write(StringBuilder text, in DateFields at, Code code, ReadOnlySpan<char> source)
    {
        char letter = code.Modifier == 0 || (code.Modifier == 'E' ? TakeE : TakeO).Contains(code.Letter) ? code.Letter : '?';
        if (Number(at, letter) is var (value, digits))
        {
            char flag = code.Padding != 0 ? code.Padding : letter is 'e' or 'k' or 'l' or 's' ? '_' : '0';
            text.Digits(value, flag == '-' ? (int)code.Width : Math.Max(digits, (int)code.Width), flag == '0' ? '0' : ' ');
        }
        else if (letter != 'z' && (letter, code.Padding) != ('Z', '-'))
        {
            string word = Word(at, letter) ?? source.ToString();
            if (letter == 'P' || (code.SwapCase && letter == 'p'))
                word = word.ToLowerInvariant();
            else if (code.Upper || (code.SwapCase && letter is 'a' or 'A' or 'b' or 'B' or 'h'))
                word = word.ToUpperInvariant();
            text.Append(code.Padding == '0' ? '0' : ' ', Math.Max(0, (int)code.Width - word.Length)).Append(word);
        }
    }

    private static (long Value, int Digits)? Number(in DateFields at, char letter) => letter switch
    {
        'Y' => (at.Day.Year, 1),
        'y' => (at.Day.Year % 100, 2),
        'C' => (at.Day.Year / 100, 1),
        'm' => (at.Day.Month, 2),
        'd' or 'e' => (at.Day.Day, 2),
        'j' => (at.Day.DayOfYear, 3),
        'H' or 'k' => (at.Hour, 2),
        'I' or 'l' => (((at.Hour + 11) % 12) + 1, 2),
        'M' => (at.Minute, 2),
        'S' => (at.Second, 2),
        'w' => ((int)at.Day.DayOfWeek, 1),
        'u' => ((at.Day.DayNumber % 7) + 1, 1),
        'U' => ((at.Day.DayOfYear + 6 - (int)at.Day.DayOfWeek) / 7, 2),
        'W' => ((at.Day.DayOfYear + 6 - (at.Day.DayNumber % 7)) / 7, 2),
        'V' => (ISOWeek.GetWeekOfYear(at.Day), 2),
        'G' => (ISOWeek.GetYear(at.Day), 1),
        'g' => (ISOWeek.GetYear(at.Day) % 100, 2),
        's' => (((at.Wall - at.Microsecond - ZoneRules.Local.OffsetOnClock(at.Wall, 0)) - Timeline.UnixEpoch) / Timeline.Second, 1),
        _ => null,
    };

    private static string? Word(in DateFields at, char letter) => letter switch
    {
        'a' => Names.GetAbbreviatedDayName(at.Day.DayOfWeek),
        'A' => Names.GetDayName(at.Day.DayOfWeek),
        'b' or 'h' => Names.GetAbbreviatedMonthName(at.Day.Month),
        'B' => Names.GetMonthName(at.Day.Month),
        'p' or 'P' => at.Hour < 12 ? "AM" : "PM",
        'n' => "\n",
        't' => "\t",
        '%' => "%",
        'Z' => "",
        _ => Expansion(letter) is { } parts ? Format(at, parts) : null,
    };

    private record struct Code(int Length, char Letter, char Padding, bool Upper, bool SwapCase, long Width, char Modifier)
    {
        public static Code Read(ReadOnlySpan<char> format)
        {
            var code = default(Code);
            int at = 1;
            for (; at < format.Length && format[at] is '-' or '_' or '0' or '^' or '#'; at++)
                code = format[at] == '^' ? code with { Upper = true } : format[at] == '#' ? code with { SwapCase = true } : code with { Padding = format[at] };
            for (; at < format.Length && char.IsAsciiDigit(format[at]); at++)
                code.Width = Math.Min((code.Width * 10) + format[at] - '0', int.MaxValue);
            if (at < format.Length && format[at] is 'E' or 'O')
                code.Modifier = format[at++];

            // The C library sees only runs of ASCII.
            if (at < format.Length && format[at] is > '\0' and <= '\x7F')
                code.Letter = format[at++];
            return code with { Length = at };
        }
    }
}
