using System.Text;

namespace PySharp.Tests;

/// <summary>Every truncation of a small valid file, and seeded mutations of it, may raise only the format's own exceptions.</summary>
public class DamageTests
{
    private const int Mutations = 500;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Csv(bool strict) => Survives("id,\"na\"\"me\"\r\n1,\"a,\nb\"\r\n2,c\\,d\n", error => error is csv.Error, text =>
    {
        list(new DictReader(new StringIO(text), escapechar: "\\", strict: strict));
        list(csv.reader(new StringIO(text, newline: ""), new Sniffer().sniff(text + "\n,\"z\",")));
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Ini(bool extended) => Survives("[DEFAULT]\nr=/x ; c\n[s]\na: %(r)s%%\n  ${s:b}$$\n\nb=${r}\n", error => error is configparser.Error, text =>
    {
        var config = new ConfigParser(inline_comment_prefixes: [";"], interpolation: extended ? new ExtendedInterpolation() : new BasicInterpolation());
        config.read_string(text);
        config.write(TextWriter.Null);
        foreach (SectionProxy section in config.values())
            section.items();
    });

    [Theory]
    [MemberData(nameof(PickleTests.Protocols), MemberType = typeof(PickleTests))]
    public void Pickle(int protocol)
    {
        PyList data = [1, -70_000, pow(2, 70), 2.5, "é\n😀", bytes("\0b"u8), bytearray("x"u8), (true, None), set([1]), frozenset(["k"]), range(3), slice(1)];
        data.append(new PyDict { [(1, 2)] = data });
        Survives(pickle.dumps(data, protocol).decode("latin-1"), error => error is UnpicklingError or EOFError or ValueError, text => pickle.loads(Encoding.Latin1.GetBytes(text)));
    }

    private static void Survives(string valid, Func<Exception, bool> isOwn, Action<string> read)
    {
        read(valid);
        var source = new Random(1);
        int refused = 0;
        foreach (string text in range(valid.Length).Select(length => valid[..length]).Concat(range(Mutations).Select(_ => Mutated(valid, source))))
        {
            if (Record.Exception(() => read(text)) is not { } error)
                continue;
            Assert.True(isOwn(error), $"{repr(text)} raised {error}");
            refused++;
        }

        Assert.NotEqual(0, refused);
    }

    private static string Mutated(string text, Random source)
    {
        for (int edits = source.Next(1, 4); edits > 0; edits--)
        {
            int at = source.Next(text.Length);
            string inserted = source.Next(3) switch { 0 => "", 1 => text[source.Next(text.Length)].ToString(), _ => chr(source.Next(256)) };
            text = text[..at] + inserted + text[(at + source.Next(2))..];
        }

        return text;
    }
}
