using System.Text.RegularExpressions;

namespace PySharp;

/// <summary>Builds a datetime from the fields that a <see cref="StrptimePattern"/> finds. Where two codes give one field, the later wins.</summary>
internal sealed class Strptime
{
    private const string WeekdayCodes = "a weekday directive ('%A', '%a', '%w', or '%u').";

    private int _month = 1, _day = 1, _hour, _minute, _second, _microsecond;
    private int? _year, _dayOfYear, _isoYear, _isoWeek, _week;

    // Counted from Monday, as is the first day of the weeks that _week counts.
    private int? _weekday;
    private int _weekStart;
    private bool _twelveHours, _afternoon;
    private long? _offset;
    private string? _zoneName;

    public static datetime Parse(string text, string format)
    {
        StrptimePattern pattern = StrptimePattern.For(format);
        Match match = pattern.Regex.Match(text);
        if (!match.Success)
            throw new ValueError($"time data {Repr.Of(text)} does not match format {Repr.Of(format)}");
        if (match.Length < text.Length)
            throw new ValueError($"unconverted data remains: {text[match.Length..]}");

        var fields = new Strptime();
        for (int at = 0; at < pattern.Codes.Count; at++)
            fields.Store(pattern.Codes[at], match.Groups[at + 1].ValueSpan);
        return fields.Build();
    }

    private static int Number(ReadOnlySpan<char> digits)
    {
        int value = 0;
        foreach (char digit in digits.TrimStart(' '))
            value = (value * 10) + (char.IsAsciiDigit(digit) ? digit - '0' : Unicode.DecimalValue(digit));
        return value;
    }

    private static int Fraction(ReadOnlySpan<char> digits) => Number(digits) * (int)Math.Pow(10, 6 - digits.Length);

    private static int NumberOfName(char code, ReadOnlySpan<char> text)
    {
        string name = text.ToString();
        return Array.FindIndex(StrptimePattern.NamesFor(code), known => known.Equals(name, StringComparison.OrdinalIgnoreCase));
    }

    private static long Offset(ReadOnlySpan<char> text)
    {
        if (text is "Z")
            return 0;
        bool colons = text[3] == ':';
        ReadOnlySpan<char> minutes = text[(colons ? 4 : 3)..], seconds = minutes[2..];
        long size = (Number(text[1..3]) * Timeline.Hour) + (Number(minutes[..2]) * Timeline.Minute);
        if (!seconds.IsEmpty)
        {
            if (colons != (seconds[0] == ':'))
                throw new ValueError(colons ? $"Inconsistent use of : in {text}" : $"invalid literal for int() with base 10: '{seconds[..2]}'");
            seconds = seconds.TrimStart(':');
            size += (Number(seconds[..2]) * Timeline.Second) + Fraction(seconds[2..].TrimStart('.'));
        }

        return text[0] == '-' ? -size : size;
    }

    private void Store(char code, ReadOnlySpan<char> text)
    {
        switch (code)
        {
            case 'Y': _year = Number(text); break;
            case 'y': _year = Number(text) + (Number(text) < 69 ? 2000 : 1900); break;
            case 'm': _month = Number(text); break;
            case 'b' or 'B': _month = NumberOfName(code, text) + 1; break;
            case 'd': _day = Number(text); break;
            case 'j': _dayOfYear = Number(text); break;
            case 'H' or 'I': (_hour, _twelveHours) = (Number(text), code == 'I'); break;
            case 'p': _afternoon = text[0] is 'p' or 'P'; break;
            case 'M': _minute = Number(text); break;
            case 'S': _second = Number(text); break;
            case 'f': _microsecond = Fraction(text); break;
            case 'a' or 'A': _weekday = (NumberOfName(code, text) + 6) % 7; break;
            case 'w' or 'u': _weekday = Number(text) == 0 ? 6 : Number(text) - 1; break;
            case 'U' or 'W': (_week, _weekStart) = (Number(text), code == 'U' ? 6 : 0); break;
            case 'G': _isoYear = Number(text); break;
            case 'V': _isoWeek = Number(text); break;
            case 'z': _offset = Offset(text); break;
            default: _zoneName = text.ToString(); break;
        }
    }

    private datetime Build()
    {
        CheckIsoCodes();
        DateOnly day = Day();
        timezone? zone = _offset is not { } offset ? null : _zoneName is null ? timezone.Of(offset) : new(timedelta.Of(offset), _zoneName);
        int hour = !_twelveHours ? _hour : (_hour == 12 ? 0 : _hour) + (_afternoon ? 12 : 0);
        return new datetime(day, Timeline.ClockOf(hour, _minute, _second, _microsecond), zone);
    }

    private void CheckIsoCodes()
    {
        if (_isoYear is not null && _dayOfYear is not null)
            throw new ValueError("Day of the year directive '%j' is not compatible with ISO year directive '%G'. Use '%Y' instead.");
        if (_isoYear is not null && (_isoWeek is null || _weekday is null))
            throw new ValueError($"ISO year directive '%G' must be used with the ISO week directive '%V' and {WeekdayCodes}");
        if (_isoYear is null && _isoWeek is not null)
        {
            throw new ValueError(_year is null || _weekday is null
                ? $"ISO week directive '%V' must be used with the ISO year directive '%G' and {WeekdayCodes}"
                : "ISO week directive '%V' is incompatible with the year directive '%Y'. Use the ISO year '%G' instead.");
        }
    }

    private DateOnly Day()
    {
        // Without a year, the 29th of February is worked out in a leap year and then moved to the default year.
        if (_year is not null || (_month, _day) != (2, 29))
            return DayIn(_year ?? DateFields.DefaultDay.Year);
        DateOnly inLeapYear = DayIn(1904);
        return Timeline.DayOf(DateFields.DefaultDay.Year, inLeapYear.Month, inLeapYear.Day);
    }

    private DateOnly DayIn(int year)
    {
        if (_dayOfYear is { } dayOfYear)
            return Timeline.DayOf(Timeline.DayOf(year, 1, 1).DayNumber + dayOfYear - 1);
        if (_weekday is { } weekday && _week is { } week)
        {
            // Week 1 begins on the year's first Sunday or Monday. Week 0 is the one that holds the 1st of January.
            int newYear = Timeline.DayOf(year, 1, 1).DayNumber, intoWeek = (newYear + 7 - _weekStart) % 7;
            int weekBegins = week == 0 ? -intoWeek : ((7 - intoWeek) % 7) + (7 * (week - 1));
            return Timeline.DayOf(newYear + weekBegins + ((weekday + 7 - _weekStart) % 7));
        }

        return _isoYear is { } isoYear ? Timeline.DayOfIsoWeek(isoYear, _isoWeek!.Value, _weekday!.Value + 1) : Timeline.DayOf(year, _month, _day);
    }
}
