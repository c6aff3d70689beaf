using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>The tuple that <see cref="date.timetuple"/> returns.</summary>
public sealed class struct_time : PyTuple
{
    internal struct_time(DateFields at, int isDst)
        : base([at.Day.Year, at.Day.Month, at.Day.Day, at.Hour, at.Minute, at.Second, at.Day.DayNumber % 7, at.Day.DayOfYear, isDst], owned: true)
    {
    }

    /// <summary>The year.</summary>
    public int tm_year => (int)this[0];

    /// <summary>The month, from 1.</summary>
    public int tm_mon => (int)this[1];

    /// <summary>The day of the month, from 1.</summary>
    public int tm_mday => (int)this[2];

    /// <summary>The hour.</summary>
    public int tm_hour => (int)this[3];

    /// <summary>The minute.</summary>
    public int tm_min => (int)this[4];

    /// <summary>The second.</summary>
    public int tm_sec => (int)this[5];

    /// <summary>The day of the week, where Monday is 0.</summary>
    public int tm_wday => (int)this[6];

    /// <summary>The day of the year, from 1.</summary>
    public int tm_yday => (int)this[7];

    /// <summary>1 in daylight saving time, 0 outside it, and -1 if that is unknown.</summary>
    public int tm_isdst => (int)this[8];

    internal override string TypeName => "time.struct_time";

    internal override void WriteRepr(StringBuilder text) => text
        .Append(CultureInfo.InvariantCulture, $"{TypeName}(tm_year={tm_year}, tm_mon={tm_mon}, tm_mday={tm_mday}, tm_hour={tm_hour}, tm_min={tm_min}, ")
        .Append(CultureInfo.InvariantCulture, $"tm_sec={tm_sec}, tm_wday={tm_wday}, tm_yday={tm_yday}, tm_isdst={tm_isdst})");
}
