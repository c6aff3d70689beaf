namespace PySharp.Benchmarks;

internal sealed record Options(string? Data = null, string Python = "python3", string Filter = "", int Rounds = 3)
{
    public const string Usage = """
        Prints PySharp's cost over each peer's:
            [--data FOLDER]     JSON files to use in place of the generated ones
            [--python COMMAND]  a CPython with NumPy and orjson (default: python3)
            [--filter TEXT]     only the work whose name holds this
            [--rounds N]        fresh processes for each contestant (default: 3)
        Runs the .NET contestants under BenchmarkDotNet, with allocation figures:
            dotnet [BenchmarkDotNet's options]
        """;

    public static Options? Parse(ReadOnlySpan<string> args) => args switch
    {
        [] => new Options(),
        [var flag, var value, .. var rest] when Parse(rest) is { } others => flag switch
        {
            "--data" when Directory.Exists(value) => others with { Data = value },
            "--python" => others with { Python = value },
            "--filter" => others with { Filter = value },
            "--rounds" when int.TryParse(value, out int rounds) && rounds > 0 => others with { Rounds = rounds },
            _ => null,
        },
        _ => null,
    };
}
