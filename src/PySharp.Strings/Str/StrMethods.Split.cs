using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class StrMethods
{
    /// <summary>The lines. They end at \n, \r, \r\n, \v, \f, \x1c, \x1d, \x1e, \x85, \u2028 or \u2029, and a last boundary starts no empty line.</summary>
    public static PyList<string> splitlines(this string self, bool keepends = false)
    {
        using Pieces lines = Lines.Split<char>(Self(self), keepends);
        return lines.Of(self);
    }

    /// <summary>The lines of <see cref="splitlines"/> as spans, without allocating.</summary>
    public static LineEnumerator<char> EnumerateSplitLines(this ReadOnlySpan<char> self, bool keepends = false) => new(self, keepends);

    /// <summary>The parts between separators, with at most <paramref name="maxsplit"/> cuts. Without a separator, the words between runs of whitespace.</summary>
    public static PyList<string> split(this string self, string? sep = null, long maxsplit = -1) => Split(Self(self), sep, maxsplit, Sides.Left);

    /// <summary>Like <see cref="split"/>, but cuts from the right.</summary>
    public static PyList<string> rsplit(this string self, string? sep = null, long maxsplit = -1) => Split(Self(self), sep, maxsplit, Sides.Right);

    /// <summary>The text before the first separator, the separator, and the text after it. Without one, the last two are empty.</summary>
    public static (string head, string sep, string tail) partition(this string self, string sep) => Partition(Self(self), sep, Sides.Left);

    /// <summary>The text before the last separator, the separator, and the text after it. Without one, the first two are empty.</summary>
    public static (string head, string sep, string tail) rpartition(this string self, string sep) => Partition(Self(self), sep, Sides.Right);

    /// <summary>The text with the first <paramref name="count"/> occurrences of <paramref name="old"/> replaced, or all of them.</summary>
    public static string replace(this string self, string old, string @new, long count = -1)
    {
        long length = Self(self).Length;
        bool isPlain = IsPlain(Argument(old, " 1"));
        bool surelyFits = length * Argument(@new, " 2").Length <= Require.MaxStringLength;
        return count < 0 && isPlain && surelyFits ? self.Replace(old, @new, StringComparison.Ordinal) : Splitting.Replace<char>(self, old, @new, count).ToText();
    }

    /// <summary>The strings, with this text between them.</summary>
    [OverloadResolutionPriority(2)]
    public static string join(this string self, IEnumerable<string> iterable)
    {
        ReadOnlySpan<string> items = iterable switch
        {
            null => throw NotJoinable(),
            PyList<string> list => list.AsSpan(),
            string[] array => array,
            _ => iterable.ToArray(),
        };

        long length = (items.Length - 1L) * Self(self).Length;
        for (int i = 0; i < items.Length; i++)
            length += (items[i] ?? throw NotText(default, i)).Length;
        Require.StringLength(length);
        return string.Join(self, items);
    }

    /// <summary>The characters, with this text between them.</summary>
    public static string join(this string self, IEnumerable<char> iterable) =>
        self.join(CodePoints.Characters(iterable as string ?? new string([.. iterable ?? throw NotJoinable()])));

    /// <summary>The strings of a tuple, with this text between them.</summary>
    public static string join(this string self, ITuple iterable) => self.join(PyValue.From(iterable));

    /// <summary>The strings of any iterable, such as a parsed list or a dict's keys, with this text between them.</summary>
    [OverloadResolutionPriority(1)]
    public static string join(this string self, PyValue iterable) => self.join(iterable.TryIterate() ?? throw NotJoinable());

    /// <summary>The values, which must be strings, with this text between them.</summary>
    public static string join(this string self, IEnumerable<PyValue> iterable) =>
        self.join((iterable ?? throw NotJoinable()).Select((item, i) => item.Kind == PyKind.Str ? item.RawString : throw NotText(item, i)));

    internal static TypeError NotJoinable() => new("can only join an iterable");

    private static TypeError NotText(PyValue item, int position) => new($"sequence item {position}: expected str instance, {item.TypeName} found");

    /// <summary>Whether .NET's own search for the part gives Python's answer.</summary>
    private static bool IsPlain(string part) => part.Length > 0 && !Units.CanSplitPoint<char>(part);

    private static PyList<string> Split(string text, string? sep, long maxsplit, Sides from)
    {
        if (sep is not null && maxsplit < 0 && from == Sides.Left && IsPlain(sep))
            return PyList<string>.Own(text.Split(sep));
        using Pieces pieces = sep is null ? Splitting.AtWhitespace<char>(text, maxsplit, from) : Splitting.AtSeparator<char>(text, sep, maxsplit, from);
        return pieces.Of(text);
    }

    private static (string, string, string) Partition(string text, string sep, Sides from)
    {
        (int start, int end) = Splitting.Partition<char>(text, sep ?? throw new TypeError("must be str, not NoneType"), from);
        return (text[..start], start < end ? sep : "", text[end..]);
    }
}
