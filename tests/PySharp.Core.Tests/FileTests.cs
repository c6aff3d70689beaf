using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp.Core.Tests;

public sealed class FileTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    private string File1 => Path.Combine(_folder, "one");

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void TextAndBinaryFilesAreStaticallyTyped()
    {
        using (var file = open(File1, "w", encoding: "utf-16", newline: "\r\n"))
        {
            print("é", 1, file: file);
            Assert.Equal(1, file.write("😀"));
        }

        using var text = open(File1, encoding: "utf-16");
        using var binary = open(File1, "rb"u8);
        string content = text.read();
        PyBytes data = binary.read();
        Assert.Equal("é 1\n😀", content);
        Assert.Equal("é 1\r\n😀".encode("utf-16"), data);
        Assert.Equal($"<_io.TextIOWrapper name={repr(File1)} mode='r' encoding='utf-16'>", repr(text));
        Assert.Equal($"<_io.BufferedReader name={repr(File1)}>", str(binary));
    }

    [Fact]
    public void NextTakesOneLine()
    {
        var text = io.StringIO("head\na\nb");
        Assert.Equal("head\n", next(text));
        Assert.Equal(["a\n", "b"], list(text));
        Assert.Null(next(text, null));
        Assert.Throws<StopIteration>(() => next(io.BytesIO()));
    }

    [Fact]
    public void EveryKindOfBytesDecodes()
    {
        byte[] array = [0xC3, 0xA9];
        PyValue value = bytes("é", "utf-8");
        string[] decoded =
        [
            array.decode(), "é"u8.decode(), bytes(array).decode(), bytearray("é", "latin1").decode("latin1"),
            str(array, "utf-8"), str(bytes(array), "utf-8"), str(value, "utf-8"), str(bytes(array), errors: "ignore"),
        ];
        Assert.All(decoded, text => Assert.Equal("é", text));
        Assert.Equal("b'\\xc3\\xa9'", str(array));
        Assert.Equal("[1]", str(new List<int> { 1 }));
    }

    [Theory]
    [InlineData("wb", null, "in C#, a binary mode is a UTF-8 literal: open(file, \"wb\"u8)")]
    [InlineData("rw", null, "must have exactly one of create/read/write/append mode")]
    [InlineData("ww", null, "invalid mode: 'ww'")]
    [InlineData("w", "nope", "unknown encoding: nope")]
    public void BadArgumentsLeaveTheFileAlone(string mode, string? encoding, string message)
    {
        File.WriteAllText(File1, "kept");
        Assert.Equal(message, Assert.ThrowsAny<PyException>(() => open(File1, mode, encoding: encoding)).Message);
        Assert.Equal("kept", File.ReadAllText(File1));
    }

    [Fact]
    public void FailuresAreOSErrors()
    {
        var missing = Assert.Throws<FileNotFoundError>(() => open(File1));
        Assert.Equal($"[Errno 2] No such file or directory: {repr(File1)}", missing.Message);
        Assert.Equal((2, File1, "FileNotFoundError(2, 'No such file or directory')"), (missing.errno, missing.filename, repr(missing)));
        Assert.Throws<FileNotFoundError>(() => open(""));
        open(File1, "x").close();
        Assert.Equal(17, Assert.Throws<FileExistsError>(() => open(File1, "x")).errno);
        if (OperatingSystem.IsWindows())
            return;
        Assert.Equal(21, Assert.Throws<IsADirectoryError>(() => open(_folder)).errno);
        Assert.Equal(20, Assert.Throws<NotADirectoryError>(() => open(File1 + "/below")).errno);
    }

    [Fact]
    public void AFileThatIsNeverClosedIsStillWritten()
    {
        open(File1, "w").write("first");
        open(File1, "a").write(" second");
        Assert.Equal("first second", open(File1).read());

        WriteAndForget(File1);
        GC.Collect();
        GC.WaitForPendingFinalizers();
        Assert.Equal("forgotten", File.ReadAllText(File1));
    }

    [Fact]
    public void ShiftStateBelongsToOneTextOrFile()
    {
        using var first = io.TextIOWrapper(io.BytesIO(), "iso2022_jp");
        first.write("あ");
        Assert.Equal("\e$B$\"\e(B"u8, "あ".encode("iso2022_jp").AsSpan());
        Assert.Equal("あ", "\e$B$\""u8.decode("iso2022_jp"));
        Assert.Equal("$\"", "$\""u8.decode("iso2022_jp"));
        first.write("あ");
        Assert.Equal("\e$B$\"$\""u8, ((BytesIO)first.buffer).getvalue().AsSpan());
    }

    [Fact]
    public void AForgedPositionRaisesOnlyPythonsErrors()
    {
        using var file = io.TextIOWrapper(io.BytesIO("あa".encode("iso2022_jp_2")), "iso2022_jp_2", "replace");
        for (long upperBits = 0; upperBits <= short.MaxValue; upperBits += 7)
            Assert.True(Record.Exception(() => file.seek((upperBits << 48) | 3) + file.read().Length) is null or OSError);
    }

    [Theory]
    [InlineData("utf-8", "strict")]
    [InlineData("utf-8-sig", "strict")]
    [InlineData("utf-16", "strict")]
    [InlineData("utf-32-be", "strict")]
    [InlineData("utf-7", "strict")]
    [InlineData("ascii", "backslashreplace")]
    [InlineData("iso2022_jp_2", "strict")]
    [InlineData("iso2022_kr", "strict")]
    [InlineData("hz", "strict")]
    public void SeekReturnsToWhereTellWas(string encoding, string errors)
    {
        var random = new System.Random(1);
        string content = string.Concat(random.GetItems(["a", "bc", "é", "😀", "あα", "가", "~", "\n", "\r", "\r\n"], 8000));
        using var file = io.TextIOWrapper(io.BytesIO(content.encode(encoding == "ascii" ? "utf-8" : encoding, "ignore")), encoding, errors);
        List<(long Position, int Size, string Text)> reads = [];
        do
        {
            int size = random.Next(1, 60);
            reads.Add((file.tell(), size, file.read(size)));
        }
        while (reads[^1].Text.Length > 0);

        foreach (var (position, size, text) in Enumerable.Reverse(reads))
        {
            file.seek(position);
            Assert.Equal(text, file.read(size));
        }

        Assert.Equal(0, file.seek(0));
        Assert.Equal(string.Concat(reads.Select(read => read.Text)), file.read());
    }

    [Fact]
    public void FilesServeAsReadersWritersAndStreams()
    {
        var memory = io.BytesIO();
        using (var text = io.TextIOWrapper(new GZipStream(memory, CompressionMode.Compress, leaveOpen: true), newline: ""))
        {
            TextWriter writer = text;
            foreach (char half in "😀\r\nb\r")
                writer.Write(half);
            writer.WriteLine(1.5);
        }

        memory.seek(0);
        using TextReader reader = io.TextIOWrapper(new GZipStream(memory, CompressionMode.Decompress));
        Assert.Equal("😀", reader.ReadLine());
        char[] block = new char[9];
        Assert.Equal("b\n1.5\n", new string(block, 0, reader.ReadBlock(block)));
        Assert.Equal((-1, null), (reader.Peek(), reader.ReadLine()));
    }

    [Fact]
    public void AStreamOfUnknownLengthIsReadWhole()
    {
        byte[] data = new byte[100_000];
        new System.Random(1).NextBytes(data);
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
            packer.Write(data);
        packed.Position = 0;
        using BufferedIOBase file = io.TextIOWrapper(new GZipStream(packed, CompressionMode.Decompress)).detach();
        Assert.Equal(bytes(data), file.read(3) + file.read(20_000) + file.read(long.MaxValue));
    }

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16-le", "")]
    [InlineData("utf-16-be", "\uFEFF")]
    [InlineData("utf-32-le", "\uFEFF")]
    [InlineData("utf-32-be", "")]
    public void TheEncodingIsDetected(string encoding, string mark)
    {
        File.WriteAllBytes(File1, (mark + "a,é\n😀").encode(encoding));
        using TextIOWrapper file = EncodingDetection.OpenText(File1);
        Assert.Equal(["a,é\n", "😀"], file);
        Assert.Equal("a,é\n😀", EncodingDetection.Decode(File.ReadAllBytes(File1)));
    }

    [Fact]
    public void AWriteFarPastTheEndOfMemoryIsAMemoryError()
    {
        var (text, binary) = (io.StringIO("a"), io.BytesIO("a"u8));
        text.seek(1L << 62);
        binary.seek(1L << 62);
        Assert.Throws<MemoryError>(() => text.write("b"));
        Assert.Throws<MemoryError>(() => binary.write("b"u8));
        Assert.Equal(("a", "a"), (text.getvalue(), Encoding.ASCII.GetString(binary.getvalue())));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void WriteAndForget(string path) => open(path, "w").write("forgotten");
}
