using System.CommandLine;
using System.CommandLine.Help;
using PySharp.Cli.Json;
using PySharp.Cli.Learn;
using PySharp.Cli.Teaching;

namespace PySharp.Cli;

internal static class Program
{
    public static int Main(string[] args) => Run(args, Terminal.Open());

    public static int Run(string[] args, Terminal terminal) => Dispatcher.Run(args, terminal, new Command("pysharp", "Python's behaviour, from .NET.")
    {
        new HelpOption(),
        new VersionOption(),
        new JsonCommand(terminal),
        new SliceCommand(terminal),
        new IndexCommand(terminal),
        new LearnCommand(terminal),
    });
}
