namespace PySharp;

/// <summary>
/// A <c>tzinfo</c> argument for which null means "no zone", and leaving it out means "keep the zone".
/// Pass a zone or null; there is no need to name this type.
/// </summary>
public readonly struct ZoneArgument
{
    private readonly tzinfo? _zone;
    private readonly bool _given;

    private ZoneArgument(tzinfo? zone) => (_zone, _given) = (zone, true);

    /// <summary>Passes a zone, or null for none.</summary>
    public static implicit operator ZoneArgument(tzinfo? zone) => new(zone);

    internal tzinfo? Or(tzinfo? current) => _given ? _zone : current;
}
