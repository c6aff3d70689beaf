using System.Collections;

namespace PySharp;

/// <summary>Reads and writes INI files as Python does, with <see cref="BasicInterpolation"/> unless told otherwise. It is not thread-safe.</summary>
public class ConfigParser : RawConfigParser
{
    /// <inheritdoc cref="RawConfigParser(IEnumerable, KeywordOnly, bool, IEnumerable{string}, IEnumerable{string}, IEnumerable{string}, bool, bool, string, Omittable{Interpolation}, bool)"/>
    public ConfigParser(
        IEnumerable? defaults = null, KeywordOnly _ = default, bool allow_no_value = false, IEnumerable<string>? delimiters = null,
        IEnumerable<string>? comment_prefixes = null, IEnumerable<string>? inline_comment_prefixes = null, bool strict = true, bool empty_lines_in_values = true,
        string default_section = configparser.DEFAULTSECT, Omittable<Interpolation> interpolation = default, bool allow_unnamed_section = false)
        : base(
            defaults, _, allow_no_value, delimiters, comment_prefixes, inline_comment_prefixes, strict, empty_lines_in_values,
            default_section, interpolation.Given is null ? new BasicInterpolation() : interpolation, allow_unnamed_section)
    {
    }
}
