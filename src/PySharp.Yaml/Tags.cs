using System.Text.RegularExpressions;

namespace PySharp;

/// <summary>The standard tags, and which of them PyYAML gives to a plain scalar.</summary>
internal static partial class Tags
{
    public const string Prefix = "tag:yaml.org,2002:";
    public const string Null = Prefix + "null";
    public const string Bool = Prefix + "bool";
    public const string Int = Prefix + "int";
    public const string Float = Prefix + "float";
    public const string Str = Prefix + "str";
    public const string Binary = Prefix + "binary";
    public const string Timestamp = Prefix + "timestamp";
    public const string Seq = Prefix + "seq";
    public const string Map = Prefix + "map";
    public const string Set = Prefix + "set";
    public const string OrderedMap = Prefix + "omap";
    public const string Pairs = Prefix + "pairs";
    public const string Merge = Prefix + "merge";
    public const string Value = Prefix + "value";

    private const string Exponent = "(?:[eE][-+][0-9]+)?";
    private const string Sixties = "(?::[0-5]?[0-9])+";

    /// <summary>A date, perhaps with a time and a zone.</summary>
    [GeneratedRegex("""
        ^(?<year>[0-9]{4}) - (?<month>[0-9]{1,2}) - (?<day>[0-9]{1,2})
        (?: (?:[Tt]|[\x20\t]+) (?<hour>[0-9]{1,2}) : (?<minute>[0-9]{2}) : (?<second>[0-9]{2}) (?:\.(?<fraction>[0-9]*))?
            (?: [\x20\t]* (?<zone> Z | (?<zoneHour>[-+][0-9]{1,2}) (?::(?<zoneMinute>[0-9]{2}))? ) )? )?$
        """, RegexOptions.IgnorePatternWhitespace)]
    public static partial Regex TimestampPattern { get; }

    [GeneratedRegex($"^[-+]?(?:0[0-7_]*|0b[01_]+|0x[0-9a-fA-F_]+|[1-9][0-9_]*(?:{Sixties})?)$")]
    private static partial Regex IntPattern { get; }

    [GeneratedRegex($@"^(?:[-+]?(?:[0-9][0-9_]*(?:\.[0-9_]*{Exponent}|{Sixties}\.[0-9_]*)|\.(?:inf|Inf|INF))|\.(?:[0-9][0-9_]*{Exponent}|nan|NaN|NAN))$")]
    private static partial Regex FloatPattern { get; }

    public static string Resolve(string text) => text switch
    {
        "" or "~" or "null" or "Null" or "NULL" => Null,
        "true" or "True" or "TRUE" or "yes" or "Yes" or "YES" or "on" or "On" or "ON" => Bool,
        "false" or "False" or "FALSE" or "no" or "No" or "NO" or "off" or "Off" or "OFF" => Bool,
        "<<" => Merge,
        "=" => Value,
        "!" or "&" or "*" => Prefix + "yaml",
        [not ((>= '0' and <= '9') or '-' or '+' or '.'), ..] => Str,
        _ when IntPattern.IsMatch(text) => Int,
        _ when FloatPattern.IsMatch(text) => Float,

        // A date alone needs two digits for its month and its day.
        _ => text.Length >= "2000-01-01".Length && TimestampPattern.IsMatch(text) ? Timestamp : Str,
    };
}
