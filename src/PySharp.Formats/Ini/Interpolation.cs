namespace PySharp;

/// <summary>The hooks through which a parser passes values. This class leaves them alone. A value is null if its option has none.</summary>
public class Interpolation
{
    /// <summary>What <c>get</c> returns for a stored value. <paramref name="defaults"/> holds every option that the section can see.</summary>
    public virtual string? before_get(RawConfigParser parser, string section, string option, string? value, IReadOnlyDictionary<string, string?> defaults) => value;

    /// <summary>What <c>set</c> stores for a value.</summary>
    public virtual string before_set(RawConfigParser parser, string section, string option, string value) => value;

    /// <summary>What is stored for a value read from a file.</summary>
    public virtual string? before_read(RawConfigParser parser, string section, string option, string? value) => value;

    /// <summary>What is written to a file for a stored value.</summary>
    public virtual string? before_write(RawConfigParser parser, string section, string option, string? value) => value;
}

/// <summary>Expands <c>%(name)s</c> to an option of the same section, and <c>%%</c> to <c>%</c>.</summary>
public class BasicInterpolation : Interpolation
{
    /// <inheritdoc/>
    public override string? before_get(RawConfigParser parser, string section, string option, string? value, IReadOnlyDictionary<string, string?> defaults) =>
        new Expansion(ReferenceStyle.Percent, parser).Of(section, option, value, defaults);

    /// <inheritdoc/>
    public override string before_set(RawConfigParser parser, string section, string option, string value) => ReferenceStyle.Percent.Check(value);
}

/// <summary>Expands <c>${name}</c> and <c>${section:name}</c> to an option, and <c>$$</c> to <c>$</c>.</summary>
public class ExtendedInterpolation : Interpolation
{
    /// <inheritdoc/>
    public override string? before_get(RawConfigParser parser, string section, string option, string? value, IReadOnlyDictionary<string, string?> defaults) =>
        new Expansion(ReferenceStyle.Dollar, parser).Of(section, option, value, defaults);

    /// <inheritdoc/>
    public override string before_set(RawConfigParser parser, string section, string option, string value) => ReferenceStyle.Dollar.Check(value);
}
