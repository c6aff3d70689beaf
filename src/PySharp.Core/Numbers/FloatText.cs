using System.Buffers.Binary;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PySharp;

/// <summary>A float's repr, and <c>float(text)</c>.</summary>
internal static class FloatText
{
    /// <summary>Room enough for any repr.</summary>
    public const int MaxReprLength = 32;

    public static string Repr(double value)
    {
        Span<char> buffer = stackalloc char[MaxReprLength];
        return new string(buffer[..WriteRepr(value, buffer)]);
    }

    /// <summary>Writes the repr as chars or as UTF-8 bytes, and returns its length. It needs <see cref="MaxReprLength"/> of room.</summary>
    public static int WriteRepr<TChar>(double value, Span<TChar> output) where TChar : unmanaged, IBinaryInteger<TChar>
    {
        if (!double.IsFinite(value))
            return Write(double.IsNaN(value) ? "nan" : value > 0 ? "inf" : "-inf", output, 0);

        int at = double.IsNegative(value) ? Write("-", output, 0) : 0;
        (ulong digits, int exponent) = FloatDigits.Shortest(value);
        int count = CountDigits(digits), point = count + exponent;
        if (point is > 16 or < -3)
        {
            at = WriteWithPoint(digits, count, 1, output, at);
            at = Write(point > 0 ? "e+" : "e-", output, at);
            ulong magnitude = (ulong)Math.Abs(point - 1);
            return WriteDigits(magnitude, magnitude < 100 ? 2 : 3, output, at);
        }

        if (point <= 0)
            return WriteDigits(digits, count - point, output, Write("0.", output, at));
        if (point < count)
            return WriteWithPoint(digits, count, point, output, at);
        return Write(".0", output, WriteDigits(0, exponent, output, WriteDigits(digits, count, output, at)));
    }

    /// <summary>Python's <c>float(text)</c>.</summary>
    public static bool TryParse(string text, out double value)
    {
        value = 0;
        ReadOnlySpan<char> number = NumberText.ToTrimmedAscii(text);
        ReadOnlySpan<char> unsigned = number is ['+' or '-', .. var rest] ? rest : number;
        if (unsigned is [not ('.' or (>= '0' and <= '9')), ..])
        {
            bool isNaN = unsigned.Equals("nan", StringComparison.OrdinalIgnoreCase);
            value = Math.CopySign(isNaN ? double.NaN : double.PositiveInfinity, number[0] == '-' ? -1 : 1);
            return isNaN || unsigned.Equals("inf", StringComparison.OrdinalIgnoreCase) || unsigned.Equals("infinity", StringComparison.OrdinalIgnoreCase);
        }

        // The BCL skips trailing NULs.
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return !number.Contains('\0') && NumberText.TryRemoveUnderscores(ref number, 10) && double.TryParse(number, Style, CultureInfo.InvariantCulture, out value);
    }

    private static ReadOnlySpan<ulong> Powers =>
    [
        1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000, 10_000_000_000, 100_000_000_000,
        1_000_000_000_000, 10_000_000_000_000, 100_000_000_000_000, 1_000_000_000_000_000, 10_000_000_000_000_000,
        100_000_000_000_000_000, 1_000_000_000_000_000_000,
    ];

    private static int CountDigits(ulong number)
    {
        int estimate = ((BitOperations.Log2(number) + 1) * 1233) >> 12;
        return (number | 1) >= Powers[estimate] ? estimate + 1 : estimate;
    }

    private static int WriteWithPoint<TChar>(ulong digits, int count, int point, Span<TChar> output, int at) where TChar : unmanaged, IBinaryInteger<TChar>
    {
        if (point == count)
            return WriteDigits(digits, count, output, at);
        int end = WriteDigits(digits, count, output, at + 1);
        for (int i = at; i < at + point; i++)
            output[i] = output[i + 1];
        output[at + point] = TChar.CreateTruncating('.');
        return end;
    }

    /// <summary>Writes exactly <paramref name="count"/> digits, with zeros in front if needed.</summary>
    private static int WriteDigits<TChar>(ulong number, int count, Span<TChar> output, int at) where TChar : unmanaged, IBinaryInteger<TChar>
    {
        int end = at + count;
        if (count > 16)
        {
            (ulong top, number) = Math.DivRem(number, 10_000_000_000_000_000);
            WriteEight((uint)top, count - 16, output[at..]);
            at = end - 16;
        }

        if (count > 8)
        {
            (ulong middle, number) = Math.DivRem(number, 100_000_000);
            WriteEight((uint)middle, end - 8 - at, output[at..]);
            at = end - 8;
        }

        WriteEight((uint)number, end - at, output[at..]);
        return end;
    }

    /// <summary>Writes the last <paramref name="count"/> of eight digits, and may spoil the rest of the eight places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteEight<TChar>(uint number, int count, Span<TChar> output) where TChar : unmanaged, IBinaryInteger<TChar>
    {
        // Split into fours, pairs and digits, all lanes of one ulong at a time. The products stand in for division.
        ulong fours = (number / 10_000) | ((ulong)(number % 10_000) << 32);
        ulong hundreds = ((fours * 5243) >> 19) & 0x0000007F0000007F;
        ulong pairs = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((pairs * 103) >> 10) & 0x000F000F000F000F;
        ulong ascii = (tens | ((pairs - (10 * tens)) << 8) | 0x3030303030303030) >> (64 - (8 * count));
        Vector128<byte> digits = Vector128.CreateScalar(BitConverter.IsLittleEndian ? ascii : BinaryPrimitives.ReverseEndianness(ascii)).AsByte();
        if (typeof(TChar) == typeof(byte))
            digits.GetLower().CopyTo(MemoryMarshal.Cast<TChar, byte>(output));
        else
            Vector128.WidenLower(digits).CopyTo(MemoryMarshal.Cast<TChar, ushort>(output));
    }

    private static int Write<TChar>(string ascii, Span<TChar> output, int at) where TChar : unmanaged, IBinaryInteger<TChar>
    {
        foreach (char character in ascii)
            output[at++] = TChar.CreateTruncating(character);
        return at;
    }
}
