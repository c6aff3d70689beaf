namespace PySharp;

/// <summary>Refuses a distribution's parameter. NumPy words some refusals differently for an array's element.</summary>
internal delegate void Limit(double value, bool inArray);

internal static class Limits
{
    /// <summary>Ten deviations below the largest int64.</summary>
    private const double LargestPoissonMean = 9.223372006484771e18;

    public static Limit NonNegative(string name) => (value, _) => Refuse(double.IsNegative(value) && !double.IsNaN(value), name, " < 0");

    public static Limit Positive(string name) => (value, _) => Refuse(value <= 0, name, " <= 0");

    public static void Width(double value, bool inArray)
    {
        if (!double.IsFinite(value))
            throw new OverflowError("Range exceeds valid bounds");
    }

    public static void Trials(double value, bool inArray) => Refuse(value < 0, "n", " < 0");

    public static void Chance(double value, bool inArray) => Refuse(value is not (>= 0 and <= 1), "p < 0, p > 1 or p", NaNs(inArray));

    public static void PoissonMean(double value, bool inArray)
    {
        Refuse(value > LargestPoissonMean || (inArray && double.IsNaN(value)), "lam", " value too large");
        Refuse(value is not >= 0, "lam < 0 or lam", NaNs(inArray));
    }

    private static string NaNs(bool inArray) => inArray ? " contains NaNs" : " is NaN";

    private static void Refuse(bool isBad, string subject, string problem)
    {
        if (isBad)
            throw new ValueError(subject + problem);
    }
}
