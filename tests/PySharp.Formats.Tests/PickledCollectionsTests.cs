namespace PySharp.Tests;

// The hex strings are CPython's pickles of the same values.
public class PickledCollectionsTests
{
    private static readonly NamedTupleType P = collections.namedtuple("P", "x y");

    private static readonly PickleAllowList Allowed = new PickleAllowList()
        .Add("__main__", "P", fields => P._make(fields))
        .Add("collections", "OrderedDict", _ => new OrderedDict<PyValue, PyValue>())
        .Add("collections", "Counter", args => new Counter<string>(args[0].items().SelectMany(pair => Enumerable.Repeat((string)pair.key, (int)pair.value))))
        .Add("collections", "deque", args => new deque<PyValue>([], (int)args[1]));

    [Theory]
    [InlineData(0, "286c70300a63636f70795f7265670a5f7265636f6e7374727563746f720a70310a28635f5f6d61696e5f5f0a500a70320a635f5f6275696c74696e5f5f0a7475706c650a70330a2849310a49320a7470340a7470350a5270360a6163636f6c6c656374696f6e730a4f726465726564446963740a70370a28745270380a56620a70390a49310a7356610a7031300a49320a736163636f6c6c656374696f6e730a436f756e7465720a7031310a2828647031320a6731300a49320a7367390a49310a73747031330a527031340a612e")]
    [InlineData(2, "80025d710028635f5f6d61696e5f5f0a500a71014b014b0286710281710363636f6c6c656374696f6e730a4f726465726564446963740a7104295271052858010000006271064b0158010000006171074b027563636f6c6c656374696f6e730a436f756e7465720a71087d71092868074b0268064b017585710a52710b652e")]
    public void TheyAreWrittenAndReadAsPythonDoes(int protocol, string hex)
    {
        PyList values = [P.New(1, 2), new OrderedDict<string, int> { ["b"] = 1, ["a"] = 2 }, new Counter<string>(["a", "a", "b"])];
        Assert.Equal(hex, Convert.ToHexStringLower(pickle.dumps(values, protocol)));
        Assert.Equal(repr(values), repr(pickle.loads(Convert.FromHexString(hex), allowList: Allowed)));
    }

    [Fact]
    public void AnAllowedCollectionReceivesItsItems() =>
        Assert.Equal("deque([1, 2], maxlen=3)", repr(pickle.loads(Convert.FromHexString("80049526000000000000008c0b636f6c6c656374696f6e73948c056465717565949394294b0386945294284b014b02652e"), allowList: Allowed)));
}
