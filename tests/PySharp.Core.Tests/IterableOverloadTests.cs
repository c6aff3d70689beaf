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
    public void AnyInputOfALongerZipMayBeAStringOrADict()
    {
        Assert.Equal("[('b', '😀', 0), ('a', 'x', 1)]", repr(list(zip(_counts, "😀x", range(2)))));
        Assert.Equal("[(7, 'b', '😀', 'b')]", repr(list(zip([7], _counts, "😀", _counts))));
        Assert.Equal("[(1, 2, 3, 4)]", repr(list(zip([1], [2], [3], [4]))));
        Assert.Equal("zip() argument 3 is shorter than arguments 1-2", Assert.Throws<ValueError>(() => list(zip("ab", _counts, "😀", strict: true))).Message);
    }

    [Fact]
    public void MapOverTwoTakesKeysAndCharacters()
    {
        Assert.Equal("['b😀', 'ax']", repr(list(map((key, character) => key + character, _counts, "😀x"))));
        Assert.Equal("[(0, 'b'), (1, 'a')]", repr(list(map((i, key) => (i, key), range(2), _counts))));
        Assert.Equal("[('😀', 0)]", repr(list(map((character, i) => (character, i), "😀", range(2)))));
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
