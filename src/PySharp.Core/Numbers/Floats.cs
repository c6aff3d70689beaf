using System.Globalization;
using System.Numerics;

namespace PySharp;

/// <summary>Python's float arithmetic, and exact conversions between floats and ints.</summary>
internal static class Floats
{
    private const double TwoTo63 = 9223372036854775808.0;
    private const int MinExponent = -1074;

    /// <summary>Whether a double holds the integer without rounding, whatever its low bits are.</summary>
    public static bool IsExact(long value) => value is >= -(1L << 53) and <= 1L << 53;

    /// <summary>The magnitude of a finite value as mantissa * 2**exponent.</summary>
    public static (ulong Mantissa, int Exponent) Decompose(double value)
    {
        ulong bits = BitConverter.DoubleToUInt64Bits(value);
        ulong fraction = bits & ((1UL << 52) - 1);
        int biased = (int)(bits >> 52) & 0x7FF;
        return biased == 0 ? (fraction, MinExponent) : (fraction | (1UL << 52), biased - 1075);
    }

    /// <summary>A finite value as an exact fraction, not reduced.</summary>
    public static (BigInteger Numerator, BigInteger Denominator) ToRatio(double value)
    {
        (ulong mantissa, int exponent) = Decompose(value);
        BigInteger signed = value < 0 ? -(long)mantissa : (long)mantissa;
        return exponent >= 0 ? (signed << exponent, BigInteger.One) : (signed, BigInteger.One << -exponent);
    }

    /// <summary>The double nearest to a fraction, or an infinity. BigInteger's own conversion truncates.</summary>
    public static double FromRatio(BigInteger numerator, BigInteger denominator)
    {
        double sign = (numerator.Sign < 0) != (denominator.Sign < 0) ? -1 : 1;
        (numerator, denominator) = (BigInteger.Abs(numerator), BigInteger.Abs(denominator));
        long magnitude = numerator.GetBitLength() - denominator.GetBitLength();
        if (numerator.IsZero || magnitude < MinExponent - 2 || magnitude > 1025)
            return sign * (numerator.IsZero || magnitude < 0 ? 0.0 : double.PositiveInfinity);

        // Scale so that the quotient has 53 bits, or fewer for a subnormal, and round only once.
        int bits = (int)magnitude;
        if (bits >= 0 ? numerator >= denominator << bits : numerator << -bits >= denominator)
            bits++;
        int exponent = Math.Max(bits - 53, MinExponent);
        BigInteger mantissa = exponent >= 0 ? Integers.DivideToNearest(numerator, denominator << exponent) : Integers.DivideToNearest(numerator << -exponent, denominator);
        return sign * Math.ScaleB((long)mantissa, exponent);
    }

    /// <summary>Python's <c>__float__</c>, as the math functions use it.</summary>
    public static double ToDouble(PyValue value)
    {
        if (value.IsFloat)
            return value.RawDouble;
        if (value.FitsLong)
            return value.RawLong;
        if (value.IsInteger)
            return FromRatio(value.RawBigInteger, 1) is var nearest && double.IsFinite(nearest) ? nearest : throw new OverflowError("int too large to convert to float");
        if (value.Reference is decimal number)
            return double.Parse(number.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        return ToDouble((value.Reference as PyObject)?.AsNumber() ?? throw new TypeError($"must be real number, not {value.TypeName}"));
    }

    /// <summary>Python's <c>int(x)</c>.</summary>
    public static PyValue Truncate(double value)
    {
        if (Math.Abs(value) < TwoTo63)
            return (long)value;
        if (double.IsNaN(value))
            throw new ValueError("cannot convert float NaN to integer");
        return double.IsInfinity(value) ? throw new OverflowError("cannot convert float infinity to integer") : new BigInteger(value);
    }

    /// <summary>The exact sign of <c>value - integer</c>, or null for NaN.</summary>
    public static int? CompareToInteger(double value, PyValue integer)
    {
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? null : Math.Sign(value);
        if (integer.FitsLong && IsExact(integer.RawLong))
            return value.CompareTo(integer.RawLong);

        // The integer is past 2**53, and a float that large has no fraction to lose.
        return new BigInteger(value).CompareTo(integer.RawBigInteger);
    }

    public static PyValue Apply(BinaryOp op, double x, double y) => op switch
    {
        BinaryOp.Add => x + y,
        BinaryOp.Subtract => x - y,
        BinaryOp.Multiply => x * y,
        BinaryOp.Divide => y != 0 ? (PyValue)(x / y) : throw new ZeroDivisionError("float division by zero"),
        BinaryOp.FloorDivide => DivMod(x, y, op).Quotient,
        BinaryOp.Modulo => DivMod(x, y, op).Remainder,
        BinaryOp.DivMod when DivMod(x, y) is var (quotient, remainder) => new PyTuple([quotient, remainder]),
        _ => Power(x, y),
    };

    public static (double Quotient, double Remainder) DivMod(double dividend, double divisor, BinaryOp op = BinaryOp.DivMod)
    {
        if (divisor == 0)
            throw new ZeroDivisionError(op == BinaryOp.Modulo ? "float modulo by zero" : op == BinaryOp.DivMod ? "float divmod()" : "float floor division by zero");

        // C#'s % is exact but takes the dividend's sign.
        double remainder = dividend % divisor;
        double quotient = (dividend - remainder) / divisor;
        if (remainder != 0 && (remainder < 0) != (divisor < 0))
            (quotient, remainder) = (quotient - 1, remainder + divisor);

        // The division can land just beside the whole number that it stands for.
        double whole = Math.Floor(quotient);
        if (quotient - whole > 0.5)
            whole++;
        return (quotient == 0 ? Math.CopySign(0, dividend / divisor) : whole, remainder == 0 ? Math.CopySign(0, divisor) : remainder);
    }

    public static double Power(double value, double exponent)
    {
        double result = Math.Pow(value, exponent);
        if (!double.IsFinite(value) || !double.IsFinite(exponent) || double.IsFinite(result))
            return result;
        if (value == 0)
            throw new ZeroDivisionError("0.0 cannot be raised to a negative power");
        throw double.IsNaN(result)
            ? new ValueError("negative number cannot be raised to a fractional power")
            : new OverflowError("(34, 'Numerical result out of range')");
    }

    /// <summary>Rounds the exact binary value, so that 2.675 gives 2.67. Math.Round scales first and gives 2.68.</summary>
    public static double Round(double value, long ndigits)
    {
        if (!double.IsFinite(value) || ndigits > 330)
            return value;
        if (ndigits < -310)
            return Math.CopySign(0, value);

        BigInteger units = FloatDigits.Scale(value, (int)ndigits), power = BigInteger.Pow(10, (int)Math.Abs(ndigits));
        double rounded = ndigits < 0 ? FromRatio(units * power, 1)
            : ndigits <= 15 && units <= 1L << 53 ? (long)units / (double)(long)power
            : FromRatio(units, power);
        return double.IsFinite(rounded) ? Math.CopySign(rounded, value) : throw new OverflowError("rounded value too large to represent");
    }
}

/// <summary>Neumaier's compensated sum, which Python's <c>sum</c> uses for floats.</summary>
internal struct CompensatedSum(double start)
{
    private double _total = start;
    private double _lost;

    public readonly double Total => _lost != 0 && double.IsFinite(_lost) ? _total + _lost : _total;

    public void Add(double value)
    {
        double next = _total + value;
        _lost += Math.Abs(_total) >= Math.Abs(value) ? _total - next + value : value - next + _total;
        _total = next;
    }

    /// <summary>Python does not track what is lost when it adds an int.</summary>
    public void AddPlainly(double value) => _total += value;
}
