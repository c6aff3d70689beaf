using System.Globalization;

namespace PySharp;

/// <summary>The float presentation types of <c>format</c>: e, f, g, n, % and none.</summary>
internal static class FloatFormatter
{
    public static string Format(double value, in FormatSpec spec)
    {
        if (spec.Type is not (0 or 'e' or 'E' or 'f' or 'F' or 'g' or 'G' or 'n' or '%'))
            throw spec.UnknownType("float");
        if (spec.Precision > int.MaxValue)
            throw new ValueError("precision too big");
        if (spec.Type == '%')
            value *= 100;

        string text = double.IsFinite(value) ? Magnitude(value, spec) : FloatText.Repr(Math.Abs(value));
        return LayOut(double.IsNegative(value) && !double.IsNaN(value), text, spec);
    }

    /// <summary>Finishes the text of a number's magnitude: case, percent sign, sign, grouping and padding.</summary>
    public static string LayOut(bool negative, string text, in FormatSpec spec)
    {
        if (spec.NoNegativeZero && !text.Split('e')[0].AsSpan().ContainsAnyExcept('0', '.'))
            negative = false;
        text = spec.Type is 'E' or 'F' or 'G' ? text.ToUpperInvariant() : spec.Type == '%' ? text + "%" : text;
        if (spec is { Grouping: '\0' })
            return Formatter.LayOutNumber(negative, "", text, "", spec);
        int whole = text.AsSpan().IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;
        return Formatter.LayOutNumber(negative, "", text[..whole], text[whole..], spec);
    }

    /// <summary>Writes digits, of which <paramref name="point"/> stand before the point, with a count of places after it.</summary>
    public static string Positional(string digits, int point, long places, bool keepPoint)
    {
        if (point > 0 && places > 0 && digits.Length - point == places)
            return string.Concat(digits.AsSpan(0, point), ".", digits.AsSpan(point));
        string whole = point <= 0 ? "0" : digits[..Math.Min(point, digits.Length)].PadRight(point, '0');
        if (places == 0)
            return keepPoint ? whole + "." : whole;
        string fraction = point < 0 ? new string('0', -point) + digits : digits[Math.Min(point, digits.Length)..];
        return whole + "." + fraction.PadRight(Require.StringLength(places + 1024) - 1024, '0');
    }

    private static string Magnitude(double value, in FormatSpec spec)
    {
        int precision = spec.Precision < 0 ? 6 : (int)spec.Precision;
        string digits;
        int point;
        switch (spec.Type)
        {
            case 'f' or 'F' or '%':
                (digits, point) = FloatDigits.ToPlaces(value, precision);
                return Positional(digits, point, precision, spec.Alternate);
            case 'e' or 'E':
                (digits, point) = FloatDigits.ToSignificant(value, int.CreateSaturating(precision + 1L));
                return Scientific(digits, point, precision, spec.Alternate);
            case 0 when spec.Precision < 0:
                string repr = FloatText.Repr(Math.Abs(value));
                return spec.Alternate && !repr.Contains('.', StringComparison.Ordinal) ? repr.Replace("e", ".e", StringComparison.Ordinal) : repr;
            default:
                return General(value, Math.Max(precision, 1), spec.Alternate, alwaysFraction: spec.Type == 0);
        }
    }

    private static string General(double value, int precision, bool alternate, bool alwaysFraction)
    {
        (string digits, int point) = FloatDigits.ToSignificant(value, precision);
        digits = digits.TrimEnd('0').PadRight(1, '0');
        long shown = alternate ? precision : digits.Length;
        if (point < -3 || point > (alwaysFraction ? precision - 1 : precision))
            return Scientific(digits, point, shown - 1, alternate);
        return Positional(digits, point, Math.Max(shown - point, alwaysFraction ? 1 : 0), alternate);
    }

    private static string Scientific(string digits, int point, long places, bool keepPoint) =>
        Positional(digits, 1, places, keepPoint) + (point > 0 ? "e+" : "e-") + Math.Abs(point - 1).ToString("D2", CultureInfo.InvariantCulture);
}
