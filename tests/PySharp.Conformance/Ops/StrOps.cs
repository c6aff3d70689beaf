using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp.Conformance;

internal sealed class StrOps : IOps
{
    public void Register(OpTable ops)
    {
        foreach ((string name, Func<string, Call, object?> method) in Methods())
            ops["str." + name] = c => method((string)c[0], c);
        ops["str.maketrans"] = c => c.Args.Count == 1 ? string.maketrans(c[0]) : string.maketrans(c.Text(0, "x")!, c.Text(1, "y")!, c.Text(2, "z", "")!);
        ops["str.classify"] = c => Classify((int)c[0], (int)c[1]);
        ops["string.capwords"] = c => string.capwords(c.Text(0, "s")!, c.Text(1, "sep"));
        ops["string.constants"] = _ => new[]
        {
            string.ascii_letters, string.ascii_lowercase, string.ascii_uppercase, string.digits, string.hexdigits,
            string.octdigits, string.printable, string.punctuation, string.whitespace,
        };
    }

    /// <summary>A <c>start</c> or <c>end</c>. Python clamps one that is too large for an index.</summary>
    public static long? Bound(Call call, int position) => call.Get(position, "") is { IsNone: false } bound ? long.CreateSaturating((BigInteger)bound) : null;

    private static Dictionary<string, Func<string, Call, object?>> Methods() => new()
    {
        ["capitalize"] = (s, _) => s.capitalize(),
        ["casefold"] = (s, _) => s.casefold(),
        ["center"] = (s, c) => s.center((long)c[1], c.Text(2, "fillchar", " ")!),
        ["count"] = (s, c) => s.count(First(c), Bound(c, 2), Bound(c, 3)),
        ["endswith"] = (s, c) => c[1].ToObject() is ITuple choices ? s.endswith(choices, Bound(c, 2), Bound(c, 3)) : s.endswith(First(c), Bound(c, 2), Bound(c, 3)),
        ["expandtabs"] = (s, c) => s.expandtabs((int)c.Get(1, "tabsize", 8)),
        ["find"] = (s, c) => s.find(First(c), Bound(c, 2), Bound(c, 3)),
        ["format"] = (s, c) => s.format([.. c.Args[1..], .. c.Keywords]),
        ["format_map"] = (s, c) => s.format_map(c[1]),
        ["index"] = (s, c) => s.index(First(c), Bound(c, 2), Bound(c, 3)),
        ["isalnum"] = (s, _) => s.isalnum(),
        ["isalpha"] = (s, _) => s.isalpha(),
        ["isascii"] = (s, _) => s.isascii(),
        ["isdecimal"] = (s, _) => s.isdecimal(),
        ["isdigit"] = (s, _) => s.isdigit(),
        ["isidentifier"] = (s, _) => s.isidentifier(),
        ["islower"] = (s, _) => s.islower(),
        ["isnumeric"] = (s, _) => s.isnumeric(),
        ["isprintable"] = (s, _) => s.isprintable(),
        ["isspace"] = (s, _) => s.isspace(),
        ["istitle"] = (s, _) => s.istitle(),
        ["isupper"] = (s, _) => s.isupper(),
        ["join"] = (s, c) => s.join(c[1]),
        ["ljust"] = (s, c) => s.ljust((long)c[1], c.Text(2, "fillchar", " ")!),
        ["lower"] = (s, _) => s.lower(),
        ["lstrip"] = (s, c) => s.lstrip(c.Text(1, "chars")),
        ["partition"] = (s, c) => s.partition(First(c)),
        ["removeprefix"] = (s, c) => s.removeprefix(First(c)),
        ["removesuffix"] = (s, c) => s.removesuffix(First(c)),
        ["replace"] = (s, c) => s.replace(First(c), c.Text(2, "new")!, (long)c.Get(3, "count", -1)),
        ["rfind"] = (s, c) => s.rfind(First(c), Bound(c, 2), Bound(c, 3)),
        ["rindex"] = (s, c) => s.rindex(First(c), Bound(c, 2), Bound(c, 3)),
        ["rjust"] = (s, c) => s.rjust((long)c[1], c.Text(2, "fillchar", " ")!),
        ["rpartition"] = (s, c) => s.rpartition(First(c)),
        ["rsplit"] = (s, c) => s.rsplit(c.Text(1, "sep"), (long)c.Get(2, "maxsplit", -1)),
        ["rstrip"] = (s, c) => s.rstrip(c.Text(1, "chars")),
        ["split"] = (s, c) => s.split(c.Text(1, "sep"), (long)c.Get(2, "maxsplit", -1)),
        ["splitlines"] = (s, c) => s.splitlines((bool)c.Get(1, "keepends")),
        ["startswith"] = (s, c) => c[1].ToObject() is ITuple choices ? s.startswith(choices, Bound(c, 2), Bound(c, 3)) : s.startswith(First(c), Bound(c, 2), Bound(c, 3)),
        ["strip"] = (s, c) => s.strip(c.Text(1, "chars")),
        ["swapcase"] = (s, _) => s.swapcase(),
        ["title"] = (s, _) => s.title(),
        ["translate"] = (s, c) => s.translate(c[1]),
        ["upper"] = (s, _) => s.upper(),
        ["zfill"] = (s, c) => s.zfill((long)c[1]),
    };

    private static string First(Call call) => call.Text(1, "")!;

    /// <summary>A digest of all that the Unicode tables say about a range of code points.</summary>
    private static string Classify(int start, int stop)
    {
        var facts = new System.Text.StringBuilder();
        foreach (string c in range(start, stop).Select(point => chr(point)))
        {
            bool[] tests =
            [
                c.isalnum(), c.isalpha(), c.isdecimal(), c.isdigit(), c.isidentifier(), ("a" + c).isidentifier(), c.islower(), c.isnumeric(), c.isprintable(),
                c.isspace(), c.istitle(), c.isupper(), ("a" + c + "b").splitlines().Count == 2, ("a" + c + "b").split().Count == 2,
            ];
            facts.Append([.. tests.Select(test => test ? '1' : '0')]);
            facts.AppendJoin("|", c.lower(), c.upper(), c.casefold(), c.swapcase(), (c + "a").title(), (c + "Σ").lower(), ("aΣ" + c + "a").lower());
        }

        return Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(facts.ToString().encode("utf-16-le", "surrogatepass")))[..16];
    }
}
