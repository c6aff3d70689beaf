namespace PySharp.Json.Tests;

public sealed class ExtrasTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void TheReadyDefaultKnowsCommonTypes()
    {
        object[] values =
        [
            DayOfWeek.Monday, 1.10m, new HashSet<int> { 1 }, frozenset([2]), new Grid(), new DateOnly(24, 1, 2), new TimeOnly(3, 4, 5, 6),
            new DateTime(2024, 1, 2), new DateTime(2024, 1, 2, 0, 0, 0, DateTimeKind.Utc), new DateTimeOffset(2024, 1, 2, 3, 4, 5, TimeSpan.FromHours(-5.5)), Guid.Empty,
        ];
        Assert.Equal(
            """["Monday", 1.10, [1], [2], [[3]], "0024-01-02", "03:04:05.006000", "2024-01-02T00:00:00", "2024-01-02T00:00:00+00:00", """
            + """
              "2024-01-02T03:04:05-05:30", "00000000-0000-0000-0000-000000000000"]
              """,
            json.dumps(values, @default: json.common_default));
        Assert.Equal("Object of type bytes is not JSON serializable", Assert.Throws<TypeError>(() => json.dumps(bytes("a"u8), @default: json.common_default)).Message);
    }

    [Fact]
    public void OtherPackagesTypesAreWritten()
    {
        var array = np.array([1.0, 2.0]).reshape(2, 1);
        Assert.Equal("2.0", json.dumps(array[1, 0]));
        Assert.Equal("Object of type ndarray is not JSON serializable", Assert.Throws<TypeError>(() => json.dumps(array)).Message);
        Assert.Equal(
            """[[[1.0], [2.0]], 3, "2024-01-02T03:04:00", "2024-01-02"]""",
            json.dumps([array, np.array([1, 3])[1], new datetime(2024, 1, 2, 3, 4), new date(2024, 1, 2)], @default: json.common_default));
    }

    [Fact]
    public void DecimalsRoundTrip()
    {
        PyValue prices = json.loads("[1.10, 0.1234567890123456789012345, 1e2]", parse_float: json.parse_decimal);
        Assert.Equal(1.10m, prices[0].As<decimal>());
        Assert.Equal("[1.10, 0.1234567890123456789012345, 100]", json.dumps(prices, @default: json.common_default));
        Assert.Throws<OverflowError>(() => json.loads("1e40", parse_float: json.parse_decimal));
    }

    [Fact]
    public void AFloatFormatMustGiveJson()
    {
        Assert.Equal("""{"0.125": [2.67, 1, NaN]}""", json.dumps(new PyDict { [0.125] = [2.675, 1, double.NaN] }, float_format: ".2f"));
        Assert.Equal("1.2e+03", json.dumps(1234.5, float_format: ".1e"));
        foreach (string spec in new[] { ",.1f", "+.1f", "%", "010.1f", "#.0f", "d" })
            Assert.Throws<ValueError>(() => json.dumps(1234.5, float_format: spec));
    }

    [Theory]
    [InlineData("""{"a": 1, "b": [NaN]}""", """{"b": [NaN], "a": 1.0}""", false, "")]
    [InlineData("""{"a": 1, "b": 2}""", """{"a": true, "c": null}""", false, "root['a']: 1 -> True; root['b']: removed 2; root['c']: added None")]
    [InlineData("[1, 2, 3]", "[2, 1]", false, "root[0]: 1 -> 2; root[1]: 2 -> 1; root[2]: removed 3")]
    [InlineData("""[{"a": [1, 2], "b": 0}, [], 1]""", """[1, {"b": 0, "a": [2, 1]}, []]""", true, "")]
    [InlineData("[1, 1, [], 0]", "[{}, 1, false]", true, "root[1]: removed 1; root[2]: removed []; root[3]: removed 0; root[0]: added {}; root[2]: added False")]
    [InlineData("""[{"a": 1, "b": 2}, 5]""", """[5, {"a": 2, "b": 1}]""", true, "root[0]['a']: 1 -> 2; root[0]['b']: 2 -> 1")]
    public void DiffListsThePaths(string a, string b, bool ignoreOrder, string expected) =>
        Assert.Equal(expected, string.Join("; ", json.diff(json.loads(a), json.loads(b), ignore_order: ignoreOrder)));

    [Fact]
    public void DiffOfACycleRaises()
    {
        PyList cycle = [];
        cycle.append(cycle);
        Assert.Throws<RecursionError>(() => json.diff(cycle, cycle));
        Assert.Throws<RecursionError>(() => json.diff(cycle, cycle, ignore_order: true));
    }

    [Fact]
    public void AFailedSaveLeavesTheOldFile()
    {
        string path = PathOf("data.json");
        json.dump_path([1], path);
        Assert.Throws<TypeError>(() => json.dump_path(new object[] { new string('x', 100_000), Guid.Empty }, path));
        Assert.Equal("[1]", File.ReadAllText(path));
        Assert.Single(_folder.GetFiles());
        Assert.Throws<FileNotFoundError>(() => json.dump_path(1, PathOf("no/such.json")));
        Assert.ThrowsAny<OSError>(() => json.dump_path(1, _folder.FullName));
    }

    [Fact]
    public void SavingKeepsLinksAndPermissions()
    {
        if (OperatingSystem.IsWindows())
            return;
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.WriteAllText(PathOf("real"), "");
        File.SetUnixFileMode(PathOf("real"), Private);
        File.CreateSymbolicLink(PathOf("link"), "real");
        json.dump_path("é", PathOf("link"), ensure_ascii: false);
        Assert.Equal(("\"é\"", Private, "real"), (File.ReadAllText(PathOf("real")), File.GetUnixFileMode(PathOf("real")), new FileInfo(PathOf("link")).LinkTarget));
    }

    [Fact]
    public void APathIsReadInAnyUnicodeEncodingOrANamedOne()
    {
        string path = PathOf("data.json");
        foreach (string encoding in new[] { "utf-8", "utf-8-sig", "utf-16", "utf-32-be" })
        {
            File.WriteAllBytes(path, bytes("\r\n[\"é\"]\r\n\r\n", encoding).AsSpan());
            Assert.Equal("['é']", repr(json.load_path(path)));
        }

        File.WriteAllBytes(path, bytes("\n[\"é\"]", "cp1252").AsSpan());
        Assert.Equal("['é']", repr(json.load_path(path, "cp1252")));
        Assert.Contains("(line 2 column 3). If the text is in a legacy code page", Assert.Throws<UnicodeDecodeError>(() => json.load_path(path)).Message);
        Assert.Throws<FileNotFoundError>(() => json.load_path(PathOf("missing")));
    }

    private string PathOf(string name) => Path.Join(_folder.FullName, name);

    private sealed class Grid
    {
        private readonly int[][] _rows = [[3]];

        public int[][] tolist() => _rows;
    }
}
