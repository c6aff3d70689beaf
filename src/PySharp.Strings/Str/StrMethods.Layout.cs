namespace PySharp;

public static partial class StrMethods
{
    /// <summary>The text without any of <paramref name="chars"/> at either end. By default, without whitespace.</summary>
    public static string strip(this string self, string? chars = null) => Strip(Self(self), chars, Sides.Both);

    /// <summary>The text without any of <paramref name="chars"/> at its start. By default, without whitespace.</summary>
    public static string lstrip(this string self, string? chars = null) => Strip(Self(self), chars, Sides.Left);

    /// <summary>The text without any of <paramref name="chars"/> at its end. By default, without whitespace.</summary>
    public static string rstrip(this string self, string? chars = null) => Strip(Self(self), chars, Sides.Right);

    /// <summary>The text, padded on both sides to a width.</summary>
    public static string center(this string self, long width, string fillchar = " ") => Padding.Pad<char>(Self(self), width, Fill(fillchar), Sides.Both).ToText();

    /// <summary>The text, padded on the right to a width.</summary>
    public static string ljust(this string self, long width, string fillchar = " ") => Padding.Pad<char>(Self(self), width, Fill(fillchar), Sides.Right).ToText();

    /// <summary>The text, padded on the left to a width.</summary>
    public static string rjust(this string self, long width, string fillchar = " ") => Padding.Pad<char>(Self(self), width, Fill(fillchar), Sides.Left).ToText();

    /// <summary>The text, padded to a width with zeros on the left, after any sign.</summary>
    public static string zfill(this string self, long width) => Padding.WithZeros<char>(Self(self), width).ToText();

    /// <summary>The text with each tab replaced by spaces up to the next tab stop.</summary>
    public static string expandtabs(this string self, int tabsize = 8) => Padding.ExpandTabs<char>(Self(self), tabsize).ToText();

    private static string Strip(string text, string? chars, Sides sides) =>
        text[chars is null ? Stripping.Whitespace<char>(text, sides) : Stripping.AnyOf<char>(text, chars, sides)];

    private static int Fill(string fillchar) =>
        fillchar is null ? throw new TypeError("The fill character must be a unicode character, not NoneType")
        : CodePoints.Length(fillchar) != 1 ? throw new TypeError("The fill character must be exactly one character long")
        : CodePoints.At(fillchar, 0);
}
