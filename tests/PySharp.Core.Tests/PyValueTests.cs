using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp.Core.Tests;

public class PyValueTests
{
    [Fact]
    public void TakesSixteenBytesAndBoxesNoNumber()
    {
        Assert.Equal(16, Unsafe.SizeOf<PyValue>());
        Assert.Equal(0, Allocation.Of(() => _ = (double)(((PyValue)2 * 3L) + 0.5)));
    }

    [Fact]
    public void LiteralsConvertAsPythonWouldReadThem()
    {
        PyValue value = [null, true, 1, 2.5, "a", 'b', ulong.MaxValue, (1, "x"), [1, [2]], 1..^1, new PyDict { ["k"] = [] }];
        Assert.Equal("[None, True, 1, 2.5, 'a', 'b', 18446744073709551615, (1, 'x'), [1, [2]], slice(1, -1, None), {'k': []}]", repr(value));
    }

    [Fact]
    public void NestedSubscriptsReadAndWrite()
    {
        PyValue data = new PyDict { ["rows"] = [[1, 2, 3]] };
        data["rows"][0].setitem(^1, "last");
        data["rows"][0].setitem(..1, [7, 8]);
        data["rows"].append(null);
        Assert.Equal("{'rows': [[7, 8, 2, 'last'], None]}", repr(data));
        Assert.Equal(8, (int)data["rows"][0][1]);
    }

    [Fact]
    public void EqualNumbersAreOneKey()
    {
        PyDict table = new() { [1] = "int", [1.0] = "float", [true] = "bool", [BigInteger.Pow(2, 70)] = "big", [Math.Pow(2, 70)] = "huge" };
        table[PyValue.From(1m)] = "decimal";
        Assert.Equal("{1: 'decimal', 1180591620717411303424: 'huge'}", repr(table));
    }

    [Fact]
    public void CastsRefuseTheWrongType()
    {
        Assert.Equal("'str' object cannot be interpreted as an integer", Assert.Throws<TypeError>(() => (long)(PyValue)"1").Message);
        Assert.Equal("expected str, not int", Assert.Throws<TypeError>(() => (string)(PyValue)1).Message);
        Assert.Equal("expected list, not PyList<Int32>", Assert.Throws<TypeError>(() => (PyList)(PyValue)new PyList<int>()).Message);
        Assert.Throws<OverflowError>(() => (int)(PyValue)long.MaxValue);
    }

    [Fact]
    public void DotNetCollectionsActAsPythons()
    {
        Assert.Equal("[[1, 2], [3, 4]]", repr(new[,] { { 1, 2 }, { 3, 4 } }));
        Assert.Equal("{'a': (1, None)}", repr(new Dictionary<string, (int, string)> { ["a"] = (1, null) }));
        Assert.Equal("{1}", repr(new HashSet<int> { 1 }));
        Assert.Equal("b'a'", repr(new byte[] { 97 }));
        Assert.Equal("[-1]", repr(new sbyte[] { -1 }));
        Assert.True(PyValue.From(new List<int> { 1 }) == new PyList<double> { 1.0 });
        Assert.True(PyValue.From(new Dictionary<int, string> { [1] = "a" }) == new PyDict { [1.0] = "a" });
        Assert.Equal(hash(new PyTuple([1, 2])), hash(Tuple.Create(1, 2)));
    }

    [Fact]
    public void WritesReachAWrappedDotNetCollection()
    {
        List<int> numbers = [1, 2, 3];
        PyValue wrapped = PyValue.From(numbers);
        wrapped[-1] = 9;
        wrapped.append(4);
        Assert.Throws<TypeError>(() => wrapped[..2] = [5, "six"]);
        Assert.Equal([1, 2, 9, 4], numbers);
    }

    [Fact]
    public void UserTypesGiveTheirOwnReprAndName()
    {
        Assert.Equal("[Money(5)]", repr(new[] { new Money(5) }));
        Assert.Equal("object of type 'Money' has no len()", Assert.Throws<TypeError>(() => len(new Money(5))).Message);
    }

    [Fact]
    public void ExceptionsPrintAsPythons()
    {
        Assert.Equal(("'k'", "KeyError('k')"), (str(new KeyError("k")), repr(new KeyError("k"))));
        Assert.Equal(("", "StopIteration()"), (str(new StopIteration()), repr(new StopIteration())));
        Assert.Equal("Exception('x')", repr(new PyException("x")));
    }

    [Theory]
    [InlineData("2.675", ".2f", "2.68")]
    [InlineData("2.665", ".2f", "2.66")]
    [InlineData("-1234567.50", ",", "-1,234,567.50")]
    [InlineData("0.125", ".1%", "12.5%")]
    public void DecimalsFormatExactly(string number, string spec, string expected) =>
        Assert.Equal(expected, format(decimal.Parse(number, System.Globalization.CultureInfo.InvariantCulture), spec));

    private sealed record Money(int Amount) : IPyObject
    {
        public string Repr() => $"Money({Amount})";
    }
}
