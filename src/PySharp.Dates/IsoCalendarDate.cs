using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>The tuple that <see cref="date.isocalendar"/> returns.</summary>
public sealed class IsoCalendarDate : PyTuple
{
    internal IsoCalendarDate(int year, int week, int weekday)
        : base([year, week, weekday], owned: true)
    {
    }

    /// <summary>The year that the week's Thursday is in.</summary>
    public int year => (int)this[0];

    /// <summary>The week, from 1 to 53.</summary>
    public int week => (int)this[1];

    /// <summary>The day of the week, where Monday is 1.</summary>
    public int weekday => (int)this[2];

    internal override string TypeName => "datetime.IsoCalendarDate";

    internal override void WriteRepr(StringBuilder text) =>
        text.Append(CultureInfo.InvariantCulture, $"{TypeName}(year={year}, week={week}, weekday={weekday})");
}
