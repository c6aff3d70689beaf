using BenchmarkDotNet.Attributes;

namespace PySharp.Benchmarks;

/// <summary>The timed workloads under BenchmarkDotNet. PYSHARP_DATA names a folder of JSON files to use.</summary>
[MemoryDiagnoser]
[Config(typeof(WideNames))]
public class WorkloadBenchmarks
{
    private const string By = " by ";

    private Func<object?> _run = () => null;
    private Inputs? _inputs;

    public static IEnumerable<string> Names
    {
        get
        {
            Inputs inputs = CreateInputs();
            string[] names =
            [
                .. from workload in Catalog.All(inputs)
                   where workload.Cost is Cost.Time or Cost.Allocated
                   from contestant in workload.Peers.Where(peer => peer.Setup is not null).Select(peer => peer.Name).Prepend(Workload.Us)
                   select workload.Name + By + contestant,
            ];
            Directory.Delete(inputs.Folder, recursive: true);
            return names;
        }
    }

    [ParamsSource(nameof(Names))]
    public string Work { get; set; } = "";

    [GlobalSetup]
    public void SetUp()
    {
        _inputs = CreateInputs();
        string[] parts = Work.Split(By);
        Workload workload = Catalog.Find(parts[0], _inputs);
        Trial trial = workload.Setup(parts[1])!();
        if (workload.Peers.Select(peer => peer.Setup).Append(workload.Ours).Any(other => other is not null && other().Summary() != trial.Summary()))
            throw new InvalidOperationException($"{workload.Name}: the results differ");
        _run = trial.Run;
    }

    [GlobalCleanup]
    public void CleanUp() => Directory.Delete(_inputs!.Folder, recursive: true);

    [Benchmark]
    public object? Run() => _run();

    private static Inputs CreateInputs() => Inputs.Create(Environment.GetEnvironmentVariable("PYSHARP_DATA"));

    private sealed class WideNames : BenchmarkDotNet.Configs.ManualConfig
    {
        public WideNames() => SummaryStyle = BenchmarkDotNet.Reports.SummaryStyle.Default.WithMaxParameterColumnWidth(70);
    }
}
