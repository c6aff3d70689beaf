using System.Text;
using PySharp.Patterns;

namespace PySharp;

/// <summary>
/// What <see cref="Pattern"/> and <see cref="BytesPattern"/> share. A pattern is immutable and thread-safe, and equals
/// another with the same text and flags. <c>pos</c> and <c>endpos</c> count code points.
/// </summary>
/// <typeparam name="T">The type of the text: string or <see cref="PyBytes"/>.</typeparam>
/// <typeparam name="TMatch">The type of a match.</typeparam>
public abstract partial class Pattern<T, TMatch> : PyObject
    where T : class
    where TMatch : Match<T, TMatch>
{
    private const int LongestRepr = 200;

    private static readonly TimeSpan LongestTimeout = TimeSpan.FromDays(24);

    internal Pattern(T pattern, RegexFlag flags, TimeSpan? timeout)
    {
        if (timeout <= TimeSpan.Zero)
            throw new ValueError("timeout must be positive");
        this.pattern = pattern;
        Parsed = Parser.Parse(TextOf(pattern), pattern is PyBytes, flags);
        Engine = new Engine(Parsed, timeout > LongestTimeout ? Timeout.InfiniteTimeSpan : timeout);
    }

    /// <summary>The text that was compiled.</summary>
    public T pattern { get; }

    /// <summary>The flags that were given, with those that the pattern sets and the implied <see cref="RegexFlag.UNICODE"/>.</summary>
    public RegexFlag flags => Parsed.Flags;

    /// <summary>The number of capturing groups.</summary>
    public int groups => Parsed.GroupCount;

    /// <summary>The number of each named group, in a new dict.</summary>
    public PyDict<string, int> groupindex => new(Parsed.GroupNames);

    internal ParsedPattern Parsed { get; }

    internal Engine Engine { get; }

    internal override string TypeName => "re.Pattern";

    /// <summary>The match that starts at <paramref name="pos"/>, or null.</summary>
    public TMatch? match(T @string, long pos = 0, long endpos = sys.maxsize) => First(@string, pos, endpos, Goal.AtStart);

    /// <summary>The match that runs from <paramref name="pos"/> to <paramref name="endpos"/>, or null.</summary>
    public TMatch? fullmatch(T @string, long pos = 0, long endpos = sys.maxsize) => First(@string, pos, endpos, Goal.Whole);

    /// <summary>The first match, or null.</summary>
    public TMatch? search(T @string, long pos = 0, long endpos = sys.maxsize) => First(@string, pos, endpos, Goal.Anywhere);

    /// <summary>Each match that does not overlap the last, found as it is asked for.</summary>
    public PyIterator<TMatch> finditer(T @string, long pos = 0, long endpos = sys.maxsize)
    {
        return new(Matches(Scan(@string, pos, endpos)), "callable_iterator");

        IEnumerable<TMatch> Matches(Scanner scanner)
        {
            while (scanner.MoveNext())
                yield return CreateMatch(@string, scanner);
        }
    }

    /// <summary>For each match: its text if the pattern has no group, the group's text if it has one, and else a tuple of the groups.</summary>
    public PyList findall(T @string, long pos = 0, long endpos = sys.maxsize)
    {
        PyList found = [];
        for (Scanner scanner = Scan(@string, pos, endpos); scanner.MoveNext();)
        {
            PyValue[]? row = groups > 1 ? new PyValue[groups] : null;
            for (int i = 0; i < row?.Length; i++)
                row[i] = PyValue.From(GroupOrEmpty(scanner, i + 1));
            found.append(row is null ? PyValue.From(GroupOrEmpty(scanner, groups)) : PyTuple.Own(row));
        }

        return found;
    }

    /// <summary>The same, typed. <typeparamref name="TItem"/> is the type of the text, or for two to four groups a C# tuple of it, or <see cref="PyTuple"/>.</summary>
    /// <exception cref="TypeError">The type does not suit the number of groups.</exception>
    public PyList<TItem> findall<TItem>(T @string, long pos = 0, long endpos = sys.maxsize)
    {
        if (groups > 1 && typeof(TItem) == typeof(PyTuple))
            return Builtins.list(findall(@string, pos, endpos).Select(row => row.As<TItem>()));
        Delegate? reader = groups switch
        {
            <= 1 => (Scanner at) => GroupOrEmpty(at, groups),
            2 => (Scanner at) => (GroupOrEmpty(at, 1), GroupOrEmpty(at, 2)),
            3 => (Scanner at) => (GroupOrEmpty(at, 1), GroupOrEmpty(at, 2), GroupOrEmpty(at, 3)),
            4 => (Scanner at) => (GroupOrEmpty(at, 1), GroupOrEmpty(at, 2), GroupOrEmpty(at, 3), GroupOrEmpty(at, 4)),
            _ => null,
        };
        var read = reader as Func<Scanner, TItem>
            ?? throw new TypeError(FormattableString.Invariant($"findall() cannot give {Foreign.NameOf(typeof(TItem))} items for a pattern with {groups} group{(groups == 1 ? "" : "s")}"));
        PyList<TItem> found = [];
        for (Scanner scanner = Scan(@string, pos, endpos); scanner.MoveNext();)
            found.append(read(scanner));
        return found;
    }

    /// <summary>The text between the matches, and after each piece the groups of the match. A group that did not match gives null.</summary>
    public PyList<T> split(T @string, long maxsplit = 0)
    {
        Scanner scanner = Scan(@string);
        string text = scanner.Subject.Text;
        PyList<T> pieces = [];
        int done = 0;
        for (long count = 0; (maxsplit == 0 || count < maxsplit) && scanner.MoveNext(); count++)
        {
            pieces.append(Create(text.AsSpan(done..scanner.Hit.Start)));
            for (int group = 1; group <= groups; group++)
                pieces.append(GroupOrNull(scanner, group)!);
            done = scanner.Hit.End;
        }

        pieces.append(Create(text.AsSpan(done)));
        return pieces;
    }

    internal static string TextOf(T value) => value as string ?? Encoding.Latin1.GetString((PyBytes)(object)value);

    internal static T Create(ReadOnlySpan<char> text)
    {
        if (typeof(T) == typeof(string))
            return (T)(object)(text.Length == 1 ? CodePoints.ToText(text[0]) : new string(text));
        byte[] data = new byte[text.Length];
        Encoding.Latin1.GetBytes(text, data);
        return (T)(object)PyBytes.Own(data);
    }

    internal static T? GroupOrNull(in Scanner at, int group) => at.Hit.Span(group) is ( >= 0 and var start, var end) ? Create(at.Subject.Text.AsSpan(start..end)) : null;

    /// <summary>Python's repr, cut to so many characters.</summary>
    internal static string ShortRepr(T value, int most) => string.Concat(CodePoints.Characters(Repr.Of(PyValue.From(value))).Take(most));

    internal override bool? EqualTo(PyValue other) => other.Reference is Pattern<T, TMatch> peer ? flags == peer.flags && pattern.Equals(peer.pattern) : null;

    internal override long Hash(HashFlavor flavor) => Hashing.OfItems([PyValue.From(pattern), (int)flags], flavor);

    internal override PyObject Copy(CopyMemo? memo) => this;

    internal override void WriteRepr(StringBuilder text)
    {
        RegexFlag shown = flags & ~RegexFlag.UNICODE;
        RegexFlag[] named = [.. Enum.GetValues<RegexFlag>().Where(flag => (shown & flag) != 0)];
        int unknown = (int)shown - named.Sum(flag => (int)flag);
        string names = string.Join('|', named.Select(flag => $"re.{flag}").Concat(unknown == 0 ? [] : [FormattableString.Invariant($"0x{unknown:x}")]));
        text.Append("re.compile(").Append(ShortRepr(pattern, LongestRepr)).Append(shown == 0 ? "" : ", " + names).Append(')');
    }

    private protected abstract TMatch CreateMatch(T @string, in Scanner at);

    private static T GroupOrEmpty(in Scanner at, int group) => Create(at.Hit.Slice(at.Subject.Text, group));

    private Scanner Scan(T? @string, long pos = 0, long endpos = sys.maxsize, Goal goal = Goal.Anywhere, bool withGroups = true)
    {
        Subject subject = @string switch
        {
            string text => Subject.Of(text),
            PyBytes data => Subject.Of(data),
            _ => throw new TypeError("expected string or bytes-like object, got 'NoneType'"),
        };
        return new Scanner(Engine, subject, subject.OffsetOf(pos), subject.OffsetOf(endpos), goal, withGroups);
    }

    private TMatch? First(T @string, long pos, long endpos, Goal goal)
    {
        Scanner scanner = Scan(@string, pos, endpos, goal);
        return scanner.MoveNext() ? CreateMatch(@string, scanner) : null;
    }
}
