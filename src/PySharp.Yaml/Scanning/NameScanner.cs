using System.Buffers;
using System.Text;
using YamlDotNet.Core.Tokens;
using Position = YamlDotNet.Core.Mark;

namespace PySharp;

/// <summary>A <c>%</c> line. YamlDotNet's tokens for directives cannot hold all that PyYAML accepts.</summary>
internal sealed class Directive(string name, string first, string second, Position start) : Token(start, start)
{
    public string Name => name;

    /// <summary>The major version, or the tag handle.</summary>
    public string First => first;

    /// <summary>The minor version, or the tag prefix.</summary>
    public string Second => second;
}

/// <summary>A tag as it is written. The handle is null for a verbatim tag and for a lone <c>!</c>.</summary>
internal sealed class WrittenTag(string? handle, string suffix, Position start) : Token(start, start)
{
    public string? Handle => handle;

    public string Suffix => suffix;
}

/// <summary>Reads anchors, aliases, tags and directives.</summary>
internal static class NameScanner
{
    private const string InDirective = "while scanning a directive";
    private const string WordCharacter = "alphabetic or numeric character";

    private static readonly SearchValues<char> Digits = SearchValues.Create("0123456789");
    private static readonly SearchValues<char> Uri = SearchValues.Create(Syntax.UriCharacters);
    private static readonly SearchValues<char> HandleEnds = SearchValues.Create("! " + Syntax.BreakCharacters);

    public static Token ScanAnchorOrAlias(this Cursor cursor)
    {
        (int start, Position position, bool isAlias) = (cursor.Offset, cursor.Here, cursor.Current == '*');
        cursor.Offset++;
        string name = cursor.TakeWhile(Syntax.Word).ToString();
        if (name.Length == 0 || !(Syntax.IsBlank(cursor.Current) || "?:,]}%@`".Contains(cursor.Current)))
            throw cursor.Expected(WordCharacter, isAlias ? "while scanning an alias" : "while scanning an anchor", start);
        return isAlias ? new AnchorAlias(name, position, position) : new Anchor(name, position, position);
    }

    public static WrittenTag ScanTag(this Cursor cursor)
    {
        int start = cursor.Offset;
        (string? handle, string suffix) = (null, "!");
        if (cursor.Ahead(1) == '<')
        {
            cursor.Offset += 2;
            suffix = cursor.ScanUri("tag", start);
            if (cursor.Current != '>')
                throw cursor.Expected("'>'", "while parsing a tag", start);
            cursor.Offset++;
        }
        else if (cursor.Ahead(1) != '\t' && cursor.Rest[1..].IndexOfAny(HandleEnds) is >= 0 and var end && cursor.Ahead(1 + end) == '!')
        {
            (handle, suffix) = (cursor.ScanHandle("while scanning a tag", start), cursor.ScanUri("tag", start));
        }
        else
        {
            cursor.Offset++;
            if (!Syntax.IsBlank(cursor.Current))
                (handle, suffix) = ("!", cursor.ScanUri("tag", start));
        }

        cursor.RequireSpace("' '", "while scanning a tag", start);
        return new(handle, suffix, Cursor.PositionOf(start));
    }

    public static Directive ScanDirective(this Cursor cursor)
    {
        int start = cursor.Offset++;
        string name = cursor.TakeWhile(Syntax.Word).ToString();
        if (name.Length == 0)
            throw cursor.Expected(WordCharacter, InDirective, start);
        cursor.RequireSpace(WordCharacter, InDirective, start);
        cursor.SkipSpaces();
        (string first, string second) = name switch
        {
            "YAML" => cursor.ScanVersion(start),
            "TAG" => cursor.ScanHandleAndPrefix(start),
            _ => (cursor.TakeUntil(Syntax.Breaks).ToString(), ""),
        };
        cursor.FinishLine(InDirective, start);
        return new(name, first, second, Cursor.PositionOf(start));
    }

    private static (string Major, string Minor) ScanVersion(this Cursor cursor, int start)
    {
        string Number() => cursor.TakeWhile(Digits) is { IsEmpty: false } digits ? digits.ToString() : throw cursor.Expected("a digit", InDirective, start);

        string major = Number();
        if (cursor.Current != '.')
            throw cursor.Expected("a digit or '.'", InDirective, start);
        cursor.Offset++;
        string minor = Number();
        cursor.RequireSpace("a digit or ' '", InDirective, start);
        return (major, minor);
    }

    private static (string Handle, string Prefix) ScanHandleAndPrefix(this Cursor cursor, int start)
    {
        string handle = cursor.ScanHandle(InDirective, start);
        if (cursor.Current != ' ')
            throw cursor.Expected("' '", InDirective, start);
        cursor.SkipSpaces();
        string prefix = cursor.ScanUri("directive", start);
        cursor.RequireSpace("' '", InDirective, start);
        return (handle, prefix);
    }

    private static string ScanHandle(this Cursor cursor, string context, int start)
    {
        void PassMark() => cursor.Offset += cursor.Current == '!' ? 1 : throw cursor.Expected("'!'", context, start);

        int first = cursor.Offset;
        PassMark();
        if (cursor.Current != ' ')
        {
            cursor.TakeWhile(Syntax.Word);
            PassMark();
        }

        return cursor.Since(first).ToString();
    }

    private static string ScanUri(this Cursor cursor, string owner, int start)
    {
        StringBuilder uri = new StringBuilder().Append(cursor.TakeWhile(Uri));
        while (cursor.Current == '%')
            uri.Append(cursor.ScanPercentEscapes($"while scanning a {owner}", start)).Append(cursor.TakeWhile(Uri));
        return uri.Length > 0 ? uri.ToString() : throw cursor.Expected("URI", $"while parsing a {owner}", start);
    }

    private static string ScanPercentEscapes(this Cursor cursor, string context, int start)
    {
        int first = cursor.Offset;
        List<byte> utf8 = [];
        for (; cursor.Current == '%'; cursor.Offset += 2)
        {
            cursor.Offset++;
            utf8.Add((byte)cursor.PeekHex(2, "URI escape sequence of 2 hexadecimal numbers", context, start));
        }

        try
        {
            return utf8.ToArray().decode();
        }
        catch (UnicodeDecodeError error)
        {
            throw cursor.Error(error.Message, context, start, first);
        }
    }
}
