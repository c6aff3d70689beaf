using static PySharp.itertools;

namespace PySharp.Collections.Tests;

/// <summary>A dict given as an iterable stands for its keys, though C# sees pairs.</summary>
public class DictInputTests
{
    private readonly PyDict<string, int> _counts = new() { ["b"] = 1, ["a"] = 2 };

    [Fact]
    public void ProductTakesKeysOnEitherSide()
    {
        Assert.Equal("[('b', 0), ('a', 0)]", repr(list(product(_counts, range(1)))));
        Assert.Equal("[(0, 'b'), (0, 'a')]", repr(list(product(range(1), _counts))));
        Assert.Equal("[('b', '😀'), ('a', '😀')]", repr(list(product(_counts, "😀"))));
        Assert.Equal("[('😀', 'b'), ('😀', 'a')]", repr(list(product("😀", _counts))));
        Assert.Equal("[('😀', 0, 'b'), ('😀', 0, 'a')]", repr(list(product("😀", range(1), _counts))));
        Assert.Equal("[('b', 1, '😀', 2), ('a', 1, '😀', 2)]", repr(list(product(_counts, [1], "😀", [2]))));
    }

    [Fact]
    public void OtherFunctionsTakeKeys()
    {
        Assert.Equal("['a']", repr(list(compress(_counts, range(2)))));
        Assert.Equal("['b', 'ba']", repr(list(accumulate(_counts))));
        Assert.Equal("['b', 'a']", repr(list(tee(_counts)[1])));
        Assert.Equal("deque(['a'], maxlen=1)", repr(collections.deque(_counts, maxlen: 1)));
    }
}
