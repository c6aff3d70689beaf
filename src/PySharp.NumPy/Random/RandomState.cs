namespace PySharp;

/// <summary>
/// NumPy's legacy generator, with its sequence for the same seed. It is thread-safe, and not for secrets.
/// With plain numbers and no <c>size</c>, a method returns a plain number. Array arguments are broadcast.
/// </summary>
public partial class RandomState
{
    private const string Algorithm = "MT19937";

    private readonly Lock _gate = new();
    private readonly Variates _variates = new();

    /// <summary>A generator seeded with an int below 2^32 or a list of them, or by the operating system.</summary>
    public RandomState(ArrayLike seed = default) => this.seed(seed);

    /// <summary>Starts the sequence of a seed.</summary>
    public void seed(ArrayLike seed = default)
    {
        PyValue given = seed.Value.Reference is NDArray { size: 1, dtype.IsInteger: true } sole ? sole.item() : seed.Value;
        uint[]? key = given.IsNone ? null : given.IsInteger ? [SeedWord(given)] : SeedKey(seed.ToArray());
        lock (_gate)
        {
            if (key is null)
                _variates.Twister.SeedFromEntropy();
            else if (given.IsInteger)
                _variates.Twister.Seed(key[0]);
            else
                _variates.Twister.Seed(key);
            _variates.SpareNormal = null;
        }
    }

    /// <summary>The state, as the tuple that NumPy's <c>set_state</c> takes too.</summary>
    public PyTuple get_state()
    {
        lock (_gate)
            return [Algorithm, np.array(_variates.Twister.Words.ToArray()), _variates.Twister.Position, _variates.SpareNormal is null ? 0 : 1, _variates.SpareNormal ?? 0];
    }

    /// <summary>Goes back to a state from <see cref="get_state"/>.</summary>
    public void set_state(PyValue state)
    {
        if (state.Kind is not (PyKind.Tuple or PyKind.List))
            throw new TypeError("state must be a dict or a tuple.");
        if (state[0] != Algorithm)
            throw new ValueError("set_state can only be used with legacy MT19937 state instances.");
        PyValue key = state[1];
        uint[] words = [.. Enumerable.Range(0, MersenneTwister.Size).Select(at => SeedWord(Integers.Require(key[at])))];
        int position = (int)state[2] is >= 0 and <= MersenneTwister.Size and var valid ? valid : throw new ValueError("invalid state");
        double? spare = Builtins.len(state) > 3 && state[3].IsTrue ? (double)state[4] : null;
        lock (_gate)
        {
            words.CopyTo(_variates.Twister.Words);
            (_variates.Twister.Position, _variates.SpareNormal) = (position, spare);
        }
    }

    private static uint SeedWord(PyValue integer) => integer.TryGet(out uint word) ? word : throw new ValueError("Seed must be between 0 and 2**32 - 1");

    private static uint[] SeedKey(NDArray seeds) =>
        seeds.size == 0 ? throw new ValueError("Seed must be non-empty")
        : seeds.ndim > 1 && np.can_cast(seeds.dtype, np.int64) ? throw new ValueError("Seed array must be 1-d")
        : [.. seeds.astype(np.int64, casting: "safe").tolist().Select(SeedWord)];
}
