using System.CommandLine;
using System.CommandLine.Parsing;

namespace PySharp.Cli;

/// <summary>What all commands share: Python's conventions for arguments, errors and the exit status.</summary>
internal static class Dispatcher
{
    public const int Failure = 1;
    public const int BadUsage = 2;

    // Python's tools exit with the error's number.
    public const int ClosedPipe = 32;

    public static int Run(string[] args, Terminal terminal, Command root)
    {
        try
        {
            return Invoke(args, terminal, root);
        }
        catch (Exception error) when (error is PyException || SystemErrors.IsFailure(error))
        {
            Exception failure = error as PyException ?? SystemErrors.Translate(error);
            if (failure is BrokenPipeError)
                return ClosedPipe;
            terminal.Error.WriteLine(failure.Message.Length > 0 ? failure.Message : failure.GetType().Name);
            return Failure;
        }
    }

    private static int Invoke(string[] args, Terminal terminal, Command root)
    {
        // An argument that starts with @ is not a file of more arguments.
        ParseResult parsed = root.Parse(SpellOut(args, root), new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0 && args.Length > 0)
        {
            string name = parsed.CommandResult.Command == root ? root.Name : $"{root.Name} {parsed.CommandResult.Command.Name}";
            foreach (ParseError error in parsed.Errors)
                terminal.Error.WriteLine($"{name}: error: {error.Message}");
            terminal.Error.WriteLine($"Try '{name} --help'.");
            return BadUsage;
        }

        using TextWriter output = terminal.OpenText();
        return (args.Length > 0 ? parsed : root.Parse("--help")).Invoke(new() { Output = output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }

    /// <summary>As in Python's argparse, a long option may be cut short while only one starts that way.</summary>
    private static string[] SpellOut(string[] args, Command root)
    {
        string[] names = ["--help", .. root.Subcommands.Where(command => command.Name == args.FirstOrDefault()).SelectMany(command => command.Options).Select(option => option.Name)];
        string[] options = [.. args.TakeWhile(arg => arg != "--")];
        return [.. options.Select(InFull), .. args[options.Length..]];

        string InFull(string arg)
        {
            string start = arg.Split('=')[0];
            return start.Length > 2 && names.Where(name => name.StartsWith(start, StringComparison.Ordinal)).ToArray() is [var only] ? only + arg[start.Length..] : arg;
        }
    }
}
