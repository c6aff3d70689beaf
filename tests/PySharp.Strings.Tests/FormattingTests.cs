namespace PySharp.Strings.Tests;

public class FormattingTests
{
    [Fact]
    public void OperatorsBindForEveryKindOfOperand()
    {
        var pair = (1, "a");
        Assert.Equal("ababab abab", ("ab" * 3) + " " + (2 * "ab"));
        Assert.Equal("1 a", "%d %s" % (1, "a"));
        Assert.Equal("1 a", "%d %s" % pair);
        Assert.Equal("1 None", "%d %s" % (1, null));
        Assert.Equal("1 2 3 4 5 6 7 8 9", "%d %d %d %d %d %d %d %d %d" % (1, 2, 3, 4, 5, 6, 7, 8, 9));
        Assert.Equal("2.67 None x 1.50 1", string.Join(' ', "%.2f" % 2.675, "%s" % null, "%c" % 'x', "%.2f" % 1.5m, "%d" % 1.5m));
        Assert.Equal("[1, 2]", "%s" % new[] { 1, 2 });
        Assert.Equal("007", "%(n)03d" % new Dictionary<string, int> { ["n"] = 7 });
        Assert.Equal("007", "%(n)03d" % dict(kw("n", 7)));
        Assert.Equal("x!", (string)((PyValue)"%s!" % "x"));
    }

    [Fact]
    public void FormatSpreadsOnlyWhenAsked()
    {
        string[] words = ["a", "b"];
        Assert.Equal("['a', 'b']", "{}".format(words));
        Assert.Equal("a b", "{} {}".format([.. words]));
        Assert.Equal("a b", "{} {}".format([.. "a b".split()]));
        Assert.Equal("None", "{}".format(null));
        Assert.Equal("{}", "{{}}".format());
        Assert.Equal("  1 x", "{:>{w}} {name}".format(1, kw("w", 3), kw("name", "x")));
        Assert.Equal("7", "{n}".format_map(new Dictionary<string, int> { ["n"] = 7 }));
        Assert.Throws<TypeError>(() => "{a}".format(kw("a", 1), kw("a", 2)));
    }

    [Fact]
    public void FieldsReadPublicDataAndCallNoMethod()
    {
        var point = new Point(1, 2.5);
        Assert.Equal("1 2.50", "{0.X} {0.Y:.2f}".format(point));
        Assert.Equal("'Point' object has no attribute 'GetType'", Assert.Throws<AttributeError>(() => "{0.GetType}".format(point)).Message);
        Assert.Throws<AttributeError>(() => "{0.EqualityContract}".format(point));
    }

    [Fact]
    public void FStringsTakePythonSpecs()
    {
        double price = 1234.5;
        string? none = null;
        Assert.Equal("  1,234.50|0x00ff|True|None|[1, 2]|{}", f($"{price:>10,.2f}|{255:#06x}|{true}|{none}|{new[] { 1, 2 }}|{{}}"));
        Assert.Equal("  😀|😀  |*b*|1e+16", f($"{"😀",3}|{"😀",-3}|{"abc".AsSpan(1, 1):*^3}|{1e16}"));
        Assert.Equal("plain", f($"plain"));
    }

    private sealed record Point(int X, double Y);
}
