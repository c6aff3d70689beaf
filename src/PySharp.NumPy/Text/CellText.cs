namespace PySharp;

/// <summary>Writes elements as text: one alone, or many in a common width and notation.</summary>
internal static class CellText
{
    /// <summary>The <c>str</c> of a scalar.</summary>
    public static string Single(PyValue value, DType type)
    {
        if (!type.IsFloat || type == DType.Float64 || !double.IsFinite(value.RawDouble))
            return Repr.Of(value);
        double magnitude = Math.Abs(value.RawDouble);
        DecimalDigits number = DecimalDigits.Shortest(magnitude, type);
        return Sign(value.RawDouble) + (magnitude is 0 or (>= 1e-4 and < 1e16)
            ? $"{number.Whole}.{number.Fraction.PadRight(1, '0')}"
            : $"{number.Digits[0]}{(number.Digits.Length > 1 ? "." : "")}{number.Digits[1..]}{number.ExponentText(2)}");
    }

    public static string[] Aligned(List<PyValue> values, DType type, bool isAlone, PrintOptions options)
    {
        string[] cells = type.IsFloat ? Reals([.. values.Select(value => value.RawDouble)], type, options) : [.. values.Select(Repr.Of)];
        int width = type.IsBool && !isAlone ? "False".Length : cells.Max(cell => cell.Length);
        return Array.ConvertAll(cells, cell => cell.PadLeft(width));
    }

    private static string[] Reals(double[] values, DType type, PrintOptions options)
    {
        double[] finite = Array.FindAll(values, double.IsFinite);
        var texts = new Queue<string>(finite.Length == 0 ? [] : NeedsExponents(finite, type, options) ? Scientific(finite, type, options) : Positional(finite, type, options));
        return Array.ConvertAll(values, value => double.IsFinite(value) ? texts.Dequeue() : FloatText.Repr(value));
    }

    // The limits and the ratio are taken in the array's own precision.
    private static bool NeedsExponents(double[] finite, DType type, PrintOptions options)
    {
        double[] magnitudes = [.. finite.Where(value => value != 0).Select(Math.Abs)];
        if (magnitudes.Length == 0)
            return false;
        double largest = magnitudes.Max(), smallest = magnitudes.Min();
        return largest >= 1e8 || (!options.Suppress && (smallest < Narrow(1e-4) || Narrow(largest / smallest) > 1000));

        double Narrow(double value) => type == DType.Float64 ? value : type == DType.Float32 ? (float)value : (double)(Half)value;
    }

    private static IEnumerable<string> Positional(double[] values, DType type, PrintOptions options)
    {
        // A whole number shows all of its digits, even where fewer would identify it.
        DecimalDigits[] numbers = Array.ConvertAll(values, value => DecimalDigits.AtMostPlaces(value, double.IsInteger(value) ? DType.Float64 : type, options.Precision));
        int places = numbers.Max(number => number.Fraction.Length);
        return numbers.Select((number, i) => $"{Sign(values[i])}{number.Whole}.{number.Fraction.PadRight(places)}");
    }

    private static IEnumerable<string> Scientific(double[] values, DType type, PrintOptions options)
    {
        DecimalDigits[] brief = Array.ConvertAll(values, value => DecimalDigits.AtMost(value, type, Math.Min(options.Precision, 1000) + 1));
        int count = brief.Max(number => number.Digits.Length), exponentWidth = brief.Any(number => Math.Abs(number.Exponent) >= 100) ? 3 : 2;
        return values.Select(value => DecimalDigits.Exactly(value, type, count) is var number
            ? $"{Sign(value)}{number.Digits[0]}.{number.Digits[1..].PadRight(count - 1, '0')}{number.ExponentText(exponentWidth)}"
            : "");
    }

    private static string Sign(double value) => double.IsNegative(value) ? "-" : "";
}
