using System.Runtime.CompilerServices;

namespace PySharp;

public sealed partial class random
{
    /// <summary>
    /// Python's <c>random.Random</c>: a generator that gives CPython's sequence for the same seed. It is nested so that
    /// <c>new Random()</c> still means <see cref="System.Random"/>. It is not thread-safe, and not for secrets.
    /// </summary>
    public partial class Random
    {
        private const int StateVersion = 3;

        private readonly MersenneTwister _twister;
        private double? _spareGauss;

        /// <summary>A generator seeded with an int, a float, a str or bytes, or by the operating system.</summary>
        public Random(PyValue x = default)
            : this(new MersenneTwister()) => seed(x);

        private protected Random(MersenneTwister twister) => _twister = twister;

        /// <summary>Starts the sequence of a seed. Version 1 reads a str or bytes as Python 2 did.</summary>
        public void seed(PyValue a = default, int version = 2)
        {
            if (a.IsNone || _twister.UsesEntropy)
                _twister.SeedFromEntropy();
            else
                _twister.Seed(SeedKey.Of(a, version));
            _spareGauss = null;
        }

        /// <summary>The state, as the tuple that Python's <c>setstate</c> takes too.</summary>
        public PyTuple getstate()
        {
            RequireState();
            PyTuple words = [.. _twister.Words, _twister.Position];
            return [StateVersion, words, PyValue.From(_spareGauss)];
        }

        /// <summary>Goes back to a state from <see cref="getstate"/>.</summary>
        public void setstate(PyValue state)
        {
            RequireState();
            if (state[0] != StateVersion && state[0] != 2)
                throw new ValueError($"state with version {state[0]} passed to Random.setstate() of version {StateVersion}");
            (PyValue version, PyValue vector, PyValue spare) = state;

            // Python 2 wrote the words as signed numbers.
            if (version == 2)
                vector = new PyTuple(vector.Select(word => word % (1L << 32)));
            if (vector.Kind != PyKind.Tuple)
                throw new TypeError("state vector must be a tuple");
            if (Builtins.len(vector) != MersenneTwister.Size + 1)
                throw new ValueError("state vector is the wrong size");
            uint[] words = [.. vector.Take(MersenneTwister.Size).Select(ToWord)];
            long position = (long)vector[-1];
            if (position is < 0 or > MersenneTwister.Size)
                throw new ValueError("invalid state");
            _spareGauss = spare.IsNone ? null : (double)spare;
            words.CopyTo(_twister.Words);
            _twister.Position = (int)position;
        }

        /// <summary>A float in [0, 1).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double random() => _twister.NextDouble();

        private static uint ToWord(PyValue word) =>
            !word.IsInteger ? throw new TypeError("an integer is required")
            : word < 0 ? throw new OverflowError("can't convert negative value to unsigned int")
            : word > ulong.MaxValue ? throw new OverflowError("Python int too large to convert to C unsigned long")
            : uint.CreateTruncating(word.RawBigInteger);

        private void RequireState()
        {
            if (_twister.UsesEntropy)
                throw new NotImplementedError("System entropy source does not have state.");
        }
    }

    /// <summary>A generator that draws from the operating system's entropy. It ignores seeds, and is not thread-safe.</summary>
    public sealed class SystemRandom() : Random(new MersenneTwister { UsesEntropy = true });
}
