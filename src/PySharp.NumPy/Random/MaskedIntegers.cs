using System.Numerics;

namespace PySharp;

/// <summary>Bounded integers for one call: bits are masked to the range's width, and drawn again if too large. Narrow types share a word.</summary>
internal struct MaskedIntegers(MersenneTwister source, int pieceBits = 32)
{
    private uint _word;
    private int _bitsLeft;

    /// <summary>From 0 to <paramref name="most"/>, both included.</summary>
    public ulong Next(ulong most)
    {
        if (most == 0)
            return 0;
        ulong mask = ulong.MaxValue >> BitOperations.LeadingZeroCount(most), drawn;
        do
            drawn = mask & (most > uint.MaxValue ? ((ulong)source.NextWord() << 32) | source.NextWord() : pieceBits >= 32 ? source.NextWord() : NextPiece());
        while (drawn > most);
        return drawn;
    }

    private uint NextPiece()
    {
        (_word, _bitsLeft) = _bitsLeft == 0 ? (source.NextWord(), 32 - pieceBits) : (_word >> pieceBits, _bitsLeft - pieceBits);
        return _word;
    }
}
