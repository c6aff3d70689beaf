namespace PySharp;

/// <summary>
/// Python's <c>datetime.tzinfo</c>: the base of time zones. <see cref="timezone"/> has a fixed offset and
/// <see cref="ZoneInfo"/> follows a place's rules. Derive from it for rules of your own.
/// </summary>
public abstract class tzinfo : PyObject
{
    internal const string OffsetRule = "offset must be a timedelta strictly between -timedelta(hours=24) and timedelta(hours=24)";

    /// <summary>Creates the zone.</summary>
    protected tzinfo()
    {
    }

    internal override PyObject Copy(CopyMemo? memo) => this;

    internal override string TypeName => GetType().Name;

    /// <summary>How far ahead of UTC the clock is at a local time, or null if that is unknown. A <see cref="time"/> passes null.</summary>
    public abstract timedelta? utcoffset(datetime? dt);

    /// <summary>The part of the offset that is daylight saving, or null if that is unknown.</summary>
    public abstract timedelta? dst(datetime? dt);

    /// <summary>The zone's name at a local time, or null if that is unknown.</summary>
    public abstract string? tzname(datetime? dt);

    /// <summary>The local time for a value whose fields are UTC and whose zone is this one.</summary>
    public virtual datetime fromutc(datetime dt)
    {
        timedelta offset = RequireOwn(dt).utcoffset() ?? throw new ValueError("fromutc: non-None utcoffset() result required");
        datetime standard = dt + (offset - (dt.dst() ?? throw new ValueError("fromutc: non-None dst() result required")));
        return standard + (standard.dst() ?? throw new ValueError("fromutc: tz.dst() gave inconsistent results; cannot convert"));
    }

    /// <summary>Python's <c>is</c>, which decides whether two values share a zone.</summary>
    internal static bool Same(tzinfo? left, tzinfo? right) => ReferenceEquals(left?.Identity, right?.Identity);

    internal static bool IsOffset(timedelta offset) => Int128.Abs(offset.Total) < Timeline.Day;

    private protected datetime RequireOwn(datetime dt) =>
        dt is null ? throw new TypeError("fromutc: argument must be a datetime")
        : Same(dt.tzinfo, this) ? dt
        : throw new ValueError("fromutc: dt.tzinfo is not self");
}
