using System.Runtime.CompilerServices;

namespace PySharp;

public partial class RandomState
{
    private static readonly Distribution Unit = new((draw, _, _) => draw.Uniform());
    private static readonly Distribution Offset = new((draw, low, width) => low + (width * draw.Uniform()), Second: Limits.Width);
    private static readonly Distribution StandardNormal = new((draw, _, _) => draw.Normal());
    private static readonly Distribution Normal = new((draw, loc, scale) => loc + (scale * draw.Normal()), Second: Limits.NonNegative("scale"));
    private static readonly Distribution LogNormal = new((draw, mean, sigma) => Math.Exp(mean + (sigma * draw.Normal())), Second: Limits.NonNegative("sigma"));
    private static readonly Distribution Exponential = new((draw, scale, _) => scale * draw.Exponential(), Limits.NonNegative("scale"));
    private static readonly Distribution Gamma = new((draw, shape, scale) => scale * draw.Gamma(shape), Limits.NonNegative("shape"), Limits.NonNegative("scale"));
    private static readonly Distribution Beta = new((draw, a, b) => draw.Beta(a, b), Limits.Positive("a"), Limits.Positive("b"));
    private static readonly Distribution ChiSquare = new((draw, df, _) => 2 * draw.Gamma(df / 2), Limits.Positive("df"));

    /// <summary>A float in [0, 1).</summary>
    [OverloadResolutionPriority(1)]
    public double rand() => One(Unit);

    /// <summary>Floats in [0, 1), in an array with these lengths.</summary>
    public NDArray rand(params ReadOnlySpan<long> args) => Many(Unit, new IntTuple(args));

    /// <inheritdoc cref="rand()"/>
    public double random() => rand();

    /// <summary>An array of floats in [0, 1).</summary>
    public NDArray random(IntTuple? size) => Many(Unit, size);

    /// <inheritdoc cref="rand()"/>
    public double random_sample() => rand();

    /// <inheritdoc cref="random(IntTuple?)"/>
    public NDArray random_sample(IntTuple? size) => random(size);

    /// <summary>A standard normal variate.</summary>
    [OverloadResolutionPriority(1)]
    public double randn() => One(StandardNormal);

    /// <summary>Standard normal variates, in an array with these lengths.</summary>
    public NDArray randn(params ReadOnlySpan<long> args) => Many(StandardNormal, new IntTuple(args));

    /// <inheritdoc cref="randn()"/>
    public double standard_normal() => randn();

    /// <summary>An array of standard normal variates.</summary>
    public NDArray standard_normal(IntTuple? size) => Many(StandardNormal, size);

    /// <summary>A float in [low, high).</summary>
    [OverloadResolutionPriority(1)]
    public double uniform(double low = 0.0, double high = 1.0) => One(Offset, low, high - low);

    /// <summary>An array of floats in [low, high), by default [0, 1).</summary>
    public NDArray uniform(ArrayLike? low = null, ArrayLike? high = null, IntTuple? size = null)
    {
        NDArray start = Reals(low ?? 0);
        return Many(Offset, size, start, Reals(high ?? 1) - start);
    }

    /// <summary>A normal variate.</summary>
    [OverloadResolutionPriority(1)]
    public double normal(double loc = 0.0, double scale = 1.0) => One(Normal, loc, scale);

    /// <summary>An array of normal variates, by default standard ones.</summary>
    public NDArray normal(ArrayLike? loc = null, ArrayLike? scale = null, IntTuple? size = null) => Many(Normal, size, loc ?? 0, scale ?? 1);

    /// <summary>A variate whose logarithm is normal.</summary>
    [OverloadResolutionPriority(1)]
    public double lognormal(double mean = 0.0, double sigma = 1.0) => One(LogNormal, mean, sigma);

    /// <summary>An array of variates whose logarithms are normal, by default standard.</summary>
    public NDArray lognormal(ArrayLike? mean = null, ArrayLike? sigma = null, IntTuple? size = null) => Many(LogNormal, size, mean ?? 0, sigma ?? 1);

    /// <summary>An exponential variate with the mean <paramref name="scale"/>.</summary>
    [OverloadResolutionPriority(1)]
    public double exponential(double scale = 1.0) => One(Exponential, scale);

    /// <summary>An array of exponential variates, by default with the mean 1.</summary>
    public NDArray exponential(ArrayLike? scale = null, IntTuple? size = null) => Many(Exponential, size, scale ?? 1);

    /// <summary>A gamma variate.</summary>
    [OverloadResolutionPriority(1)]
    public double gamma(double shape, double scale = 1.0) => One(Gamma, shape, scale);

    /// <summary>An array of gamma variates, by default with the scale 1.</summary>
    public NDArray gamma(ArrayLike shape, ArrayLike? scale = null, IntTuple? size = null) => Many(Gamma, size, shape, scale ?? 1);

    /// <summary>A beta variate.</summary>
    [OverloadResolutionPriority(1)]
    public double beta(double a, double b) => One(Beta, a, b);

    /// <summary>An array of beta variates.</summary>
    public NDArray beta(ArrayLike a, ArrayLike b, IntTuple? size = null) => Many(Beta, size, a, b);

    /// <summary>A chi-square variate.</summary>
    [OverloadResolutionPriority(1)]
    public double chisquare(double df) => One(ChiSquare, df);

    /// <summary>An array of chi-square variates.</summary>
    public NDArray chisquare(ArrayLike df, IntTuple? size = null) => Many(ChiSquare, size, df);

    /// <summary>A Poisson variate with the mean <paramref name="lam"/>.</summary>
    [OverloadResolutionPriority(1)]
    public long poisson(double lam = 1.0)
    {
        Limits.PoissonMean(lam, inArray: false);
        lock (_gate)
            return _variates.Poisson(lam);
    }

    /// <summary>An array of Poisson variates, by default with the mean 1.</summary>
    public NDArray poisson(ArrayLike? lam = null, IntTuple? size = null)
    {
        NDArray means = Checked(Reals(lam ?? 1), Limits.PoissonMean, inArray: null);
        return Fill<double, double, long>(DrawShape.Of(size, means), means, means, (draw, mean, _) => draw.Poisson(mean), size);
    }

    /// <summary>The number of successes in <paramref name="n"/> trials, each with the chance <paramref name="p"/>.</summary>
    [OverloadResolutionPriority(1)]
    public long binomial(long n, double p)
    {
        Limits.Chance(p, inArray: false);
        Limits.Trials(n, inArray: false);
        lock (_gate)
            return LegacyBinomial.Draw(_variates.Twister, n, p);
    }

    /// <summary>An array of binomial variates.</summary>
    public NDArray binomial(ArrayLike n, ArrayLike p, IntTuple? size = null)
    {
        NDArray chances = Reals(p), trials = n.ToArray(DType.Int64);
        Checked(chances, Limits.Chance, inArray: chances.ndim + trials.ndim > 0);
        Checked(trials, Limits.Trials, inArray: null);
        return Fill<double, long, long>(DrawShape.Of(size, chances, trials), chances, trials, (draw, chance, count) => LegacyBinomial.Draw(draw.Twister, count, chance), size);
    }

    private static NDArray Reals(ArrayLike values) => values.ToArray(DType.Float64);

    private static NDArray Checked(NDArray values, Limit? limit, bool? inArray)
    {
        foreach (double value in limit is null ? [] : DrawParameter<double>.Items(values))
            limit!(value, inArray ?? values.ndim > 0);
        return values;
    }

    private double One(Distribution distribution, double first = 0, double second = 0)
    {
        distribution.First?.Invoke(first, inArray: false);
        distribution.Second?.Invoke(second, inArray: false);
        lock (_gate)
            return distribution.Draw(_variates, first, second);
    }

    private NDArray Many(Distribution distribution, IntTuple? size, ArrayLike? first = null, ArrayLike? second = null)
    {
        NDArray firsts = Checked(Reals(first ?? 0), distribution.First, inArray: null), seconds = Checked(Reals(second ?? 0), distribution.Second, inArray: null);
        return Fill(DrawShape.Of(size, firsts, seconds), firsts, seconds, distribution.Draw, size);
    }

    private NDArray Fill<T1, T2, TResult>(long[] shape, NDArray first, NDArray second, Func<Variates, T1, T2, TResult> draw, IntTuple? size)
        where T1 : unmanaged
        where T2 : unmanaged
        where TResult : unmanaged
    {
        NDArray result = NDArray.Empty(typeof(TResult), shape);
        var (firsts, seconds) = (new DrawParameter<T1>(first, shape), new DrawParameter<T2>(second, shape));
        using Borrowed<TResult> borrowed = result.Borrow<TResult>();
        Span<TResult> items = borrowed.Items;
        lock (_gate)
        {
            for (int i = 0; i < items.Length; i++)
                items[i] = draw(_variates, firsts[i], seconds[i]);
        }

        return size is null ? result.OrScalar() : result;
    }

    /// <summary>How to draw with up to two parameters, and what each may be.</summary>
    private sealed record Distribution(Func<Variates, double, double, double> Draw, Limit? First = null, Limit? Second = null);
}
