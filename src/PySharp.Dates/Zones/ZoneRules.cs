using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's questions about a zone, folds and gaps included, answered from a <see cref="TimeZoneInfo"/>'s offsets.</summary>
internal sealed class ZoneRules
{
    private static readonly ConditionalWeakTable<TimeZoneInfo, ZoneRules> Known = [];

    private readonly TimeZoneInfo _zone;
    private readonly Lazy<ZoneAbbreviations?> _abbreviations;

    private ZoneRules(TimeZoneInfo zone) =>
        (_zone, _abbreviations, IsFixed) = (zone, new(() => ZoneAbbreviations.Read(zone.Id)), zone.GetAdjustmentRules().Length == 0);

    public static ZoneRules Local => Of(TimeZoneInfo.Local);

    public bool IsFixed { get; }

    public static ZoneRules Of(TimeZoneInfo zone) => Known.GetValue(zone, static zone => new(zone));

    public long OffsetAt(long utc) => _zone.GetUtcOffset(Timeline.ToUtcDateTime(utc)).Ticks / TimeSpan.TicksPerMicrosecond;

    public long OffsetOnClock(long wall, int fold) => OffsetAt(RuleInstant(wall, fold));

    /// <summary>
    /// An instant whose rule applies to a clock reading. Where the clocks repeat or skip the reading,
    /// fold 0 takes the rule before the change and fold 1 the rule after it.
    /// </summary>
    public long RuleInstant(long wall, int fold)
    {
        long before = OffsetAt(wall - Timeline.Day), after = OffsetAt(wall + Timeline.Day);
        if (before == after)
            return wall - before;
        bool fitsBefore = OffsetAt(wall - before) == before, fitsAfter = OffsetAt(wall - after) == after;
        return (fitsBefore == fitsAfter ? fold == 0 : fitsBefore) ? wall - Timeline.Day : wall + Timeline.Day;
    }

    /// <summary>The offset at an instant, and whether the clocks have shown that reading before.</summary>
    public (long Offset, int Fold) FromUtc(long utc)
    {
        long offset = OffsetAt(utc), setBack = OffsetAt(utc - Timeline.Day) - offset;
        return (offset, setBack > 0 && OffsetAt(utc - setBack) != offset ? 1 : 0);
    }

    /// <summary>How far the clock is ahead of the standard time that came before.</summary>
    public long SavingAt(long utc)
    {
        const long Step = 14 * Timeline.Day;
        if (!IsSummer(utc))
            return 0;
        long standard = utc;
        while (standard > 0 && IsSummer(standard))
            standard -= Step;
        long saving = OffsetAt(utc) - OffsetAt(standard);
        return saving != 0 && Math.Abs(saving) <= 2 * Timeline.Hour ? saving : Timeline.Hour;
    }

    public string NameAt(long utc) =>
        _abbreviations.Value?.At(utc, OffsetAt(utc)) ?? (_zone.Id == "UTC" ? "UTC" : IsSummer(utc) ? _zone.DaylightName : _zone.StandardName);

    /// <summary>The offset and name at an instant, as a zone that never changes.</summary>
    public timezone FixedAt(long utc) => new(timedelta.Of(OffsetAt(utc)), NameAt(utc));

    private bool IsSummer(long utc) => _zone.IsDaylightSavingTime(Timeline.ToUtcDateTime(utc));
}
