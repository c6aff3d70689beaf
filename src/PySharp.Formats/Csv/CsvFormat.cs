namespace PySharp;

/// <summary>A dialect with a call's overrides applied and checked. Characters are code points.</summary>
internal sealed class CsvFormat
{
    /// <summary>Stands for a quote or escape character that is None, and equals no character.</summary>
    public const int Absent = -1;

    public CsvFormat(
        Dialect? dialect,
        Omittable<string> delimiter = default, Omittable<string> quotechar = default, Omittable<string> escapechar = default, bool? doublequote = null,
        bool? skipinitialspace = null, Omittable<string> lineterminator = default, int? quoting = null, bool? strict = null)
    {
        Dialect basis = dialect ?? new Dialect();
        Delimiter = ToCharacter(delimiter.Given ?? basis.delimiter, nameof(delimiter), mayBeNone: false);
        Escape = ToCharacter(escapechar.Given ?? basis.escapechar, nameof(escapechar), mayBeNone: true);
        PyValue terminator = lineterminator.Given ?? basis.lineterminator;
        if (terminator.Kind is not (PyKind.Str or PyKind.None))
            throw new TypeError("\"lineterminator\" must be a string");
        Quote = ToCharacter(quotechar.Given ?? basis.quotechar, nameof(quotechar), mayBeNone: true);
        Quoting = quoting ?? (dialect is null && Quote == Absent ? csv.QUOTE_NONE : basis.quoting);
        if (Quoting is < csv.QUOTE_MINIMAL or > csv.QUOTE_NOTNULL)
            throw new TypeError("bad \"quoting\" value");
        if (Quote == Absent && Quoting != csv.QUOTE_NONE)
            throw new TypeError("quotechar must be set if quoting enabled");
        Terminator = terminator.IsNone ? throw new TypeError("lineterminator must be set") : terminator.RawString;
        (DoublesQuotes, SkipsSpaces, IsStrict) = (doublequote ?? basis.doublequote, skipinitialspace ?? basis.skipinitialspace, strict ?? basis.strict);
        CheckClashes([(nameof(delimiter), Delimiter), (nameof(escapechar), Escape), (nameof(quotechar), Quote)]);
    }

    public int Delimiter { get; }

    public int Quote { get; }

    public int Escape { get; }

    public string Terminator { get; }

    public int Quoting { get; }

    public bool DoublesQuotes { get; }

    public bool SkipsSpaces { get; }

    public bool IsStrict { get; }

    /// <summary>Whether a reader turns unquoted fields into floats.</summary>
    public bool ReadsNumbers => Quoting is csv.QUOTE_NONNUMERIC or csv.QUOTE_STRINGS;

    /// <summary>Whether an empty field without quotes stands for None.</summary>
    public bool KeepsNone => Quoting is csv.QUOTE_STRINGS or csv.QUOTE_NOTNULL;

    /// <summary>The UTF-16 units that the characters start with, for a vectorised search.</summary>
    public static string FirstUnits(params int[] characters) => string.Concat(characters.Where(c => c != Absent).Select(c => CodePoints.ToText(c)[0]));

    public Dialect ToDialect() => new()
    {
        delimiter = CodePoints.ToText(Delimiter),
        quotechar = Quote == Absent ? null : CodePoints.ToText(Quote),
        escapechar = Escape == Absent ? null : CodePoints.ToText(Escape),
        doublequote = DoublesQuotes,
        skipinitialspace = SkipsSpaces,
        lineterminator = Terminator,
        quoting = Quoting,
        strict = IsStrict,
    };

    public bool IsInTerminator(int character) => character != Absent && CodePoints.IndexOf(Terminator, CodePoints.ToText(character)) >= 0;

    private static int ToCharacter(PyValue value, string name, bool mayBeNone) =>
        value.IsNone && mayBeNone ? Absent
        : value.Kind != PyKind.Str ? throw new TypeError($"\"{name}\" must be string{(mayBeNone ? " or None" : "")}, not {value.TypeName}")
        : CodePoints.Length(value.RawString) != 1 ? throw new TypeError($"\"{name}\" must be a 1-character string")
        : CodePoints.At(value.RawString, 0);

    private void CheckClashes((string Name, int Character)[] roles)
    {
        foreach ((string name, int character) in roles)
        {
            if (character is '\r' or '\n' || (character == ' ' && SkipsSpaces && name != "delimiter"))
                throw new ValueError($"bad {name} value");
            if (IsInTerminator(character))
                throw new ValueError($"bad {name} or lineterminator value");
        }

        for (int i = 0; i < roles.Length; i++)
        {
            for (int j = i + 1; j < roles.Length; j++)
            {
                if (roles[i].Character == roles[j].Character && roles[i].Character != Absent)
                    throw new ValueError($"bad {roles[i].Name} or {roles[j].Name} value");
            }
        }
    }
}
