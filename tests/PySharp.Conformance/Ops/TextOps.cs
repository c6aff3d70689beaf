namespace PySharp.Conformance;

internal sealed class TextOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["textwrap.wrap"] = c => Wrap(c.Text(0, "text")!, Wrapper(c));
        ops["textwrap.fill"] = c => Fill(c.Text(0, "text")!, Wrapper(c));
        ops["textwrap.shorten"] = c => Shorten(c.Text(0, "text")!, Wrapper(c));
        ops["textwrap.dedent"] = c => textwrap.dedent(c.Text(0, "text")!);
        ops["textwrap.indent"] = c => textwrap.indent(c.Text(0, "text")!, c.Text(1, "prefix")!, c.Function(2, "predicate") is { } test ? line => (bool)test(line) : null);
        ops["inspect.cleandoc"] = c => inspect.cleandoc(c.Text(0, "doc")!);
        ops["ast.literal_eval"] = c => ast.literal_eval(c.Text(0, "node_or_string")!);
        ops["ast.outcome"] = c => Outcome((string)c[0]);
        ops["pprint.pformat"] = c => Pretty(c.Get(0, "object"), c);
        ops["pprint.collection"] = c => Pretty(new PyList([PyValue.From(ops.Kinds[(string)c[0][0]](new Call(c[0][1], new PyDict())).Target), 0]), c);
        ops["pprint.saferepr"] = c => pprint.saferepr(c.Get(0, "object"));
        ops["pprint.isreadable"] = c => pprint.isreadable(c.Get(0, "object"));
        ops["pprint.isrecursive"] = c => pprint.isrecursive(c.Get(0, "object"));
    }

    private static TextWrapper Wrapper(Call c) => new(
        (int)c.Get(1, "width", 70), c.Text(-1, "initial_indent", "")!, c.Text(-1, "subsequent_indent", "")!, (bool)c.Get(-1, "expand_tabs", true),
        (bool)c.Get(-1, "replace_whitespace", true), (bool)c.Get(-1, "fix_sentence_endings"), (bool)c.Get(-1, "break_long_words", true),
        (bool)c.Get(-1, "drop_whitespace", true), (bool)c.Get(-1, "break_on_hyphens", true), (int)c.Get(-1, "tabsize", 8),
        max_lines: c.Get(-1, "max_lines").As<int?>(), placeholder: c.Text(-1, "placeholder", " [...]")!);

    private static PyList<string> Wrap(string text, TextWrapper w) => textwrap.wrap(
        text, w.width, default, w.initial_indent, w.subsequent_indent, w.expand_tabs, w.replace_whitespace, w.fix_sentence_endings,
        w.break_long_words, w.drop_whitespace, w.break_on_hyphens, w.tabsize, w.max_lines, w.placeholder);

    private static string Fill(string text, TextWrapper w) => textwrap.fill(
        text, w.width, default, w.initial_indent, w.subsequent_indent, w.expand_tabs, w.replace_whitespace, w.fix_sentence_endings,
        w.break_long_words, w.drop_whitespace, w.break_on_hyphens, w.tabsize, w.max_lines, w.placeholder);

    private static string Shorten(string text, TextWrapper w) => textwrap.shorten(
        text, w.width, default, w.initial_indent, w.subsequent_indent, w.expand_tabs, w.replace_whitespace, w.fix_sentence_endings,
        w.break_long_words, w.drop_whitespace, w.break_on_hyphens, w.tabsize, w.placeholder);

    private static string Pretty(PyValue value, Call c) => pprint.pformat(
        value, (int)c.Get(1, "indent", 1), (int)c.Get(2, "width", 80), c.Get(3, "depth").As<int?>(),
        compact: (bool)c.Get(-1, "compact"), sort_dicts: (bool)c.Get(-1, "sort_dicts", true), underscore_numbers: (bool)c.Get(-1, "underscore_numbers"));

    /// <summary>The value with its sets in order, or the kind of error.</summary>
    private static string Outcome(string source)
    {
        try
        {
            return pprint.pformat(ast.literal_eval(source), width: 1, sort_dicts: false);
        }
        catch (PyException error)
        {
            return error is SyntaxError ? nameof(SyntaxError) : error.GetType().Name;
        }
    }
}
