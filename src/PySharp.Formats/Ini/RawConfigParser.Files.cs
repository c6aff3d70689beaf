using System.Collections;
using System.Text;

namespace PySharp;

public partial class RawConfigParser
{
    /// <summary>Reads a file, unless it cannot be opened, and lists it if it was read. As in Python, a byte-order mark needs <c>encoding: "utf-8-sig"</c>.</summary>
    public PyList<string> read(string filenames, string? encoding = null) => read(filenames is null ? null! : [filenames], encoding);

    /// <summary>Reads each file that can be opened, and lists those.</summary>
    public PyList<string> read(IEnumerable<string> filenames, string? encoding = null)
    {
        PyList<string> found = [];
        foreach (string path in Require.Iterable(filenames))
        {
            try
            {
                using TextIOWrapper file = Builtins.open(path, encoding: encoding);
                read_file(file, path);
                found.append(path);
            }
            catch (OSError)
            {
                // The list is of places to look, and most may be empty.
            }
        }

        return found;
    }

    /// <summary>Reads an open file, or any lines. <paramref name="source"/> names them in errors.</summary>
    public void read_file(IEnumerable<string> f, string? source = null) => new IniReader(this, source ?? (f as TextIOWrapper)?.name ?? "<???>").Read(f);

    /// <summary>Reads text.</summary>
    public void read_string(string @string, string source = "<string>") => read_file(new StringIO(@string), source);

    /// <summary>Reads a mapping of sections, each a mapping of options. Names and values pass through <c>str()</c>.</summary>
    public void read_dict(IEnumerable dictionary, string source = "<dict>")
    {
        HashSet<string> seen = [];
        foreach ((PyValue key, PyValue options) in PyValue.From(dictionary).items())
        {
            string section = Repr.Str(key);
            if (!seen.Add(section) && IsStrict)
                add_section(section);
            StoreSection(section, options, source);
        }
    }

    /// <summary>Reads a file in UTF-8, UTF-16 or UTF-32, as its first bytes show. Unlike <c>read</c>, it raises if the file cannot be opened.</summary>
    public void Load(string path)
    {
        using TextIOWrapper file = EncodingDetection.OpenText(path);
        read_file(file, path);
    }

    /// <summary>Like <see cref="Load(string)"/>, for the rest of a stream, which stays open.</summary>
    public void Load(Stream stream) => read_file(EncodingDetection.OpenText(stream), (stream as FileStream)?.Name);

    /// <summary>Writes the options as stored, without interpolation. Comments are not kept.</summary>
    public void write(TextWriter fp, bool space_around_delimiters = true)
    {
        string delimiter = Syntax.Delimiters is [var first, ..] ? (space_around_delimiters ? $" {first} " : first) : throw new IndexError("tuple index out of range");
        var text = new StringBuilder();
        if (_defaults.Count > 0)
            AppendOptions(text.Append('[').Append(default_section).Append("]\n"), default_section, delimiter);
        bool hasUnnamed = AllowsUnnamedSection && has_section(configparser.UNNAMED_SECTION);
        if (hasUnnamed)
            AppendOptions(text, configparser.UNNAMED_SECTION, delimiter);
        foreach (string section in _sections.keys().Where(name => !hasUnnamed || name != configparser.UNNAMED_SECTION))
            AppendOptions(text.Append('[').Append(section).Append("]\n"), section, delimiter);
        Require.Receiver(fp, nameof(write)).Write(text.ToString());
    }

    internal void StoreSection(string section, PyValue options, string source = "<dict>")
    {
        EnsureSection(section);
        HashSet<string> seen = [];
        foreach ((PyValue key, PyValue value) in options.items())
        {
            string option = Key(Repr.Str(key));
            if (!seen.Add(option) && IsStrict)
                throw new DuplicateOptionError(section, option, source);
            set(section, option, TextOrNull(value));
        }
    }

    private void AppendOptions(StringBuilder text, string section, string delimiter)
    {
        foreach ((string option, string? stored) in OptionsOf(section))
        {
            string? value = Interpolation.before_write(this, section, option, stored);
            text.Append(option);
            if (value is not null || !AllowsNoValue)
                text.Append(delimiter).Append(Newlines.Translate(value ?? "None").Replace("\n", "\n\t", StringComparison.Ordinal));
            text.Append('\n');
        }

        text.Append('\n');
    }
}
