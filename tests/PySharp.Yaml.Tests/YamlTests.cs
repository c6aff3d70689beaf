using System.Text;

namespace PySharp.Yaml.Tests;

/// <summary>The typed API. Values, bytes and messages are covered by the recorded cases.</summary>
public sealed class YamlTests : IDisposable
{
    private readonly string _path = Path.GetTempFileName();

    public void Dispose() => File.Delete(_path);

    [Fact]
    public void DumpsDotNetValues()
    {
        var data = new Dictionary<string, object>
        {
            ["list"] = new List<int> { 1, 2 },
            ["tuple"] = (1.5, "no"),
            ["set"] = new HashSet<string> { "a" },
            ["day"] = new DateOnly(2024, 3, 9),
            ["when"] = new DateTimeOffset(2024, 3, 9, 1, 2, 3, TimeSpan.FromHours(1)),
            ["bytes"] = new byte[] { 1 },
        };
        Assert.Equal(
            "list: [1, 2]\ntuple: [1.5, 'no']\nset: !!set {a: null}\nday: 2024-03-09\nwhen: 2024-03-09 01:02:03+01:00\nbytes: !!binary |\n  AQ==\n",
            yaml.safe_dump(data, default_flow_style: null, sort_keys: false));
        Assert.Equal("null\n...\n", yaml.safe_dump(null));
        Assert.Equal("1\n--- 2\n...\n", yaml.safe_dump_all(new[] { 1, 2 }));
        Assert.Equal("é\n...\n"u8, yaml.safe_dump("é", encoding: "utf-8", allow_unicode: true));
    }

    [Fact]
    public void WritesAndReadsFiles()
    {
        var data = new PyDict { ["name"] = "Zoë", ["born"] = new date(1990, 1, 2) };
        using (var file = open(_path, "w", encoding: "utf-8"))
            yaml.safe_dump(data, file, allow_unicode: true);
        using (var file = open(_path, encoding: "utf-8"))
            Assert.True(data == (PyDict)yaml.safe_load(file));

        using (var file = File.Create(_path))
            yaml.safe_dump_all(new[] { data, data }, file, encoding: "utf-16");
        using (var file = File.OpenRead(_path))
            Assert.Equal([1990, 1990], yaml.safe_load_all(file).Select(document => ((date)document["born"]).year));
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16LE")]
    [InlineData("utf-16BE")]
    public void AByteOrderMarkIsHonoured(string encoding) =>
        Assert.Equal("{'é': 1, 'b': 2}", repr(yaml.safe_load(Encoding.GetEncoding(encoding).GetBytes("\uFEFFé: 1\r\nb: 2\r\n"))));

    [Fact]
    public void ErrorsNameTheFileLineAndColumn()
    {
        File.WriteAllText(_path, "a: 1\n😀: b: c\n");
        using var file = open(_path, encoding: "utf-8");
        var error = Assert.Throws<ScannerError>(() => yaml.safe_load(file));
        Assert.Equal($"mapping values are not allowed here\n  in \"{_path}\", line 2, column 5", error.Message);
        Assert.Equal((1, 4, 9), (error.problem_mark.line, error.problem_mark.column, error.problem_mark.index));
    }

    [Fact]
    public void DocumentsBeforeAFaultAreDelivered()
    {
        var documents = yaml.safe_load_all("1\n--- 2\n--- [\n");
        Assert.Equal([1, 2], new[] { (int)next(documents), (int)next(documents) });
        Assert.Throws<ParserError>(() => next(documents));
    }

    [Fact]
    public void AFailedDumpWritesNothing()
    {
        using var output = new StringWriter();
        var error = Assert.Throws<RepresenterError>(() => yaml.safe_dump_all(new object[] { 1, new time(1) }, output));
        Assert.Equal("('cannot represent an object', datetime.time(1, 0))", error.Message);
        Assert.Equal("", output.ToString());
    }

    [Theory]
    [InlineData("!!python/object/apply:os.system [ls]")]
    [InlineData("!System.IO.FileInfo {fileName: x}")]
    [InlineData("!!bool maybe")]
    [InlineData("!!int ''")]
    [InlineData("!!timestamp soon")]
    public void UnsafeAndUnsuitableTagsAreRefused(string text) => Assert.Throws<ConstructorError>(() => yaml.safe_load(text));

    [Fact]
    public void NullIsNone()
    {
        Assert.Throws<AttributeError>(() => yaml.safe_load((string)null));
        Assert.Throws<AttributeError>(() => yaml.safe_load((Stream)null));
        Assert.Throws<TypeError>(() => yaml.safe_dump_all(null));
    }
}
