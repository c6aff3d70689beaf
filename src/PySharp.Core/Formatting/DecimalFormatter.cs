using System.Globalization;
using System.Numerics;

namespace PySharp;

/// <summary>Formats a .NET decimal. Fixed-point types are exact, as for Python's Decimal; the others go through a float.</summary>
internal static class DecimalFormatter
{
    public static string Format(decimal value, string specText)
    {
        FormatSpec spec = FormatSpec.Parse(specText, "Decimal", '\0', '>');
        if (spec.Type is not ('f' or 'F' or '%') && (spec.Type != 0 || spec.Precision >= 0))
            return FloatFormatter.Format(Floats.ToDouble(PyValue.From(value)), spec);

        BigInteger units = BigInteger.Abs(Decimals.Units(value));
        int scale = value.Scale - (spec.Type == '%' && !(units.IsZero && value.Scale < 2) ? 2 : 0);
        long places = spec.Precision >= 0 ? spec.Precision : Math.Max(scale, 0);
        if (places < scale)
            (units, scale) = (Integers.DivideToNearest(units, BigInteger.Pow(10, scale - (int)places)), (int)places);
        string digits = units.ToString(CultureInfo.InvariantCulture);
        string text = FloatFormatter.Positional(digits, digits.Length - scale, Math.Min(places, int.MaxValue), spec.Alternate);
        return FloatFormatter.LayOut(decimal.IsNegative(value), text, spec);
    }
}
