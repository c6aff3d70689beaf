using System.Text;

namespace PySharp;

/// <summary>Python's <c>datetime.timezone</c>: a fixed offset from UTC. Two are equal if their offsets are, whatever their names.</summary>
public sealed class timezone : tzinfo
{
    private readonly timedelta _offset;
    private readonly string? _name;

    /// <summary>A zone that is <paramref name="offset"/> ahead of UTC, by less than a day either way.</summary>
    public timezone(timedelta offset, string? name = null)
    {
        if (offset is null)
            throw new TypeError("timezone() argument 1 must be datetime.timedelta, not None");
        (_offset, _name) = IsOffset(offset) ? (offset, name) : throw new ValueError($"{OffsetRule}, not {Repr.Of(offset)}.");
    }

    /// <summary>UTC.</summary>
    public static timezone utc { get; } = new(timedelta.Of(0));

    /// <summary>UTC-23:59.</summary>
    public static timezone min { get; } = Of(Timeline.Minute - Timeline.Day);

    /// <summary>UTC+23:59.</summary>
    public static timezone max { get; } = Of(Timeline.Day - Timeline.Minute);

    internal override string TypeName => "datetime.timezone";

    // Python has one object for UTC, however it is made.
    internal override object Identity => IsUtc ? utc : this;

    private bool IsUtc => _name is null && !_offset.IsTrue;

    /// <summary>The fixed offset.</summary>
    public override timedelta utcoffset(datetime? dt) => _offset;

    /// <summary>Always null.</summary>
    public override timedelta? dst(datetime? dt) => null;

    /// <summary>The name given, or else one such as <c>UTC</c> or <c>UTC+05:30</c>.</summary>
    public override string tzname(datetime? dt) => _name ?? (IsUtc ? "UTC" : new StringBuilder("UTC").Offset((long)_offset.Total, ":").ToString());

    /// <inheritdoc/>
    public override datetime fromutc(datetime dt) => RequireOwn(dt).Shifted(_offset.Total, this);

    /// <summary>Python's <c>str()</c>: the name.</summary>
    public override string ToString() => tzname(null);

    internal static timezone Of(long microseconds) => microseconds == 0 ? utc : new(timedelta.Of(microseconds));

    internal override void WriteRepr(StringBuilder text) =>
        text.Append(TypeName).Append(IsUtc ? ".utc" : _name is null ? $"({Repr.Of(_offset)})" : $"({Repr.Of(_offset)}, {Repr.Of(_name)})");

    internal override bool? EqualTo(PyValue other) => other.Reference is timezone peer ? _offset.Total == peer._offset.Total : null;

    internal override long Hash(HashFlavor flavor) => _offset.Hash(flavor);
}
