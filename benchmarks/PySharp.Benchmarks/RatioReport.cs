using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace PySharp.Benchmarks;

/// <summary>Measures every contestant in turn, each in fresh processes, and prints a Markdown table of the ratios.</summary>
internal sealed class RatioReport(Options options)
{
    private static readonly string PythonPeers = Path.Combine(AppContext.BaseDirectory, "peers.py");

    public int Print()
    {
        string? python = Output(options.Python, PythonPeers, "versions");
        print($"{RuntimeInformation.FrameworkDescription}, {Environment.ProcessorCount} cores; {python?.Trim() ?? $"no Python peers, since {options.Python} cannot run them"}\n");
        print("| Work | PySharp | Peer | Peer's cost | Ratio | Goal |\n| --- | ---: | --- | ---: | ---: | --- |");

        Inputs inputs = Inputs.Create(options.Data);
        try
        {
            foreach (Workload workload in Catalog.All(inputs).Where(workload => workload.Name.Contains(options.Filter, StringComparison.Ordinal)))
                PrintRows(workload, [.. workload.Peers.Where(peer => peer.Setup is not null || workload.Cost == Cost.FirstCall || python is not null)], inputs);
            return 0;
        }
        catch (InvalidOperationException error)
        {
            print(error.Message, file: sys.stderr);
            return 1;
        }
        finally
        {
            Directory.Delete(inputs.Folder, recursive: true);
        }
    }

    private static string Shown(double cost, Cost kind) =>
        kind == Cost.Allocated ? format(cost, ".0f") + " B"
        : kind == Cost.Held ? format(cost / 1e6, ".2f") + " MB"
        : cost < 1e-6 ? format(cost * 1e9, ".0f") + " ns"
        : cost < 1e-3 ? format(cost * 1e6, ".0f") + " µs"
        : format(cost * 1e3, ".2f") + " ms";

    /// <summary>What a command printed, or null if it failed.</summary>
    private static string? Output(string command, params string[] arguments)
    {
        try
        {
            using Process process = Process.Start(new ProcessStartInfo(command, arguments) { RedirectStandardOutput = true })!;
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0 ? output : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private void PrintRows(Workload workload, Peer[] peers, Inputs inputs)
    {
        // The contestants take turns, so that a slow spell of the machine falls on all of them.
        string[] names = [Workload.Us, .. peers.Select(peer => peer.Name)];
        int rounds = workload.Cost is Cost.Time or Cost.FirstCall ? options.Rounds : 1;
        Measurement[][] taken = [.. range(rounds).Select(_ => names.Select(name => Measure(workload, name, inputs)).ToArray())];
        if (workload.Cost != Cost.FirstCall && taken.SelectMany(round => round).DistinctBy(one => one.Summary).Count() > 1)
            throw new InvalidOperationException($"{workload.Name}: the results differ: {repr(dict(zip(names, taken[0].Select(one => one.Summary))))}");

        double[] costs = [.. range(names.Length).Select(i => taken.Average(round => round[i].Cost))];
        string ours = $"| {workload.Name} | {Shown(costs[0], workload.Cost)} |";
        if (workload.Cost == Cost.Allocated)
            print(ours, "| | |", costs[0] == 0 ? "0 B |" : "0 B, **missed** |");
        foreach ((int i, Peer peer) in enumerate(peers, 1))
        {
            double ratio = costs[0] / costs[i];
            string goal = peer.Goal is not { } limit ? "" : str(limit) + (ratio <= limit ? "" : ", **missed**");
            print(i == 1 ? ours : "| | |", peer.Name, "|", Shown(costs[i], workload.Cost), "|", format(ratio, ".2f"), "|", goal, "|");
        }
    }

    private Measurement Measure(Workload workload, string contestant, Inputs inputs)
    {
        string self = Environment.ProcessPath!;
        string? line = workload.Cost == Cost.FirstCall ? Output(self, "first-call", contestant == Workload.Us ? workload.Name : contestant)
            : workload.Setup(contestant) is null ? Output(options.Python, PythonPeers, workload.Name, contestant, inputs.Folder)
            : Output(self, "measure", workload.Name, contestant, inputs.Folder);
        return Measurement.Parse(line ?? throw new InvalidOperationException($"{workload.Name}: {contestant} failed"));
    }
}
