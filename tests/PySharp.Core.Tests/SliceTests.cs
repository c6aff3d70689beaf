namespace PySharp.Core.Tests;

public class SliceTests
{
    [Theory]
    [InlineData("1::2", "slice(1, None, 2)")]
    [InlineData(" : ", "slice(None, None, None)")]
    [InlineData("-1_0:None:0x2", "slice(-10, None, 2)")]
    public void ParsesPythonsText(string text, string expected) => Assert.Equal(expected, Slice.Parse(text).ToString());

    [Theory]
    [InlineData("")]
    [InlineData("1")]
    [InlineData("1:2:3:4")]
    [InlineData("a:b")]
    [InlineData(null)]
    public void RefusesOtherText(string? text) => Assert.Throws<ValueError>(() => Slice.Parse(text));

    [Fact]
    public void EveryCSharpRangePicksWhatCSharpPicks()
    {
        int[] items = [1, 2, 3];
        Index[] ends = [0, 1, 3, ^3, ^1, ^0];
        foreach (Range range in ends.SelectMany(start => ends.Select(stop => start..stop)))
            Assert.Equal(range.Start.GetOffset(3) <= range.End.GetOffset(3) ? items[range] : [], items.getitem(range));
    }

    [Fact]
    public void ABadSliceIsReportedBeforeABadValue() => Assert.All(new PyValue[] { bytearray(2), new PyList() }, target =>
        Assert.Equal("slice step cannot be zero", Assert.Throws<ValueError>(() => target.setitem(slice(null, null, 0), 1.5)).Message));

    [Fact]
    public void IndicesAllocatesNothing()
    {
        Assert.Equal((8L, -1L, -3L), slice(-2, null, -3).indices(10));
        Assert.Equal(0, Allocation.Of(() => slice(-2, null, -3).indices(10)));
    }

    [Fact]
    public void TypedListsGetSetAndDelete()
    {
        PyList<int> items = [.. range(8)];
        items[slice(null, null, 2)] = [10, 12, 14, 16];
        items[1..3] = [];
        items.delitem(slice(null, null, -3));
        items[^1] = items[-2];
        Assert.Equal([10, 3, 5, 5], items);
        Assert.Equal([3, 5], ((IReadOnlyList<int>)items).getitem(1..^1));
    }

    [Theory]
    [InlineData(10)]
    [InlineData(200)]
    [InlineData(3000)]
    public void StringsIndexByCodePointAtEveryLength(int length)
    {
        var random = new System.Random(length);
        string[] characters = random.GetItems(["a", "😀", "é", "\ud800"], length);
        string text = string.Concat(characters);
        Assert.Equal(characters, range(len(text)).Select(i => text.getitem(i)));
        Assert.Equal(string.Concat(characters[3..^2]), text.getitem(3..^2));
        Assert.All(range(length + 1), i => Assert.Equal(i, CodePoints.Map(text).ToIndex(CodePoints.Map(text).ToOffset(i))));
    }

    [Fact]
    public void AUsersClassTakesSlicesAndEllipsis() =>
        Assert.Equal("(1, slice(2, -1, None), Ellipsis, slice(None, None, -1))", new Echo()[1, 2..^1, Ellipsis, slice(null, null, -1)]);

    private sealed class Echo
    {
        public string this[params PyValue[] keys] => repr(tuple(keys));
    }
}
