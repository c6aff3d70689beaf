using System.Buffers;
using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>Python's error handlers. As there, a name is looked up only when an error occurs.</summary>
internal static class ErrorHandlers
{
    private const int EscapeBase = 0xDC00;
    private const int MostEscapedAtOnce = 4;

    /// <summary>Deals with the bad bytes that <paramref name="rest"/> starts with. Returns how many to pass, or 0 to raise.</summary>
    public static int Decode(Codec codec, string errors, ReadOnlySpan<byte> rest, int badLength, ArrayBufferWriter<char> output)
    {
        switch (errors)
        {
            case "strict":
                return 0;
            case "ignore":
                return badLength;
            case "replace":
                output.Write("\uFFFD");
                return badLength;
            case "backslashreplace":
                var escapes = new StringBuilder();
                foreach (byte value in rest[..badLength])
                    Quoting.WriteHexEscape(escapes, value);
                output.Write(escapes.ToString());
                return badLength;
            case "surrogateescape":
                int escaped = 0;
                for (; escaped < Math.Min(badLength, MostEscapedAtOnce) && rest[escaped] >= 0x80; escaped++)
                    output.Write([(char)(EscapeBase + rest[escaped])]);
                return escaped;
            case "surrogatepass":
                int length = codec.ReadSurrogate(rest, out char surrogate);
                if (length > 0)
                    output.Write([surrogate]);
                return length;
            case "xmlcharrefreplace" or "namereplace":
                throw new TypeError("don't know how to handle UnicodeDecodeError in error callback");
            default:
                throw Unknown(errors);
        }
    }

    /// <summary>Deals with a run of bad characters. Returns how many chars were dealt with; the rest raise.</summary>
    public static int Encode(Codec codec, string errors, ReadOnlySpan<char> bad, ArrayBufferWriter<byte> output) => errors switch
    {
        "strict" => 0,
        "ignore" => bad.Length,
        "replace" => Substitute(codec, bad, output, (text, _) => text.Append('?')),
        "backslashreplace" => Substitute(codec, bad, output, Quoting.WriteHexEscape),
        "xmlcharrefreplace" => Substitute(codec, bad, output, (text, point) => text.Append(CultureInfo.InvariantCulture, $"&#{point};")),
        "namereplace" => Substitute(codec, bad, output, (text, point) => CharacterNames.NameOf(point) is { } name ? text.Append("\\N{" + name + "}") : Quoting.WriteHexEscape(text, point)),
        "surrogateescape" => RestoreBytes(codec, bad, output),
        "surrogatepass" => PassSurrogates(codec, bad, output),
        _ => throw Unknown(errors),
    };

    private static int Substitute(Codec codec, ReadOnlySpan<char> bad, ArrayBufferWriter<byte> output, Func<StringBuilder, int, StringBuilder> write)
    {
        var text = new StringBuilder();
        foreach (int point in CodePoints.Enumerate(bad))
            write(text, point);
        codec.EncodeInto(output, text.ToString(), "strict");
        return bad.Length;
    }

    private static int RestoreBytes(Codec codec, ReadOnlySpan<char> bad, ArrayBufferWriter<byte> output)
    {
        int count = bad.IndexOfAnyExceptInRange('\uDC80', '\uDCFF') is >= 0 and var other ? other : bad.Length;
        if (!codec.IsByteOriented || (count < bad.Length && !codec.EscapesSingly))
            return 0;
        foreach (char escape in bad[..count])
            output.Write([(byte)(escape - EscapeBase)]);
        return count;
    }

    private static int PassSurrogates(Codec codec, ReadOnlySpan<char> bad, ArrayBufferWriter<byte> output)
    {
        foreach (char surrogate in bad)
        {
            int length = codec.WriteSurrogate(surrogate, output.GetSpan(4));
            if (length == 0)
                return 0;
            output.Advance(length);
        }

        return bad.Length;
    }

    private static LookupError Unknown(string errors) => new($"unknown error handler name '{errors}'");
}
