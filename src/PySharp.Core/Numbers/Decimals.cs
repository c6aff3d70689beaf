using System.Numerics;

namespace PySharp;

/// <summary>Lets a .NET decimal compare and hash with ints and floats, as Python's Decimal does.</summary>
internal static class Decimals
{
    /// <summary>The value as units / 10**scale.</summary>
    public static BigInteger Units(decimal value)
    {
        int[] bits = decimal.GetBits(value);
        return new BigInteger(new decimal(bits[0], bits[1], bits[2], value < 0, 0));
    }

    /// <summary>The exact sign of <c>value - number</c>, or null for NaN.</summary>
    public static int? Compare(decimal value, PyValue number)
    {
        if (number.IsFloat && !double.IsFinite(number.RawDouble))
            return double.IsNaN(number.RawDouble) ? null : -Math.Sign(number.RawDouble);
        (BigInteger numerator, BigInteger denominator) = number.IsFloat ? Floats.ToRatio(number.RawDouble) : (number.RawBigInteger, 1);
        return (Units(value) * denominator).CompareTo(numerator * BigInteger.Pow(10, value.Scale));
    }

    public static long Hash(decimal value, HashFlavor flavor)
    {
        if (flavor == HashFlavor.Python)
            return Hashing.OfFraction(Units(value), BigInteger.Pow(10, value.Scale));
        PyValue nearest = decimal.IsInteger(value) ? (PyValue)new BigInteger(value) : Floats.ToDouble(PyValue.From(value));
        return Hashing.Of(nearest, flavor);
    }
}
