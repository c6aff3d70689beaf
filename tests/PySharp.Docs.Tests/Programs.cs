using System.Reflection;

namespace PySharp.Docs.Tests;

internal static class Programs
{
    /// <summary>What a program prints when run in an empty folder.</summary>
    public static string Output(Assembly program, params string[] args)
    {
        (TextWriter console, string home) = (Console.Out, Environment.CurrentDirectory);
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        using var printed = new StringWriter { NewLine = "\n" };
        try
        {
            Console.SetOut(printed);
            Environment.CurrentDirectory = scratch.FullName;
            program.EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [args], null);
            return printed.ToString();
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = home;
            scratch.Delete(recursive: true);
        }
    }
}
