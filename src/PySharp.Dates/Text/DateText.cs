using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>The pieces of ISO 8601 text and of reprs.</summary>
internal static class DateText
{
    /// <summary>A number that is not negative, padded on the left.</summary>
    public static StringBuilder Digits(this StringBuilder text, long value, int width, char padding = '0')
    {
        Span<char> digits = stackalloc char[20];
        value.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
        return (length < width ? text.Append(padding, width - length) : text).Append(digits[..length]);
    }

    public static StringBuilder Date(this StringBuilder text, DateOnly date)
    {
        (int year, int month, int day) = date;
        return text.Digits(year, 4).Append('-').Digits(month, 2).Append('-').Digits(day, 2);
    }

    public static StringBuilder Time(this StringBuilder text, in DateFields at, string timespec)
    {
        int parts = timespec switch
        {
            "auto" => at.Microsecond == 0 ? 3 : 4,
            "hours" => 1,
            "minutes" => 2,
            "seconds" => 3,
            "milliseconds" or "microseconds" => 4,
            _ => throw new ValueError("Unknown timespec value"),
        };
        text.Digits(at.Hour, 2);
        if (parts > 1)
            text.Append(':').Digits(at.Minute, 2);
        if (parts > 2)
            text.Append(':').Digits(at.Second, 2);
        if (timespec == "milliseconds")
            text.Append('.').Digits(at.Microsecond / 1000, 3);
        else if (parts > 3)
            text.Append('.').Digits(at.Microsecond, 6);
        return text.Offset(at.Offset, ":");
    }

    /// <summary>A sign, hours and minutes, and then only what is needed. Nothing for a naive value.</summary>
    public static StringBuilder Offset(this StringBuilder text, long? microseconds, string separator)
    {
        if (microseconds is not { } offset)
            return text;
        var size = new DateFields(default, Math.Abs(offset), null, null);
        text.Append(offset < 0 ? '-' : '+').Digits(size.Hour, 2).Append(separator).Digits(size.Minute, 2);
        if (offset % Timeline.Minute != 0)
            text.Append(separator).Digits(size.Second, 2);
        return size.Microsecond == 0 ? text : text.Append('.').Digits(size.Microsecond, 6);
    }

    public static StringBuilder ClockArguments(this StringBuilder text, in DateFields at)
    {
        text.Append(at.Hour).Append(", ").Append(at.Minute);
        if (at.Clock % Timeline.Minute != 0)
            text.Append(", ").Append(at.Second);
        return at.Microsecond == 0 ? text : text.Append(", ").Append(at.Microsecond);
    }

    public static StringBuilder ZoneKeyword(this StringBuilder text, tzinfo? zone) => zone is null ? text : Repr.Write(text.Append(", tzinfo="), zone);
}
