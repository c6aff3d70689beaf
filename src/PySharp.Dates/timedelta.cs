using System.Globalization;
using System.Numerics;
using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>datetime.timedelta</c>: a duration of up to 999,999,999 days, exact to the microsecond.
/// It is immutable, and equal to any other of the same length.
/// </summary>
public sealed partial class timedelta : PyObject, IComparable<timedelta>
{
    private const int MaxDays = 999_999_999;

    /// <summary>The sum of the parts, each an int or a float. Half a microsecond rounds to the even one.</summary>
    public timedelta(
        PyValue? days = null, PyValue? seconds = null, PyValue? microseconds = null, PyValue? milliseconds = null,
        PyValue? minutes = null, PyValue? hours = null, PyValue? weeks = null)
    {
        // The order matters to the last bit of the fractions' sum.
        var sum = default(DurationSum);
        sum.Add(microseconds, 1, nameof(microseconds));
        sum.Add(milliseconds, 1000, nameof(milliseconds));
        sum.Add(seconds, Timeline.Second, nameof(seconds));
        sum.Add(minutes, Timeline.Minute, nameof(minutes));
        sum.Add(hours, Timeline.Hour, nameof(hours));
        sum.Add(days, Timeline.Day, nameof(days));
        sum.Add(weeks, 7 * Timeline.Day, nameof(weeks));
        (this.days, Rest) = Normalize(sum.Rounded());
    }

    private timedelta((int Days, long Microseconds) parts) => (days, Rest) = parts;

    /// <summary>The most negative duration.</summary>
    public static timedelta min { get; } = new((-MaxDays, 0L));

    /// <summary>The longest duration.</summary>
    public static timedelta max { get; } = new((MaxDays, Timeline.Day - 1));

    /// <summary>One microsecond.</summary>
    public static timedelta resolution { get; } = Of(1);

    /// <summary>Whole days, rounded down. Only this part can be negative.</summary>
    public int days { get; }

    /// <summary>Seconds past the whole days, from 0 to 86,399.</summary>
    public int seconds => (int)(Rest / Timeline.Second);

    /// <summary>Microseconds past the whole seconds.</summary>
    public int microseconds => (int)(Rest % Timeline.Second);

    /// <summary>The whole length in microseconds.</summary>
    internal Int128 Total => Math.BigMul((long)days, Timeline.Day) + Rest;

    internal override string TypeName => "datetime.timedelta";

    internal override bool IsTrue => days != 0 || Rest != 0;

    private long Rest { get; }

    /// <summary>The same duration, less any fraction of a microsecond.</summary>
    public static explicit operator timedelta(TimeSpan value) => Of(value.Ticks / TimeSpan.TicksPerMicrosecond);

    /// <summary>The same duration. Raises <see cref="OverflowError"/> beyond about 10 million days.</summary>
    public static explicit operator TimeSpan(timedelta value)
    {
        Int128 ticks = Require.Receiver(value, nameof(days)).Total * TimeSpan.TicksPerMicrosecond;
        return ticks >= long.MinValue && ticks <= long.MaxValue ? new((long)ticks) : throw new OverflowError("timedelta is too long for a TimeSpan");
    }

    /// <summary>The timedelta held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator timedelta(PyValue value) => value.As<timedelta>();

    /// <summary>The length in seconds.</summary>
    public double total_seconds() => Timeline.ToSeconds(Total);

    /// <summary>Python's <c>str()</c>, such as <c>-1 day, 23:59:54</c>.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        if (days != 0)
            text.Append(CultureInfo.InvariantCulture, $"{days} {(days is 1 or -1 ? "day" : "days")}, ");
        text.Append(CultureInfo.InvariantCulture, $"{seconds / 3600}:{seconds / 60 % 60:D2}:{seconds % 60:D2}");
        return (microseconds == 0 ? text : text.Append('.').Digits(microseconds, 6)).ToString();
    }

    internal static timedelta Of(Int128 microseconds) => new(Normalize(microseconds));

    internal override PyObject Copy(CopyMemo? memo) => this;

    internal override void WriteRepr(StringBuilder text)
    {
        (string Name, int Value)[] parts = [(nameof(days), days), (nameof(seconds), seconds), (nameof(microseconds), microseconds)];
        text.Append("datetime.timedelta(")
            .AppendJoin(", ", parts.Where(part => part.Value != 0).Select(part => $"{part.Name}={Repr.Of(part.Value)}").DefaultIfEmpty("0"))
            .Append(')');
    }

    internal override bool? EqualTo(PyValue other) => other.Reference is timedelta peer ? Total == peer.Total : null;

    internal override bool? OrderedTo(PyValue other, OrderOp op) => other.Reference is timedelta peer ? op.Holds(Total.CompareTo(peer.Total)) : null;

    internal override long Hash(HashFlavor flavor) => Hashing.OfItems([days, seconds, microseconds], flavor);

    private static (int Days, long Microseconds) Normalize(Int128 total)
    {
        (Int128 days, Int128 rest) = total == (long)total ? Integers.DivMod((long)total, Timeline.Day) : Integers.DivMod(total, (Int128)Timeline.Day);
        if (days != (int)days)
            throw new OverflowError("Python int too large to convert to C int");
        return Int128.Abs(days) <= MaxDays ? ((int)days, (long)rest) : throw new OverflowError($"days={Repr.Of((int)days)}; must have magnitude <= {MaxDays}");
    }

    /// <summary>Adds whole microseconds exactly, and keeps the fractions apart so that they are rounded once.</summary>
    private struct DurationSum
    {
        private Int128 _whole;
        private BigInteger _huge;
        private double _fraction;

        public void Add(PyValue? part, long unit, string name)
        {
            if (part is not { } amount)
                return;
            if (amount.HasProtocol)
                amount = amount.Protocol.AsNumber() ?? amount;
            if (amount.IsFloat)
            {
                double value = amount.RawDouble, scaled = (value - Math.Truncate(value)) * unit;
                amount = Floats.Truncate(value);
                _whole += (long)scaled;
                _fraction += scaled - Math.Truncate(scaled);
            }

            if (amount.FitsLong)
                _whole += Math.BigMul(amount.RawLong, unit);
            else if (amount.IsInteger)
                _huge += amount.RawBigInteger * unit;
            else
                throw new TypeError($"unsupported type for timedelta {name} component: {amount.TypeName}");
        }

        public readonly Int128 Rounded()
        {
            Int128 whole = _huge.IsZero ? _whole : Int128.CreateSaturating(_huge + _whole);
            double below = Math.Floor(_fraction);
            return Math.Abs(_fraction % 1) != 0.5 ? whole + (long)Math.Round(_fraction)
                : whole + (long)below + (Int128.IsOddInteger(whole + (long)below) ? 1 : 0);
        }
    }
}
