using System.Globalization;
using System.IO.Compression;

namespace PySharp.Conformance.Tests;

/// <summary>Replays the answers that tools/recorder took from Python.</summary>
public class RecordedCaseTests
{
    private static readonly string Committed = Path.Combine(AppContext.BaseDirectory, "cases");
    private static readonly string Folder = Environment.GetEnvironmentVariable("PYSHARP_CASES") ?? Committed;

    public static TheoryData<string> Groups => [.. Directory.GetFiles(Folder, "*.jsonl.gz").Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    [Theory]
    [MemberData(nameof(Groups))]
    public void AnswersMatchPython(string group)
    {
        CultureInfo.CurrentCulture = HostileCulture();
        using var lines = new StreamReader(new GZipStream(File.OpenRead(Path.Combine(Folder, group)), CompressionMode.Decompress));
        List<string> misses = [];
        int count = 0;
        for (; lines.ReadLine() is { } line; count++)
        {
            PyValue request = CaseJson.Read(line);
            string got = Driver.Run(request);
            if (got != (string)request["want"])
                misses.Add($"{line}\n    got {CaseJson.Quote(got)}");
        }

        Assert.NotEqual(0, count);
        Assert.True(misses.Count == 0, $"{misses.Count} of {count} differ:\n{string.Join('\n', misses.Take(20))}");
    }

    [Fact]
    public void RecordingsStayUnderFiveMegabytes() =>
        Assert.InRange(new DirectoryInfo(Committed).GetFiles().Sum(file => file.Length), 1, 5_000_000);

    // Any use of the current culture shows up as a wrong answer. Turkish needs ICU, so it is taken only where it exists.
    private static CultureInfo HostileCulture()
    {
        CultureInfo basis = CultureInfo.GetCultures(CultureTypes.SpecificCultures).FirstOrDefault(culture => culture.Name == "tr-TR") ?? CultureInfo.InvariantCulture;
        var hostile = (CultureInfo)basis.Clone();
        (hostile.NumberFormat.NumberDecimalSeparator, hostile.NumberFormat.NumberGroupSeparator, hostile.NumberFormat.NegativeSign) = (",", ".", "\u2212");
        return hostile;
    }
}
