using System.Diagnostics.CodeAnalysis;
using System.Text;
using PySharp.Patterns;

namespace PySharp;

/// <summary>
/// What <see cref="Match"/> and <see cref="BytesMatch"/> share. Positions count code points. A group is named by its
/// number or its name; one that does not exist raises <see cref="IndexError"/>. A match is true in an <c>if</c>, and null is false.
/// </summary>
/// <typeparam name="T">The type of the text: string or <see cref="PyBytes"/>.</typeparam>
/// <typeparam name="TMatch">The type of the match itself.</typeparam>
public abstract class Match<T, TMatch> : PyObject
    where T : class
    where TMatch : Match<T, TMatch>
{
    private const int LongestRepr = 50;

    private readonly Scanner _at;

    internal Match(Pattern<T, TMatch> pattern, T @string, in Scanner at) => (Owner, this.@string, _at) = (pattern, @string, at);

    /// <summary>The text that was searched.</summary>
    public T @string { get; }

    /// <summary>The index at which the search began.</summary>
    public int pos => IndexOf(_at.Bounds.Start);

    /// <summary>The index at which the text was taken to end.</summary>
    public int endpos => IndexOf(_at.Bounds.End);

    /// <summary>The number of the group that closed last, or null if none matched.</summary>
    public int? lastindex => _at.LastGroup is > 0 and var group ? group : null;

    /// <summary>The name of the group that closed last, or null if it has none.</summary>
    public string? lastgroup => lastindex is { } last ? Owner.Parsed.GroupNames.FirstOrDefault(named => named.Value == last).Key : null;

    /// <summary>The span of the match and of each group.</summary>
    public PyTuple regs => Builtins.tuple(Enumerable.Range(0, Owner.groups + 1).Select(group => span(group)));

    internal override string TypeName => "re.Match";

    private protected Pattern<T, TMatch> Owner { get; }

    /// <summary>A group's text, or null if it did not match.</summary>
    public T? this[PyValue group] => Pattern<T, TMatch>.GroupOrNull(_at, NumberOf(group));

    /// <summary>Python's <c>if m:</c>. Unlike <c>operator true</c>, a conversion also tells the compiler that the match is not null.</summary>
    public static implicit operator bool([NotNullWhen(true)] Match<T, TMatch>? match) => match is not null;

    /// <summary>The text of the whole match.</summary>
    public T group() => this[0]!;

    /// <summary>A group's text, or null if it did not match.</summary>
    public T? group(PyValue group1) => this[group1];

    /// <summary>A tuple of the texts of several groups.</summary>
    public PyTuple group(PyValue group1, PyValue group2, params ReadOnlySpan<PyValue> more) => PyTuple.Own([.. ((PyValue[])[group1, group2, .. more]).Select(GetItem)]);

    /// <summary>The text of every group, with <paramref name="default"/> for one that did not match.</summary>
    public PyTuple groups(PyValue @default = default)
    {
        var texts = new PyValue[Owner.groups];
        for (int i = 0; i < texts.Length; i++)
            texts[i] = this[i + 1] is { } text ? PyValue.From(text) : @default;
        return PyTuple.Own(texts);
    }

    /// <summary>The text of every named group, with <paramref name="default"/> for one that did not match.</summary>
    public PyDict<string, T?> groupdict(T? @default = null) => new(Owner.Parsed.GroupNames.Select(named => (named.Key, this[named.Value] ?? @default)));

    /// <summary>Where a group starts, by default the whole match, or -1 if it did not match.</summary>
    public int start(PyValue? group = null) => span(group).start;

    /// <summary>Where a group ends, by default the whole match, or -1 if it did not match.</summary>
    public int end(PyValue? group = null) => span(group).end;

    /// <summary>Where a group starts and ends, by default the whole match, or (-1, -1) if it did not match.</summary>
    public (int start, int end) span(PyValue? group = null) =>
        _at.Hit.Span(group is { } given ? NumberOf(given) : 0) is ( >= 0 and var start, var end) ? (IndexOf(start), IndexOf(end)) : (-1, -1);

    /// <summary>A template with the groups filled in, as <c>sub</c> does it.</summary>
    public T expand(T template)
    {
        var output = new StringBuilder();
        Owner.TemplateOf(template).Write(output, _at.Subject.Text, _at.Hit);
        return Pattern<T, TMatch>.Create(output.ToString());
    }

    internal override PyValue GetItem(PyValue key) => PyValue.From(this[key]);

    internal override PyObject Copy(CopyMemo? memo) => this;

    internal override void WriteRepr(StringBuilder text) =>
        Repr.Write(text.Append("<re.Match object; span="), PyValue.From(span())).Append(", match=").Append(Pattern<T, TMatch>.ShortRepr(group(), LongestRepr)).Append('>');

    private int IndexOf(int offset) => _at.Subject.Map.ToIndex(offset);

    private int NumberOf(PyValue group) =>
        group.FitsLong && (ulong)group.RawLong <= (ulong)Owner.groups ? (int)group.RawLong
        : group.Kind == PyKind.Str && Owner.Parsed.GroupNames.TryGetValue(group.RawString, out int number) ? number
        : throw new IndexError("no such group");
}

/// <summary>A match in a string.</summary>
public sealed class Match : Match<string, Match>
{
    internal Match(Pattern pattern, string @string, in Scanner at)
        : base(pattern, @string, at)
    {
    }

    /// <summary>The pattern that matched.</summary>
    public Pattern re => (Pattern)Owner;
}

/// <summary>A match in bytes.</summary>
public sealed class BytesMatch : Match<PyBytes, BytesMatch>
{
    internal BytesMatch(BytesPattern pattern, PyBytes @string, in Scanner at)
        : base(pattern, @string, at)
    {
    }

    /// <summary>The pattern that matched.</summary>
    public BytesPattern re => (BytesPattern)Owner;
}
