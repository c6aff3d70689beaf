using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// The decimal digits of a finite double's magnitude. By hand because .NET's fixed formats round an exact tie
/// away from zero, where Python rounds it to even, and because its shortest format is slow.
/// </summary>
internal static class FloatDigits
{
    // No double has a digit other than zero past this many places.
    private const int MaxPlaces = 1100;

    /// <summary>The fewest digits that read back as the value, by Giulietti's Schubfach method: value = Digits * 10**Exponent.</summary>
    public static (ulong Digits, int Exponent) Shortest(double value)
    {
        (ulong mantissa, int binaryExponent) = Floats.Decompose(value);
        if (mantissa == 0)
            return (0, 0);
        if (binaryExponent is <= 0 and > -53 && BitOperations.TrailingZeroCount(mantissa) >= -binaryExponent)
            return WithoutTrailingZeros(mantissa >> -binaryExponent, 0);

        // Scale the value and the ends of its rounding interval by a power of ten, in quarters of a unit.
        bool narrowBelow = mantissa == 1UL << 52 && binaryExponent > -1074;
        int exponent = ((binaryExponent * 1262611) - (narrowBelow ? 524031 : 0)) >> 22;
        int shift = binaryExponent + PowersOfTen.Log2(-exponent) + 1;
        (ulong High, ulong Low) power = PowersOfTen.Ceiling(-exponent);
        ulong excluded = mantissa & 1;
        ulong lowest = MultiplyToOdd(power, ((4 * mantissa) - (narrowBelow ? 1UL : 2UL)) << shift) + excluded;
        ulong middle = MultiplyToOdd(power, (4 * mantissa) << shift);
        ulong highest = MultiplyToOdd(power, ((4 * mantissa) + 2) << shift) - excluded;

        // The interval holds at most one multiple of ten, and at least one of the two nearest units.
        ulong units = middle >> 2, tens = units / 10;
        bool tensBelow = lowest <= 40 * tens, tensAbove = (40 * tens) + 40 <= highest;
        if (units >= 10 && tensBelow != tensAbove)
            return WithoutTrailingZeros(tensAbove ? tens + 1 : tens, exponent + 1);

        bool below = lowest <= 4 * units, above = (4 * units) + 4 <= highest;
        bool roundUp = below != above ? above : middle + (units & 1) > (4 * units) + 2;
        return WithoutTrailingZeros(roundUp ? units + 1 : units, exponent);
    }

    /// <summary>The magnitude times 10**places, rounded to the nearest integer with ties to even.</summary>
    public static BigInteger Scale(double value, int places)
    {
        if (TryScaleSmall(value, places) is { } small)
            return small;

        (BigInteger numerator, BigInteger denominator) = Floats.ToRatio(Math.Abs(value));
        BigInteger power = BigInteger.Pow(10, Math.Abs(places));
        return places >= 0 ? Integers.DivideToNearest(numerator * power, denominator) : Integers.DivideToNearest(numerator, denominator * power);
    }

    /// <summary>The digits up to a number of places after the point, and how many of them stand before it.</summary>
    public static (string Digits, int Point) ToPlaces(double value, int places)
    {
        int computed = Math.Min(places, MaxPlaces);
        string digits = ScaledText(value, computed);
        return (digits, digits.Length - computed);
    }

    /// <summary>The value rounded to a count of significant digits. Trailing zeros may be left out.</summary>
    public static (string Digits, int Point) ToSignificant(double value, int count)
    {
        if (value == 0)
            return ("0", 1);

        // Near a power of ten the logarithm may be off by one, so err on the fine side and coarsen until the digits fit.
        count = Math.Min(count, MaxPlaces);
        for (int places = count - (int)Math.Floor(Math.Log10(Math.Abs(value)) - 1e-9) - 1; ; places--)
        {
            string digits = ScaledText(value, places);
            if (digits.Length <= count)
                return (digits, digits.Length - places);
        }
    }

    private static string ScaledText(double value, int places) =>
        TryScaleSmall(value, places)?.ToString(CultureInfo.InvariantCulture) ?? Scale(value, places).ToString(CultureInfo.InvariantCulture);

    /// <summary><see cref="Scale"/> for everyday values, without big integers.</summary>
    private static ulong? TryScaleSmall(double value, int places)
    {
        (ulong mantissa, int exponent) = Floats.Decompose(value);
        if (places is < 0 or > 18 || exponent is >= 0 or <= -127)
            return null;

        ulong unit = 1;
        for (int i = 0; i < places; i++)
            unit *= 10;

        // Just under a half, and the last kept bit, push a tie over only when that bit is odd.
        UInt128 exact = Math.BigMul(mantissa, unit);
        UInt128 rounded = (exact + (UInt128.One << (-exponent - 1)) - 1 + ((exact >> -exponent) & 1)) >> -exponent;
        return rounded <= ulong.MaxValue ? (ulong)rounded : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MultiplyToOdd((ulong High, ulong Low) power, ulong factor)
    {
        ulong carried = Math.BigMul(power.Low, factor, out _);
        ulong whole = Math.BigMul(power.High, factor, out ulong fraction);
        fraction += carried;
        return (whole + (fraction < carried ? 1UL : 0)) | (fraction > 1 ? 1UL : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (ulong Digits, int Exponent) WithoutTrailingZeros(ulong digits, int exponent)
    {
        if (digits % 10 != 0)
            return (digits, exponent);
        for (; digits % 10_000 == 0; digits /= 10_000)
            exponent += 4;
        for (; digits % 10 == 0; digits /= 10)
            exponent++;
        return (digits, exponent);
    }
}
