using System.Buffers.Binary;
using System.Numerics;
using System.Security.Cryptography;

namespace PySharp;

/// <summary>Turns the argument of <c>random.seed</c> into the twister's key.</summary>
internal static class SeedKey
{
    public static uint[] Of(PyValue seed, int version)
    {
        BigInteger number = ToNumber(seed, version);
        var littleEndian = new byte[(number.GetByteCount(isUnsigned: true) + 3) & ~3];
        number.TryWriteBytes(littleEndian, out _, isUnsigned: true);
        return [.. littleEndian.Chunk(sizeof(uint)).Select(word => BinaryPrimitives.ReadUInt32LittleEndian(word))];
    }

    private static BigInteger ToNumber(PyValue seed, int version) => (seed.Kind, version) switch
    {
        (PyKind.Int or PyKind.Bool, _) => BigInteger.Abs(seed.RawBigInteger),
        (PyKind.Str, 2) => WithDigest(seed.RawString.encode()),
        (PyKind.Bytes or PyKind.ByteArray, 2) => WithDigest(PyByteSequence.Of(seed)),
        (PyKind.Str, 1) => Python2Hash([.. CodePoints.Characters(seed.RawString).Select(character => CodePoints.At(character, 0))]),
        (PyKind.Bytes, 1) => Python2Hash([.. PyByteSequence.Of(seed)!.Select(octet => (int)octet)]),
        (PyKind.Float or PyKind.Str or PyKind.Bytes or PyKind.ByteArray, _) => (ulong)Builtins.hash(seed),
        _ => throw new TypeError("The only supported seed types are:\nNone, int, float, str, bytes, and bytearray."),
    };

    private static BigInteger WithDigest(ReadOnlySpan<byte> data) => new([.. data, .. SHA512.HashData(data)], isUnsigned: true, isBigEndian: true);

    private static ulong Python2Hash(int[] characters) =>
        characters.Aggregate((ulong)characters.FirstOrDefault() << 7, (hash, character) => (hash * 1000003) ^ (uint)character) ^ (ulong)characters.Length;
}
