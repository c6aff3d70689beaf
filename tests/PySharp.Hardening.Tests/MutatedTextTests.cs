namespace PySharp.Hardening.Tests;

/// <summary>Seeded mutations of valid text may raise only Python's exceptions.</summary>
public class MutatedTextTests
{
    private const int Mutations = 2000;
    private const string Alphabet = "{}[]()<>:,.!%*+-#\\'\"^$|?=_ 019abefjnrsxN\n\0é\ud83d";

    private static readonly Dictionary<string, (string Valid, Func<string, object> Parse)> Parsers = new()
    {
        ["literal"] = ("{'a': [1, -2.5e3, (None, b'\\x00')], 2: {0x1f, True}}", text => ast.literal_eval(text)),
        ["float spec"] = ("*>+z#9,.3f", text => Builtins.format(1234.5, text)),
        ["int spec"] = ("*=+#9_x", text => Builtins.format(1234, text)),
        ["str.format"] = ("{0!r:>{1}} {{}} {0[0]}", text => text.format("ab", 5)),
        ["percent"] = ("%-+8.3f %% text", text => text % (PyValue)1.5),
        ["subscript"] = ("1:-1:2, ..., None", text => np.arange(12).reshape(3, 4)[text]),
        ["pattern"] = (@"(?i)(?P<n>a|[^b-d\w]){1,3}?(?<=a)\1(?(1)x|y)", text => re.search(text, "aaxb")),
    };

    public static TheoryData<string> Names => [.. Parsers.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void OnlyPythonErrorsEscape(string name)
    {
        var (valid, parse) = Parsers[name];
        Assert.NotNull(Record.Exception(() => parse("{(%")));
        Assert.Null(Record.Exception(() => parse(valid)));
        var random = new System.Random(1);
        for (int round = 0; round < Mutations; round++)
        {
            string text = Mutated(valid, random);
            Exception error = Record.Exception(() => parse(text));
            Assert.True(error is null || error.GetType().Namespace == "PySharp", $"{text}: {error}");
        }
    }

    private static string Mutated(string text, System.Random random)
    {
        for (int edits = random.Next(1, 4); edits > 0; edits--)
        {
            int at = random.Next(text.Length);
            text = text.Remove(at, random.Next(2));
            if (random.Next(3) > 0)
            {
                text = text.Insert(at, Alphabet[random.Next(Alphabet.Length)].ToString());
            }
        }

        return text;
    }
}
