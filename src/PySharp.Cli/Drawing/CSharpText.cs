using static PySharp.Builtins;

namespace PySharp.Cli.Drawing;

/// <summary>Spells Python values as C# source.</summary>
internal static class CSharpText
{
    public static string Of(PyValue value) => value.Kind switch
    {
        PyKind.None => "null",
        PyKind.Str => json.dumps(value, ensure_ascii: !((string)value).isprintable()),
        PyKind.Slice => Of((Slice)value),
        _ => value.TryGet(out long _) ? repr(value) : $"@int(\"{value}\")",
    };

    /// <summary>A range where one can say it, since that is what a C# programmer would write.</summary>
    private static string Of(Slice slice) =>
        (slice.step.IsNone || slice.step == 1) && RangeEnd(slice.start) is { } start && RangeEnd(slice.stop) is { } stop
            ? $"{start}..{stop}"
            : $"slice({Of(slice.start)}, {Of(slice.stop)}{(slice.step.IsNone ? "" : ", " + Of(slice.step))})";

    private static string? RangeEnd(PyValue bound) => bound.IsNone ? "" : abs(bound) > int.MaxValue ? null : bound < 0 ? $"^{-bound}" : repr(bound);
}
