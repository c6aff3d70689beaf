using System.Buffers;
using System.Collections.Immutable;
using System.Numerics;
using System.Text;

namespace PySharp.Json.Tests;

public class DumpsTests
{
    [Fact]
    public void DotNetValuesAreWrittenAsPythonsAre()
    {
        Assert.Equal("[1, \"a\", null]", json.dumps([1, "a", None]));
        Assert.Equal("null", json.dumps(null));
        Assert.Equal("""{"1": [2.0]}""", json.dumps(new Dictionary<int, List<double>> { [1] = [2] }));
        Assert.Equal("""{"a": 1, "b": 2}""", json.dumps(new Dictionary<string, int> { ["b"] = 2, ["a"] = 1 }.ToImmutableDictionary(), sort_keys: true));
        Assert.Equal("""[1, "c", [[1, 2], [3, 4]], [0, 1], [5]]""", json.dumps((1, 'c', new[,] { { 1, 2 }, { 3, 4 } }, Enumerable.Range(0, 2), new Queue<int>([5]))));
        object[] numbers = [(byte)1, (sbyte)-1, (short)2, (ushort)3, 4u, ulong.MaxValue, (nint)5, (Half)0.5, 0.25f, (Int128)6, (UInt128)7, BigInteger.Pow(10, 20)];
        Assert.Equal("[1,-1,2,3,4,18446744073709551615,5,0.5,0.25,6,7,100000000000000000000]", json.dumps(numbers, separators: (",", ":")));
    }

    [Fact]
    public void OtherObjectsGoToDefault()
    {
        Assert.Equal("Object of type Uri is not JSON serializable", Assert.Throws<TypeError>(() => json.dumps(new Uri("urn:b"))).Message);
        Assert.Equal("\"1.5\"", json.dumps(1.5m, @default: str));
        Assert.Equal("[\n 1,\n 2\n]", json.dumps(new Complex(1, 2), cls: new ComplexEncoder(), indent: 1));
        Assert.Equal("0", json.dumps(new Complex(1, 2), cls: new ComplexEncoder(), @default: _ => 0));
        Assert.Equal(["[1", ", 2", "]"], new ComplexEncoder().iterencode(new Complex(1, 2)));
        Assert.Throws<TypeError>(() => new ComplexEncoder().encode(Guid.Empty));
    }

    [Fact]
    public void OverriddenIterencodeShapesTheOutput()
    {
        var file = new StringIO();
        json.dump([true], file, cls: new Shouting());
        Assert.Equal(("[TRUE]", "[TRUE]"), (json.dumps([true], cls: new Shouting()), file.getvalue()));
    }

    [Fact]
    public void IterencodeIsLazy() => Assert.Equal(["[0", ", 1"], new JSONEncoder().iterencode(Enumerable.Range(0, int.MaxValue)).Take(2));

    [Fact]
    public void CyclesAreCaught()
    {
        PyList cycle = [];
        cycle.append(new PyDict { ["a"] = cycle });
        Assert.Equal("Circular reference detected", Assert.Throws<ValueError>(() => json.dumps(cycle)).Message);
        Assert.Throws<ValueError>(() => new JSONEncoder().iterencode(cycle).ToList());
        Assert.Throws<ValueError>(() => json.dumps(Guid.Empty, @default: o => o));

        PyList twice = [1];
        Assert.Equal("[[1], [1]]", json.dumps([twice, twice]));
    }

    [Fact]
    public void EndlessNestingRaisesOnASmallStack()
    {
        PyList cycle = [];
        cycle.append(cycle);
        static object Forever(object o) => json.dumps(o, @default: Forever);
        Action[] attempts =
        [
            () => json.dumps(cycle, check_circular: false),
            () => _ = new JSONEncoder(check_circular: false).iterencode(cycle).Count(),
            () => json.dumps(new object(), @default: _ => new object()),
            () => Forever(new object()),
        ];
        Exception[] errors = [];
        var thread = new Thread(() => errors = [.. attempts.Select(Record.Exception)], 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Equal(attempts.Length, errors.Count(error => error is RecursionError));
    }

    [Fact]
    public void WhatParsesAtTheLimitAlsoDumps()
    {
        string text = new string('[', 1000) + new string(']', 1000);
        Assert.Equal(text, json.dumps(json.loads(text)));
        Assert.Throws<RecursionError>(() => json.dumps([json.loads(text)]));
    }

    [Fact]
    public void EveryTargetGetsTheSameText()
    {
        PyValue value = list(range(3000).Select(n => (PyValue)(new string('é', n % 7) + "😀\n" + (n == 9 ? new string('x', 50_000) : ""))));
        string expected = json.dumps(value, ensure_ascii: false);
        var (writer, stream, buffer) = (new StringWriter(), new MemoryStream(), new ArrayBufferWriter<byte>());
        json.dump(value, writer, ensure_ascii: false);
        json.dump(value, stream, ensure_ascii: false);
        json.dump(value, buffer, ensure_ascii: false);
        Assert.Equal(expected, writer.ToString());
        Assert.Equal(Encoding.UTF8.GetBytes(expected), stream.ToArray());
        Assert.Equal(Encoding.UTF8.GetBytes(expected), buffer.WrittenSpan);
        Assert.Throws<UnicodeEncodeError>(() => json.dump("\ud800", stream, ensure_ascii: false));
    }

    [Fact]
    public void DumpWritesAsItGoes()
    {
        var stream = new MemoryStream();
        json.dump(Enumerable.Range(0, 20_000).Select(_ => stream.Length), stream);
        Assert.True((long)json.loads(stream.ToArray())[-1] > stream.Length - 20_000);
    }

    private sealed class ComplexEncoder : JSONEncoder
    {
        public override object? @default(object o) => o is Complex z ? ((int)z.Real, (int)z.Imaginary) : base.@default(o);
    }

    private sealed class Shouting : JSONEncoder
    {
        public override IEnumerable<string> iterencode(object? o, bool _one_shot = false) => base.iterencode(o, _one_shot).Select(piece => piece.ToUpperInvariant());
    }
}
