using System.Globalization;

namespace PySharp;

/// <summary>The digits of a finite float's magnitude, without trailing zeros. <paramref name="Point"/> of them stand before the decimal point.</summary>
internal readonly record struct DecimalDigits(string Digits, int Point)
{
    public int Exponent => Point - 1;

    public string Whole => Point <= 0 ? "0" : Digits.PadRight(Point, '0')[..Point];

    public string Fraction => Point >= Digits.Length ? "" : Point >= 0 ? Digits[Point..] : new string('0', -Point) + Digits;

    /// <summary>The fewest digits that tell the value from its neighbours in its own dtype.</summary>
    public static DecimalDigits Shortest(double value, DType type)
    {
        if (type == DType.Float64)
        {
            (ulong digits, int exponent) = FloatDigits.Shortest(value);
            string text = digits.ToString(CultureInfo.InvariantCulture);
            return Trimmed((text, text.Length + exponent));
        }

        // The nearest decimal can miss where the one above it fits, because the gap below a power of two is narrower.
        value = Math.Abs(value);
        for (int count = 1; ; count++)
        {
            (string digits, int point) = FloatDigits.ToSignificant(value, count);
            long nearest = long.Parse(digits.PadRight(count, '0'), CultureInfo.InvariantCulture);
            foreach (long candidate in (ReadOnlySpan<long>)[nearest, nearest + 1])
            {
                string text = candidate.ToString(CultureInfo.InvariantCulture);
                double read = double.Parse(string.Create(CultureInfo.InvariantCulture, $"{text}e{point - count}"), CultureInfo.InvariantCulture);
                if ((type == DType.Float32 ? (float)read : (double)(Half)read) == value)
                    return Trimmed((text, point - count + text.Length));
            }
        }
    }

    /// <summary>The shortest digits, or the value rounded to a number of places if those are more.</summary>
    public static DecimalDigits AtMostPlaces(double value, DType type, int places) =>
        Shortest(value, type) is var shortest && shortest.Digits.Length - shortest.Point <= places ? shortest : Trimmed(FloatDigits.ToPlaces(value, places));

    /// <summary>The shortest digits, or the value rounded to a count of digits if those are more.</summary>
    public static DecimalDigits AtMost(double value, DType type, int count) =>
        Shortest(value, type) is var shortest && shortest.Digits.Length <= count ? shortest : Trimmed(FloatDigits.ToSignificant(value, count));

    /// <summary>The value to a count of digits, which go on past the shortest ones with its true digits.</summary>
    public static DecimalDigits Exactly(double value, DType type, int count) =>
        Shortest(value, type) is var shortest && shortest.Digits.Length == count ? shortest : Trimmed(FloatDigits.ToSignificant(value, count));

    public string ExponentText(int width) => (Exponent < 0 ? "e-" : "e+") + Math.Abs(Exponent).ToString(CultureInfo.InvariantCulture).PadLeft(width, '0');

    private static DecimalDigits Trimmed((string Digits, int Point) number) =>
        number.Digits.TrimEnd('0') is { Length: > 0 } digits ? new(digits, number.Point) : new("0", 1);
}
