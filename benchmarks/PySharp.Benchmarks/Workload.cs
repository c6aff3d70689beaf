namespace PySharp.Benchmarks;

internal enum Cost
{
    /// <summary>Mean seconds a call, garbage collection included.</summary>
    Time,

    /// <summary>Bytes that the result keeps alive.</summary>
    Held,

    /// <summary>Bytes allocated a call.</summary>
    Allocated,

    /// <summary>Seconds for the first call in a new process.</summary>
    FirstCall,
}

/// <summary>One piece of work, done by PySharp and by its peers.</summary>
internal sealed record Workload(string Name, Cost Cost, Func<Trial>? Ours, params Peer[] Peers)
{
    public const string Us = "PySharp";

    public Func<Trial>? Setup(string contestant) => contestant == Us ? Ours : Peers.Single(peer => peer.Name == contestant).Setup;
}

/// <summary>A peer, and the most that our cost over its may be. One with no setup is in peers.py.</summary>
internal sealed record Peer(string Name, double? Goal, Func<Trial>? Setup = null);

/// <summary>The call to measure, and a summary of its result that every contestant must agree on.</summary>
internal sealed record Trial(Func<object?> Run, Func<string> Summary)
{
    public static Trial Of<T>(Func<T> run, Func<T, object> summarize) where T : class? => new(run, () => str(summarize(run())));
}

internal static class Catalog
{
    public static IEnumerable<Workload> All(Inputs inputs) =>
        [.. JsonWorkloads.All(inputs), .. CoreWorkloads.All(inputs), .. CallWorkloads.All(inputs), .. ArrayWorkloads.All(), .. FirstCall.All()];

    public static Workload Find(string name, Inputs inputs) => All(inputs).Single(workload => workload.Name == name);
}
