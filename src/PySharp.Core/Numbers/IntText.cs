using System.Globalization;
using System.Numerics;

namespace PySharp;

/// <summary>Ints to and from text.</summary>
internal static class IntText
{
    private const string LimitAdvice = "use sys.set_int_max_str_digits() to increase the limit";

    /// <summary>The most digits in a base that is not a power of two, or 0 for no limit.</summary>
    public static int MaxDigits { get; set; } = 4300;

    /// <summary>An int or a bool in decimal.</summary>
    public static string Repr(PyValue integer)
    {
        if (integer.FitsLong)
            return integer.RawLong.ToString(CultureInfo.InvariantCulture);

        // A digit takes under four bits, so a far too long number is refused without being converted.
        BigInteger value = integer.RawBigInteger;
        int limit = MaxDigits == 0 ? int.MaxValue : MaxDigits;
        string? text = value.GetBitLength() / 4 > limit ? null : value.ToString(CultureInfo.InvariantCulture);
        return text is not null && text.AsSpan().TrimStart('-').Length <= limit
            ? text
            : throw new ValueError($"Exceeds the limit ({limit} digits) for integer string conversion; {LimitAdvice}");
    }

    /// <summary>The magnitude's digits in base 2, 8 or 16, in lower case.</summary>
    public static string ToPowerOfTwoBase(BigInteger value, int bitsPerDigit)
    {
        value = BigInteger.Abs(value);
        byte[] bytes = [.. value.ToByteArray(isUnsigned: true), 0];
        int count = Require.StringLength(Math.Max(1, (value.GetBitLength() + bitsPerDigit - 1) / bitsPerDigit));
        return string.Create(count, (bytes, bitsPerDigit), static (digits, state) =>
        {
            for (int i = 0; i < digits.Length; i++)
            {
                long bit = (long)i * state.bitsPerDigit;
                int window = state.bytes[bit >> 3] | (state.bytes[(bit >> 3) + 1] << 8);
                digits[^(i + 1)] = "0123456789abcdef"[(window >> (int)(bit & 7)) & ((1 << state.bitsPerDigit) - 1)];
            }
        });
    }

    /// <summary>Python's <c>int(text, base)</c>. <paramref name="source"/> is what the error quotes.</summary>
    public static PyValue Parse(string text, long radix, PyValue source)
    {
        if (radix is not (0 or (>= 2 and <= 36)))
            throw new ValueError("int() base must be >= 2 and <= 36, or 0");
        return TryParse(text, (int)radix, out PyValue value)
            ? value
            : throw new ValueError($"invalid literal for int() with base {radix}: {PySharp.Repr.Of(source).getitem(..200)}");
    }

    /// <summary>Reads an int as Python source writes it, with an optional sign.</summary>
    public static bool TryParseLiteral(string text, out PyValue value)
    {
        value = default;
        return System.Text.Ascii.IsValid(text) && TryParse(text, 0, out value);
    }

    /// <summary>The number that valid ASCII digits spell.</summary>
    public static PyValue FromDigits(ReadOnlySpan<char> digits, int radix, bool negative)
    {
        if (MaxDigits > 0 && digits.Length > MaxDigits && !BitOperations.IsPow2(radix))
            throw new ValueError($"Exceeds the limit ({MaxDigits} digits) for integer string conversion: value has {digits.Length} digits; {LimitAdvice}");
        if (digits.Length <= (radix <= 10 ? 18 : 12))
            return negative ? -Small(digits, radix) : Small(digits, radix);
        return negative ? -Large(digits, radix) : Large(digits, radix);
    }

    private static bool TryParse(string text, int radix, out PyValue value)
    {
        value = default;
        ReadOnlySpan<char> digits = NumberText.ToTrimmedAscii(text);
        bool negative = digits is ['-', ..];
        if (digits is ['+' or '-', ..])
            digits = digits[1..];

        int prefixed = digits is ['0', var mark, ..] ? (mark | 0x20) switch { 'x' => 16, 'o' => 8, 'b' => 2, _ => 0 } : 0;
        if (prefixed != 0 && (radix == 0 || radix == prefixed))
        {
            radix = prefixed;
            digits = digits[(digits is [_, _, '_', ..] ? 3 : 2)..];
        }
        else if (radix == 0)
        {
            // Python refuses 010, which other languages read as octal.
            if (digits is ['0', ..] && digits.ContainsAnyExcept('0', '_'))
                return false;
            radix = 10;
        }

        if (digits.IsEmpty || !NumberText.TryRemoveUnderscores(ref digits, radix))
            return false;
        foreach (char digit in digits)
        {
            if (NumberText.DigitValue(digit) >= radix)
                return false;
        }

        value = FromDigits(digits, radix, negative);
        return true;
    }

    private static long Small(ReadOnlySpan<char> digits, int radix)
    {
        long value = 0;
        foreach (char digit in digits)
            value = (value * radix) + NumberText.DigitValue(digit);
        return value;
    }

    // Halving keeps a long number from taking quadratic time.
    private static BigInteger Large(ReadOnlySpan<char> digits, int radix)
    {
        if (digits.Length <= 12)
            return Small(digits, radix);
        if (radix == 10)
            return BigInteger.Parse(digits, NumberStyles.None, CultureInfo.InvariantCulture);
        int lowCount = digits.Length / 2;
        BigInteger high = Large(digits[..^lowCount], radix);
        high = BitOperations.IsPow2(radix) ? high << (lowCount * BitOperations.Log2((uint)radix)) : high * BigInteger.Pow(radix, lowCount);
        return high + Large(digits[^lowCount..], radix);
    }
}
