using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class StrMethods
{
    /// <summary>The text with each <c>{field!conversion:spec}</c> replaced. Pass a keyword as <c>kw("name", value)</c>, and Python's <c>*items</c> as <c>[.. items]</c>.</summary>
    public static string format(this string self, params ReadOnlySpan<object?> args) => FormatFields.Of(args).Expand(Self(self));

    /// <summary>Formats one argument. An array is one list, and is not spread.</summary>
    [OverloadResolutionPriority(1)]
    public static string format(this string self, object? arg) => FormatFields.Of([arg]).Expand(Self(self));

    /// <summary>Like <c>format</c>, with the fields looked up in a mapping.</summary>
    public static string format_map(this string self, object? mapping) => new FormatFields(null, PyValue.From(mapping)).Expand(Self(self));
}
