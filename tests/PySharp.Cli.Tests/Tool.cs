using System.Text;

namespace PySharp.Cli.Tests;

/// <summary>Runs the tool in this process.</summary>
internal static class Tool
{
    public static (int Status, string Output, string Error) Run(string[] args, string input = "", bool color = false) =>
        Run(args, Encoding.UTF8.GetBytes(input), color);

    public static (int Status, string Output, string Error) Run(string[] args, byte[] input, bool color = false)
    {
        var (output, error) = (new MemoryStream(), new StringWriter { NewLine = "\n" });
        int status = Program.Run(args, new Terminal(new MemoryStream(input), output, error, color));
        return (status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
