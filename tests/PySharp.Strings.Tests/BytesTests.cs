namespace PySharp.Strings.Tests;

public class BytesTests
{
    [Fact]
    public void ArgumentsMayBeAnyBytesLikeThing()
    {
        PyBytes data = "a,b c"u8;
        byte[] comma = [44];
        Assert.All(
            [data.split(","u8), data.split(comma), data.split(comma.AsSpan()), data.split(bytes(","u8)), data.split(bytearray(","u8)), data.split(memoryview(comma))],
            parts => Assert.Equal("[b'a', b'b c']", repr(parts)));
        Assert.Equal("[b'a,b', b'c']", repr(data.split(null, 1)));
        Assert.Equal(1, data.find(44));
        Assert.True(data.startswith((bytes("x"u8), bytes("a"u8))));
        Assert.Throws<ValueError>(() => data.split(""u8));
        Assert.Throws<TypeError>(() => data.find((PyBytes)null!));
    }

    [Fact]
    public void ResultsHaveTheReceiversType()
    {
        PyByteArray data = bytearray("ab"u8);
        PyByteArray stripped = data.strip();
        stripped.append(33);
        PyByteArray parsed = PyByteArray.fromhex("61 62");
        PyBytes formatted = bytes("%s=%d"u8) % (data, 1);
        Assert.Equal("(bytearray(b'ab'), bytearray(b'ab!'), bytearray(b'ab'), b'ab=1')", repr((data, stripped, parsed, formatted)));
    }

    [Fact]
    public void JoinTakesEveryKindOfIterable()
    {
        PyBytes dash = "-"u8, a = "a"u8, b = "b"u8;
        Assert.All(
            [dash.join([a, b]), dash.join(bytes("a b"u8).split()), dash.join(new[] { a, b }), dash.join((a, b)), dash.join(new List<byte[]> { "a"u8.ToArray(), "b"u8.ToArray() })],
            joined => Assert.Equal("b'a-b'", repr(joined)));
    }

    [Fact]
    public void AViewWritesThroughToItsOwner()
    {
        byte[] array = [.. "abcdef"u8];
        PyMemoryView view = memoryview(array);
        view[0] = 65;
        view[^1] = 70;
        view[1..3] = view[3..5];
        view.setitem(slice(3, 5), "xy"u8);
        Assert.Equal("AdexyF"u8, array);
        Assert.Equal("b'Fxd'", repr(bytes(view[slice(null, null, -2)])));
        Assert.Equal("b'Ad'", repr(bytes(view[..2].cast("h"))));
        Assert.Equal(120, (int)view.cast("B", [2, 3])[(1, 0)]);
        Assert.True(bytes("Ad"u8) == view[..2]);
        Assert.Equal("b'>Ad'", repr(bytes(">"u8) + view[..2]));
        Assert.Equal(hash(bytes("a"u8)), hash(memoryview(bytes("a"u8))));
    }

    [Fact]
    public void AViewRaisesOnceItsBytesAreGone()
    {
        PyByteArray data = bytearray("abc"u8);
        PyMemoryView view = memoryview(data);
        using (view)
        {
            data.clear();
            Assert.Throws<BufferError>(() => view[2]);
        }

        Assert.Throws<ValueError>(() => len(view));
    }
}
