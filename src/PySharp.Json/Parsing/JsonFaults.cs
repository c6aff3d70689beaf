namespace PySharp;

/// <summary>The <see cref="JSONDecodeError.msg"/> of each syntax error, and other wording.</summary>
internal static class JsonFaults
{
    public const string ExpectingValue = "Expecting value";
    public const string ExpectingComma = "Expecting ',' delimiter";
    public const string ExpectingColon = "Expecting ':' delimiter";
    public const string ExpectingKey = "Expecting property name enclosed in double quotes";
    public const string TrailingCommaInArray = "Illegal trailing comma before end of array";
    public const string TrailingCommaInObject = "Illegal trailing comma before end of object";
    public const string UnterminatedString = "Unterminated string starting at";
    public const string ControlCharacter = "Invalid control character at";
    public const string BadEscape = "Invalid \\escape";
    public const string BadUnicodeEscape = "Invalid \\uXXXX escape";
    public const string ExtraData = "Extra data";
    public const string ByteOrderMark = "Unexpected UTF-8 BOM (decode using utf-8-sig)";

    /// <summary>Adds the place and the likely cause to a codec's message.</summary>
    public static string BadBytes(string message, TextPlace place) =>
        FormattableString.Invariant($"{message} (line {place.Line} column {place.Column}). If the text is in a legacy code page such as cp1252, name its encoding.");
}
