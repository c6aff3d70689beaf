using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>datetime.datetime</c>: a date and a time of day, naive or aware. It is immutable. Values in different
/// zones compare as UTC, values in one zone by their clocks, and a naive value never equals an aware one.
/// </summary>
public sealed partial class datetime : date
{
    /// <summary>The module's <c>MINYEAR</c>.</summary>
    public const int MINYEAR = 1;

    /// <summary>The module's <c>MAXYEAR</c>.</summary>
    public const int MAXYEAR = 9999;

    private readonly long _clock;

    /// <summary>The datetime. Raises <see cref="ValueError"/> for a field out of range.</summary>
    public datetime(
        int year, int month, int day, int hour = 0, int minute = 0, int second = 0, int microsecond = 0, tzinfo? tzinfo = null,
        KeywordOnly _ = default, int fold = 0)
        : this(Timeline.DayOf(year, month, day), Timeline.ClockOf(hour, minute, second, microsecond), tzinfo, Timeline.CheckFold(fold))
    {
    }

    internal datetime(DateOnly day, long clock, tzinfo? zone, int fold = 0)
        : base(day) => (_clock, tzinfo, this.fold) = (clock, zone, fold);

    /// <summary>The module's <c>UTC</c>, which is <see cref="timezone.utc"/>.</summary>
    public static timezone UTC => timezone.utc;

    /// <summary>The first moment of the year 1, naive.</summary>
    public static new datetime min { get; } = At(0, null);

    /// <summary>The last microsecond of the year 9999, naive.</summary>
    public static new datetime max { get; } = At(Timeline.End - 1, null);

    /// <summary>One microsecond.</summary>
    public static new timedelta resolution => timedelta.resolution;

    /// <inheritdoc cref="time.hour"/>
    public int hour => Fields.Hour;

    /// <inheritdoc cref="time.minute"/>
    public int minute => Fields.Minute;

    /// <inheritdoc cref="time.second"/>
    public int second => Fields.Second;

    /// <inheritdoc cref="time.microsecond"/>
    public int microsecond => Fields.Microsecond;

    /// <inheritdoc cref="time.tzinfo"/>
    public tzinfo? tzinfo { get; }

    /// <inheritdoc cref="time.fold"/>
    public int fold { get; }

    internal override string TypeName => "datetime.datetime";

    internal override DateFields Fields => new(Day, _clock, tzinfo, this);

    internal long Wall => Fields.Wall;

    /// <summary>The time on the same clock, that much later.</summary>
    public static datetime operator +(datetime left, timedelta right) => (datetime)Operators.Apply(BinaryOp.Add, left, right);

    /// <summary>The time on the same clock, that much later.</summary>
    public static datetime operator +(timedelta left, datetime right) => (datetime)Operators.Apply(BinaryOp.Add, left, right);

    /// <summary>The time on the same clock, that much earlier.</summary>
    public static datetime operator -(datetime left, timedelta right) => (datetime)Operators.Apply(BinaryOp.Subtract, left, right);

    /// <summary>Midnight of the day with an ordinal, where 0001-01-01 is 1.</summary>
    public static new datetime fromordinal(int ordinal) => new(PySharp.date.fromordinal(ordinal).Day, 0, null);

    /// <summary>Midnight of the day with an ISO 8601 year, week and weekday.</summary>
    public static new datetime fromisocalendar(int year, int week, int day) => new(Timeline.DayOfIsoWeek(year, week, day), 0, null);

    /// <summary>Reads ISO 8601 text, such as <c>2024-03-09</c>, <c>2024-03-09 14:05</c> or <c>20240309T140509Z</c>.</summary>
    public static new datetime fromisoformat(string date_string) => IsoReader.ReadDateTime(date_string);

    /// <summary>Reads text by Python's <c>%</c> codes, with English names.</summary>
    public static datetime strptime(string date_string, string format) => Strptime.Parse(
        date_string ?? throw new TypeError("strptime() argument 1 must be str, not None"),
        format ?? throw new TypeError("strptime() argument 2 must be str, not None"));

    /// <summary>A day at a time. The zone is the time's unless one is given.</summary>
    public static datetime combine(date date, time time, ZoneArgument tzinfo = default) => new(
        (date ?? throw new TypeError("combine() argument 1 must be datetime.date, not None")).Day,
        (time ?? throw new TypeError("combine() argument 2 must be datetime.time, not None")).Clock,
        tzinfo.Or(time.tzinfo),
        time.fold);

    /// <summary>The day alone.</summary>
    public date date() => new(Day);

    /// <summary>The time of day, naive.</summary>
    public time time() => new(_clock, null, fold);

    /// <summary>The time of day, with its zone.</summary>
    public time timetz() => new(_clock, tzinfo, fold);

    /// <summary>A copy with the given fields changed. <c>tzinfo: null</c> makes it naive.</summary>
    public datetime replace(
        int? year = null, int? month = null, int? day = null, int? hour = null, int? minute = null, int? second = null,
        int? microsecond = null, ZoneArgument tzinfo = default, KeywordOnly _ = default, int? fold = null) =>
        new(year ?? this.year, month ?? this.month, day ?? this.day, hour ?? this.hour, minute ?? this.minute, second ?? this.second,
            microsecond ?? this.microsecond, tzinfo.Or(this.tzinfo), fold: fold ?? this.fold);

    /// <inheritdoc cref="time.utcoffset"/>
    public timedelta? utcoffset() => Fields.UtcOffset;

    /// <inheritdoc cref="time.dst"/>
    public timedelta? dst() => Fields.Dst;

    /// <inheritdoc cref="time.tzname"/>
    public string? tzname() => Fields.ZoneName;

    /// <summary>The fields in UTC. A naive value is taken as it is.</summary>
    public struct_time utctimetuple() => new(Shifted(-(Fields.Offset ?? 0), null).Fields, 0);

    /// <summary>ISO 8601 text, such as <c>2024-03-09T14:05:09+01:00</c>.</summary>
    public override string isoformat() => isoformat("T");

    /// <inheritdoc cref="time.isoformat"/>
    public string isoformat(string sep = "T", string timespec = "auto")
    {
        if (sep is null || CodePoints.Length(sep) != 1)
            throw new TypeError($"isoformat() argument 1 must be a unicode character, not {(sep is null ? "None" : "str")}");
        return new StringBuilder(32).Date(Day).Append(sep).Time(Fields, timespec ?? throw new TypeError("isoformat() argument 2 must be str, not None")).ToString();
    }

    /// <summary>Python's <c>str()</c>: ISO 8601 text with a space before the time.</summary>
    public override string ToString() => isoformat(" ");

    /// <summary>The datetime at a point of the <see cref="Timeline"/>. Raises <see cref="ValueError"/> outside it.</summary>
    internal static datetime At(long wall, tzinfo? zone, int fold = 0)
    {
        (long days, long clock) = Integers.DivMod(wall, Timeline.Day);
        return new(Timeline.DayOf(days), clock, zone, fold);
    }

    /// <summary>The clock moved on, and labelled with a zone. Raises <see cref="OverflowError"/> outside the calendar.</summary>
    internal datetime Shifted(Int128 microseconds, tzinfo? zone, int fold = 0) => At(Timeline.InRange(Wall + microseconds), zone, fold);

    internal override date WithDay(DateOnly day) => new datetime(day, _clock, tzinfo, fold);

    internal override void WriteRepr(StringBuilder text) => text
        .Append(CultureInfo.InvariantCulture, $"datetime.datetime({year}, {month}, {day}, ")
        .ClockArguments(Fields).Append(fold == 0 ? "" : ", fold=1").ZoneKeyword(tzinfo).Append(')');

    // A time that is repeated or skipped equals nothing in another zone, so that the hash can ignore fold.
    internal override bool? EqualTo(PyValue other) => other.Reference is datetime peer
        ? Fields.Since(peer.Fields) == 0 && (tzinfo.Same(tzinfo, peer.tzinfo) || !(OffsetDependsOnFold() || peer.OffsetDependsOnFold()))
        : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op) => other.Reference is datetime peer ? op.Holds(Math.Sign(Since(peer, "compare"))) : null;

    internal override long Hash(HashFlavor flavor) => Hashing.Of(Wall - ((fold == 0 ? this : WithOtherFold()).Fields.Offset ?? 0), HashFlavor.Table);

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected) => (op, other.Reference, reflected) switch
    {
        (BinaryOp.Add, timedelta delta, _) => Shifted(delta.Total, tzinfo),
        (BinaryOp.Subtract, timedelta delta, false) => Shifted(-delta.Total, tzinfo),
        (BinaryOp.Subtract, datetime peer, false) => timedelta.Of(Since(peer, "subtract")),
        _ => default(PyValue?),
    };

    private long Since(datetime other, string verb) =>
        Fields.Since(other.Fields) ?? throw new TypeError($"can't {verb} offset-naive and offset-aware datetimes");

    private datetime WithOtherFold() => new(Day, _clock, tzinfo, 1 - fold);

    private bool OffsetDependsOnFold() => tzinfo is not (null or timezone) && Fields.Offset != WithOtherFold().Fields.Offset;
}
