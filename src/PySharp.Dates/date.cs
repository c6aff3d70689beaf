using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>datetime.date</c>: a day of the Gregorian calendar, in the years 1 to 9999. It is immutable.
/// A <see cref="datetime"/> is a date, but never equals one and cannot be ordered with one.
/// </summary>
public class date : PyObject, IComparable<date>, IFormattable
{
    /// <summary>The date. Raises <see cref="ValueError"/> if there is no such day.</summary>
    public date(int year, int month, int day) => Day = Timeline.DayOf(year, month, day);

    internal date(DateOnly day) => Day = day;

    /// <summary>0001-01-01.</summary>
    public static date min { get; } = new(DateOnly.MinValue);

    /// <summary>9999-12-31.</summary>
    public static date max { get; } = new(DateOnly.MaxValue);

    /// <summary>One day.</summary>
    public static timedelta resolution { get; } = timedelta.Of(Timeline.Day);

    /// <summary>The year, from 1 to 9999.</summary>
    public int year => Day.Year;

    /// <summary>The month, from 1 to 12.</summary>
    public int month => Day.Month;

    /// <summary>The day of the month, from 1.</summary>
    public int day => Day.Day;

    internal DateOnly Day { get; }

    internal override string TypeName => "datetime.date";

    internal virtual DateFields Fields => new(Day, 0, null, null);

    /// <summary>The same day.</summary>
    public static explicit operator date(DateOnly value) => new(value);

    /// <summary>The same day.</summary>
    public static explicit operator DateOnly(date value) => Require.Receiver(value, nameof(year)).Day;

    /// <summary>The date held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator date(PyValue value) => value.As<date>();

    /// <summary>The date that many whole days later.</summary>
    public static date operator +(date left, timedelta right) => (date)Operators.Apply(BinaryOp.Add, left, right);

    /// <summary>The date that many whole days later.</summary>
    public static date operator +(timedelta left, date right) => (date)Operators.Apply(BinaryOp.Add, left, right);

    /// <summary>The date that many whole days earlier.</summary>
    public static date operator -(date left, timedelta right) => (date)Operators.Apply(BinaryOp.Subtract, left, right);

    /// <summary>The time from the right operand to the left.</summary>
    public static timedelta operator -(date left, date right) => (timedelta)Operators.Apply(BinaryOp.Subtract, left, right);

    /// <summary>Python's <c>==</c>.</summary>
    public static bool operator ==(date? left, date? right) => (PyObject?)left == right;

    /// <summary>Python's <c>!=</c>.</summary>
    public static bool operator !=(date? left, date? right) => !(left == right);

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(date left, date right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(date left, date right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(date left, date right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(date left, date right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);

    /// <summary>Orders by Python's <c>&lt;</c>. A null comes first.</summary>
    public int CompareTo(date? other) => other is null ? 1 : ((PyValue)this).CompareTo(other);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => base.Equals(obj);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>The local date now.</summary>
    public static date today() => datetime.now().date();

    /// <summary>The local date at a POSIX timestamp.</summary>
    public static date fromtimestamp(double timestamp) => datetime.FromUtc(Timeline.FromTimestamp(timestamp, floor: true), null).date();

    /// <summary>The date with an ordinal, where 0001-01-01 is 1.</summary>
    public static date fromordinal(int ordinal) => ordinal >= 1 ? new(Timeline.DayOf(ordinal - 1)) : throw new ValueError("ordinal must be >= 1");

    /// <summary>Reads <c>2024-03-09</c>, <c>20240309</c> or <c>2024-W10-6</c>.</summary>
    public static date fromisoformat(string date_string) => IsoReader.ReadDate(date_string);

    /// <summary>The inverse of <see cref="isocalendar"/>.</summary>
    public static date fromisocalendar(int year, int week, int day) => new(Timeline.DayOfIsoWeek(year, week, day));

    /// <summary>A copy with the given fields changed.</summary>
    public date replace(int? year = null, int? month = null, int? day = null) =>
        WithDay(Timeline.DayOf(year ?? this.year, month ?? this.month, day ?? this.day));

    /// <summary>The number of the day, where 0001-01-01 is 1.</summary>
    public int toordinal() => Day.DayNumber + 1;

    /// <summary>The day of the week, where Monday is 0.</summary>
    public int weekday() => Day.DayNumber % 7;

    /// <summary>The day of the week, where Monday is 1.</summary>
    public int isoweekday() => weekday() + 1;

    /// <summary>The ISO 8601 year, week and weekday.</summary>
    public IsoCalendarDate isocalendar() => new(ISOWeek.GetYear(Day), ISOWeek.GetWeekOfYear(Day), isoweekday());

    /// <summary>The fields as <c>time.localtime</c> gives them.</summary>
    public struct_time timetuple() => new(Fields, Fields.Dst is not { } saving ? -1 : saving.IsTrue ? 1 : 0);

    /// <summary>ISO 8601 text, such as <c>2024-03-09</c>.</summary>
    public virtual string isoformat() => new StringBuilder(10).Date(Day).ToString();

    /// <summary>Text such as <c>Sat Mar  9 00:00:00 2024</c>.</summary>
    public string ctime() => new StringBuilder(strftime("%a %b %e %T ")).Digits(year, 4).ToString();

    /// <summary>Formats with Python's <c>%</c> codes, as on Linux in the C locale.</summary>
    public string strftime(string format) => Strftime.Format(Fields, format);

    /// <summary>Python's <c>str()</c>.</summary>
    public override string ToString() => isoformat();

    string IFormattable.ToString(string? format, IFormatProvider? formatProvider) => Format(format ?? "");

    internal virtual date WithDay(DateOnly day) => new(day);

    internal override string Format(string spec) => spec.Length == 0 ? ToString() : strftime(spec);

    internal override PyObject Copy(CopyMemo? memo) => this;

    internal override void WriteRepr(StringBuilder text) => text.Append(CultureInfo.InvariantCulture, $"datetime.date({year}, {month}, {day})");

    internal override bool? EqualTo(PyValue other) => other.Reference is date peer and not datetime ? Day == peer.Day : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op) => other.Reference is date peer and not datetime ? op.Holds(Day.CompareTo(peer.Day)) : null;

    internal override long Hash(HashFlavor flavor) => Hashing.Of(Day.DayNumber, HashFlavor.Table);

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected) => (op, other.Reference, reflected) switch
    {
        (BinaryOp.Add, timedelta delta, _) => Later(delta.days),
        (BinaryOp.Subtract, timedelta delta, false) => Later(-delta.days),
        (BinaryOp.Subtract, date peer and not datetime, false) => timedelta.Of((Day.DayNumber - peer.Day.DayNumber) * Timeline.Day),
        _ => default(PyValue?),
    };

    private date Later(long days) => new(Timeline.DayOf(Timeline.InRange(Math.BigMul(Day.DayNumber + days, Timeline.Day)) / Timeline.Day));
}
