namespace PySharp;

/// <summary>The <c>is...</c> tests.</summary>
internal static class Classifying
{
    /// <summary>Whether there are points, and each is in one of the classes.</summary>
    public static bool IsAll<T>(ReadOnlySpan<T> text, CharClass classes) where T : unmanaged
    {
        for (int at = 0, point; at < text.Length; at += CodePoints.Width(point))
        {
            if (!Unicode.Is(point = Units.At(text, at), classes))
                return false;
        }

        return !text.IsEmpty;
    }

    public static bool IsSpace<T>(ReadOnlySpan<T> text) where T : unmanaged => !text.IsEmpty && text[Stripping.Whitespace(text, Sides.Left)].IsEmpty;

    /// <summary>Whether there are cased points, and all have this case.</summary>
    public static bool HasOnlyCase<T>(ReadOnlySpan<T> text, CharClass wanted) where T : unmanaged
    {
        CharClass seen = 0;
        for (int at = 0, point; at < text.Length && (seen & ~wanted) == 0; at += CodePoints.Width(point))
            seen |= Unicode.ClassOf(point = Units.At(text, at)) & CharClass.Cased;
        return seen == wanted;
    }

    /// <summary>Whether there are cased points, and just the first of each run of them is a capital.</summary>
    public static bool IsTitle<T>(ReadOnlySpan<T> text) where T : unmanaged
    {
        bool inWord = false, hasWord = false;
        for (int at = 0, point; at < text.Length; at += CodePoints.Width(point))
        {
            CharClass casing = Unicode.ClassOf(point = Units.At(text, at)) & CharClass.Cased;
            if (casing != 0 && (casing == CharClass.Lower) != inWord)
                return false;
            inWord = casing != 0;
            hasWord |= inWord;
        }

        return hasWord;
    }
}
