using System.Text;

namespace PySharp;

public static partial class StrMethods
{
    /// <summary>The text in lower case. A Σ that ends a word becomes ς.</summary>
    public static string lower(this string self) => Ascii.IsValid(Self(self)) ? self.ToLowerInvariant() : Casing.Change<char>(self, CaseChange.Lower).ToText();

    /// <summary>The text in upper case, which may be longer: ß becomes SS.</summary>
    public static string upper(this string self) => Ascii.IsValid(Self(self)) ? self.ToUpperInvariant() : Casing.Change<char>(self, CaseChange.Upper).ToText();

    /// <summary>The text with case removed, for caseless comparison.</summary>
    public static string casefold(this string self) => Ascii.IsValid(Self(self)) ? self.ToLowerInvariant() : Casing.Change<char>(self, CaseChange.Fold).ToText();

    /// <summary>The text with upper and lower case exchanged.</summary>
    public static string swapcase(this string self) => Casing.Change<char>(Self(self), CaseChange.Swap).ToText();

    /// <summary>The first character in title case, and the rest in lower case.</summary>
    public static string capitalize(this string self) => Casing.Change<char>(Self(self), CaseChange.Capitalize).ToText();

    /// <summary>Each run of cased letters capitalized, so <c>it's</c> becomes <c>It'S</c>.</summary>
    public static string title(this string self) => Casing.Change<char>(Self(self), CaseChange.Title).ToText();

    /// <summary>Whether there are characters, and all are letters.</summary>
    public static bool isalpha(this string self) => Classifying.IsAll<char>(Self(self), CharClass.Alpha);

    /// <summary>Whether there are characters, and all are letters or numeric.</summary>
    public static bool isalnum(this string self) => Classifying.IsAll<char>(Self(self), CharClass.Alnum);

    /// <summary>Whether there are characters, and all are the digits 0 to 9 of some script.</summary>
    public static bool isdecimal(this string self) => Classifying.IsAll<char>(Self(self), CharClass.Decimal);

    /// <summary>Whether there are characters, and all are digits. ² is one.</summary>
    public static bool isdigit(this string self) => Classifying.IsAll<char>(Self(self), CharClass.Digit);

    /// <summary>Whether there are characters, and all have a numeric value, as ½ has.</summary>
    public static bool isnumeric(this string self) => Classifying.IsAll<char>(Self(self), CharClass.Numeric);

    /// <summary>Whether there are cased characters, and all are lower case.</summary>
    public static bool islower(this string self) => Classifying.HasOnlyCase<char>(Self(self), CharClass.Lower);

    /// <summary>Whether there are cased characters, and all are upper case.</summary>
    public static bool isupper(this string self) => Classifying.HasOnlyCase<char>(Self(self), CharClass.Upper);

    /// <summary>Whether there are cased characters, and just the first of each run is a capital.</summary>
    public static bool istitle(this string self) => Classifying.IsTitle<char>(Self(self));

    /// <summary>Whether there are characters, and all are whitespace.</summary>
    public static bool isspace(this string self) => Classifying.IsSpace<char>(Self(self));

    /// <summary>Whether all characters are ASCII. True for empty text.</summary>
    public static bool isascii(this string self) => Ascii.IsValid(Self(self));

    /// <summary>Whether the text has the form of a Python name. A keyword has.</summary>
    public static bool isidentifier(this string self) => Unicode.IsIdentifier(Self(self));

    /// <summary>Whether <c>repr</c> would write no character as a code. True for empty text.</summary>
    public static bool isprintable(this string self)
    {
        foreach (int point in CodePoints.Enumerate(Self(self)))
        {
            if (!Unicode.IsPrintable(point))
                return false;
        }

        return true;
    }
}
