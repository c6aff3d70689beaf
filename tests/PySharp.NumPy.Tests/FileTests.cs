using System.IO.Compression;
using System.Text;

namespace PySharp.NumPy.Tests;

public sealed class FileTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void APathGetsItsExtension()
    {
        NDArray a = np.arange(300_000.0).reshape(600, 500).T;
        np.save(Path.Combine(_folder.FullName, "a"), a);
        NDArray loaded = np.load(Path.Combine(_folder.FullName, "a.npy"));
        Assert.True(np.array_equal(a, loaded) && loaded.flags.f_contiguous);
        Assert.Throws<FileNotFoundError>(() => np.load(Path.Combine(_folder.FullName, "a")));
    }

    [Fact]
    public void ArraysFollowEachOtherInAStreamThatCannotSeek()
    {
        using var plain = new MemoryStream();
        np.save(plain, [1, 2]);
        np.save(plain, 2.5);
        using Stream stream = WithoutSeeking(plain.ToArray());
        Assert.Equal("[1 2] 2.5", $"{np.load(stream)} {np.load(stream)}");
        Assert.Equal("No data left in file", Assert.Throws<EOFError>(() => np.load(stream)).Message);
    }

    [Fact]
    public void ArchivesHoldNamedAndUnnamedArrays()
    {
        string path = Path.Combine(_folder.FullName, "data");
        np.savez_compressed(path, np.eye(2), kw("x", np.arange(3)));
        using var archive = new NpzFile(path + ".npz");
        Assert.Equal("['x', 'arr_0'] [0 1 2] (2, 2)", $"{archive.files} {archive["x"]} {archive["arr_0"].shape}");
        Assert.Equal("'y is not a file in the archive'", Assert.Throws<KeyError>(() => archive["y"]).Message);
        Assert.Contains("NpzFile", Assert.Throws<ValueError>(() => np.load(path + ".npz")).Message);
    }

    [Fact]
    public void DamageToAnArchiveIsNeverReadAsData()
    {
        using var stream = new MemoryStream();
        np.savez(stream, [1, 2, 3]);
        for (int at = 0; at < stream.Length; at++)
        {
            byte[] damaged = stream.ToArray();
            damaged[at] ^= 0x81;
            NDArray read = null;
            Exception error = Record.Exception(() => read = new NpzFile(new MemoryStream(damaged))["arr_0"]);
            Assert.True(error is null ? np.array_equal(read, [1, 2, 3]) : error is PyException, $"byte {at}: {error}");
        }
    }

    [Theory]
    [InlineData("'<f8'", "(200000000,)", "EOF: reading array data, expected 1600000000 bytes got 8")]
    [InlineData("'|O'", "(200000000,)", "Object arrays cannot be loaded when allow_pickle=False")]
    [InlineData("'<c16'", "(1,)", "only arrays of bools, ints and floats can be loaded, not '<c16'")]
    [InlineData("'<f8'", "(-1,)", "negative dimensions are not allowed")]
    [InlineData("'<f8'", "(4611686018427387904, 4)", "array is too big")]
    public void ABadHeaderIsRefusedBeforeALargeAllocation(string descr, string shape, string message)
    {
        byte[] file = Npy($"{{'descr': {descr}, 'fortran_order': False, 'shape': {shape}}}", new byte[8]);
        foreach (Stream stream in new Stream[] { new MemoryStream(file), WithoutSeeking(file) })
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            Assert.StartsWith(message, Assert.Throws<ValueError>(() => np.load(stream)).Message);
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2 << 20);
        }
    }

    [Fact]
    public void AnyNonzeroByteIsTrue() =>
        Assert.Equal(2, (int)np.load(new MemoryStream(Npy("{'descr': '|b1', 'fortran_order': False, 'shape': (3L,)}", [0, 2, 255]))).astype(np.int64).sum());

    private static byte[] Npy(string header, byte[] data) => [0x93, .. "NUMPY"u8, 1, 0, (byte)header.Length, 0, .. Encoding.ASCII.GetBytes(header), .. data];

    private static GZipStream WithoutSeeking(byte[] data)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
            packer.Write(data);
        packed.Position = 0;
        return new GZipStream(packed, CompressionMode.Decompress);
    }
}
