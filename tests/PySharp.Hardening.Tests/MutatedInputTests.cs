using System.Text;

namespace PySharp.Hardening.Tests;

/// <summary>Seeded mutations of valid input raise only the parser's own exceptions. PYSHARP_MUTATIONS asks for a longer run.</summary>
public class MutatedInputTests
{
    private const string Alphabet = "{}[]()<>:;,.!%*+-#&\\'\"^$|?=_ 019abefjnrsuxN\n\r\t\0\u0080é\u00ff\ud83d";

    private static readonly int Mutations = (int)@int(Environment.GetEnvironmentVariable("PYSHARP_MUTATIONS") ?? "1500");

    // Binary formats are spelled in Latin-1.
    private static readonly Dictionary<string, (string Valid, Func<string, object> Parse, Type[] Errors)> Parsers = new()
    {
        ["json"] = (Document, text => json.loads(text), [typeof(JSONDecodeError)]),
        ["json bytes"] = (Document, text => json.loads(Bytes(text)), [typeof(JSONDecodeError), typeof(UnicodeDecodeError)]),
        ["json stream"] = (Document, text => list(json.iterarray(new MemoryStream(Bytes(text)))), [typeof(ValueError), typeof(TypeError)]),
        ["literal"] = ("{'a': [1, -2.5e3, (None, b'\\x00')], 2: {0x1f, True}}", text => ast.literal_eval(text), [typeof(SyntaxError), typeof(ValueError), typeof(TypeError)]),
        ["float spec"] = ("*>+z#9,.3f", text => format(1234.5, text), [typeof(ValueError)]),
        ["int spec"] = ("*=+#9_x", text => format(1234, text), [typeof(ValueError)]),
        ["str.format"] = ("{0!r:>{1}} {{}} {0[0]}", text => text.format("ab", 5), [typeof(ValueError), typeof(LookupError), typeof(TypeError), typeof(AttributeError)]),
        ["percent"] = ("%-+8.3f %% text", text => text % (PyValue)1.5, [typeof(ValueError), typeof(TypeError)]),
        ["subscript"] = ("1:-1:2, ..., None, [0, 2]", text => np.arange(12).reshape(3, 4)[text], [typeof(ValueError), typeof(IndexError), typeof(TypeError)]),
        ["slice"] = ("1_0:-1:0x2", text => Slice.Parse(text), [typeof(ValueError)]),
        ["pattern"] = (@"(?i)(?P<n>a|[^b-d\w]){1,3}?(?<=a)\1(?(1)x|y)", text => re.search(text, "aaxb"), [typeof(PatternError), typeof(ValueError)]),
        ["csv"] = ("a,\"b \"\"c\"\"\"\r\n1,\"2\n3\"\r\n", text => list(csv.reader(new StringIO(text, newline: ""), strict: true)), [typeof(csv.Error)]),
        ["ini"] = ("[DEFAULT]\nr = /srv\n[a]\nk: %(r)s/x\n  more ; c\n", ReadIni, [typeof(configparser.Error)]),
        ["yaml"] = ("a: &x [1, 'b', {c: ~}]\nd: |\n  text\ne: *x\n", text => yaml.safe_load(text), [typeof(YAMLError), typeof(ValueError)]),
        ["strptime"] = ("%Y-%m-%d %H:%M %z", text => datetime.strptime("2024-02-29 13:05 +0100", text), [typeof(ValueError)]),
        ["pickle"] = (Text(pickle.dumps(json.loads(Document), 4)), text => pickle.loads(Bytes(text)), [typeof(UnpicklingError), typeof(EOFError), typeof(ValueError)]),
        ["npy"] = (SavedArray(), text => np.load(new MemoryStream(Bytes(text))), [typeof(ValueError), typeof(EOFError)]),
    };

    public static TheoryData<string> Names => [.. Parsers.Keys];

    private static string Document => """[{"a": [1, -2.5e3, null], "b\u00e9": "x\n"}, true, NaN, 12345678901234567890]""";

    [Theory]
    [MemberData(nameof(Names))]
    public void OnlyTheParsersOwnErrorsEscape(string name)
    {
        var (valid, parse, errors) = Parsers[name];
        parse(valid);
        var random = new System.Random(1);
        int refused = 0;
        for (int round = 0; round < Mutations; round++)
        {
            string text = Mutated(valid, random);
            if (Record.Exception(() => parse(text)) is not { } error)
                continue;
            Assert.True(errors.Any(type => type.IsInstanceOfType(error)), $"{ascii(text)}: {error}");
            refused++;
        }

        Assert.InRange(refused, 1, Mutations - 1);
    }

    private static byte[] Bytes(string text) => Encoding.Latin1.GetBytes(text);

    private static string Text(PyBytes data) => data.decode("latin-1");

    private static string SavedArray()
    {
        using var file = io.BytesIO();
        np.save(file, np.arange(6).reshape(2, 3));
        return Text(file.getvalue());
    }

    private static string ReadIni(string text)
    {
        var parser = new ConfigParser();
        parser.read_string(text);
        return repr(list(parser.sections().Select(name => parser.items(name))));
    }

    private static string Mutated(string text, System.Random random)
    {
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(text.Length);
            text = text.Remove(at, random.Next(2)).Insert(at, random.Next(3) > 0 ? Alphabet[random.Next(Alphabet.Length)].ToString() : "");
        }

        return random.Next(10) > 0 ? text : text[..random.Next(text.Length)];
    }
}
