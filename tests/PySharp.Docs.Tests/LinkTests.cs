using System.Text.RegularExpressions;

namespace PySharp.Docs.Tests;

public partial class LinkTests
{
    [Fact]
    public void EveryLinkLeadsToAFile() => Assert.Empty(
        from page in Repository.Pages
        from link in Link().Matches(Code().Replace(Repository.Read(page), ""))
        where !Path.Exists(Path.Combine(Repository.Root, Path.GetDirectoryName(page), link.Groups[1].Value))
        select $"{page}: {link.Groups[1].Value}");

    [GeneratedRegex(@"\]\((?!https?:)([^)#]+)")]
    private static partial Regex Link();

    [GeneratedRegex("```.*?```|`[^`\n]*`", RegexOptions.Singleline)]
    private static partial Regex Code();
}
