using System.Numerics;

namespace PySharp;

/// <summary>Python's int arithmetic. It works in longs and moves to <see cref="BigInteger"/> when they overflow.</summary>
internal static class Integers
{
    // BigInteger holds just under 2**31 bits. A result known to be larger is refused before any work.
    public const long MaxBits = int.MaxValue - 64;

    /// <summary>Python's <c>__index__</c>: the value as an int, or null.</summary>
    public static PyValue? TryIndex(PyValue value)
    {
        if (value.IsInteger)
            return value.FitsLong ? (PyValue)value.RawLong : value;
        return value.Reference is PyObject native && native.AsNumber() is { Kind: PyKind.Int } number ? number : (PyValue?)null;
    }

    public static PyValue Require(PyValue value) =>
        TryIndex(value) ?? throw new TypeError($"'{value.TypeName}' object cannot be interpreted as an integer");

    public static long ToInt64(PyValue value) =>
        Require(value) is { FitsLong: true } integer ? integer.RawLong : throw new OverflowError("Python int too large to convert to C long");

    public static int ToInt32(PyValue value) =>
        Require(value) is { FitsLong: true, RawLong: >= int.MinValue and <= int.MaxValue } integer
            ? (int)integer.RawLong
            : throw new OverflowError("Python int too large to convert to C int");

    public static long Saturate(PyValue integer) => integer.FitsLong ? integer.RawLong : long.CreateSaturating(integer.RawBigInteger);

    /// <summary>Division that rounds down, so that the remainder has the divisor's sign.</summary>
    public static (T Quotient, T Remainder) DivMod<T>(T dividend, T divisor, BinaryOp op = BinaryOp.DivMod) where T : IBinaryInteger<T>
    {
        if (T.IsZero(divisor))
            throw new ZeroDivisionError(op == BinaryOp.Modulo ? "integer modulo by zero" : "integer division or modulo by zero");
        if (divisor == -T.One)
        {
            // The most negative value of a fixed-size type has no negative.
            return op == BinaryOp.Modulo || !T.IsNegative(dividend) || !T.IsNegative(-dividend)
                ? (-dividend, T.Zero)
                : throw new OverflowError($"the quotient does not fit {typeof(T).Name}");
        }

        (T quotient, T remainder) = T.DivRem(dividend, divisor);
        return !T.IsZero(remainder) && T.IsNegative(remainder) != T.IsNegative(divisor) ? (quotient - T.One, remainder + divisor) : (quotient, remainder);
    }

    /// <summary>The nearest integer to a quotient, with ties going to the even one. The divisor is positive.</summary>
    public static T DivideToNearest<T>(T dividend, T divisor) where T : IBinaryInteger<T>
    {
        (T quotient, T remainder) = T.DivRem(T.Abs(dividend), divisor);
        T rest = divisor - remainder;
        if (remainder > rest || (remainder == rest && T.IsOddInteger(quotient)))
            quotient++;
        return T.IsNegative(dividend) ? -quotient : quotient;
    }

    public static PyValue Apply(UnaryOp op, PyValue value) => op switch
    {
        UnaryOp.Invert => Apply(BinaryOp.Subtract, -1, value),
        UnaryOp.Negate => Apply(BinaryOp.Subtract, 0, value),
        UnaryOp.Abs when Saturate(value) < 0 => Apply(BinaryOp.Subtract, 0, value),
        _ => Require(value),
    };

    public static PyValue Apply(BinaryOp op, PyValue left, PyValue right)
    {
        if (op >= BinaryOp.And && left.Kind == PyKind.Bool && right.Kind == PyKind.Bool)
            return Apply(op, left.RawLong, right.RawLong).IsTrue;
        if (left.FitsLong && right.FitsLong && TryApplySmall(op, left.RawLong, right.RawLong) is { } small)
            return small;

        BigInteger x = left.RawBigInteger, y = right.RawBigInteger;
        return op switch
        {
            BinaryOp.Add => x + y,
            BinaryOp.Subtract => x - y,
            BinaryOp.Multiply => x.GetBitLength() + y.GetBitLength() <= MaxBits ? (PyValue)(x * y) : throw new MemoryError(),
            BinaryOp.Divide => Divide(x, y),
            BinaryOp.FloorDivide => DivMod(x, y, op).Quotient,
            BinaryOp.Modulo => DivMod(x, y, op).Remainder,
            BinaryOp.DivMod => Pair(DivMod(x, y)),
            BinaryOp.Power => y.Sign < 0 ? (PyValue)Floats.Power(Floats.ToDouble(left), Floats.ToDouble(right)) : Power(x, y),
            BinaryOp.ShiftLeft or BinaryOp.ShiftRight => Shift(x, y, op),
            BinaryOp.And => x & y,
            BinaryOp.Or => x | y,
            _ => x ^ y,
        };
    }

    /// <summary>Python's three-argument <c>pow</c>. A negative exponent asks for the modular inverse.</summary>
    public static BigInteger ModPow(BigInteger value, BigInteger exponent, BigInteger modulus)
    {
        if (modulus.IsZero)
            throw new ValueError("pow() 3rd argument cannot be 0");
        BigInteger size = BigInteger.Abs(modulus);
        value = DivMod(value, size).Remainder;
        BigInteger result = BigInteger.ModPow(exponent.Sign < 0 ? Inverse(value, size) : value, BigInteger.Abs(exponent), size);
        return DivMod(result, modulus).Remainder;
    }

    public static BigInteger Round(BigInteger value, long ndigits)
    {
        if (ndigits >= 0)
            return value;
        if (ndigits < -value.GetBitLength())
            return 0;
        BigInteger unit = BigInteger.Pow(10, (int)-ndigits);
        return DivideToNearest(value, unit) * unit;
    }

    private static PyValue? TryApplySmall(BinaryOp op, long x, long y) => op switch
    {
        BinaryOp.Add => Narrow((Int128)x + y),
        BinaryOp.Subtract => Narrow((Int128)x - y),
        BinaryOp.Multiply => Narrow(Math.BigMul(x, y)),
        BinaryOp.Divide when y != 0 && Floats.IsExact(x) && Floats.IsExact(y) => (PyValue)((double)x / y),
        BinaryOp.FloorDivide when x != long.MinValue => (PyValue)DivMod(x, y, op).Quotient,
        BinaryOp.Modulo => (PyValue)DivMod(x, y, op).Remainder,
        BinaryOp.Power when y is >= 0 and < 64 => SmallPower(x, y),
        BinaryOp.ShiftLeft when y is >= 0 and < 64 => Narrow((Int128)x << (int)y),
        BinaryOp.ShiftRight when y >= 0 => (PyValue)(x >> (int)Math.Min(y, 63)),
        BinaryOp.And => (PyValue)(x & y),
        BinaryOp.Or => (PyValue)(x | y),
        BinaryOp.Xor => (PyValue)(x ^ y),
        _ => default(PyValue?),
    };

    private static PyValue? SmallPower(long value, long exponent)
    {
        Int128 power = 1;
        for (; exponent > 0 && power == (long)power; exponent--)
            power = Math.BigMul((long)power, value);
        return Narrow(power);
    }

    private static PyValue? Narrow(Int128 value) => value == (long)value ? (PyValue)(long)value : default(PyValue?);

    private static PyValue Pair((BigInteger First, BigInteger Second) pair) => new PyTuple([pair.First, pair.Second]);

    private static double Divide(BigInteger x, BigInteger y)
    {
        double quotient = y.IsZero ? throw new ZeroDivisionError("division by zero") : Floats.FromRatio(x, y);
        return double.IsFinite(quotient) ? quotient : throw new OverflowError("integer division result too large for a float");
    }

    private static BigInteger Power(BigInteger value, BigInteger exponent)
    {
        if (BigInteger.Abs(value) <= 1)
            return exponent.IsZero ? 1 : exponent.IsEven ? value * value : value;
        return BigInteger.Abs(value).GetBitLength() * exponent <= MaxBits ? BigInteger.Pow(value, (int)exponent) : throw new MemoryError();
    }

    private static BigInteger Shift(BigInteger value, BigInteger count, BinaryOp op)
    {
        if (count.Sign < 0)
            throw new ValueError("negative shift count");
        if (op == BinaryOp.ShiftRight || value.IsZero)
            return count >= value.GetBitLength() ? (value.Sign < 0 ? -1 : 0) : value >> (int)count;
        if (count.GetBitLength() > 66)
            throw new OverflowError("too many digits in integer");
        return count + value.GetBitLength() <= MaxBits ? value << (int)count : throw new MemoryError();
    }

    // The extended Euclidean algorithm.
    private static BigInteger Inverse(BigInteger value, BigInteger modulus)
    {
        (BigInteger factor, BigInteger nextFactor, BigInteger divisor) = (1, 0, modulus);
        while (!divisor.IsZero)
        {
            (BigInteger quotient, BigInteger remainder) = BigInteger.DivRem(value, divisor);
            (value, divisor, factor, nextFactor) = (divisor, remainder, nextFactor, factor - (quotient * nextFactor));
        }

        return value.IsOne ? factor : throw new ValueError("base is not invertible for the given modulus");
    }
}
