using System.IO.Pipes;
using System.Text;

namespace PySharp.Cli.Tests;

public sealed class JsonCommandTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData("", "{\n    \"b\": [\n        1.0\n    ],\n    \"a\": \"\\u00e9\"\n}\n")]
    [InlineData("--indent 0", "{\n\"b\": [\n1.0\n],\n\"a\": \"\\u00e9\"\n}\n")]
    [InlineData("--indent -1", "{\n\"b\": [\n1.0\n],\n\"a\": \"\\u00e9\"\n}\n")]
    [InlineData("--indent 3 --indent=1 -", "{\n \"b\": [\n  1.0\n ],\n \"a\": \"\\u00e9\"\n}\n")]
    [InlineData("--tab", "{\n\t\"b\": [\n\t\t1.0\n\t],\n\t\"a\": \"\\u00e9\"\n}\n")]
    [InlineData("--no-indent --no-ensure-ascii", "{\"b\": [1.0], \"a\": \"é\"}\n")]
    [InlineData("--compact --sort-keys", "{\"a\":\"\\u00e9\",\"b\":[1.0]}\n")]
    [InlineData("--comp --sort --json-l", "{\"a\":\"\\u00e9\",\"b\":[1.0]}\n")]
    public void FlagsGivePythonsLayout(string flags, string expected) => Assert.Equal((0, expected, ""), Json(flags, """{"b": [1.0], "a": "é"}"""));

    [Theory]
    [InlineData("--tab --compact", "argument --compact: not allowed with argument --tab")]
    [InlineData("--stream --json-lines", "argument --json-lines: not allowed with argument --stream")]
    [InlineData("--indent x", "argument --indent: invalid int value: 'x'")]
    [InlineData("--indent", "--indent")]
    [InlineData("- --bogus", "unrecognized arguments: --bogus")]
    [InlineData("--no", "--no")]
    [InlineData("a b c", "'c'")]
    public void BadUsageExitsWithTwo(string flags, string message)
    {
        var (status, output, error) = Json(flags, "1");
        Assert.Equal((2, ""), (status, output));
        Assert.Contains(message, error);
    }

    [Fact]
    public void HelpNamesTheCommandsAndFlags()
    {
        Assert.Contains("json", Tool.Run([]).Output);
        Assert.Contains("--sort-keys", Json("-h", "").Output);
        Assert.Equal(0, Tool.Run(["--version"]).Status);
    }

    [Fact]
    public void AnErrorShowsTheLineAndACaret() => Assert.Equal(
        (1, "", "Expecting value: line 2 column 7 (char 8)\n 2 |  \"中\": 'x'}\n   |        ^\nhint: JSON strings need plain double quotes, not single quotes\n"),
        Json("", "{\r\n \"中\": 'x'}\r\n"));

    [Fact]
    public void ALongLineIsCutAndControlCharactersAreHidden()
    {
        string[] lines = Json("--stream", "[" + new string(' ', 100_000) + "\e[2J" + new string(' ', 100) + "]").Error.Split('\n');
        Assert.Equal('\uFFFD', lines[1][lines[2].IndexOf('^')]);
        Assert.InRange(lines[1].Length, 60, 90);
    }

    [Theory]
    [InlineData("", "[1,]", "no trailing comma")]
    [InlineData("--stream", "{\"a\": 1,}", "no trailing comma")]
    [InlineData("--json-lines", "{'a': 1}", "single quotes")]
    [InlineData("", "{}\n{}", "several documents; use --stream")]
    [InlineData("--json-lines", "{\n}", "use --stream")]
    [InlineData("", "[None]", "null")]
    [InlineData("", "[1 // one\n]", "no comments")]
    [InlineData("--no-ensure-ascii", "\"\\ud800\"", "lone surrogate")]
    [InlineData("", "", "Expecting value: line 1 column 1 (char 0)")]
    [InlineData("--encoding nope", "1", "unknown encoding: nope")]
    [InlineData("missing.json", "", "No such file or directory: 'missing.json'")]
    public void BadInputIsExplained(string flags, string input, string explanation)
    {
        var (status, _, error) = Json(flags, input);
        Assert.Equal(1, status);
        Assert.Contains(explanation, error);
    }

    [Theory]
    [InlineData("--stream")]
    [InlineData("--json-lines")]
    public void GoodValuesComeBeforeAnError(string flag)
    {
        var (status, output, error) = Json(flag, "1\r\n\r\n2\nx");
        Assert.Equal((1, "1\n2\n"), (status, output));
        Assert.StartsWith("Expecting value: line 4 column 1", error);
    }

    [Theory]
    [InlineData("--compact")]
    [InlineData("--stream")]
    [InlineData("--json-lines")]
    public void EncodingsAreDetectedOrNamed(string flag)
    {
        foreach (string encoding in new[] { "utf-8-sig", "utf-16", "utf-16-be", "utf-32" })
            Assert.Equal((0, "\"\\u20ac\"\n", ""), Tool.Run(["json", flag], [.. bytes("\r\n\"€\"\r\n", encoding)]));

        byte[] legacy = [.. bytes("\n\"€\"", "cp1252")];
        Assert.Equal((0, "\"\\u20ac\"\n", ""), Tool.Run(["json", flag, "--encoding", "cp1252"], legacy));
        Assert.Matches(@"(?s)byte 0x80 .*\(line 2 column 2\).*legacy code page.*--encoding", Tool.Run(["json", flag], legacy).Error);
    }

    [Fact]
    public void AFileIsRewrittenInPlaceOrLeftWhole()
    {
        string path = Path.Join(_folder.FullName, "data.json"), many = string.Concat(Enumerable.Repeat("[1, 2]", 20_000));
        File.WriteAllText(path, many + "oops");
        Assert.Equal(1, Tool.Run(["json", "--stream", path, path]).Status);
        Assert.Equal(many + "oops", File.ReadAllText(path));

        File.WriteAllText(path, many);
        Assert.Equal((0, "", ""), Tool.Run(["json", "--stream", "--indent", "0", path, path], color: true));
        Assert.Equal(many.Replace("[1, 2]", "[\n1,\n2\n]\n"), File.ReadAllText(path));
        Assert.Single(_folder.GetFiles());
    }

    [Fact]
    public void ColourIsOnlyForAScreen()
    {
        Assert.Equal(
            "{\e[1;34m\"a\\\"\"\e[0m:[\e[32m\":\"\e[0m,\e[33m-1e+22\e[0m,\e[35mnull\e[0m]}\n",
            Tool.Run(["json", "--compact"], """{"a\"": [":", -1e22, null]}""", color: true).Output);
        Assert.True(Terminal.WantsColor(isScreen: true, _ => ""));
        Assert.False(Terminal.WantsColor(isScreen: true, name => name == "NO_COLOR" ? "1" : null));
        Assert.False(Terminal.WantsColor(isScreen: false, _ => null));
    }

    [Fact]
    public void AClosedPipeEndsItQuietly()
    {
        using var pipe = new AnonymousPipeServerStream(PipeDirection.Out);
        pipe.DisposeLocalCopyOfClientHandle();
        using var output = new FileStream(new Microsoft.Win32.SafeHandles.SafeFileHandle(pipe.SafePipeHandle.DangerousGetHandle(), ownsHandle: false), FileAccess.Write, 0);
        var error = new StringWriter();
        Assert.Equal(32, Program.Run(["json"], new Terminal(new MemoryStream(Encoding.UTF8.GetBytes("[1]")), output, error, UseColor: false)));
        Assert.Equal("", error.ToString());
    }

    private static (int Status, string Output, string Error) Json(string flags, string input) =>
        Tool.Run(["json", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)], input);
}
