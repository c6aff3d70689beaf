using System.Diagnostics;
using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace PySharp.Patterns;

/// <summary>Writes a parsed pattern as a .NET expression with Python's meaning. It needs no options, and numbers every group itself.</summary>
internal sealed class Translator
{
    private const int LongestExpression = 1 << 24;
    private const int LongestCopy = 1 << 14;
    private const string AlwaysTrue = @"(?!\z[\s\S])";

    private readonly StringBuilder _output = new();
    private readonly Dictionary<CharSet, string> _sets = [];
    private readonly Alphabet _alphabet;
    private readonly int _trackedBits;

    private Translator(Alphabet alphabet, int trackedBits) => (_alphabet, _trackedBits) = (alphabet, trackedBits);

    /// <summary>
    /// With <paramref name="trackedBits"/>, closing a group also records its number in binary: the group named by
    /// <see cref="BitName"/> has matched if that bit is set. .NET has no other way to tell which group closed last.
    /// </summary>
    public static string Translate(Node root, Alphabet alphabet, int trackedBits = 0)
    {
        var translator = new Translator(alphabet, trackedBits);
        translator.Write(root);
        return translator._output.ToString();
    }

    public static string BitName(int bit) => Invariant($"b{bit}");

    /// <summary>The set that every match of a node starts or ends with, where that is plain to see.</summary>
    private static CharSet? Edge(Node? node, Index side)
    {
        while (node is not (null or OneOf))
        {
            node = node switch
            {
                Sequence sequence => sequence.Items.ElementAtOrDefault(side),
                Capture capture => capture.Body,
                Repeat { Count.Min: > 0 } repeat => repeat.Body,
                _ => null,
            };
        }

        return (node as OneOf)?.Set;
    }

    private static string Quantifier(Width count, Appetite appetite) =>
        Invariant($"{{{count.Min},{(count.Max > Require.MaxStringLength ? null : count.Max)}}}{(appetite == Appetite.Lazy ? "?" : "")}");

    private void Write(Node node)
    {
        // The parser has limited the depth, but this may be another thread with a smaller stack.
        Recursion.Check(0);
        if (_output.Length > LongestExpression)
            throw new OverflowError("regular expression code size limit exceeded");
        switch (node)
        {
            case OneOf one:
                _output.Append(Text(one.Set));
                break;
            case Anchor anchor:
                _output.Append(anchor.Place switch { Place.Start => @"\A", Place.End => @"\z", Place.EndOrLastLineFeed => @"\Z", Place.LineStart => "(?m:^)", _ => "(?m:$)" });
                break;
            case Sequence sequence:
                WriteSequence(sequence.Items);
                break;
            case Choice choice:
                for (int i = 0; i < choice.Options.Count; i++)
                    Enclose(i == 0 ? "(?:" : "|", choice.Options[i], i == choice.Options.Count - 1 ? ")" : "");
                break;
            case Capture capture:
                WriteCapture(capture);
                break;
            case Atomic atomic:
                Enclose("(?>", atomic.Body, ")");
                break;
            case Repeat repeat:
                WriteRepeat(repeat);
                break;
            case Lookaround look:
                WriteLookaround(look);
                break;
            case Backreference reference:
                _output.Append(CultureInfo.InvariantCulture, $@"(?{(reference.IgnoresCase ? "i" : "")}:\k<{reference.Number}>)");
                _output.Append(_alphabet == Alphabet.Full ? SetWriter.NotInsidePair : "");
                break;
            case Conditional conditional:
                Enclose(Invariant($"(?({conditional.Number})(?:"), conditional.Yes, ")");
                Enclose("|(?:", conditional.No, "))");
                break;
            default:
                throw new UnreachableException();
        }
    }

    private void Enclose(string before, Node node, string after)
    {
        _output.Append(before);
        Write(node);
        _output.Append(after);
    }

    private string Text(CharSet set) => _sets.TryGetValue(set, out string? text) ? text : _sets[set] = SetWriter.Write(set, _alphabet);

    private void WriteSequence(List<Node> items)
    {
        for (int i = 0; i < items.Count; i++)
        {
            if (items[i] is Boundary boundary)
                _output.Append(BoundaryText(boundary, items.ElementAtOrDefault(i - 1), items.ElementAtOrDefault(i + 1)));
            else
                Write(items[i]);
        }
    }

    private string BoundaryText(Boundary boundary, Node? before, Node? after)
    {
        // .NET's own \b has other word characters. It cannot serve even for ASCII: compiled, \b[^0-9] matches the start of "-b".
        string word = Text(boundary.Word), sign = boundary.Negated ? "=" : "!";
        if (Edge(after, 0)?.IsSubsetOf(boundary.Word) == true)
            return $"(?<{sign}{word})";
        if (Edge(before, ^1)?.IsSubsetOf(boundary.Word) == true)
            return $"(?{sign}{word})";

        // Python's \B never matches in an empty text.
        return $"(?{sign}(?<={word})(?={word})|(?<!{word})(?!{word}))" + (boundary.Negated ? @"(?!\A\z)" : "");
    }

    private void WriteCapture(Capture capture)
    {
        Enclose(Invariant($"(?<{capture.Number}>"), capture.Body, ")");
        for (int bit = 0; bit < _trackedBits; bit++)
        {
            string name = BitName(bit);
            _output.Append((capture.Number >> bit) % 2 == 1 ? $"(?({name})|(?<{name}>))" : $"(?({name})(?<-{name}>)|)");
        }
    }

    private void WriteLookaround(Lookaround look)
    {
        string opening = $"(?{(look.Behind ? "<" : "")}{(look.Negated ? "!" : "=")}";
        if (!look.Behind || !look.Captures)
        {
            Enclose(opening, look.Body, ")");
            return;
        }

        // .NET reads a look-behind from right to left, which would change what a repeated group holds. So step back and look ahead.
        Enclose(opening + "(?=", look.Body, ")");
        Enclose("", new Repeat(new OneOf(CharSet.All), look.Body.Width, Appetite.Greedy), ")");
    }

    private void WriteRepeat(Repeat repeat)
    {
        (Node body, Width count) = (repeat.Body, repeat.Count);
        if (repeat.Width.Min > Require.MaxStringLength)
        {
            // No string is that long, but the groups must still exist.
            Enclose(SetWriter.Nothing, body, "");
            return;
        }

        count = count with { Min = Math.Min(count.Min, Require.MaxStringLength) };
        bool possessive = repeat.Appetite == Appetite.Possessive;
        _output.Append(possessive ? "(?>" : "");
        if (body is OneOf one)
            _output.Append(RunText(one.Set, count, repeat.Appetite));
        else
            WriteLoop(body, count, repeat.Appetite);
        _output.Append(possessive ? ")" : "");
    }

    /// <summary>A repeated set. A loop over a plain class is much faster than one over alternatives, so pairs are kept out of it where possible.</summary>
    private string RunText(CharSet set, Width count, Appetite appetite)
    {
        if (_alphabet == Alphabet.Full && count is { Min: <= 1, Max: Width.Unbounded })
        {
            if (SetWriter.HoldsAllPairs(set))
                return SetWriter.Write(set, Alphabet.Basic) + Quantifier(count, appetite) + SetWriter.NotInsidePair;
            if (appetite != Appetite.Lazy && SetWriter.Split(set) is (var narrow, { } wide))
                return $"{(count.Min == 1 ? Text(set) : "")}{narrow}*(?:{wide}{narrow}*)*";
        }

        return Text(set) + Quantifier(count, appetite);
    }

    private void WriteLoop(Node body, Width count, Appetite appetite)
    {
        // Repeating an assertion adds nothing, and misleads .NET about how a match can start.
        if (body.Width.Max == 0 && !body.Captures)
        {
            if (count.Min > 0)
                Write(body);
            return;
        }

        // Python never goes back into an earlier round of a possessive loop. And .NET merges a loop that is all
        // of another's body into it, which changes what (?:a{2,4}){1,2} matches, so something is put after the body.
        int start = _output.Length;
        Enclose(appetite == Appetite.Possessive ? "(?>" : "(?:", body, body is Capture || body.Width.Min == body.Width.Max ? ")" : AlwaysTrue + ")");

        // An empty round ends a loop, but for Python not if it was one of the required rounds.
        int length = _output.Length - start;
        if (body.Width.Min == 0 && count.Min > 0 && count.Max > count.Min && length < LongestCopy)
        {
            string round = _output.ToString(start, length);
            _output.Append(Quantifier(new(count.Min, count.Min), appetite)).Append(round);
            count = new(0, count.Max - count.Min);
        }

        // .NET's interpreter can go round an unbounded lazy loop for ever when a round is empty. A counted one is sound.
        if (body.Width.Min == 0 && appetite == Appetite.Lazy)
            count = count with { Max = Math.Min(count.Max, Require.MaxStringLength) };
        _output.Append(Quantifier(count, appetite));
    }
}
