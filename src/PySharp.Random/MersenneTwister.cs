using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Security.Cryptography;

namespace PySharp;

/// <summary>Matsumoto and Nishimura's MT19937, the generator under Python's <c>random</c> and NumPy's <c>RandomState</c>.</summary>
internal sealed class MersenneTwister
{
    public const int Size = 624;

    private const int Lag = 397;
    private const uint TopBit = 0x8000_0000;
    private const uint TwistMask = 0x9908_B0DF;

    private readonly uint[] _words = new uint[Size];

    /// <summary>The next word to give out. At <see cref="Size"/>, the whole state is due to be renewed.</summary>
    public int Position { get; set; } = Size;

    public Span<uint> Words => _words;

    /// <summary>Whether the state is renewed from the operating system's entropy, so that nothing can be predicted or replayed.</summary>
    public bool UsesEntropy { get; init; }

    public void Seed(uint seed)
    {
        _words[0] = seed;
        for (uint i = 1; i < Size; i++)
            _words[i] = (1812433253 * Fold(_words[i - 1])) + i;
        Position = Size;
    }

    /// <summary>Seeds from a key of one word or more.</summary>
    public void Seed(ReadOnlySpan<uint> key)
    {
        Seed(19650218);
        int at = 1;
        for (int step = 0; step < Math.Max(Size, key.Length); step++)
            Stir(ref at, 1664525, key[step % key.Length] + (uint)(step % key.Length));
        for (int step = 1; step < Size; step++)
            Stir(ref at, 1566083941, (uint)-at);
        _words[0] = TopBit;
    }

    public void SeedFromEntropy()
    {
        RandomNumberGenerator.Fill(MemoryMarshal.AsBytes(Words));
        Position = Size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public uint NextWord()
    {
        // One read of the position keeps threads that share a generator inside the array.
        int at = Position;
        if ((uint)at >= Size)
        {
            Renew();
            at = 0;
        }

        Position = at + 1;
        uint word = _words[at];
        word ^= word >> 11;
        word ^= (word << 7) & 0x9D2C_5680;
        word ^= (word << 15) & 0xEFC6_0000;
        return word ^ (word >> 18);
    }

    /// <summary>A multiple of 2^-53 in [0, 1), from two words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (((long)(NextWord() >> 5) << 26) | (NextWord() >> 6)) * (1.0 / (1L << 53));

    private static uint Fold(uint word) => word ^ (word >> 30);

    private void Stir(ref int at, uint multiplier, uint addend)
    {
        _words[at] = (_words[at] ^ (Fold(_words[at - 1]) * multiplier)) + addend;
        if (++at == Size)
            (_words[0], at) = (_words[Size - 1], 1);
    }

    private void Renew()
    {
        if (UsesEntropy)
        {
            SeedFromEntropy();
            return;
        }

        Span<uint> words = _words;
        for (int i = 0; i < Size;)
        {
            int far = (i + Lag) % Size;
            if (Math.Max(i + 1, far) + Vector128<uint>.Count <= Size)
            {
                Vector128<uint> joined = Vector128.ConditionalSelect(Vector128.Create(TopBit), Vector128.Create<uint>(words[i..]), Vector128.Create<uint>(words[(i + 1)..]));
                Vector128<uint> twist = -(joined & Vector128<uint>.One) & Vector128.Create(TwistMask);
                (Vector128.Create<uint>(words[far..]) ^ (joined >> 1) ^ twist).CopyTo(words[i..]);
                i += Vector128<uint>.Count;
            }
            else
            {
                uint joined = (words[i] & TopBit) | (words[(i + 1) % Size] & ~TopBit);
                words[i++] = words[far] ^ (joined >> 1) ^ ((joined & 1) * TwistMask);
            }
        }
    }
}
