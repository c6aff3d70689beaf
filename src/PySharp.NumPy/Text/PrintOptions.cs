namespace PySharp;

/// <summary>How arrays are printed. <see cref="np.set_printoptions"/> replaces the settings whole, so a print never sees half a change.</summary>
internal sealed record PrintOptions(int Precision = 8, long Threshold = 1000, int EdgeItems = 3, int LineWidth = 75, bool Suppress = false)
{
    public static PrintOptions Current { get; set; } = new();
}

public static partial class np
{
    /// <summary>Sets how all arrays are printed from now on, in every thread. A null leaves that setting as it is.</summary>
    public static void set_printoptions(int? precision = null, long? threshold = null, int? edgeitems = null, int? linewidth = null, bool? suppress = null)
    {
        if (precision < 0)
            throw new ValueError("precision must be >= 0");
        PrintOptions old = PrintOptions.Current;
        PrintOptions.Current = new PrintOptions(
            precision ?? old.Precision, threshold ?? old.Threshold, Math.Max(edgeitems ?? old.EdgeItems, 0), linewidth ?? old.LineWidth, suppress ?? old.Suppress);
    }
}
