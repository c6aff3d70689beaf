using System.IO.Pipelines;
using System.Text;

namespace PySharp.Json.Tests;

public class LinesAndAsyncTests
{
    [Fact]
    public void ABadLineIsReportedAndReadingGoesOn()
    {
        byte[] data = Encoding.Latin1.GetBytes($"1\r\n\r\n[2,\r\n3 4\n\"café\"\n{new string('[', 1001)}\n  \n5");
        List<JSONDecodeError> errors = [];
        Assert.Equal("[1, 5]", repr(list(json.iterlines(new Pieces(data, () => 2), errors.Add))));
        Assert.Equal([(3L, 4L), (4, 3), (5, 5), (6, 1)], errors.Select(error => (error.lineno, error.colno)));
        Assert.Equal(("Expecting value", "[2,", "Extra data"), (errors[0].msg, errors[0].doc, errors[1].msg));
        Assert.IsType<UnicodeDecodeError>(errors[2].InnerException);
        Assert.IsType<RecursionError>(errors[3].InnerException);
        Assert.Equal(3, Assert.Throws<JSONDecodeError>(() => list(json.iterlines(new MemoryStream(data)))).lineno);
    }

    [Fact]
    public void LinesAreCountedThroughALongStream()
    {
        List<long> bad = [];
        string text = string.Join('\n', Enumerable.Range(1, 30_000).Select(n => n % 10_000 == 0 ? "x" : n == 5 ? $"\"{new string('y', 99_999)}\"" : "\"😀\""));
        Assert.Equal(29_997, json.iterlines(new StringReader(text), error => bad.Add(error.lineno)).Count());
        Assert.Equal([10_000, 20_000, 30_000], bad);
    }

    [Fact]
    public void TheWriterLeavesOnlyWholeLines()
    {
        var file = new StringIO();
        json.dumplines(json.loads("""[{"b": 1, "a": "\n"}, 2]"""), file, sort_keys: true);
        Assert.Throws<TypeError>(() => json.dumplines(new object[] { 3, new object[] { new string('x', 50_000), Guid.Empty } }, file));
        Assert.Equal("{\"a\": \"\\n\", \"b\": 1}\n2\n3\n", file.getvalue());
        Assert.Throws<ValueError>(() => json.dumplines([1], new MemoryStream(), separators: (",\n", ":")));
    }

    [Fact]
    public async Task AValueArrivesWhileTheStreamIsOpenAndAWaitCanBeCancelled()
    {
        var pipe = new Pipe();
        using var cancellation = new CancellationTokenSource();
        await pipe.Writer.WriteAsync("""{"results": [{"a": 1}"""u8.ToArray());
        await using var values = json.iterarray_async(pipe.Reader.AsStream(), "results").GetAsyncEnumerator(cancellation.Token);
        Assert.True(await values.MoveNextAsync());
        Assert.Equal("{'a': 1}", repr(values.Current));

        Task<bool> waiting = values.MoveNextAsync().AsTask();
        Assert.False(waiting.IsCompleted);
        await cancellation.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => waiting);
    }

    [Fact]
    public async Task AReaderIsReadAsynchronously()
    {
        Assert.Equal("[1, [2]]", repr(await json.iterload_async(new StringReader("1[2]")).ToListAsync()));
        var cancelled = json.iterload_async(new StringIO("1"), cancellationToken: new CancellationToken(true));
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => cancelled.ToListAsync().AsTask());
    }
}
