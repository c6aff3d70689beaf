using System.Diagnostics;
using System.Globalization;

namespace PySharp.Benchmarks;

/// <summary>One contestant's cost, taken in a process of its own. It travels as a line: the cost, a space, the summary.</summary>
internal sealed record Measurement(double Cost, string Summary)
{
    // Long enough for the JIT compiler to reach its last tier. peers.py measures for the same time.
    private const double WarmUpSeconds = 1.5;
    private const double MeasuredSeconds = 1;

    public static Measurement Take(Workload workload, string contestant)
    {
        Trial trial = workload.Setup(contestant)!();
        string summary = trial.Summary();
        return new(workload.Cost switch
        {
            Benchmarks.Cost.Held => BytesHeld(trial.Run),
            Benchmarks.Cost.Allocated => BytesAllocated(trial.Run),
            _ => MeanSeconds(trial.Run),
        }, summary);
    }

    public static Measurement Parse(string line) =>
        line.Trim().Split(' ', 2) is [var cost, var summary] ? new(double.Parse(cost, CultureInfo.InvariantCulture), summary) : throw new FormatException(line);

    public override string ToString() => $"{Cost.ToString(CultureInfo.InvariantCulture)} {Summary}";

    private static double MeanSeconds(Func<object?> run)
    {
        RunFor(run, WarmUpSeconds);
        return RunFor(run, MeasuredSeconds);
    }

    private static double RunFor(Func<object?> run, double seconds)
    {
        var clock = Stopwatch.StartNew();
        long calls = 0;

        // Batches grow, so that reading the clock costs next to nothing.
        while (clock.Elapsed.TotalSeconds < seconds)
        {
            long batch = (calls / 20) + 1;
            RunBatch(run, batch);
            calls += batch;
        }

        return clock.Elapsed.TotalSeconds / calls;
    }

    private static void RunBatch(Func<object?> run, long calls)
    {
        for (long i = 0; i < calls; i++)
            GC.KeepAlive(run());
    }

    private static double BytesAllocated(Func<object?> run)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        RunBatch(run, 100);
        return (GC.GetAllocatedBytesForCurrentThread() - before) / 100.0;
    }

    private static double BytesHeld(Func<object?> run)
    {
        long before = GC.GetTotalMemory(forceFullCollection: true);
        object? result = run();
        long after = GC.GetTotalMemory(forceFullCollection: true);
        GC.KeepAlive(result);
        return after - before;
    }
}
