using System.Buffers.Binary;
using System.Numerics;

namespace PySharp;

public sealed partial class random
{
    public partial class Random
    {
        /// <summary>An int of <paramref name="k"/> random bits.</summary>
        public PyValue getrandbits(int k) => k is > 0 and <= 64 ? Bits(k) : new BigInteger(BitBytes(k), isUnsigned: true);

        /// <summary><paramref name="n"/> random bytes.</summary>
        public PyBytes randbytes(int n) => PyBytes.Own(BitBytes(n * 8L));

        /// <summary>An int from <paramref name="a"/> to <paramref name="b"/>, both included.</summary>
        public int randint(int a, int b) => (int)randrange(a, b + 1L);

        /// <inheritdoc cref="randint(int, int)"/>
        public long randint(long a, long b) => b < long.MaxValue ? randrange(a, b + 1) : (long)randint((PyValue)a, b);

        /// <inheritdoc cref="randint(int, int)"/>
        public PyValue randint(PyValue a, PyValue b) => randrange(a, b + 1, 1);

        /// <summary>An item of <c>range(start, stop, step)</c>, or of <c>range(start)</c> without a stop.</summary>
        public int randrange(int start, int? stop = null, int step = 1) => (int)randrange((long)start, stop, step);

        /// <inheritdoc cref="randrange(int, int?, int)"/>
        public long randrange(long start, long? stop = null, long step = 1)
        {
            (long low, long high) = stop is { } end ? (start, end) : (0, start);
            return step == 1 && low < high ? low + (long)Below((ulong)(high - low)) : (long)randrange((PyValue)start, PyValue.From(stop), step);
        }

        /// <inheritdoc cref="randrange(int, int?, int)"/>
        public PyValue randrange(PyValue start, PyValue stop = default, PyValue? step = null)
        {
            var first = (BigInteger)start;
            if (stop.IsNone)
            {
                return step is { } given && given != 1 ? throw new TypeError("Missing a non-None stop argument")
                    : first.Sign > 0 ? Below(first)
                    : throw new ValueError("empty range for randrange()");
            }

            BigInteger width = (BigInteger)stop - first, stride = (BigInteger)(step ?? 1);
            if (stride.IsZero)
                throw new ValueError("zero step for randrange()");
            if (width.Sign != stride.Sign)
                throw new ValueError(stride.IsOne ? $"empty range in randrange({start}, {stop})" : $"empty range in randrange({start}, {stop}, {step})");
            return first + (stride * Below(((width - width.Sign) / stride) + 1));
        }

        /// <summary>From 1 to 64 bits. Whole words fill the low end, and a part is the top of one more word.</summary>
        private ulong Bits(int count) =>
            count <= 32 ? _twister.NextWord() >> (32 - count) : _twister.NextWord() | ((ulong)(_twister.NextWord() >> (64 - count)) << 32);

        private byte[] BitBytes(long count)
        {
            if (count < 0)
                throw new ValueError("number of bits must be non-negative");
            var littleEndian = new byte[Require.ArrayLength((count + 7) / 8)];
            Span<byte> rest = littleEndian;
            for (; count >= 32; count -= 32, rest = rest[4..])
                BinaryPrimitives.WriteUInt32LittleEndian(rest, _twister.NextWord());
            ulong part = count > 0 ? Bits((int)count) : 0;
            for (int i = 0; i < rest.Length; i++)
                rest[i] = (byte)(part >> (8 * i));
            return littleEndian;
        }

        // Python draws as many bits as the bound itself has, and tries again when the result is too large.
        private ulong Below(ulong bound)
        {
            int bits = BitOperations.Log2(bound) + 1;
            ulong drawn;
            do
                drawn = Bits(bits);
            while (drawn >= bound);
            return drawn;
        }

        private BigInteger Below(BigInteger bound)
        {
            if (bound <= ulong.MaxValue)
                return Below((ulong)bound);
            BigInteger drawn;
            do
                drawn = new BigInteger(BitBytes(bound.GetBitLength()), isUnsigned: true);
            while (drawn >= bound);
            return drawn;
        }

        private long IndexBelow(long count) => (long)Below((ulong)count);
    }
}
