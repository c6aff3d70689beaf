namespace PySharp;

/// <summary>Binomial variates by Kachitvichyanukul and Schmeiser's algorithms BINV and BTPE (1988), as NumPy's legacy sequence has them.</summary>
internal static class LegacyBinomial
{
    public static long Draw(MersenneTwister source, long trials, double chance) =>
        chance > 0.5 ? trials - Draw(source, trials, 1 - chance)
        : trials * chance <= 30 ? ByInversion(source, trials, chance)
        : ByRejection(source, trials, chance);

    private static long ByInversion(MersenneTwister source, long trials, double chance)
    {
        double miss = 1 - chance, mean = trials * chance;
        long most = (long)Math.Min(trials, mean + (10 * Math.Sqrt((mean * miss) + 1)));
        while (true)
        {
            double area = source.NextDouble(), mass = Math.Exp(trials * Math.Log(miss));
            for (long count = 0; count <= most; count++)
            {
                if (area <= mass)
                    return count;
                area -= mass;
                mass = (trials - count) * chance * mass / ((count + 1) * miss);
            }
        }
    }

    /// <summary>The hat over the distribution is a triangle, two parallelograms and two exponential tails.</summary>
    private static long ByRejection(MersenneTwister source, long trials, double chance)
    {
        double miss = 1 - chance, peak = (trials * chance) + chance;
        long mode = (long)peak;
        double radius = Math.Floor((2.195 * Math.Sqrt(trials * chance * miss)) - (4.6 * miss)) + 0.5;
        double middle = mode + 0.5, left = middle - radius, right = middle + radius, band = 0.134 + (20.5 / (15.3 + mode));
        double leftRate = TailRate((peak - left) / (peak - (left * chance))), rightRate = TailRate((right - peak) / (right * miss));
        double bodyArea = radius * (1 + (2 * band)), leftArea = bodyArea + (band / leftRate), wholeArea = leftArea + (band / rightRate);
        while (true)
        {
            double area = source.NextDouble() * wholeArea, height = source.NextDouble(), position;
            if (area <= radius)
                return (long)Math.Floor(middle - (radius * height) + area);
            if (area <= bodyArea)
            {
                position = left + ((area - radius) / band);
                height = (height * band) + 1 - (Math.Abs(mode - position + 0.5) / radius);
            }
            else if (area <= leftArea)
            {
                (position, height) = (left + (Math.Log(height) / leftRate), height * (area - bodyArea) * leftRate);
            }
            else
            {
                (position, height) = (right - (Math.Log(height) / rightRate), height * (area - leftArea) * rightRate);
            }

            long candidate = (long)Math.Floor(position);
            if (height <= 1 && candidate >= 0 && candidate <= trials && IsUnderCurve(trials, chance, mode, candidate, height))
                return candidate;
        }
    }

    private static double TailRate(double slope) => slope * (1 + (slope / 2));

    private static bool IsUnderCurve(long trials, double chance, long mode, long candidate, double height)
    {
        double miss = 1 - chance, variance = trials * chance * miss, distance = Math.Abs(candidate - mode);
        if (distance <= 20 || distance >= (variance / 2) - 1)
        {
            double ratio = 1, odds = chance / miss;
            for (long count = Math.Min(mode, candidate) + 1; count <= Math.Max(mode, candidate); count++)
                ratio *= (odds * (trials + 1.0) / count) - odds;
            return height <= (candidate < mode ? 1 / ratio : ratio);
        }

        double logHeight = Math.Log(height), normal = -distance * distance / (2 * variance);
        double doubt = distance / variance * ((((distance * ((distance / 3) + 0.625)) + (1.0 / 6)) / variance) + 0.5);
        if (Math.Abs(logHeight - normal) > doubt)
            return logHeight < normal;
        double hits = candidate + 1.0, modeHits = mode + 1.0, misses = trials - candidate + 1.0, modeMisses = trials - mode + 1.0;
        return logHeight <= ((mode + 0.5) * Math.Log(modeHits / hits)) + ((trials - mode + 0.5) * Math.Log(modeMisses / misses))
            + ((candidate - mode) * Math.Log(misses * chance / (hits * miss)))
            + StirlingTerm(modeHits) + StirlingTerm(modeMisses) + StirlingTerm(hits) + StirlingTerm(misses);
    }

    private static double StirlingTerm(double x) => (13680 - ((462 - ((132 - ((99 - (140 / (x * x))) / (x * x))) / (x * x))) / (x * x))) / x / 166320;
}
