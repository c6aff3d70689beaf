using System.Globalization;
using System.Runtime.CompilerServices;
using static PySharp.JsonChars;

namespace PySharp;

// Numbers and words. One that is cut short is read again from its start when more text has come.
internal sealed partial class JsonParser
{
    private const int NoScalar = -1;
    private const int CutShort = -2;
    private const int MaxExactDigits = 19;

    // Where the last scalar ended, or why there was none.
    private int _scalarEnd;

    // How much of a very long number had come at the last try.
    private int _digitsSeen;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PyValue ReadScalar(ReadOnlySpan<char> text, int at) => Peek(text, at) switch
    {
        >= '0' and <= '9' => ReadNumber(text, at, at),
        '-' when char.IsAsciiDigit(Peek(text, at + 1)) => ReadNumber(text, at, at + 1),
        _ => ReadWord(text, at),
    };

    private PyValue ReadWord(ReadOnlySpan<char> text, int at)
    {
        ReadOnlySpan<char> rest = text[at..];
        if (rest.StartsWith("null"))
            return Took(at + 4, default);
        if (rest.StartsWith("false"))
            return Took(at + 5, false);
        if (rest.StartsWith("true"))
            return Took(at + 4, true);

        (string word, double constant) = Peek(rest, 0) switch
        {
            'n' => ("null", 0),
            'f' => ("false", 0),
            't' => ("true", 0),
            'N' => ("NaN", math.nan),
            'I' => ("Infinity", double.PositiveInfinity),
            _ => ("-Infinity", double.NegativeInfinity),
        };
        if (rest.StartsWith(word))
            return Took(at + word.Length, Options.parse_constant is { } hook ? CallHook(hook, word) : constant);
        return Took(!_isFinal && word.AsSpan().StartsWith(rest) ? CutShort : NoScalar, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PyValue Took(int end, PyValue value)
    {
        _scalarEnd = end;
        return value;
    }

    private PyValue ReadNumber(ReadOnlySpan<char> text, int start, int firstDigit)
    {
        if (_digitsSeen > 0 && OnlyDigitsCame(text[start..]))
            return Took(CutShort, default);

        // The mantissa wraps around past 19 digits, and is then not used.
        ulong mantissa = 0;
        int at = text[firstDigit] == '0' ? firstDigit + 1 : DecimalDigits.Read(text, firstDigit, ref mantissa);
        int integerEnd = at, digits = at - firstDigit;
        long exponent = 0;
        if (Peek(text, at) == '.' && char.IsAsciiDigit(Peek(text, at + 1)))
        {
            at = DecimalDigits.Read(text, at + 1, ref mantissa);
            exponent = integerEnd + 1 - at;
            digits -= (int)exponent;
        }

        if ((Peek(text, at) | 0x20) == 'e')
        {
            (at, long written) = ReadExponent(text, at);
            exponent += written;
        }

        if (text.Length - at <= 2 && !_isFinal && MayGoOn(text[start..at], text[at..]))
        {
            _digitsSeen = at - start > 32 ? text.Length - start : 0;
            return Took(CutShort, default);
        }

        _scalarEnd = at;
        bool negative = start != firstDigit;
        if (at == integerEnd)
            return digits < MaxExactDigits && Options.parse_int is null ? (negative ? -(long)mantissa : (long)mantissa) : ConvertInt(text[start..at]);
        if (digits <= MaxExactDigits && Options.parse_float is null && DecimalDigits.ToDouble(mantissa, exponent) is >= 0 and var magnitude)
            return negative ? -magnitude : magnitude;
        return ConvertFloat(text[start..at]);
    }

    /// <summary>Keeps a huge number that arrives in small pieces from being read again for each.</summary>
    private bool OnlyDigitsCame(ReadOnlySpan<char> number)
    {
        bool onlyDigits = !_isFinal && !number[_digitsSeen..].ContainsAnyExceptInRange('0', '9');
        _digitsSeen = onlyDigits ? number.Length : 0;
        return onlyDigits;
    }

    private static bool MayGoOn(ReadOnlySpan<char> number, ReadOnlySpan<char> rest) => rest switch
    {
        [] => true,
        ['.'] => !number.ContainsAny(".eE"),
        ['e' or 'E'] or ['e' or 'E', '+' or '-'] => !number.ContainsAny("eE"),
        _ => false,
    };

    /// <summary>An "e" without digits is not part of the number.</summary>
    private static (int End, long Exponent) ReadExponent(ReadOnlySpan<char> text, int letter)
    {
        int first = Peek(text, letter + 1) is '+' or '-' ? letter + 2 : letter + 1, at = first;
        long exponent = 0;
        for (; char.IsAsciiDigit(Peek(text, at)); at++)
            exponent = Math.Min((exponent * 10) + text[at] - '0', uint.MaxValue);
        return at == first ? (letter, 0) : (at, text[letter + 1] == '-' ? -exponent : exponent);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private PyValue ConvertInt(ReadOnlySpan<char> number) =>
        Options.parse_int is { } hook ? CallHook(hook, new string(number))
        : long.TryParse(number, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long small) ? small
        : IntText.FromDigits(number.TrimStart('-'), 10, number[0] == '-');

    [MethodImpl(MethodImplOptions.NoInlining)]
    private PyValue ConvertFloat(ReadOnlySpan<char> number) =>
        Options.parse_float is { } hook ? CallHook(hook, new string(number)) : double.Parse(number, NumberStyles.Float, CultureInfo.InvariantCulture);
}
