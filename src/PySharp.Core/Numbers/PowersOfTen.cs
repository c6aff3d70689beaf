using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>The leading 128 bits of each power of ten in a double's range, worked out when first needed.</summary>
internal static class PowersOfTen
{
    public const int MinExponent = -348;
    public const int MaxExponent = 347;

    // 10**55 is the last power whose odd part fits 128 bits.
    private const int MaxExactExponent = 55;

    // High and low halves side by side. A high half is never zero once it is set, and is written last.
    private static readonly ulong[] Halves = new ulong[2 * (MaxExponent - MinExponent + 1)];

    /// <summary>The floor of log2(10**exponent).</summary>
    public static int Log2(int exponent) => (exponent * 1741647) >> 19;

    /// <summary>The leading bits of 10**exponent, rounded down. The top bit is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (ulong High, ulong Low) Floor(int exponent)
    {
        int at = 2 * (exponent - MinExponent);
        ulong high = Volatile.Read(ref Halves[at]);
        return high != 0 ? (high, Halves[at + 1]) : Compute(exponent, at);
    }

    /// <summary>The leading bits of 10**exponent, rounded up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (ulong High, ulong Low) Ceiling(int exponent)
    {
        (ulong high, ulong low) = Floor(exponent);
        return (high, (uint)exponent <= MaxExactExponent ? low : low + 1);
    }

    private static (ulong High, ulong Low) Compute(int exponent, int at)
    {
        BigInteger power = BigInteger.Pow(10, Math.Abs(exponent));
        int shift = 127 - Log2(exponent);
        BigInteger leading = exponent >= 0 ? power << shift : (BigInteger.One << shift) / power;
        (ulong high, ulong low) = ((ulong)(leading >> 64), (ulong)(leading & ulong.MaxValue));
        Halves[at + 1] = low;
        Volatile.Write(ref Halves[at], high);
        return (high, low);
    }
}
