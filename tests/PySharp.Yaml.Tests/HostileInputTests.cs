namespace PySharp.Yaml.Tests;

public class HostileInputTests
{
    private const string Sample = """
        %YAML 1.1
        ---
        base: &base {x: 0x1F, "y\u00e9": [1.5, 'it''s', ? k : v]}
        more:
          <<: *base
          when: 2001-12-14 21:59:43.10 -5
          ? a
        ...
        --- !!map
        list:
        - !!binary aGk=
        - !!set {a}
        - >2+ # note
           folded

          text
        - plain
          again
        """;

    [Theory]
    [InlineData("[")]
    [InlineData("{a: ")]
    [InlineData("- ")]
    [InlineData("? ")]
    public void DeepTextRaisesOnASmallStack(string opener) =>
        Assert.IsType<RecursionError>(OnSmallStack(() => yaml.safe_load(string.Concat(Enumerable.Repeat(opener, 200_000)))));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void DeepValuesRaiseOnASmallStack(bool flow)
    {
        PyValue nested = 1;
        for (int depth = 0; depth < 100_000; depth++)
            nested = [nested];
        Assert.IsType<RecursionError>(OnSmallStack(() => yaml.safe_dump(nested, default_flow_style: flow)));
    }

    [Fact]
    public void ALongChainOfMergesRaisesOnASmallStack() =>
        Assert.IsType<RecursionError>(OnSmallStack(() => yaml.safe_load($"all:\n{Levels(20_000, "- &n0 {a: 1}", n => $"- &n{n} {{<<: *n{n - 1}}}")}<<: *n20000")));

    [Fact]
    public void AnAliasBombStaysShared()
    {
        PyValue levels = yaml.safe_load(Levels(60, "- &n0 [x]", n => $"- &n{n} [*n{n - 1}, *n{n - 1}, *n{n - 1}]"));
        Assert.Same((PyList)levels[59], (PyList)levels[60][2]);
        Assert.InRange(yaml.safe_dump(levels).Length, 1, 5000);
    }

    [Fact]
    public void AMergeBombDoesNotMultiply()
    {
        PyValue levels = yaml.safe_load(Levels(60, "- &n0 {a: 1, b: 2}", n => $"- &n{n} {{<<: [*n{n - 1}, *n{n - 1}, *n{n - 1}]}}"));
        Assert.Equal("{'a': 1, 'b': 2}", repr(levels[60]));
    }

    [Fact]
    public void MergingFarMoreThanTheTextHoldsIsRefused()
    {
        string wide = Levels(3000, "- &wide", n => $"  k{n}: 0") + "- <<: [" + string.Concat(Enumerable.Repeat("*wide,", 3000)) + "]";
        Assert.StartsWith("merge keys copy too many", Assert.Throws<ConstructorError>(() => yaml.safe_load(wide)).problem, StringComparison.Ordinal);
    }

    [Fact]
    public void ACycleSurvivesARoundTrip()
    {
        PyValue loop = yaml.safe_load("&a [*a]");
        Assert.Same((PyList)loop, (PyList)loop[0]);
        Assert.Equal("&id001\n- *id001\n", yaml.safe_dump(loop));
    }

    [Fact]
    public void CutAndDamagedFilesRaiseOnlyYamlErrors()
    {
        byte[] original = Sample.encode().AsSpan().ToArray();
        Assert.Equal(2, yaml.safe_load_all(original).Count());

        var random = new System.Random(1);
        ReadOnlySpan<byte> alphabet = [.. "-?:,[]{}#&*!|>'\"%@\\ \n\r\t09a"u8, 0, 0xC3, 0xFF];
        int refused = 0;
        for (int round = 0; round < 3000; round++)
        {
            byte[] data = original[..Math.Min(round, original.Length)];
            for (int edits = round < original.Length ? 0 : random.Next(1, 4); edits > 0; edits--)
                data[random.Next(data.Length)] = alphabet[random.Next(alphabet.Length)];
            if (Record.Exception(() => list(yaml.safe_load_all(data))) is not { } error)
                continue;

            // PyYAML too raises ValueError for a date that does not exist.
            Assert.True(error is YAMLError || error.GetType() == typeof(ValueError), $"{repr(data)}: {error}");
            refused++;
        }

        Assert.InRange(refused, 1, 2999);
    }

    private static string Levels(int count, string first, Func<int, string> line) => string.Join('\n', [first, .. Enumerable.Range(1, count).Select(line), ""]);

    private static Exception OnSmallStack(Func<object> work)
    {
        Exception error = null;
        var thread = new Thread(() => error = Record.Exception(work), 256 * 1024);
        thread.Start();
        thread.Join();
        return error;
    }
}
