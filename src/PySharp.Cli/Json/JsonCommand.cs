using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace PySharp.Cli.Json;

/// <summary>The arguments of <c>pysharp json</c>: those of <c>python -m json.tool</c>, and two more.</summary>
internal sealed class JsonCommand : Command
{
    private const string StandardStream = "-";

    private readonly Argument<string?> _infile = FileArgument("infile", "The file to read. Standard input by default, or for -.");
    private readonly Argument<string?> _outfile = FileArgument("outfile", "The file to write, which may be infile. Standard output by default.");
    private readonly Option<bool> _sortKeys = Flag("--sort-keys", "Sort each object's keys.");
    private readonly Option<bool> _noEnsureAscii = Flag("--no-ensure-ascii", "Write non-ASCII characters as they are.");
    private readonly Option<bool> _jsonLines = Flag("--json-lines", "Read one value from each line. With --compact or --no-indent, the output is JSON Lines too.");
    private readonly Option<bool> _stream = Flag("--stream", "Read any number of values that stand back to back.");
    private readonly Option<bool> _tab = Flag("--tab", "Indent with tabs.");
    private readonly Option<bool> _noIndent = Flag("--no-indent", "Write each value on one line.");
    private readonly Option<bool> _compact = Flag("--compact", "Write each value on one line, without spaces.");
    private readonly Option<int?> _indent = new("--indent")
    {
        Description = "Indent by this many spaces. 4 by default.",
        CustomParser = ParseIndent,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<string?> _encoding = new("--encoding")
    {
        Description = "Python's name for the input's encoding, such as cp1252. UTF-8, UTF-16 and UTF-32 need none.",
    };

    public JsonCommand(Terminal terminal)
        : base("json", "Check and format JSON, as python -m json.tool does.")
    {
        Add(_infile);
        Add(_outfile);
        foreach (Option option in (Option[])[_sortKeys, _noEnsureAscii, _jsonLines, _stream, _indent, _tab, _noIndent, _compact, _encoding])
            Add(option);
        Validators.Add(result => AllowOne(result, _indent, _tab, _noIndent, _compact));
        Validators.Add(result => AllowOne(result, _jsonLines, _stream));
        Validators.Add(RefuseUnknownOptions);
        SetAction(parsed => Job(parsed).Run(terminal));
    }

    private static Argument<string?> FileArgument(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.ZeroOrOne };

    // With the default arity, a flag would swallow a file called "true".
    private static Option<bool> Flag(string name, string description) => new(name) { Description = description, Arity = ArgumentArity.Zero };

    private static int? ParseIndent(ArgumentResult result)
    {
        if (int.TryParse(result.Tokens[^1].Value, CultureInfo.InvariantCulture, out int spaces))
            return spaces;
        result.AddError($"argument --indent: invalid int value: {Repr.Of(result.Tokens[^1].Value)}");
        return null;
    }

    private static void AllowOne(CommandResult result, params Option[] rivals)
    {
        if (result.Children.OfType<OptionResult>().Where(given => !given.Implicit && rivals.Contains(given.Option)).ToArray() is [var first, var second, ..])
            result.AddError($"argument {second.Option.Name}: not allowed with argument {first.Option.Name}");
    }

    // The parser takes a misspelt option for a file name, which would then be written to.
    private static void RefuseUnknownOptions(CommandResult result)
    {
        foreach (Token token in result.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens))
        {
            if (token.Value is ['-', _, ..])
                result.AddError($"unrecognized arguments: {token.Value}");
        }
    }

    private JsonJob Job(ParseResult parsed)
    {
        PyValue indent = parsed.GetValue(_compact) || parsed.GetValue(_noIndent) ? PyValue.None
            : parsed.GetValue(_tab) ? "\t"
            : parsed.GetValue(_indent) ?? 4;
        var encoder = new JSONEncoder(
            ensure_ascii: !parsed.GetValue(_noEnsureAscii), sort_keys: parsed.GetValue(_sortKeys), indent: indent,
            separators: parsed.GetValue(_compact) ? (",", ":") : null);
        InputLayout layout = parsed.GetValue(_jsonLines) ? InputLayout.Lines : parsed.GetValue(_stream) ? InputLayout.BackToBack : InputLayout.Single;
        return new JsonJob(PathOf(_infile), PathOf(_outfile), parsed.GetValue(_encoding), layout, encoder);

        string? PathOf(Argument<string?> file) => parsed.GetValue(file) is not StandardStream and var path ? path : null;
    }
}
