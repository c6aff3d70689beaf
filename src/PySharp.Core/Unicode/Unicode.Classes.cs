namespace PySharp;

/// <summary>The classes behind <c>isalpha</c> and its kin.</summary>
[Flags]
internal enum CharClass
{
    Alpha = 1,
    Decimal = 2,
    Digit = 4,
    Numeric = 8,
    Lower = 16,
    Upper = 32,
    Title = 64,
    CaseIgnorable = 128,
    Alnum = Alpha | Numeric,
    Cased = Lower | Upper | Title,
}

internal static partial class Unicode
{
    private static readonly PagedLookup Classes = new(point => (int)(
        (InRanges(UnicodeTables.Alpha, point) ? CharClass.Alpha : 0)
        | (DecimalValue(point) >= 0 ? CharClass.Decimal : 0)
        | (InRanges(UnicodeTables.Digit, point) ? CharClass.Digit : 0)
        | (InRanges(UnicodeTables.Numeric, point) ? CharClass.Numeric : 0)
        | (InRanges(UnicodeTables.Lowercase, point) ? CharClass.Lower : 0)
        | (InRanges(UnicodeTables.Uppercase, point) ? CharClass.Upper : 0)
        | (InRanges(UnicodeTables.Titlecase, point) ? CharClass.Title : 0)
        | (InRanges(UnicodeTables.CaseIgnorable, point) ? CharClass.CaseIgnorable : 0)));

    public static CharClass ClassOf(int codePoint) => (CharClass)Classes[codePoint];

    /// <summary>Whether a code point is in any of the classes.</summary>
    public static bool Is(int codePoint, CharClass classes) => (ClassOf(codePoint) & classes) != 0;

    /// <summary>What <c>\w</c> matches.</summary>
    public static bool IsWord(int codePoint) => codePoint == '_' || Is(codePoint, CharClass.Alnum);
}
