namespace PySharp.Patterns;

/// <summary>The fewest and the most code points that part of a pattern can match.</summary>
internal readonly record struct Width(long Min, long Max)
{
    public const long Unbounded = 1L << 61;

    public static Width operator +(Width left, Width right) => new(Cap(left.Min + right.Min), Cap(left.Max + right.Max));

    public static Width operator *(Width left, Width right) => new(Cap((Int128)left.Min * right.Min), Cap((Int128)left.Max * right.Max));

    public static Width operator |(Width left, Width right) => new(Math.Min(left.Min, right.Min), Math.Max(left.Max, right.Max));

    private static long Cap(Int128 value) => (long)Int128.Min(value, Unbounded);
}

/// <summary>Part of a parsed pattern, with the flags already applied.</summary>
internal abstract class Node(Width width, bool captures = false)
{
    public Width Width { get; } = width;

    /// <summary>Whether there is a capturing group in it.</summary>
    public bool Captures { get; } = captures;
}

/// <summary>One character of a set: a literal, a class or a dot.</summary>
internal sealed class OneOf(CharSet set) : Node(new(1, 1))
{
    public CharSet Set { get; } = set;
}

internal enum Place { Start, End, EndOrLastLineFeed, LineStart, LineEnd }

internal sealed class Anchor(Place place) : Node(default)
{
    public Place Place { get; } = place;
}

/// <summary><c>\b</c>, or when negated <c>\B</c>.</summary>
internal sealed class Boundary(CharSet word, bool negated) : Node(default)
{
    public CharSet Word { get; } = word;

    public bool Negated { get; } = negated;
}

internal sealed class Sequence(List<Node> items) : Node(items.Aggregate(default(Width), (sum, item) => sum + item.Width), items.Any(item => item.Captures))
{
    public List<Node> Items { get; } = items;
}

internal sealed class Choice(List<Node> options) : Node(options.Aggregate(options[0].Width, (any, option) => any | option.Width), options.Any(option => option.Captures))
{
    public List<Node> Options { get; } = options;
}

internal sealed class Capture(int number, Node body) : Node(body.Width, captures: true)
{
    public int Number { get; } = number;

    public Node Body { get; } = body;
}

internal sealed class Atomic(Node body) : Node(body.Width, body.Captures)
{
    public Node Body { get; } = body;
}

internal enum Appetite { Greedy, Lazy, Possessive }

internal sealed class Repeat(Node body, Width count, Appetite appetite) : Node(body.Width * count, body.Captures)
{
    public Node Body { get; } = body;

    public Width Count { get; } = count;

    public Appetite Appetite { get; } = appetite;
}

internal sealed class Lookaround(Node body, bool behind, bool negated) : Node(default, body.Captures)
{
    public Node Body { get; } = body;

    public bool Behind { get; } = behind;

    public bool Negated { get; } = negated;
}

internal sealed class Backreference(int number, Width width, bool ignoresCase) : Node(width)
{
    public int Number { get; } = number;

    public bool IgnoresCase { get; } = ignoresCase;
}

internal sealed class Conditional(int number, Node yes, Node no) : Node(yes.Width | no.Width, yes.Captures || no.Captures)
{
    public int Number { get; } = number;

    public Node Yes { get; } = yes;

    public Node No { get; } = no;
}

/// <summary>A valid pattern.</summary>
/// <param name="Root">The tree.</param>
/// <param name="Flags">The flags given, with those that the pattern sets for all of itself.</param>
/// <param name="GroupNames">The number of each named group, in order.</param>
/// <param name="ClosingOrder">The groups' numbers, in the order of their closing parentheses.</param>
/// <param name="RepeatsGroups">Whether a group can match more than once.</param>
/// <param name="IsPlain">Whether it has no conditional, no group in a look-around, and no loop whose round can be empty.</param>
/// <param name="Reach">At most how many code points the look-behinds see before a match.</param>
internal sealed record ParsedPattern(Node Root, RegexFlag Flags, OrderedDictionary<string, int> GroupNames, int[] ClosingOrder, bool RepeatsGroups, bool IsPlain, long Reach)
{
    public int GroupCount => ClosingOrder.Length;
}
