using System.Text;

namespace PySharp.Json.Tests;

public class StreamingTests
{
    [Fact]
    public void AValueComesAsSoonAsItIsComplete()
    {
        var stream = Pieces.Of("""{}"a"true 12 [1]""");
        Assert.Equal([2, 5, 9, 13, 16], json.iterload(stream).Select(_ => stream.Given));
        stream = Pieces.Of("""[{}, "a" , 12]""");
        Assert.Equal([3, 8, 14], json.iterarray(stream).Select(_ => stream.Given));
    }

    [Fact]
    public void TheIteratorGoesOnWhereItStopped()
    {
        var values = json.iterload(new StringIO("\uFEFF1 2 3"));
        Assert.Equal("(1, [2, 3])", repr((next(values), list(values))));
    }

    [Fact]
    public void EachHookRunsOnce()
    {
        List<string> seen = [];
        _ = list(json.iterload(Pieces.Of("""{"a": 12, "b": [1.5e3, NaN]} 7"""), object_hook: d => Note("dict"), parse_int: Note, parse_float: Note, parse_constant: Note));
        Assert.Equal(["12", "1.5e3", "NaN", "dict", "7"], seen);

        object? Note(string text)
        {
            seen.Add(text);
            return null;
        }
    }

    [Theory]
    [InlineData("[\"😀\",\n\"", "😀", "")]
    [InlineData("[\"😀\",\n 1,", " \n", "]")]
    [InlineData("[", "\"😀\", ", "x")]
    [InlineData("[1.", "23", "e]")]
    public void AnErrorFarInHasItsPlaceInTheWholeStream(string start, string filler, string end)
    {
        string text = start + string.Concat(Enumerable.Repeat(filler, 60_000)) + end;
        string expected = Assert.Throws<JSONDecodeError>(() => json.loads(text)).Message;
        Assert.Equal(expected, Assert.Throws<JSONDecodeError>(() => list(json.iterload(Pieces.Of(text, 16)))).Message);
        Assert.Equal(expected, Assert.Throws<JSONDecodeError>(() => list(json.iterarray(new StringReader(text)))).Message);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-8-sig")]
    [InlineData("utf-16")]
    [InlineData("utf-16-be")]
    [InlineData("utf-32")]
    [InlineData("utf-32-le")]
    public void EncodingsAndLineEndsMakeNoDifference(string encoding)
    {
        byte[] data = [.. bytes("\r\n[\"é😀\ud800\",\r\n\r\n2]\r\n\r\n", encoding, "surrogatepass")];
        Assert.Equal(@"[['é😀\ud800', 2]]", repr(list(json.iterload(new Pieces(data, () => 1)))));
        Assert.Equal(@"['é😀\ud800', 2]", repr(list(json.iterarray(new Pieces(data, () => 3)))));
    }

    [Fact]
    public void ALegacyCodePageIsNamedAfterTheGoodValues()
    {
        var values = json.iterload(new MemoryStream(Encoding.Latin1.GetBytes("1\n\"café\"")));
        Assert.Equal(1, (int)next(values));
        Assert.Equal(
            "'utf-8' codec can't decode byte 0xe9 in position 6: invalid continuation byte (line 2 column 5). "
            + "If the text is in a legacy code page such as cp1252, name its encoding.",
            Assert.Throws<UnicodeDecodeError>(() => next(values)).Message);
    }

    [Fact]
    public void APathLeadsToTheArray()
    {
        const string Text = """{"skip": {"results": [0]}, "results": [1, [2]], "pages": [{"rows": [0]}, 0, {"rows": [3]}]}""";
        Assert.Equal("['1', ['2']]", repr(list(json.iterarray(Pieces.Of(Text), "results", parse_int: s => s != "0" ? s : throw new ValueError()))));
        Assert.Equal("[3]", repr(list(json.iterarray(Pieces.Of(Text), ["pages", 2, "rows"]))));
        Assert.Equal("[0]", repr(list(json.iterarray(Pieces.Of(Text), ("pages", 0, "rows")))));
        Assert.Equal("'rows'", Assert.Throws<KeyError>(() => list(json.iterarray(Pieces.Of(Text), "rows"))).Message);
        Assert.Throws<IndexError>(() => list(json.iterarray(Pieces.Of(Text), ["pages", 3])));
        Assert.Throws<IndexError>(() => list(json.iterarray(Pieces.Of(Text), ["pages", 9])));
        Assert.Equal("expected a list at ['pages'][1], not int", Assert.Throws<TypeError>(() => list(json.iterarray(Pieces.Of(Text), ["pages", 1]))).Message);
        Assert.Equal("expected a list at the top level, not dict", Assert.Throws<TypeError>(() => list(json.iterarray(Pieces.Of(Text)))).Message);
        Assert.Throws<JSONDecodeError>(() => list(json.iterarray(Pieces.Of(Text[..^1]), "results")));
    }
}
