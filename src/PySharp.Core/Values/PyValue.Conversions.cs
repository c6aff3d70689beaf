using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

public readonly partial struct PyValue
{
    /// <summary>Wraps a bool.</summary>
    public static implicit operator PyValue(bool value) => new(NumberTag.Bool, value ? 1 : 0);

    /// <summary>Wraps an int.</summary>
    public static implicit operator PyValue(int value) => new(NumberTag.Int, value);

    /// <summary>Wraps an int.</summary>
    public static implicit operator PyValue(uint value) => new(NumberTag.Int, value);

    /// <summary>Wraps an int.</summary>
    public static implicit operator PyValue(long value) => new(NumberTag.Int, value);

    /// <summary>Wraps an int.</summary>
    public static implicit operator PyValue(byte value) => new(NumberTag.Int, value);

    /// <summary>Wraps an int.</summary>
    public static implicit operator PyValue(ushort value) => new(NumberTag.Int, value);

    /// <summary>Wraps an int.</summary>
    public static implicit operator PyValue(ulong value) => value <= long.MaxValue ? new(NumberTag.Int, (long)value) : (PyValue)new BigInteger(value);

    /// <summary>Wraps an int.</summary>
    public static implicit operator PyValue(BigInteger value) =>
        value >= long.MinValue && value <= long.MaxValue ? new(NumberTag.Int, (long)value) : new(value, PyKind.Int);

    /// <summary>Wraps a float.</summary>
    public static implicit operator PyValue(double value) => new(NumberTag.Float, BitConverter.DoubleToInt64Bits(value));

    /// <summary>Wraps a str. A null becomes None.</summary>
    public static implicit operator PyValue(string? value) => value is null ? default : new(value, PyKind.Str);

    /// <summary>Wraps a str of one character.</summary>
    public static implicit operator PyValue(char value) => CodePoints.ToText(value);

    /// <summary>Wraps a slice.</summary>
    public static implicit operator PyValue(Slice value) => new(value, PyKind.Slice);

    /// <summary>Wraps <c>a..b</c> as a slice.</summary>
    public static implicit operator PyValue(Range value) => (Slice)value;

    /// <summary>Wraps <c>^n</c> as <c>-n</c>.</summary>
    public static implicit operator PyValue(Index value) => Indexing.FromIndex(value);

    /// <summary>Makes a tuple.</summary>
    public static implicit operator PyValue((PyValue, PyValue) value) => new PyTuple([value.Item1, value.Item2]);

    /// <summary>Makes a tuple.</summary>
    public static implicit operator PyValue((PyValue, PyValue, PyValue) value) => new PyTuple([value.Item1, value.Item2, value.Item3]);

    /// <summary>Makes a tuple.</summary>
    public static implicit operator PyValue((PyValue, PyValue, PyValue, PyValue) value) => new PyTuple([value.Item1, value.Item2, value.Item3, value.Item4]);

    /// <summary>Python's <c>bool(x)</c>.</summary>
    public static explicit operator bool(PyValue value) => value.IsTrue;

    /// <summary>The int held. Raises <see cref="TypeError"/> for another type and <see cref="OverflowError"/> if it does not fit.</summary>
    public static explicit operator int(PyValue value) => Integers.ToInt32(value);

    /// <summary>The int held. Raises <see cref="TypeError"/> for another type and <see cref="OverflowError"/> if it does not fit.</summary>
    public static explicit operator long(PyValue value) => value.IsSmallInt ? value._bits : Integers.ToInt64(value);

    /// <summary>The int held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator BigInteger(PyValue value) => Integers.Require(value).RawBigInteger;

    /// <summary>The float or int held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator double(PyValue value) => value.IsFloat ? value.RawDouble : Floats.ToDouble(value);

    /// <summary>The str held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator string(PyValue value) => value.As<string>();

    /// <summary>The slice held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator Slice(PyValue value) => value.As<Slice>();

    /// <summary>The list held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator PyList(PyValue value) => value.As<PyList>();

    /// <summary>The dict held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator PyDict(PyValue value) => value.As<PyDict>();

    /// <summary>The tuple held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator PyTuple(PyValue value) => value.As<PyTuple>();

    /// <summary>The bytes held. Raises <see cref="TypeError"/> for another type.</summary>
    public static explicit operator PyBytes(PyValue value) => value.As<PyBytes>();

    /// <summary>
    /// Wraps any value. .NET's numbers become ints and floats. Its arrays, lists, dictionaries, sets and tuples
    /// act as Python's, and are not copied.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static PyValue From<T>(T value)
    {
        // The compiler keeps one branch for each T, so nothing is boxed.
        if (!typeof(T).IsValueType)
            return value is string text ? text : Foreign.Wrap(value);
        if (typeof(T) == typeof(PyValue))
            return Unsafe.As<T, PyValue>(ref value);
        if (typeof(T) == typeof(bool))
            return (bool)(object)value!;
        if (typeof(T) == typeof(int))
            return (int)(object)value!;
        if (typeof(T) == typeof(long))
            return (long)(object)value!;
        if (typeof(T) == typeof(double))
            return (double)(object)value!;
        if (typeof(T) == typeof(uint))
            return (uint)(object)value!;
        if (typeof(T) == typeof(ulong))
            return (ulong)(object)value!;
        if (typeof(T) == typeof(BigInteger))
            return (BigInteger)(object)value!;
        if (typeof(T) == typeof(char))
            return (char)(object)value!;
        if (typeof(T) == typeof(Slice))
            return (Slice)(object)value!;
        return Foreign.Wrap(value);
    }

    /// <summary>The value as a .NET object: null, a bool, a long, a <see cref="BigInteger"/>, a double or the object held.</summary>
    public object? ToObject() => _reference is not NumberTag ? _reference : IsSmallInt ? _bits : IsFloat ? RawDouble : (object)(_bits != 0);

    /// <summary>The value as a <typeparamref name="T"/>. A container is never copied.</summary>
    /// <exception cref="TypeError">The value is not one.</exception>
    public T As<T>() => TryGet(out T? result) ? result! : throw new TypeError($"expected {Foreign.NameOf(typeof(T))}, not {Foreign.Describe(this)}");

    /// <summary>Gets the value if it is a <typeparamref name="T"/>. An int converts to any number type that can hold it.</summary>
    public bool TryGet<T>([MaybeNullWhen(false)] out T result)
    {
        if (typeof(T) == typeof(PyValue))
        {
            result = Unsafe.BitCast<PyValue, T>(this);
            return true;
        }

        if (IsNumber)
            return NumberConversion.TryConvert(this, out result);
        if (_reference is T held)
        {
            result = held;
            return true;
        }

        if (typeof(T) == typeof(char) && _reference is string { Length: 1 } text)
        {
            result = (T)(object)text[0];
            return true;
        }

        if (typeof(T) == typeof(PyBytes) && _reference is byte[] data)
        {
            result = (T)(object)new PyBytes(data);
            return true;
        }

        result = default!;
        return IsNone && (typeof(T) == typeof(object) || Nullable.GetUnderlyingType(typeof(T)) is not null);
    }
}
