using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>A section is missing.</summary>
public class NoSectionError(string section) : configparser.Error($"No section: {Repr.Of(section)}", [section])
{
    /// <summary>The section's name.</summary>
    public string section { get; } = section;
}

/// <summary>An option is missing.</summary>
public class NoOptionError(string option, string section) : configparser.Error($"No option {Repr.Of(option)} in section: {Repr.Of(section)}", [option, section])
{
    /// <summary>The option's name.</summary>
    public string option { get; } = option;

    /// <summary>The section's name.</summary>
    public string section { get; } = section;
}

/// <summary>A section is added twice, or occurs twice in one source.</summary>
public class DuplicateSectionError(string section, string? source = null, int? lineno = null)
    : configparser.Error(AlreadyExists($"section {Repr.Of(section)}", source, lineno), [section, source, PyValue.From(lineno)])
{
    /// <summary>The section's name.</summary>
    public string section { get; } = section;

    /// <summary>The name of the file or other source, if any.</summary>
    public string? source { get; } = source;

    /// <summary>The line, counted from 1, if any.</summary>
    public int? lineno { get; } = lineno;
}

/// <summary>An option occurs twice in one section of one source.</summary>
public class DuplicateOptionError(string section, string option, string? source = null, int? lineno = null)
    : configparser.Error(AlreadyExists($"option {Repr.Of(option)} in section {Repr.Of(section)}", source, lineno), [section, option, source, PyValue.From(lineno)])
{
    /// <summary>The section's name.</summary>
    public string section { get; } = section;

    /// <summary>The option's name.</summary>
    public string option { get; } = option;

    /// <summary>The name of the file or other source, if any.</summary>
    public string? source { get; } = source;

    /// <summary>The line, counted from 1, if any.</summary>
    public int? lineno { get; } = lineno;
}

/// <summary>A value's references cannot be expanded.</summary>
public class InterpolationError : configparser.Error
{
    /// <summary>Creates the exception.</summary>
    public InterpolationError(string option, string section, string msg)
        : this(option, section, msg, [option, section, msg])
    {
    }

    private protected InterpolationError(string option, string section, string message, PyTuple args)
        : base(message, args) => (this.option, this.section) = (option, section);

    /// <summary>The option's name.</summary>
    public string option { get; }

    /// <summary>The section's name.</summary>
    public string section { get; }
}

/// <summary>A reference is malformed.</summary>
public class InterpolationSyntaxError(string option, string section, string msg) : InterpolationError(option, section, msg);

/// <summary>A reference names an option that is missing.</summary>
public class InterpolationMissingOptionError(string option, string section, string rawval, string reference) : InterpolationError(
    option,
    section,
    $"Bad value substitution: option {Repr.Of(option)} in section {Repr.Of(section)} contains an interpolation key {Repr.Of(reference)} "
        + $"which is not a valid option name. Raw value: {Repr.Of(rawval)}",
    [option, section, rawval, reference])
{
    /// <summary>The name that was looked for.</summary>
    public string reference { get; } = reference;
}

/// <summary>References nest deeper than <see cref="configparser.MAX_INTERPOLATION_DEPTH"/>, as a cycle does.</summary>
public class InterpolationDepthError(string option, string section, string rawval) : InterpolationError(
    option,
    section,
    $"Recursion limit exceeded in value substitution: option {Repr.Of(option)} in section {Repr.Of(section)} contains an interpolation key "
        + $"which cannot be substituted in {Repr.Of(configparser.MAX_INTERPOLATION_DEPTH)} steps. Raw value: {Repr.Of(rawval)}",
    [option, section, rawval]);

/// <summary>A source has lines that are neither headers, options nor comments. The other lines have been read.</summary>
public class ParsingError : configparser.Error
{
    /// <summary>Creates the exception.</summary>
    public ParsingError(string source)
        : this(source, [])
    {
    }

    internal ParsingError(string source, PyList<(int, string)> errors)
        : base(Describe(source, errors), [source]) => (this.source, this.errors) = (source, errors);

    private protected ParsingError(string problem, string source, int lineno, string line)
        : base($"{problem}\nfile: {Repr.Of(source)}, line: {Repr.Of(lineno)}\n{Repr.Of(line)}", [source, lineno, line]) => (this.source, errors) = (source, []);

    /// <summary>The name of the file or other source.</summary>
    public string source { get; }

    /// <summary>Each bad line and its number.</summary>
    public PyList<(int lineno, string line)> errors { get; }

    private static string Describe(string source, PyList<(int, string)> errors)
    {
        var text = new StringBuilder("Source contains parsing errors: ").Append(Repr.Of(source));
        foreach ((int lineno, string line) in errors)
            text.Append(CultureInfo.InvariantCulture, $"\n\t[line {lineno,2}]: {Repr.Of(line)}");
        return text.ToString();
    }
}

/// <summary>Something other than a comment comes before the first section's header.</summary>
public class MissingSectionHeaderError(string filename, int lineno, string line) : ParsingError("File contains no section headers.", filename, lineno, line)
{
    /// <summary>The line's number, counted from 1.</summary>
    public int lineno { get; } = lineno;

    /// <summary>The line.</summary>
    public string line { get; } = line;
}

/// <summary>An indented line follows an option that has no value.</summary>
public class MultilineContinuationError(string filename, int lineno, string line)
    : ParsingError("Key without value continued with an indented line.", filename, lineno, line)
{
    /// <summary>The line's number, counted from 1.</summary>
    public int lineno { get; } = lineno;

    /// <summary>The line.</summary>
    public string line { get; } = line;
}
