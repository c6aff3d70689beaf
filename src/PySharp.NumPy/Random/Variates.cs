namespace PySharp;

/// <summary>Single draws, by the published methods that NumPy's legacy sequence comes from. The order of the arithmetic decides the last bit.</summary>
internal sealed class Variates
{
    public MersenneTwister Twister { get; } = new();

    /// <summary>The second of the last pair of normal variates, if it is unused.</summary>
    public double? SpareNormal { get; set; }

    public double Uniform() => Twister.NextDouble();

    public double Exponential() => -Math.Log(1 - Uniform());

    /// <summary>Marsaglia's polar method.</summary>
    public double Normal()
    {
        if (SpareNormal is { } spare)
        {
            SpareNormal = null;
            return spare;
        }

        while (true)
        {
            double x = (2 * Uniform()) - 1, y = (2 * Uniform()) - 1, square = (x * x) + (y * y);
            if (square is > 0 and < 1)
            {
                double stretch = Math.Sqrt(-2 * Math.Log(square) / square);
                SpareNormal = stretch * x;
                return stretch * y;
            }
        }
    }

    public double Gamma(double shape) => shape switch
    {
        0 or double.NaN => shape,
        1 => Exponential(),
        < 1 => SmallGamma(shape),
        _ => MarsagliaTsangGamma(shape),
    };

    /// <summary>Jöhnk's method for small shapes, and otherwise a ratio of gamma variates.</summary>
    public double Beta(double a, double b)
    {
        if (!(a <= 1 && b <= 1))
        {
            double part = Gamma(a);
            return part / (part + Gamma(b));
        }

        while (true)
        {
            double first = Uniform(), second = Uniform(), x = Math.Pow(first, 1 / a), y = Math.Pow(second, 1 / b);
            if (x + y > 1)
                continue;
            if (x + y > 0)
                return x / (x + y);

            // Both powers underflowed, so their ratio is taken through logarithms.
            double logX = Math.Log(first) / a, logY = Math.Log(second) / b, larger = Math.Max(logX, logY);
            return Math.Exp(logX - larger - Math.Log(Math.Exp(logX - larger) + Math.Exp(logY - larger)));
        }
    }

    public long Poisson(double mean)
    {
        if (mean >= 10)
            return HormannPoisson(mean);
        long count = 0;
        for (double product = 1, floor = Math.Exp(-mean); mean > 0 && (product *= Uniform()) > floor;)
            count++;
        return count;
    }

    private double SmallGamma(double shape)
    {
        while (true)
        {
            double area = Uniform(), slack = Exponential();
            double excess = area <= 1 - shape ? 0 : -Math.Log((1 - area) / shape);
            double candidate = Math.Pow(area <= 1 - shape ? area : 1 - shape + (shape * excess), 1 / shape);
            if (candidate <= slack + excess)
                return candidate;
        }
    }

    private double MarsagliaTsangGamma(double shape)
    {
        double centre = shape - (1.0 / 3), spread = 1 / Math.Sqrt(9 * centre);
        while (true)
        {
            double normal = Normal(), root = 1 + (spread * normal);
            if (root <= 0)
                continue;
            double cube = root * root * root, height = Uniform(), square = normal * normal;
            if (height < 1 - (0.0331 * square * square) || Math.Log(height) < (0.5 * square) + (centre * (1 - cube + Math.Log(cube))))
                return centre * cube;
        }
    }

    /// <summary>Hörmann's algorithm PTRS (1993).</summary>
    private long HormannPoisson(double mean)
    {
        double slope = 0.931 + (2.53 * Math.Sqrt(mean)), tail = -0.059 + (0.02483 * slope);
        while (true)
        {
            double offset = Uniform() - 0.5, height = Uniform(), margin = 0.5 - Math.Abs(offset);
            long candidate = (long)Math.Floor((((2 * tail / margin) + slope) * offset) + mean + 0.43);
            if (margin >= 0.07 && height <= 0.9277 - (3.6224 / (slope - 2)))
                return candidate;
            if (candidate < 0 || (margin < 0.013 && height > margin))
                continue;
            double hat = (1.1239 + (1.1328 / (slope - 3.4))) / ((tail / (margin * margin)) + slope);
            if (Math.Log(height * hat) <= -mean + (candidate * Math.Log(mean)) - Binomial.LogFactorial(candidate))
                return candidate;
        }
    }
}
