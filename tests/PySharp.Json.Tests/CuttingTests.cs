using System.Text;

namespace PySharp.Json.Tests;

/// <summary>However a stream is cut into reads, it gives the same values and the same error.</summary>
public class CuttingTests
{
    private static readonly string[] Tokens =
    [
        "[", "]", "{", "}", ",", ":", " ", "\n", "\r\n", "\"", "\\", "0", "12", "-", ".", "e", "E+", "5", "true", "nul", "null", "NaN", "-Infinity",
        "\"a\"", "\"é😀\"", "\"\\u00e9\\n\"", "\"\\ud83d\\ude00\"", "\\u12", "{\"a\":", "[1,", "1.5e-3", new string('7', 40),
    ];

    public static TheoryData<string> Readers => ["iterload", "iterarray", "iterlines"];

    [Theory]
    [MemberData(nameof(Readers))]
    public void EveryCutOfAShortStream(string reader)
    {
        var random = new System.Random(1);
        for (int round = 0; round < 20; round++)
        {
            byte[] data = [.. Input(random, reader).Take(8)];
            string expected = Outcome(Open(reader, new MemoryStream(data)));
            for (int cuts = 0; cuts < 1 << (data.Length - 1); cuts++)
            {
                // A set bit ends a read after that byte.
                Pieces stream = null;
                stream = new Pieces(data, () => int.TrailingZeroCount(cuts >> stream.Given) + 1);
                Assert.Equal(expected, Outcome(Open(reader, stream)));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Readers))]
    public async Task RandomCutsOfALongerStream(string reader)
    {
        var random = new System.Random(2);
        for (int round = 0; round < 500; round++)
        {
            byte[] data = Input(random, reader);
            string expected = Outcome(Open(reader, new MemoryStream(data)));
            Assert.Equal(expected, Outcome(Open(reader, new Pieces(data, () => 1))));
            Assert.Equal(expected, Outcome(Open(reader, new Pieces(data, () => random.Next(1, 9)))));
            if (round % 10 != 0)
                continue;
            var stream = new Pieces(data, () => random.Next(1, 9));
            var values = reader == "iterload" ? json.iterload_async(stream) : reader == "iterarray" ? json.iterarray_async(stream) : json.iterlines_async(stream);
            Assert.Equal(expected, await Task.Run(() => Outcome(values.ToBlockingEnumerable())));
        }
    }

    [Fact]
    public void AStreamAgreesWithRawDecode()
    {
        var random = new System.Random(3);
        for (int round = 0; round < 1000; round++)
        {
            string text = Text(random, "iterload");
            Assert.Equal(Outcome(RawDecodeLoop(text)), Outcome(json.iterload(Pieces.Of(text, random.Next(1, 5)))));
        }

        static IEnumerable<PyValue> RawDecodeLoop(string text)
        {
            for (int at = 0; at < len(text);)
            {
                if (" \n\r".Contains(text.getitem(at)))
                {
                    at++;
                    continue;
                }

                (PyValue value, at) = new JSONDecoder().raw_decode(text, at);
                yield return value;
            }
        }
    }

    private static PyIterator<PyValue> Open(string reader, Stream stream) =>
        reader == "iterload" ? json.iterload(stream) : reader == "iterarray" ? json.iterarray(stream) : json.iterlines(stream);

    private static string Text(System.Random random, string reader)
    {
        string Value(int depth) => random.Next(depth > 0 ? 16 : 10) switch
        {
            0 => Tokens[random.Next(Tokens.Length)],
            < 10 => random.GetItems(["12", "-0.5E+3", "true", "-Infinity", "\"é😀\"", "\"\\ud83d\\ude00\\n\"", new string('7', 40)], 1)[0],
            < 13 => $"[{Value(depth - 1)}, {Value(depth - 1)}]",
            _ => $"{{\"a\":{Value(depth - 1)} ,\"\\u00e9\": {Value(depth - 1)}}}",
        };

        IEnumerable<string> values = Enumerable.Range(0, random.Next(1, 5)).Select(_ => Value(2));
        return reader == "iterarray" ? $"[{string.Join(',', values)}]" : string.Join(random.GetItems(["", "\n", "\r\n"], 1)[0], values);
    }

    private static byte[] Input(System.Random random, string reader)
    {
        byte[] data = random.GetItems([Encoding.UTF8, Encoding.UTF8, Encoding.UTF8, Encoding.Unicode], 1)[0].GetBytes(Text(random, reader));
        if (random.Next(4) == 0)
            data[random.Next(data.Length)] = (byte)random.Next(256);
        return random.Next(4) == 0 ? data[..random.Next(1, data.Length + 1)] : data;
    }

    private static string Outcome(IEnumerable<PyValue> values)
    {
        PyList found = [];
        try
        {
            foreach (PyValue value in values)
                found.append(value);
        }
        catch (PyException error)
        {
            found.append(error.Message);
        }

        return repr(found);
    }
}
