using BenchmarkDotNet.Running;
using PySharp.Benchmarks;

switch (args)
{
    case ["first-call", var name]:
        Console.WriteLine(FirstCall.Measure(name));
        return 0;
    case ["measure", var workload, var contestant, var folder]:
        Console.WriteLine(Measurement.Take(Catalog.Find(workload, new Inputs(folder)), contestant));
        return 0;
    case ["dotnet", .. var rest]:
        BenchmarkSwitcher.FromTypes([typeof(WorkloadBenchmarks)]).Run(rest is [] ? ["--filter", "*"] : rest);
        return 0;
    default:
        if (Options.Parse(args) is { } options)
            return new RatioReport(options).Print();
        Console.Error.WriteLine(Options.Usage);
        return 2;
}
