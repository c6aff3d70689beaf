namespace PySharp;

/// <summary>Binomial variates, for a chance of at most one half.</summary>
internal static class Binomial
{
    /// <summary>Devroye's method: skips from one success to the next. It suits a small mean.</summary>
    public static long ByWaitingTimes(MersenneTwister source, long trials, double chance)
    {
        double logMiss = Math.Log2(1 - chance);
        long successes = 0;
        for (Int128 used = 0; logMiss != 0; successes++)
        {
            used += (Int128)(math.log2(source.NextDouble()) / logMiss) + 1;
            if (used > trials)
                break;
        }

        return successes;
    }

    /// <summary>Hörmann's algorithm BTRS (1993), for a mean of 10 or more.</summary>
    public static long ByTransformedRejection(MersenneTwister source, long trials, double chance)
    {
        double deviation = Math.Sqrt(trials * chance * (1 - chance));
        double slope = 1.15 + (2.53 * deviation), tail = -0.0873 + (0.0248 * slope) + (0.01 * chance);
        long mode = (long)((trials + 1.0) * chance);
        while (true)
        {
            double offset = source.NextDouble() - 0.5, margin = 0.5 - Math.Abs(offset);
            long candidate = (long)Math.Floor((((2 * tail / margin) + slope) * offset) + ((trials * chance) + 0.5));
            if (candidate < 0 || candidate > trials)
                continue;
            double height = source.NextDouble();
            if (margin >= 0.07 && height <= 0.92 - (4.2 / slope))
                return candidate;
            double hat = (2.83 + (5.1 / slope)) * deviation / ((tail / (margin * margin)) + slope);
            double logRatio = LogFactorial(mode) + LogFactorial(trials - mode) - LogFactorial(candidate) - LogFactorial(trials - candidate)
                + ((candidate - mode) * Math.Log(chance / (1 - chance)));
            if (Math.Log(height * hat) <= logRatio)
                return candidate;
        }
    }

    /// <summary>The logarithm of n!, by Stirling's series once that is accurate.</summary>
    public static double LogFactorial(long n)
    {
        if (n < 20)
            return Math.Log((double)math.factorial(n));
        double x = n, inverseSquare = 1 / (x * x);
        double correction = ((1.0 / 12) - (inverseSquare * ((1.0 / 360) - (inverseSquare * ((1.0 / 1260) - (inverseSquare / 1680)))))) / x;
        return ((x + 0.5) * Math.Log(x)) - x + (0.5 * Math.Log(Math.Tau)) + correction;
    }
}
