namespace PySharp.Re.Tests;

public class EngineTests
{
    private static readonly TimeSpan Generous = TimeSpan.FromSeconds(5);

    // Each of these goes wrong if it is handed to .NET as it stands. The answers are Python's.
    [Theory]
    [InlineData(@"(?:a{2,4}){1,2}", "aaaaa", "[(0, 4)]")]
    [InlineData(@"(?>a+){2,3}", "aa", "[]")]
    [InlineData(@"(?:_?|_*)*?|\d", "b", "[(0, 0), (1, 1)]")]
    [InlineData(@"(?:(?<=k)){2,}+|x", "ak", "[(2, 2)]")]
    [InlineData(@"\b\D", "-b", "[(1, 2)]")]
    [InlineData(@"((b{,2}?|b++|(?(1)b?+|a??\W*+)??))", "b", "[(0, 0), (0, 1), (1, 1)]")]
    [InlineData(@"|a", "a", "[(0, 0), (0, 1), (1, 1)]")]
    [InlineData(@"\B", "", "[]")]
    [InlineData(@"\B", "😀", "[(0, 0), (1, 1)]")]
    [InlineData(@".+?\ude00|.\b", "😀x", "[(0, 1), (1, 2)]")]
    [InlineData(@"(?i)İ+", "iIıİ", "[(0, 4)]")]
    [InlineData(@"\w+", "e\u0301²\u1c89𐐀", "[(0, 1), (2, 3), (4, 5)]")]
    [InlineData(@"(?<=(.){2})\1", "aba abb", "[(6, 7)]")]
    [InlineData(@"a{4000000000}|b{,4000000000}", "bb", "[(0, 2), (2, 2)]")]
    public void InterpretedAndCompiledGivePythonsSpans(string pattern, string text, string spans)
    {
        Assert.All([long.MaxValue, 0], compileAfter =>
        {
            var fresh = new Pattern(pattern, re.NOFLAG, Generous);
            fresh.Engine.CompileAfter = compileAfter;
            Assert.Equal(spans, repr(list(fresh.finditer(text).Select(m => m.span()))));
        });
    }

    [Fact]
    public void BoundsHoldInALongText()
    {
        string text = string.Concat(Enumerable.Repeat("😀ab ", 1000));
        Pattern pattern = re.compile(@"(?<=😀)(\w+)$|\A(.)");
        Assert.Equal((2001, 2002), pattern.search(text, 1, 2002).span(1));
        Assert.Equal((2001, 2002), pattern.search(text, 2001, 2002).span(1));
        Assert.Equal((2001, 2003), pattern.search(text, 2001, 2003).span(1));
        Assert.Null(pattern.search(text, 2002, 2003));
    }

    [Fact]
    public void ATimeoutStopsRunawayBacktracking() =>
        Assert.Throws<TimeoutError>(() => re.compile("(a+)+b", timeout: TimeSpan.FromMilliseconds(10)).search(new string('a', 80) + "!b"));

    [Theory]
    [InlineData("(", ")")]
    [InlineData("(?:", ")+")]
    [InlineData("(?<=", ")")]
    [InlineData("(?i:", "|b)")]
    [InlineData("()(?(1)", ")")]
    public void DeepNestingRaisesEvenOnASmallStack(string opening, string closing)
    {
        string Nested(int depth) => string.Concat(Enumerable.Repeat(opening, depth)) + "a" + string.Concat(Enumerable.Repeat(closing, depth));
        Pattern allowed = re.compile(Nested(200));
        Exception tooDeep = null, whenRun = null;
        var thread = new Thread(
            () =>
            {
                tooDeep = Record.Exception(() => re.compile(Nested(100_000)));
                whenRun = Record.Exception(() => allowed.search("a"));
            },
            256 * 1024);
        thread.Start();
        thread.Join();
        Assert.IsType<RecursionError>(tooDeep);
        Assert.True(whenRun is null or RecursionError, whenRun?.ToString());
        Assert.NotNull(allowed.search("a"));
    }
}
