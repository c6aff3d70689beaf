using System.Text;
using static System.FormattableString;

namespace PySharp;

/// <summary>The base of errors in encoding and decoding text.</summary>
public class UnicodeError : ValueError
{
    /// <summary>Creates the exception.</summary>
    public UnicodeError(string? message = null, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal UnicodeError(string message, PyTuple? args, Exception? cause)
        : base(message, args, cause)
    {
    }
}

/// <summary>Bytes are not valid in an encoding.</summary>
public class UnicodeDecodeError(string encoding, PyBytes @object, int start, int end, string reason)
    : UnicodeError($"'{encoding}' codec can't decode {Describe(@object, start, end)}: {reason}", [encoding, @object, start, end, reason], null)
{
    /// <summary>The codec's name.</summary>
    public string encoding { get; } = encoding;

    /// <summary>The bytes that were being decoded.</summary>
    public PyBytes @object { get; } = @object;

    /// <summary>The index of the first bad byte.</summary>
    public int start { get; } = start;

    /// <summary>The index after the last bad byte.</summary>
    public int end { get; } = end;

    /// <summary>What is wrong with them.</summary>
    public string reason { get; } = reason;

    /// <inheritdoc/>
    public override string Message => OwnMessage ?? base.Message;

    /// <summary>For an error in a stream, whose bytes are not kept and whose positions can outgrow an int.</summary>
    internal string? OwnMessage { get; init; }

    private static string Describe(ReadOnlySpan<byte> data, int start, int end) =>
        end == start + 1 && (uint)start < data.Length ? Invariant($"byte 0x{data[start]:x2} in position {start}") : Invariant($"bytes in position {start}-{end - 1}");
}

/// <summary>An encoding has no bytes for some characters.</summary>
public class UnicodeEncodeError(string encoding, string @object, int start, int end, string reason)
    : UnicodeError($"'{encoding}' codec can't encode {Describe(@object ?? "", start, end)}: {reason}", [encoding, @object, start, end, reason], null)
{
    /// <summary>The codec's name.</summary>
    public string encoding { get; } = encoding;

    /// <summary>The text that was being encoded.</summary>
    public string @object { get; } = @object ?? "";

    /// <summary>The index of the first bad character, in code points.</summary>
    public int start { get; } = start;

    /// <summary>The index after the last bad character.</summary>
    public int end { get; } = end;

    /// <summary>What is wrong with them.</summary>
    public string reason { get; } = reason;

    private static string Describe(string text, int start, int end)
    {
        CodePointMap map = CodePoints.Map(text);
        return end == start + 1 && (uint)start < map.Length
            ? Invariant($"character '{Quoting.WriteHexEscape(new StringBuilder(), CodePoints.At(text, map.ToOffset(start)))}' in position {start}")
            : Invariant($"characters in position {start}-{end - 1}");
    }
}
