using System.Globalization;
using System.Text;

namespace PySharp.Json.Tests;

public class LoadsTests
{
    [Fact]
    public void EverySourceTypeBinds()
    {
        byte[] data = "[1]"u8.ToArray();
        PyValue[] results =
        [
            json.loads("[1]"), json.loads(data), json.loads("[1]"u8), json.loads(bytes(data)), json.loads(bytearray(data)),
            json.loads(json.loads("\"[1]\"")), json.load(new StringIO("[1]")), json.load(new BytesIO(data)),
            json.load(new StringReader("[1]")), json.load(new MemoryStream(data)),
        ];
        Assert.All(results, result => Assert.Equal("[1]", repr(result)));
    }

    [Fact]
    public void NullIsNone()
    {
        const string Message = "the JSON object must be str, bytes or bytearray, not NoneType";
        Assert.Equal(Message, Assert.Throws<TypeError>(() => json.loads(null!)).Message);
        Assert.Equal(Message, Assert.Throws<TypeError>(() => json.loads((byte[])null!)).Message);
        Assert.Throws<AttributeError>(() => json.load(null!));
        Assert.Throws<AttributeError>(() => json.iterload((Stream)null!));
        Assert.Throws<TypeError>(() => new JSONDecoder().raw_decode(null!));
    }

    [Fact]
    public void AClosedFileRaisesPythonsError()
    {
        var (text, binary) = (new StringIO("1"), new BytesIO("1"u8));
        text.close();
        binary.close();
        Assert.Throws<ValueError>(() => json.load(text));
        Assert.Throws<ValueError>(() => json.load(binary));
        Assert.Throws<ValueError>(() => list(json.iterload(binary)));
        Assert.Throws<ValueError>(() => json.dump(1, text));
    }

    [Fact]
    public void HooksMayReturnAnything()
    {
        static object? AsObject(PyDict d) => d.ContainsKey("a") ? null : d;
        static PyValue AsValue(PyDict d) => d["a"];

        Assert.Equal("[None, {}]", repr(json.loads("""[{"a": 1}, {}]""", object_hook: AsObject)));
        Assert.Equal("1", repr(json.loads("""{"a": 1}""", object_hook: AsValue)));
        Assert.Equal("1", repr(json.load(new StringIO("""{"a": 1}"""), object_hook: AsValue)));
        Assert.Equal("(2.0, 4)", repr(json.loads("""{"a": 2, "b": 1.25}""", object_hook: d => (d["a"], d["b"]), parse_int: s => @float(s), parse_float: s => s.Length)));
        Assert.Equal("{'a': 2}", repr(json.loads("""{"a": 1, "a": 2}""", object_pairs_hook: pairs => dict(pairs))));
    }

    [Fact]
    public void AHookMayParseToo()
    {
        PyValue outer = json.loads("""[0, {"inner": "[1, {\"x\": 2}]"}, 3]""", object_hook: d => json.loads(d["inner"]));
        Assert.Equal("[0, [1, {'x': 2}], 3]", repr(outer));

        static object? Forever(PyDict d) => json.loads("{}", object_hook: Forever);
        Assert.Throws<RecursionError>(() => Forever([]));
    }

    [Fact]
    public void ASubclassIsCalledWithTheOtherOptionsApplied()
    {
        var cls = new Wrapping();
        Assert.Equal("['é😀', ['1']]", repr(json.loads(" [\"é😀\", [1]] "u8, cls: cls, parse_int: s => s)[0]));
        Assert.Equal("([1],)", repr(json.loads("[1]", cls: cls)));
    }

    [Fact]
    public void ObjectsOfOneShapeStayIndependent()
    {
        var (first, second, third) = json.loads("""[{"a": 1, "b": 2}, {"a": 3, "b": 4}, {"a": 5, "b": 6}]""");
        first["c"] = 0;
        second.delitem("a");
        Assert.Equal("({'a': 1, 'b': 2, 'c': 0}, {'b': 4}, {'a': 5, 'b': 6})", repr((first, second, third)));
        Assert.Equal("{'a': 7, 'b': 8}", repr(json.loads("""{"a": 7, "b": 8}""")));
    }

    [Fact]
    public void KeysThatNeverRepeatOutlastTheCache()
    {
        PyValue rows = list(range(70_000).Select(n => (PyValue)new PyDict { [$"k{n}"] = n, ["same"] = new PyDict { [$"j{n % 9000}"] = None } }));
        Assert.True(json.loads(json.dumps(rows)) == rows);
    }

    [Fact]
    public void FloatsAreRoundedCorrectly()
    {
        var random = new System.Random(1);
        for (int i = 0; i < 100_000; i++)
        {
            string text = FormattableString.Invariant($"{(ulong)random.NextInt64() >> random.Next(40)}e{random.Next(-345, 310)}");
            Assert.Equal(double.Parse(text, CultureInfo.InvariantCulture), (double)json.loads(text + "                "));
        }
    }

    [Fact]
    public void AnErrorKnowsItsPlaceInCodePoints()
    {
        var error = Assert.Throws<JSONDecodeError>(() => json.loads(Encoding.UTF8.GetBytes("[\"😀\",\n \"😀\" 1]")));
        Assert.Equal(("Expecting ',' delimiter", "[\"😀\",\n \"😀\" 1]", 11L, 2L, 6L), (error.msg, error.doc, error.pos, error.lineno, error.colno));
    }

    [Fact]
    public void NestingStopsAtTheLimitOnASmallStack()
    {
        Exception? atLimit = null, beyond = null;
        var thread = new Thread(
            () =>
            {
                atLimit = Record.Exception(() => json.loads(new string('[', 1000) + new string(']', 1000)));
                beyond = Record.Exception(() => json.loads(new string('[', 1001)));
            },
            256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Null(atLimit);
        Assert.Equal("maximum recursion depth exceeded while decoding a JSON array from a unicode string", Assert.IsType<RecursionError>(beyond).Message);
    }

    private sealed class Wrapping : JSONDecoder
    {
        public override (PyValue obj, int end) raw_decode(string s, long idx = 0)
        {
            var (obj, end) = base.raw_decode(s, idx);
            return (new PyTuple([obj]), end);
        }
    }
}
