using static PySharp.Builtins;

namespace PySharp.Cli.Learn;

internal static class TextLessons
{
    public static Lesson[] All =>
    [
        new(
            "splitlines",
            "splitlines and split are not Split",
            "splitlines knows eleven line boundaries and adds no empty line at the end. split with no argument takes any run of "
                + "whitespace as one separator. Split cuts at every single match.",
            Python: """
                print("a\r\nb\vc\n".splitlines())
                print("  two   words ".split())
                """,
            Obvious: new(() =>
            {
                Console.WriteLine(repr("a\r\nb\vc\n".Split('\n')));
                Console.WriteLine(repr("  two   words ".Split()));
            }),
            Ported: new(() =>
            {
                print("a\r\nb\vc\n".splitlines());
                print("  two   words ".split());
            })),
        new(
            "strip",
            "strip takes a set of characters",
            "The argument of strip and rstrip is not a suffix: any of its characters are removed, for as long as they come. TrimEnd "
                + "has the same trap, and the BCL's string has nothing like removesuffix.",
            Python: """
                print("report.txt".rstrip(".txt"), "report.txt".removesuffix(".txt"))
                """,
            Obvious: new(() =>
            {
                Console.WriteLine("report.txt".TrimEnd(".txt".ToCharArray()));
                Console.WriteLine("a.txt.bak.txt".Replace(".txt", ""));
            }),
            Ported: new(() =>
            {
                print("report.txt".rstrip(".txt"), "report.txt".removesuffix(".txt"));
            })),
        new(
            "code-points",
            "Python counts code points",
            "A .NET string is counted in UTF-16 units, and an emoji takes two. Lengths, indices and widths all shift after one, and "
                + "reversing the units breaks it.",
            Python: """
                s = "a😀b"
                print(len(s), s.find("b"), s[::-1], s.center(5, "*"))
                """,
            Obvious: new(() =>
            {
                string s = "a😀b";
                Console.WriteLine($"{s.Length} {s.IndexOf('b')} {ascii(string.Concat(s.Reverse()))}");
            }),
            Ported: new(() =>
            {
                string s = "a😀b";
                print(len(s), s.find("b"), s.getitem(slice(null, null, -1)), s.center(5, "*"));
            })),
    ];
}
