using System.Globalization;
using System.Text;
using Spectre.Console;

namespace PySharp.Cli.Json;

/// <summary>Python's message for bad input, then the line with a caret under the fault, then a hint.</summary>
internal static class ErrorReport
{
    // How much of a long line is shown on each side of the fault.
    private const int Reach = 36;

    public static IEnumerable<string> Lines(ValueError error, InputLayout layout)
    {
        yield return error.Message;
        if (error is UnicodeDecodeError)
            yield return "hint: name the input's encoding, as in --encoding cp1252, or save it as UTF-8";
        if (error is UnicodeEncodeError)
            yield return "hint: a lone surrogate can only be written as an escape; leave out --no-ensure-ascii";
        if (error is not JSONDecodeError fault)
            yield break;

        (string text, int offset) = fault.Surroundings ?? (fault.doc, fault.doc.Length == 0 ? 0 : CodePoints.Map(fault.doc).ToOffset((int)fault.pos));
        if (text.Length > 0)
        {
            (string before, string after) = Excerpt(text, offset);
            string gutter = fault.lineno.ToString(CultureInfo.InvariantCulture);
            yield return $" {gutter} | {before}{after}".TrimEnd();
            yield return $" {new string(' ', gutter.Length)} | {new string(' ', before.GetCellWidth())}^";
        }

        if (Hint(fault.msg, text.AsSpan(offset), layout) is { } hint)
            yield return "hint: " + hint;
    }

    private static string? Hint(string message, ReadOnlySpan<char> rest, InputLayout layout) => (message, layout) switch
    {
        (JsonFaults.TrailingCommaInArray or JsonFaults.TrailingCommaInObject, _) => "JSON allows no trailing comma; remove it",
        (JsonFaults.ExpectingValue or JsonFaults.ExpectingKey, _) when rest is ['\'' or '‘' or '“', ..] =>
            $"JSON strings need plain double quotes, not {(rest[0] == '\'' ? "single" : "curly")} quotes",
        (JsonFaults.ExpectingValue, _) when rest.StartsWith("True") || rest.StartsWith("False") || rest.StartsWith("None") =>
            "JSON spells Python's True, False and None as true, false and null",
        _ when rest is ['/', '/' or '*', ..] or ['#', ..] && message.StartsWith("Ex", StringComparison.Ordinal) => "JSON has no comments",
        (JsonFaults.ExtraData, _) when rest is ['{' or '[' or '"' or '-' or 't' or 'f' or 'n' or (>= '0' and <= '9'), ..] =>
            layout == InputLayout.Single ? "the input holds several documents; use --stream, or --json-lines if each has its own line" : "the line holds several documents; use --stream",
        (_, InputLayout.Lines) when rest.IsEmpty => "if a value runs over several lines, use --stream",
        _ => null,
    };

    private static (string Before, string After) Excerpt(string text, int offset)
    {
        ReadOnlySpan<char> before = text.AsSpan(0, offset), after = text.AsSpan(offset);
        before = before[(before.LastIndexOf('\n') + 1)..];
        after = after.IndexOfAny('\n', '\r') is >= 0 and var end ? after[..end] : after;
        return (before.Length > Reach ? "..." + Visible(before[^Reach..]) : Visible(before), after.Length > Reach ? Visible(after[..Reach]) + "..." : Visible(after));
    }

    // Control characters in the input must not reach the terminal.
    private static string Visible(ReadOnlySpan<char> text)
    {
        var shown = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
            shown.Append(rune.Value == '\t' ? " " : Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format ? "\uFFFD" : rune.ToString());
        return shown.ToString();
    }
}
