using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PySharp;

/// <summary>Digits to numbers. By hand because <see cref="double.Parse(string)"/> would take most of the time on numeric data.</summary>
internal static class DecimalDigits
{
    private static ReadOnlySpan<uint> IntegerPowers => [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

    private static ReadOnlySpan<double> ExactPowers =>
        [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22];

    /// <summary>Appends a run of one or more digits to a number, which may wrap around. Returns the end of the run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<char> text, int at, ref ulong number)
    {
        if (JsonChars.HasBlock(text, at))
        {
            Vector128<byte> digits = JsonChars.Block(text, at) - Vector128.Create((byte)'0');
            uint others = Vector128.GreaterThan(digits, Vector128.Create((byte)9)).ExtractMostSignificantBits();
            int count = BitOperations.TrailingZeroCount(others | (1u << JsonChars.BlockLength));
            number = count <= 8
                ? Append(number, digits.AsUInt64().ToScalar(), count)
                : Append(Append(number, digits.AsUInt64().ToScalar(), 8), digits.AsUInt64().GetElement(1), count - 8);
            at += count;
            if (others != 0)
                return at;
        }

        for (uint digit; (digit = JsonChars.Peek(text, at) - (uint)'0') <= 9; at++)
            number = (number * 10) + digit;
        return at;
    }

    /// <summary>
    /// The double nearest to mantissa * 10**exponent, by Clinger's and then Eisel and Lemire's method.
    /// It is -1 in the rare cases that they cannot decide: near a tie, or outside the normal range.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ToDouble(ulong mantissa, long exponent)
    {
        if (mantissa <= 1UL << 53 && exponent is >= -22 and <= 22)
            return exponent < 0 ? (long)mantissa / ExactPowers[(int)-exponent] : (long)mantissa * ExactPowers[(int)exponent];
        if (mantissa == 0 || exponent is < PowersOfTen.MinExponent or > PowersOfTen.MaxExponent)
            return -1;

        // The true product exceeds these 128 bits by less than two units of the low half.
        int leadingZeros = BitOperations.LeadingZeroCount(mantissa);
        (ulong powerHigh, ulong powerLow) = PowersOfTen.Floor((int)exponent);
        UInt128 product = Math.BigMul(mantissa << leadingZeros, powerHigh) + (Math.BigMul(mantissa << leadingZeros, powerLow) >> 64);
        (ulong high, ulong low) = ((ulong)(product >> 64), (ulong)product);

        int dropped = 10 + (int)(high >> 63);
        ulong half = 1UL << (dropped - 1), rest = high & ((2 * half) - 1);
        int biasedExponent = PowersOfTen.Log2((int)exponent) - leadingZeros + dropped + 1076;
        if (biasedExponent is < 1 or > 2045 || (low + 1 <= 1 && rest == half + low))
            return -1;

        // The leading bit adds one to the exponent, and so does a carry out of the rounding.
        return BitConverter.UInt64BitsToDouble(((ulong)(biasedExponent - 1) << 52) + (high >> dropped) + (rest >> (dropped - 1)));
    }

    /// <summary>Appends the first one to eight digits, one to a byte, by adding up pairs and then fours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Append(ulong number, ulong digits, int count)
    {
        digits <<= 64 - (8 * count);
        digits = ((digits * ((10 << 8) + 1)) >> 8) & 0x00FF00FF00FF00FF;
        digits = ((digits * ((100 << 16) + 1)) >> 16) & 0x0000FFFF0000FFFF;
        return (number * IntegerPowers[count]) + ((digits * ((10_000UL << 32) + 1)) >> 32);
    }
}
