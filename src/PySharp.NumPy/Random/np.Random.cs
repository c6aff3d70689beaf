namespace PySharp;

public static partial class np
{
    /// <summary>NumPy's <c>random</c> module: one shared <see cref="RandomState"/>.</summary>
    public static SharedRandomState random => SharedRandomState.Instance;
}

/// <summary>The type of <see cref="np.random"/>.</summary>
public sealed class SharedRandomState : RandomState
{
    // It is made on first use, so that a program without random numbers does not load the system's entropy source.
    internal static readonly SharedRandomState Instance = new();

    private SharedRandomState()
    {
    }

    /// <summary>A new generator of its own, as <c>np.random.RandomState(seed)</c> is in Python.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Performance", "CA1822", Justification = "It is called through np.random, which is an instance.")]
    public RandomState RandomState(ArrayLike seed = default) => new(seed);
}
