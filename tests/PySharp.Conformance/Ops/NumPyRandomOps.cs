using static PySharp.Conformance.Driver;
using static PySharp.Conformance.NDArrayOps;

namespace PySharp.Conformance;

internal sealed class NumPyRandomOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["np.random"] = c =>
        {
            np.random.seed(Arrays(c[0]));
            return list(c[1].Select(call => Invoke(np.random, (string)call[0], new Call(Arrays(call[1]), new PyDict()))).Select(result => result.IsNone ? Nothing : Describe(result)));
        };
        ops["np.RandomState"] = c =>
        {
            RandomState state = np.random.RandomState(Arrays(c[0]));
            return RandomOps.Portable(c[1], Play((name, call) => Answered(state, name, new Call(Arrays(call.Args), call.Kwargs)), c[1]));
        };
    }

    /// <summary>How NumPy describes None, which no array here can hold.</summary>
    private static PyTuple Nothing => ["object", PyTuple.Empty, None];

    private static PyValue Answered(RandomState self, string name, Call c) =>
        Invoke(self, name, c) is var result && name == "bytes" ? result : Describe(name == "shuffle" ? np.asarray(c[0]) : result);

    private static PyValue Invoke(RandomState self, string name, Call c)
    {
        IntTuple? Size(int position) => c.Get(position, "size") is { IsNone: false } size ? (IntTuple)size : default(IntTuple?);
        long[] lengths = name is "rand" or "randn" ? [.. c.Args.Select(length => (long)length)] : [];
        return PyValue.From(name switch
        {
            "seed" => Do(() => self.seed(c.Get(0, "seed"))),
            "rand" => self.rand(lengths),
            "randn" => self.randn(lengths),
            "random" => self.random(Size(0)),
            "random_sample" => self.random_sample(Size(0)),
            "standard_normal" => self.standard_normal(Size(0)),
            "randint" => self.randint(c.Get(0, "low"), c.Get(1, "high"), Size(2), c.Text(3, "dtype", "int64")!),
            "bytes" => self.bytes((int)c[0]),
            "choice" => self.choice(c.Get(0, "a"), Size(1), (bool)c.Get(2, "replace", true), c.Get(3, "p")),
            "permutation" => self.permutation(c[0]),
            "shuffle" => Do(() => self.shuffle(c[0])),
            "uniform" => self.uniform(c.Get(0, "low", 0), c.Get(1, "high", 1), Size(2)),
            "normal" => self.normal(c.Get(0, "loc", 0), c.Get(1, "scale", 1), Size(2)),
            "lognormal" => self.lognormal(c.Get(0, "mean", 0), c.Get(1, "sigma", 1), Size(2)),
            "exponential" => self.exponential(c.Get(0, "scale", 1), Size(1)),
            "gamma" => self.gamma(c.Get(0, "shape"), c.Get(1, "scale", 1), Size(2)),
            "beta" => self.beta(c.Get(0, "a"), c.Get(1, "b"), Size(2)),
            "chisquare" => self.chisquare(c.Get(0, "df"), Size(1)),
            "poisson" => self.poisson(c.Get(0, "lam", 1), Size(1)),
            "binomial" => self.binomial(c.Get(0, "n"), c.Get(1, "p"), Size(2)),
            _ => throw Unknown(name),
        });
    }
}
