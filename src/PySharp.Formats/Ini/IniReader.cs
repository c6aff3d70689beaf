namespace PySharp;

/// <summary>Reads one source's lines into a parser.</summary>
internal sealed class IniReader(RawConfigParser parser, string source)
{
    private readonly HashSet<string> _sectionsSeen = [];
    private readonly HashSet<(string, string)> _optionsSeen = [];
    private readonly PyList<(int, string)> _badLines = [];
    private int _lineNumber;
    private string? _section;

    // The option that an indented line would continue: its name, its indent, and its lines, which are null if it has no value.
    private string? _option;
    private int _indent;
    private List<string>? _value;

    public void Read(IEnumerable<string> lines)
    {
        try
        {
            foreach (string line in Require.Iterable(lines))
            {
                _lineNumber++;
                ReadLine(line);
            }
        }
        finally
        {
            FinishOption();
        }

        if (_badLines.Count > 0)
            throw new ParsingError(source, _badLines);
    }

    private void ReadLine(string line)
    {
        string stripped = line.strip(), content = parser.Syntax.WithoutComment(stripped);
        if (content.Length == 0)
        {
            if (!parser.AllowsEmptyLinesInValues)
                _indent = int.MaxValue;
            else if (stripped.Length == 0)
                _value?.Add("");
            return;
        }

        int indent = line.AsSpan().IndexOf(content[0]);
        if (!string.IsNullOrEmpty(_option) && indent > _indent)
        {
            (_value ?? throw new MultilineContinuationError(source, _lineNumber, line)).Add(content);
            return;
        }

        _indent = indent;
        if (_section is null && parser.AllowsUnnamedSection)
            StartSection(configparser.UNNAMED_SECTION);
        if (IniSyntax.SectionName(content) is { } name)
            StartSection(name);
        else
            StartOption(_section ?? throw new MissingSectionHeaderError(source, _lineNumber, line), content, line);
    }

    private void StartSection(string name)
    {
        FinishOption();
        if (name != parser.default_section && !_sectionsSeen.Add(name) && parser.IsStrict)
            throw new DuplicateSectionError(name, source, _lineNumber);
        parser.EnsureSection(name);
        _section = name;
    }

    private void StartOption(string section, string content, string line)
    {
        (string name, string? value) = parser.Syntax.SplitOption(content);
        bool isOption = value is not null || parser.AllowsNoValue;
        if (!isOption || name.Length == 0)
            _badLines.append((_lineNumber, line));
        if (!isOption)
            return;
        FinishOption();
        name = parser.Key(name);
        if (!_optionsSeen.Add((section, name)) && parser.IsStrict)
            throw new DuplicateOptionError(section, name, source, _lineNumber);
        (_option, _value) = (name, value is null ? null : [value]);
    }

    private void FinishOption()
    {
        (string? option, List<string>? lines) = (_option, _value);
        (_option, _value) = (null, null);
        if (option is not null)
            parser.OptionsOf(_section!)[option] = parser.Interpolation.before_read(parser, _section!, option, lines is null ? null : string.Join('\n', lines).rstrip());
    }
}
