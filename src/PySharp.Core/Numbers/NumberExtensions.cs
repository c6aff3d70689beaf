using System.Numerics;

namespace PySharp;

/// <summary>The methods of Python's int and float, on .NET's numbers.</summary>
public static class NumberExtensions
{
    extension(int)
    {
        /// <summary>The int that the bytes spell, of any size.</summary>
        public static PyValue from_bytes(ReadOnlySpan<byte> bytes, string byteorder = "big", KeywordOnly _ = default, bool signed = false) =>
            new BigInteger(bytes, !signed, IsBigEndian(byteorder));
    }

    /// <summary>How many bits the magnitude takes.</summary>
    public static int bit_length<T>(this T self) where T : IBinaryInteger<T> => (int)Magnitude(self).GetBitLength();

    /// <summary>How many ones the magnitude has in binary.</summary>
    public static int bit_count<T>(this T self) where T : IBinaryInteger<T> => (int)BigInteger.PopCount(Magnitude(self));

    /// <summary>The int as <paramref name="length"/> bytes, in two's complement if <paramref name="signed"/>.</summary>
    public static PyBytes to_bytes<T>(this T self, int length = 1, string byteorder = "big", KeywordOnly _ = default, bool signed = false) where T : IBinaryInteger<T>
    {
        bool bigEndian = IsBigEndian(byteorder);
        BigInteger value = BigInteger.CreateChecked(self);
        if (length < 0)
            throw new ValueError("length argument must be non-negative");
        if (value.Sign < 0 && !signed)
            throw new OverflowError("can't convert negative int to unsigned");

        byte[] data = new byte[Require.ArrayLength(length)];
        Array.Fill(data, value.Sign < 0 ? byte.MaxValue : byte.MinValue);
        if (!value.IsZero && !value.TryWriteBytes(data, out int _, isUnsigned: !signed))
            throw new OverflowError("int too big to convert");
        if (bigEndian)
            Array.Reverse(data);
        return PyBytes.Own(data);
    }

    /// <summary>Whether the float is a whole number.</summary>
    public static bool is_integer(this double self) => double.IsInteger(self);

    /// <summary>The float's exact value, as a fraction in lowest terms.</summary>
    public static (BigInteger numerator, BigInteger denominator) as_integer_ratio(this double self)
    {
        if (!double.IsFinite(self))
            throw double.IsNaN(self) ? new ValueError("cannot convert NaN to integer ratio") : new OverflowError("cannot convert Infinity to integer ratio");
        (BigInteger numerator, BigInteger denominator) = Floats.ToRatio(self);
        BigInteger common = BigInteger.GreatestCommonDivisor(numerator, denominator);
        return (numerator / common, denominator / common);
    }

    private static BigInteger Magnitude<T>(T value) where T : IBinaryInteger<T> => BigInteger.Abs(BigInteger.CreateChecked(value));

    private static bool IsBigEndian(string byteorder) =>
        byteorder is "big" or "little" ? byteorder == "big" : throw new ValueError("byteorder must be either 'little' or 'big'");
}
