namespace PySharp;

// Between a clock's reading and the instant that it names: now, timestamps, other zones and .NET's types.
public sealed partial class datetime
{
    private static long UtcNow => DateTime.UtcNow.Ticks / TimeSpan.TicksPerMicrosecond;

    /// <summary>The same reading, less any fraction of a microsecond. It is aware if the kind is UTC, and naive otherwise.</summary>
    public static explicit operator datetime(DateTime value) =>
        At(value.Ticks / TimeSpan.TicksPerMicrosecond, value.Kind == DateTimeKind.Utc ? timezone.utc : null);

    /// <summary>The same reading and offset, less any fraction of a microsecond.</summary>
    public static explicit operator datetime(DateTimeOffset value) =>
        At(value.Ticks / TimeSpan.TicksPerMicrosecond, timezone.Of(value.Offset.Ticks / TimeSpan.TicksPerMicrosecond));

    /// <summary>The datetime held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator datetime(PyValue value) => value.As<datetime>();

    /// <summary>An aware value's instant, of kind UTC, or a naive value's reading, of unspecified kind.</summary>
    public static explicit operator DateTime(datetime value) => Require.Receiver(value, nameof(year)).Fields.Offset is { } offset
        ? Timeline.ToUtcDateTime(Timeline.InRange(value.Wall - offset))
        : new DateTime(value.Wall * TimeSpan.TicksPerMicrosecond);

    /// <summary>
    /// The same instant and offset. A naive value is local time. An offset that .NET cannot hold
    /// (one with seconds, or beyond 14 hours) becomes UTC.
    /// </summary>
    public static explicit operator DateTimeOffset(datetime value)
    {
        long offset = Require.Receiver(value, nameof(year)).OffsetOrLocal();
        var instant = new DateTimeOffset(Timeline.ToUtcDateTime(Timeline.InRange(value.Wall - offset)));
        bool fits = offset % Timeline.Minute == 0 && Math.Abs(offset) <= 14 * Timeline.Hour;
        return fits ? instant.ToOffset(TimeSpan.FromMicroseconds(offset)) : instant;
    }

    /// <summary>The time now in a zone, or naive local time.</summary>
    public static datetime now(tzinfo? tz = null) => FromUtc(UtcNow, tz);

    /// <summary>The local time now, naive.</summary>
    public static new datetime today() => now();

    /// <summary>The UTC time now, naive. Prefer <c>now(timezone.utc)</c>, as in Python.</summary>
    public static datetime utcnow() => At(UtcNow, null);

    /// <summary>The time at a POSIX timestamp in a zone, or naive local time.</summary>
    public static datetime fromtimestamp(double timestamp, tzinfo? tz = null) => FromUtc(Timeline.FromTimestamp(timestamp), tz);

    /// <summary>The UTC time at a POSIX timestamp, naive.</summary>
    public static datetime utcfromtimestamp(double timestamp) => At(Timeline.FromTimestamp(timestamp), null);

    /// <summary>Seconds since 1970 began in UTC. A naive value is local time.</summary>
    public double timestamp()
    {
        long elapsed = Wall - OffsetOrLocal() - Timeline.UnixEpoch;

        // For a naive value Python adds the fraction as a float, which can change the last bit.
        return tzinfo is null ? ((elapsed - microsecond) / Timeline.Second) + (microsecond / 1e6) : Timeline.ToSeconds(elapsed);
    }

    /// <summary>The same instant in another zone, by default the local one. A naive value is local time.</summary>
    public datetime astimezone(tzinfo? tz = null)
    {
        if (tz is not null && tzinfo.Same(tz, tzinfo))
            return this;
        long offset = OffsetOrLocal();
        tz ??= ZoneRules.Local.FixedAt(Wall - offset);
        return tz.fromutc(Shifted(-offset, tz));
    }

    internal static datetime FromUtc(long utc, tzinfo? zone)
    {
        if (zone is not null)
            return zone.fromutc(At(utc, zone));
        (long offset, int fold) = ZoneRules.Local.FromUtc(utc);
        return At(utc + offset, null, fold);
    }

    private long OffsetOrLocal() => Fields.Offset ?? ZoneRules.Local.OffsetOnClock(Wall, fold);
}
