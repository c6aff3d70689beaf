using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

internal enum HashFlavor
{
    /// <summary>The number that Python's <c>hash()</c> returns.</summary>
    Python,

    /// <summary>Seeded for each process, so that nobody can choose keys that collide.</summary>
    Table,
}

/// <summary>Hashes that agree with Python's equality: 1, 1.0 and True hash alike.</summary>
internal static class Hashing
{
    private const long Modulus = (1L << 61) - 1;
    private const long NoneHash = 0xFCA86420;
    private const long InfinityHash = 314159;
    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;
    private const ulong XxPrime1 = 11400714785074694791;
    private const ulong XxPrime2 = 14029467366897019727;
    private const ulong XxPrime5 = 2870177450012600261;

    private static readonly ulong Seed = (ulong)System.Random.Shared.NextInt64();
    private static readonly ulong SecondSeed = (ulong)System.Random.Shared.NextInt64() | (1UL << 63);

    public static TypeError Unhashable(string typeName) => new($"unhashable type: '{typeName}'");

    public static int ForTable(PyValue value) =>
        value.Kind == PyKind.Str ? (int)OfText(value.RawString)
        : value.IsSmallInt ? (int)Scramble(value.RawLong)
        : (int)Of(value, HashFlavor.Table);

    /// <summary>The hash of a typed container's key. It agrees with <see cref="Comparison.ItemsEqual"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ForKey<T>(T key)
    {
        if (!typeof(T).IsValueType)
            return key is string text ? (int)OfText(text) : ForTable(Foreign.Wrap(key));

        // .NET folds a long or a double to 32 bits with xor, so that whole families of them collide.
        if (typeof(T) == typeof(long) || typeof(T) == typeof(ulong))
            return (int)Scramble(Unsafe.BitCast<T, long>(key));
        if (typeof(T) == typeof(PyValue) || typeof(T) == typeof(double) || typeof(T) == typeof(long?))
            return ForTable(PyValue.From(key));
        if (typeof(T) == typeof((long, long)))
        {
            (long first, long second) = Unsafe.BitCast<T, (long, long)>(key);
            return (int)Scramble(Scramble(first) + second);
        }

        return (int)Scramble(EqualityComparer<T>.Default.GetHashCode(key!));
    }

    public static long Of(PyValue value, HashFlavor flavor)
    {
        long hash;
        if (value.HasProtocol)
        {
            using Recursion.Scope scope = Recursion.Enter(Recursion.InHash);
            hash = value.Protocol.Hash(flavor);
        }
        else if (value.IsNumber)
            hash = flavor == HashFlavor.Python ? PythonNumberHash(value) : TableNumberHash(value);
        else
            hash = value.IsNone ? NoneHash : OfText(value.RawString);

        // Python keeps -1 for errors.
        return hash == -1 && flavor == HashFlavor.Python ? -2 : hash;
    }

    /// <summary>The tuple hash: one xxHash round for each item.</summary>
    public static long OfItems(IEnumerable<PyValue> items, HashFlavor flavor, bool countLength = true)
    {
        ulong state = XxPrime5, length = 0;
        foreach (PyValue item in items)
        {
            state = BitOperations.RotateLeft(state + ((ulong)Of(item, flavor) * XxPrime2), 31) * XxPrime1;
            length++;
        }

        if (countLength)
            state += length ^ XxPrime5 ^ 3527539;
        return state == ulong.MaxValue ? 1546275796 : (long)state;
    }

    /// <summary>The frozenset hash, which no order of the items changes.</summary>
    public static long OfUnorderedItems(IEnumerable<PyValue> items, HashFlavor flavor)
    {
        ulong state = 0, length = 0;
        foreach (PyValue item in items)
        {
            ulong hash = (ulong)Of(item, flavor);
            state ^= (hash ^ 89869747 ^ (hash << 16)) * 3644798167;
            length++;
        }

        state ^= (length + 1) * 1927868237;
        state ^= (state >> 11) ^ (state >> 25);
        state = (state * 69069) + 907133923;
        return state == ulong.MaxValue ? 590923713 : (long)state;
    }

    /// <summary>Python's hash of the fraction <paramref name="numerator"/> / <paramref name="denominator"/>.</summary>
    public static long OfFraction(BigInteger numerator, BigInteger denominator) =>
        (long)(numerator * BigInteger.ModPow(denominator, Modulus - 2, Modulus) % Modulus);

    public static long OfText(ReadOnlySpan<char> text) => OfBytes(MemoryMarshal.AsBytes(text));

    // By hand because string.GetHashCode (Marvin) is several times slower than the hash that Dictionary uses inside.
    public static long OfBytes(ReadOnlySpan<byte> data)
    {
        ref byte start = ref MemoryMarshal.GetReference(data);
        int length = data.Length;
        ulong state = SecondSeed, head, tail;
        if (length >= 8)
        {
            int at = 0;
            for (; length - at > 16; at += 16)
                state = Fold(Read<ulong>(ref start, at) ^ Seed, Read<ulong>(ref start, at + 8) ^ state);
            head = Read<ulong>(ref start, Math.Min(at, length - 8));
            tail = Read<ulong>(ref start, length - 8);
        }
        else if (length >= 4)
            (head, tail) = (Read<uint>(ref start, 0), Read<uint>(ref start, length - 4));
        else if (length > 0)
            (head, tail) = (data[0] | ((ulong)data[length >> 1] << 8), data[length - 1]);
        else
            return 0;
        return (long)Fold(Fold(head ^ Seed, tail ^ state) + (uint)length, GoldenRatio);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Read<T>(ref byte start, int offset) where T : struct => Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref start, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Fold(ulong left, ulong right) => Math.BigMul(left, right, out ulong low) ^ low;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Scramble(long value) => (long)Fold(Fold((ulong)value ^ Seed, GoldenRatio), XxPrime1);

    private static long TableNumberHash(PyValue number)
    {
        if (number.IsFloat)
        {
            double value = number.RawDouble;
            if (!double.IsInteger(value))
                return Scramble(double.IsNaN(value) ? 0 : number.RawLong);
            number = Floats.Truncate(value);
        }

        return number.FitsLong ? Scramble(number.RawLong) : OfBytes(number.RawBigInteger.ToByteArray());
    }

    // A number hashes to its value modulo the prime 2**61 - 1, where multiplying by two is a rotation.
    private static long PythonNumberHash(PyValue number)
    {
        if (!number.IsFloat)
            return number.FitsLong ? number.RawLong % Modulus : (long)(number.RawBigInteger % Modulus);

        double value = number.RawDouble;
        if (!double.IsFinite(value))
            return double.IsNaN(value) ? 0 : Math.Sign(value) * InfinityHash;
        (ulong mantissa, int exponent) = Floats.Decompose(value);
        return Math.Sign(value) * (long)(((UInt128)mantissa << (((exponent % 61) + 61) % 61)) % (ulong)Modulus);
    }
}
