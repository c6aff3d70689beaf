using System.Reflection;

namespace PySharp.Docs.Tests;

internal static class Repository
{
    public static string Root { get; } =
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "RepositoryRoot").Value;

    /// <summary>Every page of the manual, relative to the root.</summary>
    public static IEnumerable<string> Pages => Directory.GetFiles(Root, "*.md")
        .Concat(Directory.GetFiles(Path.Combine(Root, "docs"), "*.md", SearchOption.AllDirectories))
        .Concat(Directory.GetDirectories(Path.Combine(Root, "src")).SelectMany(package => Directory.GetFiles(package, "*.md")))
        .Select(path => Path.GetRelativePath(Root, path))
        .Order(StringComparer.Ordinal);

    public static string Read(string page) => File.ReadAllText(Path.Combine(Root, page)).ReplaceLineEndings("\n");

    /// <summary>Checks a file that is made from the code. With PYSHARP_UPDATE set, writes it first.</summary>
    public static void AssertCurrent(string page, string expected)
    {
        if (Environment.GetEnvironmentVariable("PYSHARP_UPDATE") is not null)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Root, page)));
            File.WriteAllText(Path.Combine(Root, page), expected);
        }

        Assert.True(expected == Read(page), $"{page} is out of date. Run these tests with PYSHARP_UPDATE=1 and review the change.");
    }
}
