using System.Text;
using Microsoft.Win32.SafeHandles;

namespace PySharp.Cli;

/// <summary>A command's standard streams, and whether its output is to be coloured.</summary>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error, bool UseColor)
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static Terminal Open()
    {
        bool isScreen = !Console.IsOutputRedirected;
        if (isScreen && OperatingSystem.IsWindows())
            Console.OutputEncoding = Utf8;
        var error = new StreamWriter(Console.OpenStandardError(), Utf8) { AutoFlush = true };
        return new(Console.OpenStandardInput(), OpenOutput(), error, WantsColor(isScreen, Environment.GetEnvironmentVariable));
    }

    public static bool WantsColor(bool isScreen, Func<string, string?> variable) =>
        isScreen && string.IsNullOrEmpty(variable("NO_COLOR")) && variable("TERM") != "dumb";

    /// <summary>The output as UTF-8 text. Disposing it flushes, and leaves the stream open.</summary>
    public TextWriter OpenText() => new StreamWriter(Output, Utf8, leaveOpen: true);

    // The console's stream hides a closed pipe, so that a command would run on with nobody listening. A FileStream
    // reports it, but does not share its position in a regular file with the shell.
    private static Stream OpenOutput()
    {
        if (!OperatingSystem.IsWindows() && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0) is { CanSeek: false } pipe)
            return pipe;
        return Console.OpenStandardOutput();
    }
}
