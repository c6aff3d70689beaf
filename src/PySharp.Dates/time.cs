using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>datetime.time</c>: a time of day, naive or aware. It is immutable. Aware times compare as UTC,
/// and never equal naive ones.
/// </summary>
public sealed class time : PyObject, IComparable<time>, IFormattable
{
    /// <summary>The time. Raises <see cref="ValueError"/> for a field out of range.</summary>
    public time(int hour = 0, int minute = 0, int second = 0, int microsecond = 0, tzinfo? tzinfo = null, KeywordOnly _ = default, int fold = 0) =>
        (Clock, this.tzinfo, this.fold) = (Timeline.ClockOf(hour, minute, second, microsecond), tzinfo, Timeline.CheckFold(fold));

    internal time(long clock, tzinfo? zone, int fold) => (Clock, tzinfo, this.fold) = (clock, zone, fold);

    /// <summary>Midnight.</summary>
    public static time min { get; } = new();

    /// <summary>The last microsecond of a day.</summary>
    public static time max { get; } = new(Timeline.Day - 1, null, 0);

    /// <summary>One microsecond.</summary>
    public static timedelta resolution => timedelta.resolution;

    /// <summary>The hour, from 0 to 23.</summary>
    public int hour => Fields.Hour;

    /// <summary>The minute, from 0 to 59.</summary>
    public int minute => Fields.Minute;

    /// <summary>The second, from 0 to 59.</summary>
    public int second => Fields.Second;

    /// <summary>The microsecond, from 0 to 999,999.</summary>
    public int microsecond => Fields.Microsecond;

    /// <summary>The zone, or null for a naive time.</summary>
    public tzinfo? tzinfo { get; }

    /// <summary>1 for the second occurrence of a time that the clocks repeat, else 0.</summary>
    public int fold { get; }

    /// <summary>Microseconds since midnight.</summary>
    internal long Clock { get; }

    internal override string TypeName => "datetime.time";

    private DateFields Fields => new(DateFields.DefaultDay, Clock, tzinfo, null);

    /// <summary>The same time, naive, less any fraction of a microsecond.</summary>
    public static explicit operator time(TimeOnly value) => new(value.Ticks / TimeSpan.TicksPerMicrosecond, null, 0);

    /// <summary>The same time on the clock, without its zone.</summary>
    public static explicit operator TimeOnly(time value) => new(Require.Receiver(value, nameof(hour)).Clock * TimeSpan.TicksPerMicrosecond);

    /// <summary>The time held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator time(PyValue value) => value.As<time>();

    /// <summary>Python's <c>==</c>.</summary>
    public static bool operator ==(time? left, time? right) => (PyObject?)left == right;

    /// <summary>Python's <c>!=</c>.</summary>
    public static bool operator !=(time? left, time? right) => !(left == right);

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(time left, time right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(time left, time right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(time left, time right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(time left, time right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>Orders by Python's <c>&lt;</c>. A null comes first.</summary>
    public int CompareTo(time? other) => other is null ? 1 : ((PyValue)this).CompareTo(other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => base.Equals(obj);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>Reads an ISO 8601 time, such as <c>14:05</c>, <c>T140509</c> or <c>14:05:09.25+01:00</c>.</summary>
    public static time fromisoformat(string time_string) => IsoReader.ReadTime(time_string);

    /// <summary>A copy with the given fields changed. <c>tzinfo: null</c> makes it naive.</summary>
    public time replace(
        int? hour = null, int? minute = null, int? second = null, int? microsecond = null, ZoneArgument tzinfo = default,
        KeywordOnly _ = default, int? fold = null) =>
        new(hour ?? this.hour, minute ?? this.minute, second ?? this.second, microsecond ?? this.microsecond, tzinfo.Or(this.tzinfo), fold: fold ?? this.fold);

    /// <summary>How far ahead of UTC the time is, or null if it is naive.</summary>
    public timedelta? utcoffset() => Fields.UtcOffset;

    /// <summary>The daylight saving adjustment, or null if it is unknown.</summary>
    public timedelta? dst() => Fields.Dst;

    /// <summary>The zone's name, or null.</summary>
    public string? tzname() => Fields.ZoneName;

    /// <summary>ISO 8601 text. <paramref name="timespec"/> is auto, hours, minutes, seconds, milliseconds or microseconds.</summary>
    public string isoformat(string timespec = "auto") =>
        new StringBuilder(24).Time(Fields, timespec ?? throw new TypeError("isoformat() argument 1 must be str, not None")).ToString();

    /// <inheritdoc cref="date.strftime"/>
    public string strftime(string format) => Strftime.Format(Fields, format);

    /// <summary>Python's <c>str()</c>.</summary>
    public override string ToString() => isoformat();

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => Format(format ?? "");

    internal override string Format(string spec) => spec.Length == 0 ? ToString() : strftime(spec);

    internal override PyObject Copy(CopyMemo? memo) => this;

    internal override void WriteRepr(StringBuilder text) =>
        text.Append("datetime.time(").ClockArguments(Fields).ZoneKeyword(tzinfo).Append(fold == 0 ? ")" : ", fold=1)");

    internal override bool? EqualTo(PyValue other) => other.Reference is time peer ? Since(peer) == 0 : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op) => other.Reference is time peer
        ? op.Holds(Math.Sign(Since(peer) ?? throw new TypeError("can't compare offset-naive and offset-aware times")))
        : null;

    internal override long Hash(HashFlavor flavor) => Hashing.Of(Clock - (Fields.Offset ?? 0), HashFlavor.Table);

    private long? Since(time other) => Fields.Since(other.Fields);
}
