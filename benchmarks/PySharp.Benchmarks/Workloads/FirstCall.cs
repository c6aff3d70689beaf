using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace PySharp.Benchmarks;

/// <summary>Times one call in a process that has not touched the library yet, loading and compiling included.</summary>
internal static class FirstCall
{
    private const string Loads = "first loads";
    private const string Add = "first a + b";
    private const string PeerAdd = "NumSharp's first a + b";

    public static IEnumerable<Workload> All() => new[] { Loads, Add }.Select(name => new Workload(name, Cost.FirstCall, null, new Peer(PeerAdd, 0.5)));

    public static Measurement Measure(string name)
    {
        long start = Stopwatch.GetTimestamp();
        object result = name == Loads ? OurLoads() : name == Add ? OurAdd() : TheirAdd();
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        return IsRight(result) ? new(seconds, "checked") : throw new InvalidOperationException($"{name} gave {result}");
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsRight(object result) => result switch
    {
        NumSharp.NDArray theirs => theirs.ToArray<double>() is [5, 7, 9],
        NDArray ours => repr(ours.tolist()) == "[5.0, 7.0, 9.0]",
        _ => repr(result) == "{'a': [1, 2.5, 'x', None]}",
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static object OurLoads() => json.loads("""{"a": [1, 2.5, "x", null]}""").ToObject()!;

#pragma warning disable CA1859 // A return type from the library would load it before the clock starts.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static object OurAdd() => np.array(new[] { 1.0, 2, 3 }) + np.array(new[] { 4.0, 5, 6 });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static object TheirAdd() => NumSharp.np.array(new[] { 1.0, 2, 3 }) + NumSharp.np.array(new[] { 4.0, 5, 6 });
#pragma warning restore CA1859
}
