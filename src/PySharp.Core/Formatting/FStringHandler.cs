using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>What the compiler builds for the argument of <see cref="Builtins.f"/>. It is not for direct use.</summary>
[InterpolatedStringHandler]
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct FStringHandler(int literalLength, int formattedCount)
{
    private DefaultInterpolatedStringHandler _text = new(literalLength, formattedCount);

    /// <summary>Adds the text between holes.</summary>
    public void AppendLiteral(string value) => _text.AppendLiteral(value);

    /// <summary>Adds a hole. <paramref name="format"/> is a Python format spec, and <paramref name="alignment"/> is C#'s, in code points.</summary>
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
    {
        string text = Formatter.Format(PyValue.From(value), format ?? "");
        _text.AppendLiteral(alignment == 0 ? text : Formatter.Pad("", text, new FormatSpec { Width = Math.Abs((long)alignment), Align = alignment < 0 ? '<' : '>' }));
    }

    /// <inheritdoc cref="AppendFormatted{T}"/>
    public void AppendFormatted(string? value, int alignment = 0, string? format = null) => AppendFormatted<string?>(value, alignment, format);

    /// <inheritdoc cref="AppendFormatted{T}"/>
    public void AppendFormatted(scoped ReadOnlySpan<char> value, int alignment = 0, string? format = null) => AppendFormatted(value.ToString(), alignment, format);

    internal string ToStringAndClear() => _text.ToStringAndClear();
}
