using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

// C# allows nothing after a params parameter, so each count of values has an overload that takes the keywords.
// Their priority also keeps an array from being spread over the params one.
public static partial class Builtins
{
    /// <summary>Writes the <c>str()</c> of each value to standard output, with spaces between and a newline after.</summary>
    public static void print(params ReadOnlySpan<object?> args) => Print(args, null, null, null, false);

    /// <summary>Writes the <c>str()</c> of each value, with <c>sep</c> between and <c>end</c> after, to <c>file</c> or standard output.</summary>
    [OverloadResolutionPriority(2)]
    public static void print(PyValue first, KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([first], sep, end, file, flush);

    /// <inheritdoc cref="print(PyValue, KeywordOnly, string, string, TextWriter, bool)"/>
    [OverloadResolutionPriority(1)]
    public static void print(KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([], sep, end, file, flush);

    /// <inheritdoc cref="print(PyValue, KeywordOnly, string, string, TextWriter, bool)"/>
    [OverloadResolutionPriority(1)]
    public static void print(object? first, KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([first], sep, end, file, flush);

    /// <inheritdoc cref="print(PyValue, KeywordOnly, string, string, TextWriter, bool)"/>
    [OverloadResolutionPriority(1)]
    public static void print(
        object? first, object? second,
        KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([first, second], sep, end, file, flush);

    /// <inheritdoc cref="print(PyValue, KeywordOnly, string, string, TextWriter, bool)"/>
    [OverloadResolutionPriority(1)]
    public static void print(
        object? first, object? second, object? third,
        KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([first, second, third], sep, end, file, flush);

    /// <inheritdoc cref="print(PyValue, KeywordOnly, string, string, TextWriter, bool)"/>
    [OverloadResolutionPriority(1)]
    public static void print(
        object? first, object? second, object? third, object? fourth,
        KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([first, second, third, fourth], sep, end, file, flush);

    /// <inheritdoc cref="print(PyValue, KeywordOnly, string, string, TextWriter, bool)"/>
    [OverloadResolutionPriority(1)]
    public static void print(
        object? first, object? second, object? third, object? fourth, object? fifth,
        KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([first, second, third, fourth, fifth], sep, end, file, flush);

    /// <inheritdoc cref="print(PyValue, KeywordOnly, string, string, TextWriter, bool)"/>
    [OverloadResolutionPriority(1)]
    public static void print(
        object? first, object? second, object? third, object? fourth, object? fifth, object? sixth,
        KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([first, second, third, fourth, fifth, sixth], sep, end, file, flush);

    /// <inheritdoc cref="print(PyValue, KeywordOnly, string, string, TextWriter, bool)"/>
    [OverloadResolutionPriority(1)]
    public static void print(
        object? first, object? second, object? third, object? fourth, object? fifth, object? sixth, object? seventh,
        KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([first, second, third, fourth, fifth, sixth, seventh], sep, end, file, flush);

    /// <inheritdoc cref="print(PyValue, KeywordOnly, string, string, TextWriter, bool)"/>
    [OverloadResolutionPriority(1)]
    public static void print(
        object? first, object? second, object? third, object? fourth, object? fifth, object? sixth, object? seventh, object? eighth,
        KeywordOnly _ = default, string? sep = " ", string? end = "\n", TextWriter? file = null, bool flush = false) =>
        Print([first, second, third, fourth, fifth, sixth, seventh, eighth], sep, end, file, flush);

    private static void Print(ReadOnlySpan<object?> values, string? sep, string? end, TextWriter? file, bool flush)
    {
        // One write, so that lines from several threads do not mix.
        var line = new StringBuilder();
        for (int i = 0; i < values.Length; i++)
            line.Append(i == 0 ? "" : sep ?? " ").Append(str(values[i]));
        file ??= Console.Out;
        file.Write(line.Append(end ?? "\n").ToString());
        if (flush)
            file.Flush();
    }
}
