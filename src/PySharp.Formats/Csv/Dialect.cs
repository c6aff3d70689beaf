namespace PySharp;

/// <summary>
/// The settings of a CSV format. A new one is Excel's. Readers and writers check and copy it, so later changes do not reach them.
/// A string converts to the dialect registered under that name.
/// </summary>
public class Dialect
{
    /// <summary>The character between fields.</summary>
    public string delimiter { get; set; } = ",";

    /// <summary>The character around fields that need it, or null for none.</summary>
    public string? quotechar { get; set; } = "\"";

    /// <summary>The character that makes the next one ordinary, or null for none.</summary>
    public string? escapechar { get; set; }

    /// <summary>Whether a quote inside a field is doubled, rather than escaped.</summary>
    public bool doublequote { get; set; } = true;

    /// <summary>Whether spaces at the start of a field are dropped.</summary>
    public bool skipinitialspace { get; set; }

    /// <summary>What a writer ends each row with. A reader takes any of CR, LF and CRLF.</summary>
    public string lineterminator { get; set; } = "\r\n";

    /// <summary>One of the <c>csv.QUOTE_</c> constants.</summary>
    public int quoting { get; set; }

    /// <summary>Whether a reader raises <see cref="csv.Error"/> for a misplaced or unclosed quote.</summary>
    public bool strict { get; set; }

    /// <summary>Calls <see cref="csv.get_dialect"/>.</summary>
    public static implicit operator Dialect?(string? name) => name is null ? null : csv.get_dialect(name);
}
