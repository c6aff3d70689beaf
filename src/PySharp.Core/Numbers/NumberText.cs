using System.Text;

namespace PySharp;

/// <summary>What <c>int(text)</c> and <c>float(text)</c> accept alike: any script's digits and spaces, and underscores between digits.</summary>
internal static class NumberText
{
    /// <summary>The value of a digit in bases up to 36, or 99.</summary>
    public static int DigitValue(char character) =>
        char.IsAsciiDigit(character) ? character - '0' : char.IsAsciiLetter(character) ? (character | 0x20) - 'a' + 10 : 99;

    public static ReadOnlySpan<char> ToTrimmedAscii(string text)
    {
        if (!Ascii.IsValid(text))
        {
            var ascii = new StringBuilder(text.Length);
            foreach (int point in CodePoints.Enumerate(text))
                ascii.Append(point < 128 ? (char)point : Unicode.IsSpace(point) ? ' ' : Unicode.DecimalValue(point) is >= 0 and var digit ? (char)('0' + digit) : '?');
            text = ascii.ToString();
        }

        return text.AsSpan().Trim(" \t\n\v\f\r");
    }

    public static bool TryRemoveUnderscores(ref ReadOnlySpan<char> number, int radix)
    {
        if (!number.Contains('_'))
            return true;
        for (int i = 0; i < number.Length; i++)
        {
            if (number[i] == '_' && (i == 0 || i == number.Length - 1 || DigitValue(number[i - 1]) >= radix || DigitValue(number[i + 1]) >= radix))
                return false;
        }

        number = number.ToString().Replace("_", "", StringComparison.Ordinal);
        return true;
    }
}
