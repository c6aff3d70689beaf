using System.Text.RegularExpressions;

namespace PySharp.Cli.Json;

/// <summary>Colours valid JSON with the terminal's own palette. Spectre.Console would also wrap and re-lay the text.</summary>
internal static partial class Colors
{
    private const string Key = "\e[1;34m", Text = "\e[32m", Number = "\e[33m", Word = "\e[35m", Plain = "\e[0m";

    public static string Paint(string text) => Token().Replace(text, token =>
    {
        string color = token.ValueSpan switch
        {
            ['"', ..] => text.AsSpan(token.Index + token.Length).StartsWith(':') ? Key : Text,
            [.., >= '0' and <= '9'] => Number,
            _ => Word,
        };
        return color + token.Value + Plain;
    });

    [GeneratedRegex("""
        "(?>[^"\\]+|\\.)*"|[-+.\w]+
        """)]
    private static partial Regex Token();
}
