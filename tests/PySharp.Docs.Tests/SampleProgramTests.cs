using System.Reflection;

namespace PySharp.Docs.Tests;

public class SampleProgramTests
{
    [Theory]
    [InlineData("LogSummary")]
    [InlineData("ConfigMigrator")]
    [InlineData("Sensors")]
    public void APortPrintsWhatItsTwinPrints(string name)
    {
        string[] inputs = Directory.GetFiles(Path.Combine(Repository.Root, "samples", "Ports", name), "input.*");
        Assert.Equal(Repository.Read($"samples/Ports/{name}/expected.txt"), Programs.Output(Assembly.Load(name), inputs));
    }

    [Fact]
    public void TheTourShowsTheBundledFile() =>
        Assert.Contains("Row(name='Mercury', moons=0, year=88, radius=2440)", Programs.Output(Assembly.Load("Tour")), StringComparison.Ordinal);

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("\uFEFF{\"class\": NaN, \"\": 1e999}\r\n[{}, 123456789012345678901234567890]")]
    public void TheTourRunsToItsEndOnAnyJson(string text)
    {
        string path = Path.GetTempFileName();
        File.WriteAllText(path, text);
        Assert.EndsWith("]])\n", Programs.Output(Assembly.Load("Tour"), path), StringComparison.Ordinal);
        File.Delete(path);
    }
}
