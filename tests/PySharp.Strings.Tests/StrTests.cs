namespace PySharp.Strings.Tests;

/// <summary>The str methods as a porter calls them. Their rules are tested by the recorded cases.</summary>
public class StrTests
{
    [Fact]
    public void SpanLinesEqualSplitlinesAtEveryAlignment()
    {
        const string Boundaries = "\n\r\v\f\x1c\x1d\x1e\x85\u2028\u2029";
        const string Neighbours = "\t\x0e\x1b\x1f\x84\x86\u2027\u202a\u010a";
        for (int length = 0; length < 70; length++)
        {
            string line = (Neighbours * 8)[..length];
            foreach (string boundary in list(Boundaries) + ["\r\n"])
            {
                string text = line + boundary + line + "z";
                List<string> spans = [];
                foreach (ReadOnlySpan<char> span in text.EnumerateSplitLines(keepends: true))
                    spans.Add(span.ToString());
                Assert.Equal([line + boundary, line + "z"], spans);
                Assert.Equal([line, line + "z"], text.splitlines());
            }
        }
    }

    [Fact]
    public void SpanLinesAllocateNothing()
    {
        string text = "one\r\ntwo\u2028" * 50;
        PyBytes data = text.encode();
        Count();
        long before = GC.GetAllocatedBytesForCurrentThread();
        int count = Count();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(100 + 51, count);

        int Count()
        {
            int lines = 0;
            foreach (ReadOnlySpan<char> line in text.EnumerateSplitLines())
                lines++;
            foreach (ReadOnlySpan<byte> line in data.EnumerateSplitLines())
                lines++;
            return lines;
        }
    }

    [Fact]
    public void AFindLoopCountsCodePoints()
    {
        string text = "😀ab " * 2000;
        List<int> found = [];
        for (int at = text.find("b"); at >= 0; at = text.find("b", at + 1))
            found.Add(at);
        Assert.Equal(range(2, 8000, 4), found);
    }

    [Fact]
    public void JoinTakesEveryKindOfIterable()
    {
        string[] array = ["a", "b"];
        PyList values = ["a", "b"];
        Assert.All(
            [
                "-".join(array), "-".join(["a", "b"]), "-".join("a b".split()), "-".join(array.Select(item => item)), "-".join("ab"), "-".join("ba".Reverse()),
                "-".join(("a", "b")), "-".join(values), "-".join((PyValue)values), "-".join(values.Select(item => item)), "-".join(tuple(array)),
                "-".join(new PyDict<string, int> { ["a"] = 1, ["b"] = 2 }), "-".join(set(array)), "-".join(reversed("ba")), "-".join([values[0], "b"]),
            ],
            joined => Assert.Equal("a-b", joined));
        Assert.Equal("sequence item 1: expected str instance, NoneType found", Assert.Throws<TypeError>(() => "".join(new[] { "a", null! })).Message);
    }

    [Fact]
    public void TuplesGoInAndOut()
    {
        var (key, _, value) = "a=b=c".partition("=");
        Assert.Equal(("a", "b=c"), (key, value));
        Assert.True("x.yml".endswith((".yaml", ".yml")));
        Assert.False("x.yml".startswith(tuple(["y", "z"])));
    }

    [Fact]
    public void TranslateTakesAnyTable()
    {
        Assert.Equal("xy", "abc".translate(string.maketrans("ab", "xy", "c")));
        Assert.Equal("&lt;b", "<b>".translate(string.maketrans(new Dictionary<char, string?> { ['<'] = "&lt;", ['>'] = null })));
        Assert.Equal("Ab", "ab".translate(new Dictionary<int, string> { [97] = "A" }));
    }

    [Fact]
    public void NullIsNone()
    {
        string none = null!;
        Assert.Equal("'NoneType' object has no attribute 'rfind'", Assert.Throws<AttributeError>(() => none.rfind("a", 1)).Message);
        Assert.Throws<AttributeError>(() => none.join(["a"]));
        Assert.Throws<AttributeError>(() => none.upper());
        Assert.Throws<TypeError>(() => none * 2);
        Assert.Throws<TypeError>(() => none % 2);
        Assert.Throws<TypeError>(() => "a".join((string[])null!));
    }

    [Fact]
    public void AbsurdSizesRaiseBeforeAllocating()
    {
        string wide = "x" * 100_000;
        Func<object>[] calls =
        [
            () => "a".center(long.MaxValue, "😀"), () => "1".zfill(1L << 40), () => "\t\t".expandtabs(int.MaxValue), () => "ab" * (1L << 40),
            () => wide.replace("x", wide), () => wide.join(Enumerable.Repeat("", 100_000)), () => bytes("a"u8).ljust(1L << 40),
            () => "%*d" % (1L << 40, 1), () => "%.2000000000f" % 1.5, () => "%.2000000000d" % 1, () => "%#.2000000000g" % 1.5, () => "%.2000000000e" % 1.5,
            () => "{:99999999999}".format(1), () => "{:099999999999,}".format(1), () => f($"{1.5:.2000000000f}"), () => pprint.pformat(new[] { wide, wide }, indent: int.MaxValue),
        ];
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.All(calls, call => Assert.Throws<MemoryError>(call));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
    }
}
