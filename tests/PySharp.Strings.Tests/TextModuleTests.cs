namespace PySharp.Strings.Tests;

public class TextModuleTests
{
    [Fact]
    public void WrappingTakesKeywordsAndSettings()
    {
        Assert.Equal(["--- one", "two [...]"], textwrap.wrap("one two three four", 9, initial_indent: "--- ", break_long_words: false, max_lines: 2));
        Assert.Equal("> a b\nc", textwrap.fill("a b c", width: 5, initial_indent: "> "));
        Assert.Equal("a\n.b", new TextWrapper { width = 2, subsequent_indent = "." }.fill("a b"));
        Assert.Equal("#a\n#\n", textwrap.indent("a\n\n", "#", _ => true));
    }

    [Fact]
    public void WrappingEndsWhenTheIndentLeavesNoRoom() =>
        Assert.Equal([">>>a", ">>>b"], textwrap.wrap("ab", 2, initial_indent: ">>>", subsequent_indent: ">>>", drop_whitespace: false));

    [Fact]
    public void PprintWritesDotNetContainers()
    {
        var output = new StringWriter();
        var data = new Dictionary<string, int[]> { ["b"] = [1, 2], ["a"] = [] };
        pprint.pprint(data, output, width: 14);
        pprint.pp(data, output);
        Assert.Equal("{'a': [],\n 'b': [1, 2]}\n{'b': [1, 2], 'a': []}\n", output.ToString());
    }

    [Fact]
    public void PprintMarksCycles()
    {
        PyList cycle = [1];
        cycle.append(cycle);
        Assert.Matches(@"^\[1,\n <Recursion on list with id=\d+>\]$", pprint.pformat(cycle, width: 5));
        Assert.True(pprint.isrecursive(cycle));
        Assert.False(pprint.isreadable(cycle));
    }

    [Fact]
    public void LiteralErrorsTellTextFromCode()
    {
        SyntaxError error = Assert.Throws<SyntaxError>(() => ast.literal_eval("[1,\n'a]"));
        Assert.Equal(("unterminated string literal (detected at line 2)", 2), (error.msg, error.lineno));
        Assert.Equal("malformed node or string on line 1: <ast.Call object>", Assert.Throws<ValueError>(() => ast.literal_eval("open('x')")).Message);
        Assert.Equal("complex numbers are not supported", Assert.Throws<ValueError>(() => ast.literal_eval("[1+2j]")).Message);
    }

    [Theory]
    [InlineData("[")]
    [InlineData("{1:")]
    [InlineData("-")]
    [InlineData("not ")]
    [InlineData("lambda:")]
    [InlineData("lambda x=")]
    [InlineData("1 if 1 else ")]
    [InlineData("f(")]
    public void DeepLiteralsRaiseOnASmallStack(string level) =>
        Assert.True(OnSmallStack(() => ast.literal_eval((level * 200_000) + "1")) is SyntaxError or RecursionError);

    [Fact]
    public void DeepPprintRaisesOnASmallStack()
    {
        PyValue nested = 1;
        for (int i = 0; i < 100_000; i++)
            nested = new PyList([nested]);
        Assert.IsType<RecursionError>(OnSmallStack(() => pprint.pformat(nested)));
        Assert.IsType<RecursionError>(OnSmallStack(() => pprint.pformat(nested, width: 1, depth: 1)));
    }

    private static Exception? OnSmallStack(Action action)
    {
        Exception? caught = null;
        var thread = new Thread(() => caught = Record.Exception(action), 256 * 1024);
        thread.Start();
        thread.Join();
        return caught;
    }
}
