namespace PySharp.NumPy.Tests;

public class IndexingTests
{
    private static NDArray Grid() => np.array(range(16)).reshape(4, 4);

    [Fact]
    public void SlicesShareMemoryAndPicksDoNot()
    {
        PyValue[] prices = [90250, 66500, 28500, 23750, 28500, 23750, 152000, 104500, 76000, 52250, 10000, 152000, 104500, 76000, 52250, 10000];
        var amounts = np.array(prices.Select(p => (long)p)).reshape(4, 4);
        var view = amounts[slice(1, null, 2), slice(null, null, -1)];
        var picked = amounts[np.ix_([1, 3], [0, 2])];
        view[0, 0] = 0;
        picked[0, 0] = -1;

        var output = new StringWriter();
        print(view.strides, np.shares_memory(view, amounts), np.shares_memory(picked, amounts), file: output);
        print(repr(amounts), file: output);
        print(amounts[[1, 3]].shape, amounts[[1, 3], [1, 3]], amounts[1..^1, 0], amounts["..., -1"], file: output);
        Assert.Equal(
            """
            (64, -8) True False
            array([[ 90250,  66500,  28500,  23750],
                   [ 28500,  23750, 152000,      0],
                   [ 76000,  52250,  10000, 152000],
                   [104500,  76000,  52250,  10000]])
            (2, 4) [23750 10000] [28500 76000] [ 23750      0 152000  10000]

            """,
            output.ToString());
        Assert.Equal("index 4 is out of bounds for axis 0 with size 4", Assert.Throws<IndexError>(() => amounts[4]).Message);
    }

    [Fact]
    public void EveryKindOfCSharpValueIsASubscript()
    {
        NDArray a = Grid();
        int[] rows = [3, 0];
        Assert.Equal("np.int64(13)", repr(a[^1, 1]));
        Assert.Equal(6, (int)a[(1, 2)]);
        Assert.Equal("[12  0]", str(a[rows, 0]));
        Assert.Equal("[12  0]", str(a[list(rows), 0L]));
        Assert.Equal("[ 1 13]", str(a[[true, false, false, true], 1]));
        Assert.Equal("[14 15]", str(a[a > 13]));
        Assert.Equal((4, 1, 4), a[.., np.newaxis].shape);
        Assert.Equal((4, 4, 1), a[Ellipsis, None].shape);
        Assert.Equal((2, 2, 4), a[[[0, 1], [2, 3]]].shape);
        Assert.Equal((0, 4), a[[]].shape);
        Assert.Equal((2, 4), a[np.ix_([1, 3])].shape);
        Assert.Equal("[ 7 15]", str(a["1::2", -1]));
    }

    [Theory]
    [InlineData("1::2, ..., None", "(2, 4, 1)")]
    [InlineData("[0, 2], ::-1", "(2, 4)")]
    [InlineData("(1, 2)", "()")]
    [InlineData("(1, 2),", "(2, 4)")]
    [InlineData("()", "(4, 4)")]
    [InlineData(" [[0], [1]] , [True, False, True, False,]", "(2, 2)")]
    [InlineData("-0x1:None:~0, np.newaxis", "(4, 1, 4)")]
    [InlineData(":99999999999999999999", "(4, 4)")]
    public void TextIsReadAsPythonWould(string text, string shape) => Assert.Equal(shape, Grid()[text].shape.ToString());

    [Theory]
    [InlineData("")]
    [InlineData("1 2")]
    [InlineData("1:2:3:4")]
    [InlineData("[1:2]")]
    [InlineData("[1")]
    [InlineData("1,,")]
    [InlineData("x")]
    public void OtherTextIsRefused(string text) => Assert.Equal($"invalid subscript: '{text}'", Assert.Throws<ValueError>(() => Grid()[text]).Message);

    [Fact]
    public void AssignmentBroadcastsAndChecksPythonInts()
    {
        NDArray a = Grid().astype(np.uint8);
        a[0] = [9, 8, 7, 6];
        a[1..3, ..2] = new[] { 1.9, 2.9 };
        a[a > 13] = 0;
        Assert.Equal("[[9, 8, 7, 6], [1, 2, 6, 7], [1, 2, 10, 11], [12, 13, 0, 0]]", str(a.tolist()));
        Assert.Equal("Python integer 300 out of bounds for uint8", Assert.Throws<OverflowError>(() => a[0] = [1, 2, 3, 300]).Message);
        Assert.Equal("[9 8 7 6]", str(a[0]));
    }

    [Fact]
    public void CompoundAssignmentOnAViewChangesItsBase()
    {
        NDArray a = Grid(), column = a[.., 0];
        column += 100;
        a[0, 1..] *= 2;
        Assert.Same(a.@base, column.@base);
        Assert.Equal("[100   2   4   6]", str(a[0]));
    }

    [Fact]
    public void ReadOnlyViewsRefuseWrites()
    {
        NDArray wide = np.broadcast_to(Grid()[0], (3, 4));
        Assert.False(wide[1].flags.writeable);
        Assert.Equal("assignment destination is read-only", Assert.Throws<ValueError>(() => wide[0] = 1).Message);
        Assert.Equal("output array is read-only", Assert.Throws<ValueError>(() => { wide += 1; }).Message);
    }
}
