namespace PySharp.Core.Tests;

/// <summary>C# sees a dict as pairs and a string as UTF-16 units, so each built-in needs overloads that do not.</summary>
public class IterableOverloadTests
{
    private readonly PyDict<string, int> _counts = new() { ["b"] = 1, ["a"] = 2 };

    [Fact]
    public void ZipTakesKeys()
    {
        Assert.Equal("[('b', 0), ('a', 1)]", repr(list(zip(_counts, range(2)))));
        Assert.Equal("[(0, 'b'), (1, 'a')]", repr(list(zip(range(2), _counts))));
        Assert.Equal("[('b', 'b'), ('a', 'a')]", repr(list(zip(_counts, _counts))));
        Assert.Equal("[('b', '😀')]", repr(list(zip(_counts, "😀"))));
        Assert.Equal("[('😀', 'b')]", repr(list(zip("😀", _counts))));
    }

    [Fact]
    public void MapFilterAndSumTakeKeys()
    {
        Assert.Equal("['b', 'a']", repr(list(map(key => key, _counts))));
        Assert.Equal("['b', 'a']", repr(list(filter(null, _counts))));
        Assert.Equal("13", repr(sum(new PyDict<int, string> { [1] = "x", [2] = "y" }, 10)));
    }

    [Fact]
    public void MinAndMaxTakeKeysAndCharacters()
    {
        Assert.Equal("a", min(_counts, @default: "none"));
        Assert.Equal("none", max(new PyDict<string, int>(), @default: "none"));
        Assert.Equal("a", max(_counts, key: key => _counts[key], @default: "none"));
        Assert.Equal("😀", max("a😀", key: character => character));
        Assert.Throws<ValueError>(() => min(new PyDict<string, int>()));
    }
}
