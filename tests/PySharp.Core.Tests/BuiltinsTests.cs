using System.Numerics;

namespace PySharp.Core.Tests;

/// <summary>The typed overloads. The recorded cases cover the same rules on PyValue.</summary>
public class BuiltinsTests
{
    [Fact]
    public void PrintTakesValuesAndKeywordsAsPythonDoes()
    {
        using var output = new StringWriter();
        print("a", "b", file: output);
        print(new[] { "x", "y" }, file: output);
        print([1, 2], file: output);
        print(1.0, null, true, sep: "|", end: "!", file: output);
        print(null, file: output);
        print(file: output);
        Assert.Equal("a b\n['x', 'y']\n[1, 2]\n1.0|None|True!None\n\n", output.ToString());
    }

    [Fact]
    public void ArithmeticOnPlainNumbersFloors()
    {
        Assert.Equal((-4, 1), divmod(-7, 2));
        Assert.Equal(-4L, floordiv(-7L, 2));
        Assert.Equal(-0.5, mod(7.5, -2));
        Assert.Equal(0, mod(int.MinValue, -1));
        Assert.Throws<OverflowError>(() => floordiv(int.MinValue, -1));
        Assert.Throws<OverflowError>(() => abs(long.MinValue));
        Assert.Equal(BigInteger.Pow(2, 100), (BigInteger)pow(2, 100));
        Assert.Equal((2L, 2.67, 1200L), (round(2.5), round(2.675, 2), round(1250, -2)));
        Assert.Equal((-3L, 6L, 3L), (math.floor(-2.5), math.gcd(12, 18), math.isqrt(15)));
    }

    [Fact]
    public void SumsAreExactOrRaise()
    {
        Assert.Equal(2L * int.MaxValue, sum([int.MaxValue, int.MaxValue]));
        Assert.Equal(1.0, sum(Enumerable.Repeat(0.1, 10)));
        Assert.Equal(2, sum([true, false, true]));
        Assert.Throws<OverflowError>(() => sum([long.MaxValue, 1L]));
    }

    [Fact]
    public void StringsIterateByCodePoint()
    {
        Assert.Equal(3, len("a😀b"));
        Assert.Equal(["a", "\uffff", "😀"], sorted("😀\uffffa"));
        Assert.Equal(["b", "😀"], reversed("😀b"));
        Assert.Equal([(1, "😀")], enumerate("😀", 1));
        Assert.Equal([("😀", 0)], zip("😀", range(5)));
        Assert.Equal("('😀',)", repr(tuple("😀")));
        Assert.Equal("😀", max("a😀\uffff"));
    }

    [Fact]
    public void DictsIterateByKey()
    {
        PyDict<string, int> ages = new() { ["b"] = 1, ["a"] = 2 };
        Assert.Equal(["a", "b"], sorted(ages));
        Assert.Equal(["a", "b"], sorted(ages, key: name => ages[name], reverse: true));
        Assert.Equal(["b", "a"], list(ages));
        Assert.Equal(["a", "b"], reversed(ages));
        Assert.Equal("a", max(ages, key: name => ages[name]));
        Assert.Equal("[('a', 2), ('b', 1)]", repr(sorted(ages.items())));
    }

    [Fact]
    public void MinAndMaxTakeEveryForm()
    {
        Assert.Equal((1, 2.5, 9), (min(1, 2), max(1, 2.5), max(3, 9, 4)));
        Assert.Equal("bb", max(["a", "bb", "cc"], key: word => len(word)));
        Assert.Equal(-1, min(Array.Empty<int>(), @default: -1));
        Assert.Equal([1, 5], min(new PyList<int> { 2 }, new PyList<int> { 1, 5 }));
        Assert.Throws<ValueError>(() => min(Array.Empty<int>()));
    }

    [Fact]
    public void BuiltinsPassAsFunctions()
    {
        string[] words = ["10", "7", "300"];
        Assert.Equal(["7", "10", "300"], sorted(words, key: len));
        Assert.Equal("[10, 7, 300] [10.0, 7.0, 300.0]", $"{list(map(@int, words))} {list(map(@float, words))}");
        Assert.Equal(["1", "2"], map(str, range(1, 3)));
        Assert.Equal(["1.0"], map(repr, [1.0]));
        Assert.Equal(-3, max([2, -3], key: abs));
    }

    [Fact]
    public void IteratorsGiveEachItemOnce()
    {
        var numbers = iter(range(5));
        Assert.Equal([(0, 1), (2, 3)], zip(numbers, numbers));
        Assert.Equal(-1, next(numbers, -1));
        Assert.Throws<StopIteration>(() => next(numbers));
        Assert.Equal("[(1, 3), (2, 4)]", repr(list(zip(new[] { new[] { 1, 2 }, [3, 4] }))));
    }

    [Fact]
    public void ConstructorsPickTheNaturalType()
    {
        Assert.Equal("{'a': 1, 'b': [2]}", repr(dict(kw("a", 1), kw("b", [2]))));
        Assert.Equal(2, dict(zip("ab", [1, 2]))["b"]);
        Assert.Equal("b'ab'", repr(bytes("ab"u8)));
        Assert.Equal("b'\\x01\\x02'", repr(bytes([1, 2])));
        Assert.Equal("bytearray(b'\\x00\\x00')", repr(bytearray(2)));
        Assert.Equal([int.MaxValue - 1, -2], range(int.MaxValue - 1, int.MinValue, int.MinValue));
        Assert.Equal([4, 2, 0], reversed(range(0, 6, 2)));
    }

    [Fact]
    public void NullIsNone()
    {
        Assert.Equal("'NoneType' object is not iterable", Assert.Throws<TypeError>(() => sorted((int[])null)).Message);
        Assert.Equal("object of type 'NoneType' has no len()", Assert.Throws<TypeError>(() => len((string)null)).Message);
        Assert.Equal("'NoneType' object is not subscriptable", Assert.Throws<TypeError>(() => ((string)null).getitem(0)).Message);
    }

    [Fact]
    public void AbsurdSizesRaiseAtOnce()
    {
        Assert.Throws<MemoryError>(() => format(1, "99999999999"));
        Assert.Throws<MemoryError>(() => format(1.5, ".2000000000f"));
        Assert.Throws<MemoryError>(() => new PyList<int> { 1 } * long.MaxValue);
        Assert.Throws<MemoryError>(() => pow(10, 10_000_000_000));
    }
}
