using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

// Each operation is offered on C#'s own numbers, where the result has their type, and on PyValue, where an int has any size.
public static partial class Builtins
{
    /// <summary>Python's <c>//</c>, which rounds down where C#'s <c>/</c> rounds toward zero.</summary>
    public static int floordiv(int x, int y) => Integers.DivMod(x, y, BinaryOp.FloorDivide).Quotient;

    /// <inheritdoc cref="floordiv(int, int)"/>
    public static long floordiv(long x, long y) => Integers.DivMod(x, y, BinaryOp.FloorDivide).Quotient;

    /// <inheritdoc cref="floordiv(int, int)"/>
    public static BigInteger floordiv(BigInteger x, BigInteger y) => Integers.DivMod(x, y, BinaryOp.FloorDivide).Quotient;

    /// <inheritdoc cref="floordiv(int, int)"/>
    public static double floordiv(double x, double y) => Floats.DivMod(x, y, BinaryOp.FloorDivide).Quotient;

    /// <inheritdoc cref="floordiv(int, int)"/>
    [OverloadResolutionPriority(-1)]
    public static PyValue floordiv(PyValue x, PyValue y) => Operators.Apply(BinaryOp.FloorDivide, x, y);

    /// <summary>Python's <c>%</c>, whose result has the divisor's sign.</summary>
    public static int mod(int x, int y) => Integers.DivMod(x, y, BinaryOp.Modulo).Remainder;

    /// <inheritdoc cref="mod(int, int)"/>
    public static long mod(long x, long y) => Integers.DivMod(x, y, BinaryOp.Modulo).Remainder;

    /// <inheritdoc cref="mod(int, int)"/>
    public static BigInteger mod(BigInteger x, BigInteger y) => Integers.DivMod(x, y, BinaryOp.Modulo).Remainder;

    /// <inheritdoc cref="mod(int, int)"/>
    public static double mod(double x, double y) => Floats.DivMod(x, y, BinaryOp.Modulo).Remainder;

    /// <inheritdoc cref="mod(int, int)"/>
    [OverloadResolutionPriority(-1)]
    public static PyValue mod(PyValue x, PyValue y) => Operators.Apply(BinaryOp.Modulo, x, y);

    /// <summary>The results of <c>//</c> and <c>%</c> together.</summary>
    public static (int quotient, int remainder) divmod(int x, int y) => Integers.DivMod(x, y);

    /// <inheritdoc cref="divmod(int, int)"/>
    public static (long quotient, long remainder) divmod(long x, long y) => Integers.DivMod(x, y);

    /// <inheritdoc cref="divmod(int, int)"/>
    public static (BigInteger quotient, BigInteger remainder) divmod(BigInteger x, BigInteger y) => Integers.DivMod(x, y);

    /// <inheritdoc cref="divmod(int, int)"/>
    public static (double quotient, double remainder) divmod(double x, double y) => Floats.DivMod(x, y);

    /// <inheritdoc cref="divmod(int, int)"/>
    [OverloadResolutionPriority(-1)]
    public static PyTuple divmod(PyValue x, PyValue y) => tuple(Operators.Apply(BinaryOp.DivMod, x, y));

    /// <summary>Python's <c>**</c> on ints: an int of any size, or a float for a negative exponent.</summary>
    public static PyValue pow(long @base, long exp) => Integers.Apply(BinaryOp.Power, @base, exp);

    /// <summary>Python's <c>**</c> on floats. A result that would be complex raises <see cref="ValueError"/>.</summary>
    public static double pow(double @base, double exp) => Floats.Power(@base, exp);

    /// <summary>The power modulo <paramref name="mod"/>. A negative exponent asks for the modular inverse.</summary>
    public static long pow(long @base, long exp, long mod) => (long)Integers.ModPow(@base, exp, mod);

    /// <summary>Python's <c>**</c>, or the power modulo <paramref name="mod"/>.</summary>
    [OverloadResolutionPriority(-1)]
    public static PyValue pow(PyValue @base, PyValue exp, PyValue mod = default)
    {
        if (mod.IsNone)
            return Operators.Apply(BinaryOp.Power, @base, exp);
        if (@base.IsInteger && exp.IsInteger && mod.IsInteger)
            return Integers.ModPow(@base.RawBigInteger, exp.RawBigInteger, mod.RawBigInteger);
        throw new TypeError(@base.IsFloat || exp.IsFloat || mod.IsFloat
            ? "pow() 3rd argument not allowed unless all arguments are integers"
            : $"unsupported operand type(s) for ** or pow(): '{@base.TypeName}', '{exp.TypeName}', '{mod.TypeName}'");
    }

    /// <summary>The magnitude.</summary>
    public static int abs(int x) => x != int.MinValue ? Math.Abs(x) : (int)abs((PyValue)x);

    /// <inheritdoc cref="abs(int)"/>
    public static long abs(long x) => x != long.MinValue ? Math.Abs(x) : (long)abs((PyValue)x);

    /// <inheritdoc cref="abs(int)"/>
    public static BigInteger abs(BigInteger x) => BigInteger.Abs(x);

    /// <inheritdoc cref="abs(int)"/>
    public static double abs(double x) => Math.Abs(x);

    /// <inheritdoc cref="abs(int)"/>
    [OverloadResolutionPriority(-1)]
    public static PyValue abs(PyValue x) => Operators.Apply(UnaryOp.Abs, x);

    /// <summary>The nearest integer, with ties going to the even one. Past a long's range, pass a <see cref="PyValue"/>.</summary>
    public static long round(double number) => (long)Floats.Truncate(Math.Round(number));

    /// <summary>The nearest float with that many decimals. Ties go by the exact binary value, so 2.675 gives 2.67.</summary>
    public static double round(double number, int ndigits) => Floats.Round(number, ndigits);

    /// <summary>The integer rounded to tens, hundreds and so on when <paramref name="ndigits"/> is negative.</summary>
    public static long round(long number, int ndigits = 0) => (long)(PyValue)Integers.Round(number, ndigits);

    /// <summary>Python's <c>round</c>: an int without <paramref name="ndigits"/>, else a number of the same type.</summary>
    [OverloadResolutionPriority(-1)]
    public static PyValue round(PyValue number, PyValue ndigits = default)
    {
        number = Unwrapped(number);
        if (!number.IsNumber)
            throw new TypeError($"type {number.TypeName} doesn't define __round__ method");
        long places = ndigits.IsNone ? 0 : Integers.Saturate(Integers.Require(ndigits));
        if (!number.IsFloat)
            return Integers.Round(number.RawBigInteger, places);
        return ndigits.IsNone ? Floats.Truncate(Math.Round(number.RawDouble)) : Floats.Round(number.RawDouble, places);
    }

    /// <summary>Python's <c>int()</c>: reads text, or cuts a float's fraction off. The result has any size; cast it to a long or an int.</summary>
    public static PyValue @int(PyValue x)
    {
        x = Unwrapped(x);
        if (x.IsNumber)
            return x.IsFloat ? Floats.Truncate(x.RawDouble) : Integers.Require(x);
        if (x.Reference is decimal number)
            return new BigInteger(number);
        return NumberSource(x) is { } text
            ? IntText.Parse(text, 10, x.Kind == PyKind.Str ? x : bytes(x))
            : throw new TypeError($"int() argument must be a string, a bytes-like object or a real number, not '{x.TypeName}'");
    }

    /// <summary>Reads a decimal int of any size, as in <c>map(@int, line.split())</c>.</summary>
    public static PyValue @int(string? x) => @int((PyValue)x);

    /// <summary>Reads a float, as in <c>map(@float, line.split())</c>.</summary>
    public static double @float(string? x) => @float((PyValue)x);

    /// <summary>Reads an int in a base from 2 to 36. Base 0 takes the base from a prefix such as <c>0x</c>.</summary>
    public static PyValue @int(PyValue x, int @base) =>
        IntText.Parse(NumberSource(x) ?? throw new TypeError("int() can't convert non-string with explicit base"), @base, x.Kind == PyKind.Str ? x : bytes(x));

    /// <summary>Python's <c>float()</c>: reads text, or converts a number.</summary>
    public static double @float(PyValue x)
    {
        x = Unwrapped(x);
        if (x.IsNumber || x.Reference is decimal)
            return Floats.ToDouble(x);
        string text = NumberSource(x) ?? throw new TypeError($"float() argument must be a string or a real number, not '{x.TypeName}'");
        return FloatText.TryParse(text, out double value) ? value : throw new ValueError($"could not convert string to float: {Repr.Of(x)}");
    }

    /// <summary>The int in binary, after <c>0b</c>.</summary>
    public static string bin(PyValue number) => Formatter.Format(Integers.Require(number), "#b");

    /// <summary>The int in octal, after <c>0o</c>.</summary>
    public static string oct(PyValue number) => Formatter.Format(Integers.Require(number), "#o");

    /// <summary>The int in hexadecimal, after <c>0x</c>.</summary>
    public static string hex(PyValue number) => Formatter.Format(Integers.Require(number), "#x");

    private static PyValue Unwrapped(PyValue value) => (value.Reference as PyObject)?.AsNumber() ?? value;

    // ASCII decoding turns other bytes into '?', which no number holds.
    private static string? NumberSource(PyValue value) =>
        value.Kind == PyKind.Str ? value.RawString : PyByteSequence.Of(value) is { } data ? System.Text.Encoding.ASCII.GetString(data.AsSpan()) : null;
}
