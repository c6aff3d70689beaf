using System.Globalization;

namespace PySharp;

/// <summary>Moments as microseconds since 0001-01-01 00:00, and the checks on their fields.</summary>
internal static class Timeline
{
    public const long Second = 1_000_000;
    public const long Minute = 60 * Second;
    public const long Hour = 60 * Minute;
    public const long Day = 24 * Hour;
    public const long UnixEpoch = 719_162 * Day;

    /// <summary>The first moment of the year 10000.</summary>
    public const long End = DayCount * Day;

    private const long DayCount = 3_652_059;
    private const long DaysIn400Years = 146_097;

    public static DateOnly DayOf(int year, int month, int day)
    {
        if (year is < 1 or > 9999)
            throw BadYear(year);
        if (month is < 1 or > 12)
            throw new ValueError("month must be in 1..12");
        return day >= 1 && day <= DateTime.DaysInMonth(year, month) ? new(year, month, day) : throw new ValueError("day is out of range for month");
    }

    /// <summary>The day that is <paramref name="dayNumber"/> days after 0001-01-01. The error names the year that it would be in.</summary>
    public static DateOnly DayOf(long dayNumber)
    {
        if (dayNumber is >= 0 and < DayCount)
            return DateOnly.FromDayNumber((int)dayNumber);
        (long cycles, long rest) = Integers.DivMod(dayNumber, DaysIn400Years);
        throw BadYear((cycles * 400) + DateOnly.FromDayNumber((int)rest).Year);
    }

    public static DateOnly DayOfIsoWeek(int year, int week, int weekday) =>
        IsoWeekProblem(year, week, weekday) is { } problem
            ? throw new ValueError(problem)
            : DayOf(ISOWeek.GetYearStart(year).Ticks / TimeSpan.TicksPerDay + ((week - 1) * 7) + weekday - 1);

    public static string? IsoWeekProblem(int year, int week, int weekday) =>
        year is < 1 or > 9999 ? $"Year is out of range: {Repr.Of(year)}"
        : week < 1 || week > ISOWeek.GetWeeksInYear(year) ? $"Invalid week: {Repr.Of(week)}"
        : weekday is < 1 or > 7 ? $"Invalid day: {Repr.Of(weekday)} (range is [1, 7])"
        : null;

    /// <summary>Microseconds since midnight.</summary>
    public static long ClockOf(int hour, int minute, int second, int microsecond) =>
        Field(hour, 23, "hour") * Hour + Field(minute, 59, "minute") * Minute
        + Field(second, 59, "second") * Second + Field(microsecond, 999_999, "microsecond");

    public static int CheckFold(int fold) => fold is 0 or 1 ? fold : throw new ValueError("fold must be either 0 or 1");

    /// <summary>The result of arithmetic, if it is in the years 1 to 9999.</summary>
    public static long InRange(Int128 moment) => moment >= 0 && moment < End ? (long)moment : throw new OverflowError("date value out of range");

    /// <summary>A POSIX timestamp as a UTC moment. Halves of a microsecond go to the even one, unless <paramref name="floor"/> drops the fraction.</summary>
    public static long FromTimestamp(double timestamp, bool floor = false)
    {
        if (double.IsNaN(timestamp))
            throw new ValueError("Invalid value NaN (not a number)");
        if (timestamp is < long.MinValue or >= long.MaxValue)
            throw new OverflowError("timestamp out of range for platform time_t");
        double seconds = floor ? Math.Floor(timestamp) : Math.Truncate(timestamp);

        // Far outside the calendar, where microseconds would overflow, only the error is left to work out.
        if (Math.Abs(seconds) > 1e12)
            DayOf(Integers.DivMod((long)seconds, Day / Second).Quotient + (UnixEpoch / Day));
        return UnixEpoch + ((long)seconds * Second) + (floor ? 0 : (long)Math.Round((timestamp - seconds) * Second, MidpointRounding.ToEven));
    }

    /// <summary>Microseconds as seconds, correctly rounded.</summary>
    public static double ToSeconds(Int128 microseconds) =>
        Int128.Abs(microseconds) <= 1L << 53 ? (long)microseconds / 1e6 : Floats.FromRatio(microseconds, Second);

    /// <summary>The nearest moment that .NET can hold, as UTC.</summary>
    public static DateTime ToUtcDateTime(long moment) => new(Math.Clamp(moment, 0, End - 1) * TimeSpan.TicksPerMicrosecond, DateTimeKind.Utc);

    private static ValueError BadYear(long year) => new($"year {Repr.Of(year)} is out of range");

    private static long Field(int value, int most, string name) => (uint)value <= most ? value : throw new ValueError($"{name} must be in 0..{most}");
}
