using System.Security;
using System.Text;

namespace PySharp;

/// <summary>
/// Python's <c>zoneinfo.ZoneInfo</c>: a place's rules, from <see cref="TimeZoneInfo"/>. Python keeps one object for each
/// key; here zones with the same rules are equal, and count as one zone in arithmetic and comparison.
/// </summary>
public sealed class ZoneInfo : tzinfo
{
    private readonly ZoneRules _rules;

    /// <summary>The zone with an IANA name, such as <c>Europe/Paris</c>.</summary>
    /// <exception cref="ZoneInfoNotFoundError">The system has no such zone.</exception>
    public ZoneInfo(string key) => (_rules, this.key) = (ZoneRules.Of(Find(key)), key);

    /// <summary>The zone with the rules of a .NET one.</summary>
    public ZoneInfo(TimeZoneInfo zone) => (_rules, key) = (ZoneRules.Of(Require.Receiver(zone, nameof(key))), zone.Id);

    /// <summary>The zone's name.</summary>
    public string key { get; }

    internal override string TypeName => "zoneinfo.ZoneInfo";

    internal override object Identity => _rules;

    /// <inheritdoc/>
    public override timedelta? utcoffset(datetime? dt) => Instant(dt) is { } utc ? timedelta.Of(_rules.OffsetAt(utc)) : null;

    /// <inheritdoc/>
    public override timedelta? dst(datetime? dt) => Instant(dt) is { } utc ? timedelta.Of(_rules.SavingAt(utc)) : null;

    /// <inheritdoc/>
    public override string? tzname(datetime? dt) => Instant(dt) is { } utc ? _rules.NameAt(utc) : null;

    /// <inheritdoc/>
    public override datetime fromutc(datetime dt)
    {
        (long offset, int fold) = _rules.FromUtc(RequireOwn(dt).Wall);
        return dt.Shifted(offset, this, fold);
    }

    /// <summary>Python's <c>str()</c>: the key.</summary>
    public override string ToString() => key;

    internal override void WriteRepr(StringBuilder text) => text.Append(TypeName).Append("(key=").Append(Repr.Of(key)).Append(')');

    internal override bool? EqualTo(PyValue other) => other.Reference is ZoneInfo peer ? Same(this, peer) : null;

    private static TimeZoneInfo Find(string key)
    {
        if (key is null)
            throw new TypeError("expected str, bytes or os.PathLike object, not NoneType");
        if (key.StartsWith('/'))
            throw new ValueError($"ZoneInfo keys may not be absolute paths, got: {key}");
        if (key.StartsWith("../", StringComparison.Ordinal))
            throw new ValueError($"ZoneInfo keys must refer to subdirectories of TZPATH, got: {key}");
        if (key.Split('/').Any(part => part is "" or "." or ".."))
            throw new ValueError($"ZoneInfo keys must be normalized relative paths, got: {key}");
        try
        {
            return TimeZoneInfo.FindSystemTimeZoneById(key);
        }
        catch (Exception error) when (error is TimeZoneNotFoundException or InvalidTimeZoneException or SecurityException)
        {
            throw new ZoneInfoNotFoundError($"No time zone found with key {key}", error);
        }
    }

    /// <summary>An instant at which the rule for a local time is in force. A bare time has one only if the rule never changes.</summary>
    private long? Instant(datetime? local) => local is not null ? _rules.RuleInstant(local.Wall, local.fold) : _rules.IsFixed ? Timeline.UnixEpoch : null;
}

/// <summary>The system has no time zone with the key.</summary>
public class ZoneInfoNotFoundError(string message, Exception? cause = null) : KeyError(message, cause);
