namespace PySharp;

/// <summary>What a date, a time and a datetime have in common, so that each rule about them is written once.</summary>
/// <param name="Day">The calendar day.</param>
/// <param name="Clock">Microseconds since midnight.</param>
/// <param name="Zone">The zone, if any.</param>
/// <param name="Owner">What the zone is asked about: the datetime, or null for a time.</param>
internal readonly record struct DateFields(DateOnly Day, long Clock, tzinfo? Zone, datetime? Owner)
{
    /// <summary>The day that Python assumes when there is none.</summary>
    public static DateOnly DefaultDay => new(1900, 1, 1);

    public int Hour => (int)(Clock / Timeline.Hour);

    public int Minute => (int)(Clock / Timeline.Minute % 60);

    public int Second => (int)(Clock / Timeline.Second % 60);

    public int Microsecond => (int)(Clock % Timeline.Second);

    /// <summary>The reading of the clock and calendar, on the <see cref="Timeline"/>.</summary>
    public long Wall => (Day.DayNumber * Timeline.Day) + Clock;

    public timedelta? UtcOffset => Checked(Zone?.utcoffset(Owner));

    public timedelta? Dst => Checked(Zone?.dst(Owner));

    public string? ZoneName => Zone?.tzname(Owner);

    /// <summary><see cref="UtcOffset"/> in microseconds.</summary>
    public long? Offset => (long?)UtcOffset?.Total;

    /// <summary>Microseconds from <paramref name="other"/> to this, or null if just one is naive. Within one zone, only the clocks count.</summary>
    public long? Since(in DateFields other)
    {
        long difference = Wall - other.Wall;
        if (tzinfo.Same(Zone, other.Zone))
            return difference;
        (long? mine, long? theirs) = (Offset, other.Offset);
        return mine == theirs ? difference : difference - mine + theirs;
    }

    private static timedelta? Checked(timedelta? offset) => offset is null || tzinfo.IsOffset(offset) ? offset : throw new ValueError(tzinfo.OffsetRule + ".");
}
