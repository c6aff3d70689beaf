using System.IO.Compression;
using System.Text;

namespace PySharp.Tests;

public class PickleTests
{
    public static TheoryData<int> Protocols => [0, 1, 2, 3, 4, 5];

    [Theory]
    [InlineData("cos\nsystem\n(Vecho\ntR.", "os.system")]
    [InlineData("c__builtin__\neval\n.", "builtins.eval")]
    [InlineData("\u0080\u0004\u008c\u0008builtins\u008c\u0007getattr\u0093.", "builtins.getattr")]
    [InlineData("(Vx\nisubprocess\nPopen\n.", "subprocess.Popen")]
    [InlineData("c__builtin__\nobject\n)R.", "builtins.object")]
    public void AGlobalThatIsNotAllowedIsNamed(string data, string name) => Assert.Contains($"'{name}'", Refusal(data).Message);

    [Theory]
    [InlineData("B\u00ff\u00ff\u00ff\u007f.")]
    [InlineData("\u008e\0\0\0\0\u0001\0\0\0.")]
    [InlineData("\u0095\u00ff\u00ff\u00ff\u003f\0\0\0\0N.")]
    [InlineData("\u008b\u00ff\u00ff\u00ff\u003f.")]
    [InlineData("Nr\u00ff\u00ff\u00ff\u007f0.")]
    [InlineData("c__builtin__\nbytearray\n(J\0\0\0\u0040tR.")]
    [InlineData("c__builtin__\nset\n(c__builtin__\nxrange\n(K\0J\0\0\0\u0040K\u0001tRtR.")]
    public void AHugeClaimAllocatesNothing(string data)
    {
        byte[] raw = Encoding.Latin1.GetBytes(data);
        Refusal(data);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Refusal(data);
        Assert.Throws<UnpicklingError>(() => pickle.load(new MemoryStream(raw)));
        Assert.Throws<UnpicklingError>(() => pickle.load(Unseekable(raw)));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void AKeyThatWouldTakeForEverToHashIsRefused() => Assert.Contains("too large to hash", Refusal("}N" + string.Concat(Enumerable.Repeat("2\u0086", 60)) + "Ns.").Message);

    [Fact]
    public void DeepNestingNeverOverflowsASmallStack()
    {
        string nested = "N" + new string('\u0085', 100_000);
        (Exception dumping, Exception hashing) = (null, null);
        var thread = new Thread(
            () =>
            {
                PyValue deep = pickle.loads(Encoding.Latin1.GetBytes(nested + "."));
                dumping = Record.Exception(() => pickle.dumps(deep));
                hashing = Record.Exception(() => pickle.loads(Encoding.Latin1.GetBytes("}" + nested + "Ns.")));
            },
            256 * 1024);
        thread.Start();
        thread.Join();
        Assert.IsType<RecursionError>(dumping);
        Assert.IsType<UnpicklingError>(hashing);
    }

    [Theory]
    [MemberData(nameof(Protocols))]
    public void DotNetDataKeepsItsSharingAndCycles(int protocol)
    {
        int[] shared = [1, 2];
        var root = new Dictionary<string, object> { ["a"] = shared, ["b"] = shared, ["rest"] = (1.5f, new byte[] { 7 }, new HashSet<char> { 'x' }) };
        root["self"] = root;
        PyValue twin = pickle.loads(pickle.dumps(root, protocol));
        Assert.Equal("{'a': [1, 2], 'b': [1, 2], 'rest': (1.5, b'\\x07', {'x'}), 'self': {...}}", repr(twin));
        Assert.Same(twin["a"].ToObject(), twin["b"].ToObject());
        Assert.Same(twin.ToObject(), twin["self"].ToObject());
    }

    [Theory]
    [MemberData(nameof(Protocols))]
    public void AStreamGivesOnePickleAtATime(int protocol)
    {
        PyValue[] values = [new string('é', 70_000), list(range(30_000)), None];
        var written = new MemoryStream();
        foreach (PyValue value in values)
            pickle.dump(value, written, protocol);
        using Stream file = Unseekable(written.ToArray());
        Assert.All(values, value => Assert.True(value == pickle.load(file)));
        Assert.Throws<EOFError>(() => pickle.load(file));
    }

    [Theory]
    [MemberData(nameof(Protocols))]
    public void TheAllowListWorksBothWays(int protocol)
    {
        PickleAllowList allowed = new PickleAllowList().Add("geo", "Place", args => new Place((string)args[0]), reduce: place => [place.Name]);
        Assert.Equal("cannot pickle 'Place' object", Assert.Throws<TypeError>(() => pickle.dumps(new Place("x"), protocol)).Message);
        PyBytes data = pickle.dumps(new[] { new Place("Oslo") }, protocol, allowList: allowed);
        Assert.Equal(new Place("Oslo"), pickle.loads(data, allowList: allowed)[0].As<Place>());
        Assert.Throws<UnpicklingError>(() => pickle.loads(data));
    }

    [Fact]
    public void StateIsNeverSilentlyDropped()
    {
        byte[] instance = "ccopy_reg\n_reconstructor\n(c__main__\nUser\nc__builtin__\nobject\nNtR(dVname\nVAda\nsb."u8.ToArray();
        Assert.Throws<UnpicklingError>(() => pickle.loads(instance, allowList: new PickleAllowList().Add("__main__", "User", _ => new PyDict())));
        PickleAllowList allowed = new PickleAllowList().Add("__main__", "User", _ => new PyDict(), (user, state) => user.update(state));
        Assert.Equal("{'name': 'Ada'}", repr(pickle.loads(instance, allowList: allowed)));
    }

    [Fact]
    public void AValueThatCannotBePickledWritesNothing()
    {
        var file = new MemoryStream();
        Assert.Throws<TypeError>(() => pickle.dump(new object[] { new string('x', 100_000), new Place("x") }, file));
        Assert.Equal(0, file.Length);
    }

    private static UnpicklingError Refusal(string latin1) => Assert.Throws<UnpicklingError>(() => pickle.loads(Encoding.Latin1.GetBytes(latin1)));

    private static GZipStream Unseekable(byte[] data)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            packer.Write(data);
        packed.Position = 0;
        return new GZipStream(packed, CompressionMode.Decompress);
    }

    private sealed record Place(string Name);
}
