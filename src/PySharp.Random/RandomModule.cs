using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Holds <c>random.random()</c>, because C# lets no class declare a member with its own name. Call it through <see cref="PySharp.random"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RandomModuleBase
{
    private protected static readonly Lock Gate = new();
    private protected static readonly PySharp.random.Random Shared = new();

    private protected RandomModuleBase()
    {
    }

    /// <inheritdoc cref="PySharp.random.Random.random"/>
    public static double random()
    {
        lock (Gate)
            return Shared.random();
    }
}

/// <summary>Python's <c>random</c> module. Its functions share one generator, and are thread-safe.</summary>
public sealed partial class random : RandomModuleBase
{
    private random()
    {
    }

    /// <inheritdoc cref="Random.seed(PyValue, int)"/>
    public static void seed(PyValue a = default, int version = 2)
    {
        lock (Gate)
            Shared.seed(a, version);
    }

    /// <inheritdoc cref="Random.getstate()"/>
    public static PyTuple getstate()
    {
        lock (Gate)
            return Shared.getstate();
    }

    /// <inheritdoc cref="Random.setstate(PyValue)"/>
    public static void setstate(PyValue state)
    {
        lock (Gate)
            Shared.setstate(state);
    }

    /// <inheritdoc cref="Random.getrandbits(int)"/>
    public static PyValue getrandbits(int k)
    {
        lock (Gate)
            return Shared.getrandbits(k);
    }

    /// <inheritdoc cref="Random.randbytes(int)"/>
    public static PyBytes randbytes(int n)
    {
        lock (Gate)
            return Shared.randbytes(n);
    }

    /// <inheritdoc cref="Random.randint(int, int)"/>
    public static int randint(int a, int b)
    {
        lock (Gate)
            return Shared.randint(a, b);
    }

    /// <inheritdoc cref="Random.randint(long, long)"/>
    public static long randint(long a, long b)
    {
        lock (Gate)
            return Shared.randint(a, b);
    }

    /// <inheritdoc cref="Random.randint(PyValue, PyValue)"/>
    public static PyValue randint(PyValue a, PyValue b)
    {
        lock (Gate)
            return Shared.randint(a, b);
    }

    /// <inheritdoc cref="Random.randrange(int, int?, int)"/>
    public static int randrange(int start, int? stop = null, int step = 1)
    {
        lock (Gate)
            return Shared.randrange(start, stop, step);
    }

    /// <inheritdoc cref="Random.randrange(long, long?, long)"/>
    public static long randrange(long start, long? stop = null, long step = 1)
    {
        lock (Gate)
            return Shared.randrange(start, stop, step);
    }

    /// <inheritdoc cref="Random.randrange(PyValue, PyValue, PyValue?)"/>
    public static PyValue randrange(PyValue start, PyValue stop = default, PyValue? step = null)
    {
        lock (Gate)
            return Shared.randrange(start, stop, step);
    }

    /// <inheritdoc cref="Random.choice{T}(IEnumerable{T})"/>
    public static T choice<T>(IEnumerable<T> seq)
    {
        lock (Gate)
            return Shared.choice(seq);
    }

    /// <inheritdoc cref="Random.choice(string)"/>
    public static string choice(string seq)
    {
        lock (Gate)
            return Shared.choice(seq);
    }

    /// <inheritdoc cref="Random.choices{T}(IEnumerable{T}, IEnumerable{double}, KeywordOnly, IEnumerable{double}, int)"/>
    public static PyList<T> choices<T>(
        IEnumerable<T> population, IEnumerable<double>? weights = null, KeywordOnly _ = default, IEnumerable<double>? cum_weights = null, int k = 1)
    {
        lock (Gate)
            return Shared.choices<T>(population, weights, _, cum_weights, k);
    }

    /// <inheritdoc cref="Random.choices(string, IEnumerable{double}, KeywordOnly, IEnumerable{double}, int)"/>
    public static PyList<string> choices(
        string population, IEnumerable<double>? weights = null, KeywordOnly _ = default, IEnumerable<double>? cum_weights = null, int k = 1)
    {
        lock (Gate)
            return Shared.choices(population, weights, _, cum_weights, k);
    }

    /// <inheritdoc cref="Random.choices{TWeight}(string, IEnumerable{TWeight}, KeywordOnly, IEnumerable{TWeight}, int)"/>
    public static PyList<string> choices<TWeight>(
        string population, IEnumerable<TWeight>? weights = null, KeywordOnly _ = default, IEnumerable<TWeight>? cum_weights = null, int k = 1)
    {
        lock (Gate)
            return Shared.choices<TWeight>(population, weights, _, cum_weights, k);
    }

    /// <inheritdoc cref="Random.choices{T, TWeight}(IEnumerable{T}, IEnumerable{TWeight}, KeywordOnly, IEnumerable{TWeight}, int)"/>
    public static PyList<T> choices<T, TWeight>(
        IEnumerable<T> population, IEnumerable<TWeight>? weights = null, KeywordOnly _ = default, IEnumerable<TWeight>? cum_weights = null, int k = 1)
    {
        lock (Gate)
            return Shared.choices<T, TWeight>(population, weights, _, cum_weights, k);
    }

    /// <inheritdoc cref="Random.sample{T}(IEnumerable{T}, int, KeywordOnly, IEnumerable{int})"/>
    public static PyList<T> sample<T>(IEnumerable<T> population, int k, KeywordOnly _ = default, IEnumerable<int>? counts = null)
    {
        lock (Gate)
            return Shared.sample(population, k, _, counts);
    }

    /// <inheritdoc cref="Random.sample(string, int, KeywordOnly, IEnumerable{int})"/>
    public static PyList<string> sample(string population, int k, KeywordOnly _ = default, IEnumerable<int>? counts = null)
    {
        lock (Gate)
            return Shared.sample(population, k, _, counts);
    }

    /// <inheritdoc cref="Random.shuffle{T}(IList{T})"/>
    [OverloadResolutionPriority(1)]
    public static void shuffle<T>(IList<T> x)
    {
        lock (Gate)
            Shared.shuffle(x);
    }

    /// <inheritdoc cref="Random.shuffle(PyValue)"/>
    public static void shuffle(PyValue x)
    {
        lock (Gate)
            Shared.shuffle(x);
    }

    /// <inheritdoc cref="Random.uniform(double, double)"/>
    public static double uniform(double a, double b)
    {
        lock (Gate)
            return Shared.uniform(a, b);
    }

    /// <inheritdoc cref="Random.triangular(double, double, double?)"/>
    public static double triangular(double low = 0.0, double high = 1.0, double? mode = null)
    {
        lock (Gate)
            return Shared.triangular(low, high, mode);
    }

    /// <inheritdoc cref="Random.gauss(double, double)"/>
    public static double gauss(double mu = 0.0, double sigma = 1.0)
    {
        lock (Gate)
            return Shared.gauss(mu, sigma);
    }

    /// <inheritdoc cref="Random.normalvariate(double, double)"/>
    public static double normalvariate(double mu = 0.0, double sigma = 1.0)
    {
        lock (Gate)
            return Shared.normalvariate(mu, sigma);
    }

    /// <inheritdoc cref="Random.lognormvariate(double, double)"/>
    public static double lognormvariate(double mu, double sigma)
    {
        lock (Gate)
            return Shared.lognormvariate(mu, sigma);
    }

    /// <inheritdoc cref="Random.expovariate(double)"/>
    public static double expovariate(double lambd = 1.0)
    {
        lock (Gate)
            return Shared.expovariate(lambd);
    }

    /// <inheritdoc cref="Random.paretovariate(double)"/>
    public static double paretovariate(double alpha)
    {
        lock (Gate)
            return Shared.paretovariate(alpha);
    }

    /// <inheritdoc cref="Random.weibullvariate(double, double)"/>
    public static double weibullvariate(double alpha, double beta)
    {
        lock (Gate)
            return Shared.weibullvariate(alpha, beta);
    }

    /// <inheritdoc cref="Random.vonmisesvariate(double, double)"/>
    public static double vonmisesvariate(double mu, double kappa)
    {
        lock (Gate)
            return Shared.vonmisesvariate(mu, kappa);
    }

    /// <inheritdoc cref="Random.gammavariate(double, double)"/>
    public static double gammavariate(double alpha, double beta)
    {
        lock (Gate)
            return Shared.gammavariate(alpha, beta);
    }

    /// <inheritdoc cref="Random.betavariate(double, double)"/>
    public static double betavariate(double alpha, double beta)
    {
        lock (Gate)
            return Shared.betavariate(alpha, beta);
    }

    /// <inheritdoc cref="Random.binomialvariate(int, double)"/>
    public static int binomialvariate(int n = 1, double p = 0.5)
    {
        lock (Gate)
            return Shared.binomialvariate(n, p);
    }

    /// <inheritdoc cref="Random.binomialvariate(long, double)"/>
    public static long binomialvariate(long n, double p = 0.5)
    {
        lock (Gate)
            return Shared.binomialvariate(n, p);
    }
}
