using System.Globalization;

namespace PySharp;

/// <summary>The base of the <see cref="yaml"/> module's errors.</summary>
public class YAMLError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>An error at a place in the text.</summary>
public class MarkedYAMLError(string? context = null, Mark? context_mark = null, string? problem = null, Mark? problem_mark = null, string? note = null)
    : YAMLError(Describe(context, context_mark, problem, problem_mark, note))
{
    /// <summary>What was being read, such as <c>while parsing a block mapping</c>.</summary>
    public string? context { get; } = context;

    /// <summary>Where that began.</summary>
    public Mark? context_mark { get; } = context_mark;

    /// <summary>What is wrong.</summary>
    public string? problem { get; } = problem;

    /// <summary>Where it is wrong.</summary>
    public Mark? problem_mark { get; } = problem_mark;

    /// <summary>Anything more.</summary>
    public string? note { get; } = note;

    private static string Describe(string? context, Mark? began, string? problem, Mark? at, string? note)
    {
        bool samePlace = problem is not null && (began?.name, began?.line, began?.column) == (at?.name, at?.line, at?.column);
        string?[] lines = [context, samePlace ? null : began?.ToString(), problem, at?.ToString(), note];
        return string.Join('\n', lines.OfType<string>());
    }
}

/// <summary>The text cannot be split into YAML's tokens.</summary>
public class ScannerError(string? context = null, Mark? context_mark = null, string? problem = null, Mark? problem_mark = null, string? note = null)
    : MarkedYAMLError(context, context_mark, problem, problem_mark, note);

/// <summary>The tokens are in an order that YAML does not allow.</summary>
public class ParserError(string? context = null, Mark? context_mark = null, string? problem = null, Mark? problem_mark = null, string? note = null)
    : MarkedYAMLError(context, context_mark, problem, problem_mark, note);

/// <summary>An anchor is missing or repeated, or there is a second document where one was expected.</summary>
public class ComposerError(string? context = null, Mark? context_mark = null, string? problem = null, Mark? problem_mark = null, string? note = null)
    : MarkedYAMLError(context, context_mark, problem, problem_mark, note);

/// <summary>A node cannot become a value: its tag is not a safe one, or its content does not suit its tag.</summary>
public class ConstructorError(string? context = null, Mark? context_mark = null, string? problem = null, Mark? problem_mark = null, string? note = null)
    : MarkedYAMLError(context, context_mark, problem, problem_mark, note);

/// <summary>The input cannot be decoded, or has a character that YAML forbids.</summary>
public class ReaderError(string name, int position, int character, string encoding, string reason)
    : YAMLError(string.Create(CultureInfo.InvariantCulture, $"unacceptable character #x{character:x4}: {reason}\n  in \"{name}\", position {position}"))
{
    /// <summary>The file's name, or a description such as <c>&lt;unicode string&gt;</c>.</summary>
    public string name { get; } = name;

    /// <summary>The index of the character, or of the byte that cannot be decoded.</summary>
    public int position { get; } = position;

    /// <summary>The code point or byte.</summary>
    public int character { get; } = character;

    /// <summary>The codec's name, or <c>unicode</c> for a forbidden character.</summary>
    public string encoding { get; } = encoding;

    /// <summary>What is wrong.</summary>
    public string reason { get; } = reason;
}

/// <summary>A value's type has no safe YAML form.</summary>
public class RepresenterError(string? message = null, Exception? cause = null) : YAMLError(message, cause);

/// <summary>A <c>version</c> or <c>tags</c> option cannot be written.</summary>
public class EmitterError(string? message = null, Exception? cause = null) : YAMLError(message, cause);
