namespace PySharp.Re.Tests;

/// <summary>The typed API as a porter writes it. What patterns mean is tested by the recorded cases.</summary>
public class ApiTests
{
    [Fact]
    public void AMatchIsTrueAndNullIsFalse()
    {
        var found = re.match("a", "ab");
        Assert.Equal("a", found ? found.group() : "none");
        Assert.True(!re.match("b", "ab"));
        Assert.Equal(["ab"], new[] { "ab", "b" }.Where(text => re.match("a", text) && text.Length > 1));
        Assert.Equal("<re.Match object; span=(0, 1), match='a'>", str(found));
    }

    [Fact]
    public void GroupsAreFoundByNumberOrName()
    {
        Match m = re.search(@"(?P<a>\w)(-)?(.)", "😀 x😀")!;
        var (first, dash, last) = m.groups();
        Assert.Equal(("x", true, "😀"), ((string)first, dash.IsNone, (string)last));
        Assert.Equal(("x", "x", null), (m["a"], m.group(1), m[2]));
        Assert.Equal("('😀', 'x')", repr(m.group(3, "a")));
        Assert.Equal((2, 4, (3, 4), -1), (m.start(), m.end(), m.span(3), m.start(2)));
        Assert.Equal(("😀 x😀", 3), (m.@string, m.re.groups));
        Assert.Equal("no such group", Assert.Throws<IndexError>(() => m[4]).Message);
    }

    [Fact]
    public void FindallCanBeTyped()
    {
        Assert.Equal(["1", "22"], re.findall<string>(@"\d+", "1 22"));
        Assert.Equal([("a", "1"), ("b", "")], re.findall<(string, string)>(@"(\w)=(\d)?", "a=1 b="));
        Assert.Equal([("a", "b", "c")], re.findall<(string, string, string)>("(.)(.)(.)", "abc"));
        Assert.Equal("[('a', 'b')]", repr(re.findall<PyTuple>("(.)(.)", "abc")));
        Assert.Equal("findall() cannot give str items for a pattern with 2 groups", Assert.Throws<TypeError>(() => re.findall<string>("(a)(b)", "")).Message);
    }

    [Fact]
    public void ReplacementsAreTemplatesOrFunctions()
    {
        Pattern digit = re.compile(@"(\d)");
        Assert.Equal("<1>2", re.sub(digit, @"<\1>", "12", count: 1));
        Assert.Equal(("11x22", 2), digit.subn(m => m[1] + m[1], "1x2"));
        Assert.Equal("x", digit.sub(_ => null, "1x2"));
        Assert.Equal("b'-\\xff-'", repr(re.sub(@"\w"u8, _ => "-"u8, bytes([0x61, 0xFF, 0x62]))));
        Assert.Throws<ValueError>(() => re.search(digit, "1", re.I));
    }

    [Fact]
    public void NullIsNone()
    {
        Assert.Equal("expected string or bytes-like object, got 'NoneType'", Assert.Throws<TypeError>(() => re.finditer("a", null)).Message);
        Assert.Equal("first argument must be string or compiled pattern", Assert.Throws<TypeError>(() => re.search((string)null, "a")).Message);
        Assert.Throws<TypeError>(() => re.sub("a", (string)null, "a"));
        Assert.Throws<TypeError>(() => re.escape((string)null));
    }

    [Fact]
    public void AnErrorSaysWhereItIs()
    {
        var error = Assert.Throws<PatternError>(() => re.compile("😀\n😀**"));
        Assert.Equal("multiple repeat at position 4 (line 2, column 3)", error.Message);
        Assert.Equal(("multiple repeat", 4, 2, 3), (error.msg, error.pos, error.lineno, error.colno));
    }

    [Fact]
    public void TheCacheIsBounded()
    {
        Pattern first = re.compile("cached");
        Assert.Same(first, re.compile("cached"));
        for (int i = 0; i < 512; i++)
            re.compile($"other{i}");
        Assert.NotSame(first, re.compile("cached"));
        Assert.Single(set([first, re.compile("cached")]));
    }

    [Fact]
    public void APatternCanBeSharedBetweenThreads()
    {
        Pattern word = re.compile(@"(\w)+");
        string[] texts = ["ab cd", "éb cd", "𐐀b cd"];
        Parallel.For(0, 3000, i => Assert.Equal("b d", word.sub(i % 2 == 0 ? @"\1" : @"\g<1>", texts[i % 3])));
    }
}
