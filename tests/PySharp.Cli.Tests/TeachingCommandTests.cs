using System.Xml.Linq;

namespace PySharp.Cli.Tests;

public class TeachingCommandTests
{
    [Theory]
    [InlineData("1:-1:2", "abcdefg", "is 'bdf'", "[ b]", "-1 + 7 = 6", "\"abcdefg\".getitem(slice(1, -1, 2))")]
    [InlineData("-100:100", "a😀", "is 'a😀'", "[😀]", "-100 + 2 = -98, clamped to 0", "100 is clamped to 2", ".getitem(^100..100)")]
    [InlineData("::-1", "[10, 'x']", "is ['x', 10]", "is (1, -1, -1)", "just before the first item", "items[slice(null, null, -1)]")]
    [InlineData(":", "", "is ''", ".getitem(..)")]
    [InlineData("::99999999999999999999", "ab", "is 'a'", "@int(\"99999999999999999999\")")]
    public void SliceShowsPicksBoundsAndCSharp(string slice, string sequence, params string[] expected) => AssertShows(["slice", slice, sequence], expected);

    [Theory]
    [InlineData("4x4", "1::2, [0, 2]", "is a copy", "[ 4]  5 [ 6]  7", "in a new buffer")]
    [InlineData("4x4", "1::2, ::-1", "is a view", "(64, -8)", "56")]
    [InlineData("2x3x4", "-1, ..., None", "is a view", "a[1]", "(3, 4, 1)")]
    [InlineData("5", "3:1", "(no elements)")]
    [InlineData("3", "[0, 0]", "1,2")]
    public void IndexShowsPicksAndLayout(string shape, string subscript, params string[] expected) => AssertShows(["index", shape, subscript], expected);

    [Theory]
    [InlineData("ValueError: slice step cannot be zero", "slice", "::0")]
    [InlineData("'3' is not a slice", "slice", "3")]
    [InlineData("IndexError: index 4 is out of bounds for axis 0 with size 4", "index", "4x4", "4")]
    [InlineData("'four' is not a shape", "index", "four", "0")]
    [InlineData("too large to draw", "index", "9999999999x9999999999", "0")]
    [InlineData("There is no lesson 'nope'", "learn", "nope")]
    public void BadInputGetsAMessage(string message, params string[] args)
    {
        var (status, output, error) = Tool.Run(args);
        Assert.Equal((1, ""), (status, output));
        Assert.Contains(message, error, StringComparison.Ordinal);
    }

    [Fact]
    public void OnlyATerminalGetsColour()
    {
        Assert.DoesNotContain('\e', Tool.Run(["learn"]).Output);
        Assert.Contains('\e', Tool.Run(["learn"], color: true).Output);
    }

    [Fact]
    public void MarkupInTheSequenceStaysTextInTheSvg()
    {
        string path = Path.GetTempFileName();
        Assert.Equal(0, Tool.Run(["slice", ":", "<b>&\u0001", "--svg", path]).Status);
        Assert.Contains("'<b>&\\x01'", XDocument.Load(path).Root.Value, StringComparison.Ordinal);
        File.Delete(path);
    }

    private static void AssertShows(string[] args, string[] expected)
    {
        var (status, output, error) = Tool.Run(args);
        Assert.Equal((0, ""), (status, error));
        Assert.All(expected, text => Assert.Contains(text, output, StringComparison.Ordinal));
    }
}
