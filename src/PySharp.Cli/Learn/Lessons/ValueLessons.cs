using static PySharp.Builtins;

namespace PySharp.Cli.Learn;

internal static class ValueLessons
{
    public static Lesson[] All =>
    [
        new(
            "mutable-default",
            "A default is made once and shared",
            "Python evaluates a default when it is defined, so every instance gets the same list. The usual C# makes a new one each "
                + "time. A run-time namedtuple shares it as Python's does; a generated one can take a factory instead.",
            Python: """
                from collections import namedtuple
                Cart = namedtuple("Cart", "owner items", defaults=[[]])
                Cart("Ann").items.append("tea")
                print(Cart("Bob"))
                """,
            Obvious: new(() =>
            {
                static (string Owner, List<string> Items) Cart(string owner, List<string>? items = null) => (owner, items ?? []);
                Cart("Ann").Items.Add("tea");
                Console.WriteLine(Cart("Bob").Items.Count);
            }),
            Ported: new(() =>
            {
                var Cart = collections.namedtuple("Cart", "owner items", defaults: [new PyList()]);
                Cart.New("Ann")["items"].append("tea");
                print(Cart.New("Bob"));
            })),
        new(
            "namedtuple-equality",
            "A named tuple equals any tuple with its items",
            "Neither the type nor the field names take part in equality, and lists inside are compared by their items. C# objects of "
                + "different types are unequal, and lists are compared by reference.",
            Python: """
                from collections import namedtuple
                Point, Size = namedtuple("Point", "x y"), namedtuple("Size", "w h")
                print(Point(1, 2) == Size(1, 2), Point(1, [2]) == (1, [2]))
                """,
            Obvious: new(() =>
            {
                Console.WriteLine(new { x = 1, y = 2 }.Equals(new { w = 1, h = 2 }));
                Console.WriteLine((1, new List<int> { 2 }).Equals((1, new List<int> { 2 })));
            }),
            Ported: new(() =>
            {
                var (Point, Size) = (collections.namedtuple("Point", "x y"), collections.namedtuple("Size", "w h"));
                print(Point.New(1, 2) == Size.New(1, 2), Point.New(1, new PyList([2])) == new PyTuple([1, [2]]));
            })),
        new(
            "floor-division",
            "// rounds down, and round looks at the exact value",
            "C# divides toward zero, so its remainder can be negative. Both languages round a tie to even, but 2.675 is stored as a "
                + "little less than that. Python sees this; Math.Round multiplies by 100 first and makes it a tie.",
            Python: """
                print(-7 // 2, -7 % 2, round(2.5), round(2.675, 2))
                """,
            Obvious: new(() =>
            {
                Console.WriteLine($"{-7 / 2} {-7 % 2} {Math.Round(2.5)} {Math.Round(2.675, 2)}");
            }),
            Ported: new(() =>
            {
                print(floordiv(-7, 2), mod(-7, 2), round(2.5), round(2.675, 2));
            })),
        new(
            "truthiness",
            "Empty is false, and comparisons chain",
            "Zero and anything empty are false, as None is, so a null check is not enough. a < b < c means a < b and b < c. C# has no"
                + " chains; where one compiles, it compares a bool.",
            Python: """
                print([bool(x) for x in [None, 0, "", [], "0", [0]]])
                a, b, c = False, False, False
                print(a == b == c)
                """,
            Obvious: new(() =>
            {
                object?[] values = [null, 0, "", new List<int>(), "0", new List<int> { 0 }];
                Console.WriteLine(string.Join(", ", values.Select(x => x != null)));
                var (a, b, c) = (false, false, false);
                Console.WriteLine(a == b == c);
            }),
            Ported: new(() =>
            {
                PyList values = [None, 0, "", [], "0", [0]];
                print(list(values.Select(x => @bool(x))));
                var (a, b, c) = (false, false, false);
                print(a == b && b == c);
            })),
        new(
            "equal-keys",
            "1, 1.0 and True are one key",
            "Equal numbers hash alike, whatever their type, and a bool is an int. The first key stays and the last value wins. Boxed "
                + ".NET numbers of different types are never equal.",
            Python: """
                print({1: "int", 1.0: "float", True: "bool"})
                """,
            Obvious: new(() =>
            {
                var table = new Dictionary<object, string> { [1] = "int", [1.0] = "float", [true] = "bool" };
                Console.WriteLine(table.Count);
            }),
            Ported: new(() =>
            {
                print(new PyDict { [1] = "int", [1.0] = "float", [true] = "bool" });
            })),
    ];
}
