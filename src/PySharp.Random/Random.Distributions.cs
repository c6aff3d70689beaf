namespace PySharp;

// Each method is the published one that Python's sequence comes from. The order of the arithmetic decides the last bit.
public sealed partial class random
{
    public partial class Random
    {
        /// <summary>A float between <paramref name="a"/> and <paramref name="b"/>.</summary>
        public double uniform(double a, double b) => a + ((b - a) * random());

        /// <summary>A float between the bounds that is likeliest at <paramref name="mode"/>, by default their middle.</summary>
        public double triangular(double low = 0.0, double high = 1.0, double? mode = null)
        {
            double area = random();
            if (mode is not null && high - low == 0)
                return low;
            double rising = mode is { } peak ? (peak - low) / (high - low) : 0.5;
            return area > rising ? high + ((low - high) * math.sqrt((1 - area) * (1 - rising))) : low + ((high - low) * math.sqrt(area * rising));
        }

        /// <summary>A normal variate, by the Box-Muller transform. It makes two at once and keeps one for the next call.</summary>
        public double gauss(double mu = 0.0, double sigma = 1.0)
        {
            if (_spareGauss is { } spare)
            {
                _spareGauss = null;
                return mu + (spare * sigma);
            }

            double angle = random() * Math.Tau, radius = Math.Sqrt(2 * UnitExponential());
            _spareGauss = Math.Sin(angle) * radius;
            return mu + (Math.Cos(angle) * radius * sigma);
        }

        /// <summary>A normal variate, by Kinderman and Monahan's ratio of uniforms.</summary>
        public double normalvariate(double mu = 0.0, double sigma = 1.0)
        {
            // The square root of 8/e.
            const double Width = 1.7155277699214135;
            while (true)
            {
                double across = random() - 0.5, height = 1 - random(), ratio = Width * across / height;
                if (ratio * ratio / 4 <= -Math.Log(height))
                    return mu + (ratio * sigma);
            }
        }

        /// <summary>A variate whose logarithm is normal.</summary>
        public double lognormvariate(double mu, double sigma) => math.exp(normalvariate(mu, sigma));

        /// <summary>An exponential variate. <paramref name="lambd"/> is one over the mean.</summary>
        public double expovariate(double lambd = 1.0) => Divide(UnitExponential(), lambd);

        /// <summary>A Pareto variate.</summary>
        public double paretovariate(double alpha) => Builtins.pow(1 - random(), Divide(-1, alpha));

        /// <summary>A Weibull variate with scale <paramref name="alpha"/> and shape <paramref name="beta"/>.</summary>
        public double weibullvariate(double alpha, double beta) => alpha * Builtins.pow(UnitExponential(), Divide(1, beta));

        /// <summary>An angle from 0 to 2π around <paramref name="mu"/>, by Best and Fisher's method.</summary>
        public double vonmisesvariate(double mu, double kappa)
        {
            if (kappa <= 1e-6)
                return Math.Tau * random();
            double half = 0.5 / RequireEnd(kappa), envelope = half + Math.Sqrt(1 + (half * half));
            while (true)
            {
                double cosine = Math.Cos(Math.PI * random()), tilt = Divide(cosine, envelope + cosine), height = random();
                if (height < 1 - (tilt * tilt) || height <= (1 - tilt) * math.exp(tilt))
                {
                    double offset = math.acos(((1 / envelope) + cosine) / (1 + (1 / envelope * cosine)));
                    return Builtins.mod(random() > 0.5 ? mu + offset : mu - offset, Math.Tau);
                }
            }
        }

        /// <summary>A gamma variate with shape <paramref name="alpha"/> and scale <paramref name="beta"/>.</summary>
        public double gammavariate(double alpha, double beta) =>
            alpha <= 0 || beta <= 0 ? throw new ValueError("gammavariate: alpha and beta must be > 0.0")
            : (RequireEnd(alpha) > 1 ? ChengGamma(alpha) : alpha == 1 ? UnitExponential() : AhrensDieterGamma(alpha)) * beta;

        /// <summary>A beta variate, from 0 to 1.</summary>
        public double betavariate(double alpha, double beta) => gammavariate(alpha, 1) is var part and not 0 ? part / (part + gammavariate(beta, 1)) : 0;

        /// <summary>The number of successes in <paramref name="n"/> trials, each with the chance <paramref name="p"/>.</summary>
        public int binomialvariate(int n = 1, double p = 0.5) => (int)binomialvariate((long)n, p);

        /// <inheritdoc cref="binomialvariate(int, double)"/>
        public long binomialvariate(long n, double p = 0.5) => (n, p) switch
        {
            ( < 0, _) => throw new ValueError("n must be non-negative"),
            (_, < 0 or > 1) => throw new ValueError("p must be in the range 0.0 <= p <= 1.0"),
            (_, 0) => 0,
            (_, 1) => n,
            (1, _) => random() < p ? 1 : 0,
            (_, double.NaN) => throw new AssertionError(),
            (_, > 0.5) => n - binomialvariate(n, 1 - p),
            _ => n * p < 10 ? Binomial.ByWaitingTimes(_twister, n, p) : Binomial.ByTransformedRejection(_twister, n, p),
        };

        private static double Divide(double dividend, double divisor) => divisor != 0 ? dividend / divisor : (double)((PyValue)dividend / divisor);

        /// <summary>With a NaN, Python's rejection loops never end.</summary>
        private static double RequireEnd(double parameter) => double.IsNaN(parameter) ? throw new ValueError("math domain error") : parameter;

        private double UnitExponential() => -Math.Log(1 - random());

        /// <summary>Cheng's algorithm GB (1977), for shapes above 1.</summary>
        private double ChengGamma(double shape)
        {
            double spread = Math.Sqrt((2 * shape) - 1);
            RequireEnd(spread - spread);
            while (true)
            {
                double odds = random();
                if (odds is <= 1e-7 or >= 0.9999999)
                    continue;
                double height = odds * odds * (1 - random());
                double logistic = Math.Log(odds / (1 - odds)) / spread, candidate = shape * Math.Exp(logistic);
                double logDensity = shape - Math.Log(4) + ((shape + spread) * logistic) - candidate;
                if (logDensity + (1 + Math.Log(4.5)) - (4.5 * height) >= 0 || logDensity >= Math.Log(height))
                    return candidate;
            }
        }

        /// <summary>Ahrens and Dieter's algorithm GS (1974), for shapes below 1.</summary>
        private double AhrensDieterGamma(double shape)
        {
            double mass = (Math.E + shape) / Math.E;
            while (true)
            {
                double point = mass * random();
                bool inTail = point > 1;
                double candidate = inTail ? -Math.Log((mass - point) / shape) : Math.Pow(point, 1 / shape);
                if (random() <= (inTail ? Math.Pow(candidate, shape - 1) : Math.Exp(-candidate)))
                    return candidate;
            }
        }
    }
}
