using System.Text.RegularExpressions;
using static PySharp.Conformance.Driver;

namespace PySharp.Conformance;

internal sealed partial class RandomOps : IOps
{
    public void Register(OpTable ops)
    {
        ops.Kinds["Random"] = c => ContainerOps.With(new random.Random(c.Get(0, "x")), Method) with { ShowsFinalState = false };
        ops["random.shuffle"] = c =>
        {
            new random.Random(c[0]).shuffle(c[1]);
            return c[1];
        };
        ops["random.Random"] = c => Portable(c[1], Play(ContainerOps.With(new random.Random(c[0]), Method).Invoke, c[1]));
    }

    /// <summary>Cuts short the floats whose last bit depends on the platform's logarithm, power and sine.</summary>
    public static PyList<string> Portable(PyValue calls, PyList<string> replies) =>
        list(calls.Zip(replies, (call, reply) => Inexact().IsMatch((string)call[0]) ? LongFraction().Replace(reply, "$1") : reply));

    [GeneratedRegex("variate|gauss|getstate|normal|randn|exponential|gamma|beta|chisquare")]
    private static partial Regex Inexact();

    [GeneratedRegex(@"(\.\d{8})\d+")]
    private static partial Regex LongFraction();

    private static object? Method(random.Random self, string name, Call c)
    {
        double Real(int position, string parameter, double fallback = 0) => (double)c.Get(position, parameter, fallback);
        IEnumerable<PyValue>? Items(int position, string parameter) => c.Get(position, parameter) is { IsNone: false } items ? items.AsEnumerable() : null;
        return name switch
        {
            "seed" => Do(() => self.seed(c.Get(0, "a"), (int)c.Get(1, "version", 2))),
            "getstate" => self.getstate(),
            "setstate" => Do(() => self.setstate(c.Get(0, "state"))),
            "random" => self.random(),
            "getrandbits" => self.getrandbits((int)c[0]),
            "randbytes" => self.randbytes((int)c.Get(0, "n")),
            "randint" => self.randint(c.Get(0, "a"), c.Get(1, "b")),
            "randrange" => self.randrange(c.Get(0, "start"), c.Get(1, "stop"), c.Get(2, "step", 1)),
            "choice" => self.choice(c.Get(0, "seq")),
            "choices" => self.choices(c.Get(0, "population"), Items(1, "weights"), cum_weights: Items(-1, "cum_weights"), k: (int)c.Get(-1, "k", 1)),
            "sample" => self.sample(c.Get(0, "population"), (int)c.Get(1, "k"), counts: Items(-1, "counts")?.Select(count => (int)count)),
            "shuffle" => Do(() => self.shuffle(c.Get(0, "x"))),
            "uniform" => self.uniform(Real(0, "a"), Real(1, "b")),
            "triangular" => self.triangular(Real(0, "low"), Real(1, "high", 1), c.Get(2, "mode").As<double?>()),
            "gauss" => self.gauss(Real(0, "mu"), Real(1, "sigma", 1)),
            "normalvariate" => self.normalvariate(Real(0, "mu"), Real(1, "sigma", 1)),
            "lognormvariate" => self.lognormvariate(Real(0, "mu"), Real(1, "sigma")),
            "expovariate" => self.expovariate(Real(0, "lambd", 1)),
            "paretovariate" => self.paretovariate(Real(0, "alpha")),
            "weibullvariate" => self.weibullvariate(Real(0, "alpha"), Real(1, "beta")),
            "vonmisesvariate" => self.vonmisesvariate(Real(0, "mu"), Real(1, "kappa")),
            "gammavariate" => self.gammavariate(Real(0, "alpha"), Real(1, "beta")),
            "betavariate" => self.betavariate(Real(0, "alpha"), Real(1, "beta")),
            "binomialvariate" => self.binomialvariate((long)c.Get(0, "n", 1), Real(1, "p", 0.5)),
            _ => throw Unknown(name),
        };
    }
}
