using System.Collections.Concurrent;
using System.Text;

namespace PySharp;

/// <summary>Finds a codec by any of Python's names for it.</summary>
internal static class Codecs
{
    public static readonly Codec Utf8 = new Utf8Codec();

    private static readonly ConcurrentDictionary<string, Codec> Created = new(StringComparer.Ordinal);

    /// <summary>The codec, or <see cref="LookupError"/>. <paramref name="caller"/> is the function of <c>codecs</c> that the error may suggest.</summary>
    public static Codec Lookup(string encoding, string caller = "decode")
    {
        if (encoding is "utf-8" or "utf8" or "UTF-8")
            return Utf8;
        string spelling = Normalize(encoding);
        string name = CodecTables.Unalias(spelling) ?? CodecTables.Unalias(spelling.Replace('.', '_')) ?? spelling;
        if (Created.TryGetValue(name, out Codec? codec))
            return codec;
        if (name is "base64_codec" or "bz2_codec" or "hex_codec" or "quopri_codec" or "rot_13" or "uu_codec" or "zlib_codec")
            throw new LookupError($"'{encoding}' is not a text encoding; use codecs.{caller}() to handle arbitrary codecs");
        codec = Create(name) ?? throw new LookupError($"unknown encoding: {encoding}");
        return codec.ReadStates > 1 ? codec : Created.GetOrAdd(name, codec);
    }

    /// <summary><c>str.encode</c>, with the checks on the arguments of the named function.</summary>
    public static byte[] Encode(string text, string? encoding, string? errors, string function)
    {
        (encoding, errors) = (Argument(encoding, function, nameof(encoding)), Argument(errors, function, nameof(errors)));
        return Lookup(encoding, "encode").Encode(text, errors);
    }

    /// <summary><c>bytes.decode</c>, with the checks on the arguments of the named function.</summary>
    public static string Decode(ReadOnlySpan<byte> data, string? encoding, string? errors, string function)
    {
        (encoding, errors) = (Argument(encoding, function, nameof(encoding)), Argument(errors, function, nameof(errors)));
        return data.IsEmpty ? "" : Lookup(encoding).Decode(data, errors);
    }

    private static string Argument(string? value, string function, string parameter) =>
        value is null ? throw new TypeError($"{function}() argument '{parameter}' must be str, not {(function == "str" ? "NoneType" : "None")}")
        : value.Contains('\0') ? throw new ValueError("embedded null character")
        : value;

    /// <summary>Lower case, with one underscore for each inner run of anything but letters, digits and dots.</summary>
    private static string Normalize(string encoding)
    {
        var name = new StringBuilder(encoding.Length);
        bool gap = false;
        foreach (char character in encoding)
        {
            bool kept = char.IsAsciiLetterOrDigit(character) || character == '.';
            if (kept)
                name.Append(gap && name.Length > 0 ? "_" : "").Append(char.ToLowerInvariant(character));
            gap = !kept;
        }

        return name.ToString();
    }

    private static Codec? Create(string name) => name switch
    {
        "utf_8" => Utf8,
        "utf_8_sig" => new MarkedCodec("utf-8", Utf8),
        "utf_16" => new MarkedCodec("utf-16", new Utf16Codec(bigEndian: false), new Utf16Codec(bigEndian: true)),
        "utf_16_le" or "utf_16_be" => new Utf16Codec(bigEndian: name == "utf_16_be"),
        "utf_32" => new MarkedCodec("utf-32", new Utf32Codec(bigEndian: false), new Utf32Codec(bigEndian: true)),
        "utf_32_le" or "utf_32_be" => new Utf32Codec(bigEndian: name == "utf_32_be"),
        "hz" => new HzCodec(),
        "utf_7" => new Utf7Codec(),
        "unicode_escape" or "raw_unicode_escape" => new EscapeCodec(raw: name != "unicode_escape"),
        "ascii" => new OrdinalCodec("ascii", '\x7F'),
        "latin_1" or "charmap" => new OrdinalCodec("latin-1", '\xFF'),
        _ => CodecTables.SingleBytePage(name) is { } page ? new CharmapCodec(page) : MultibyteCodec.Create(name) ?? Iso2022Codec.Create(name),
    };
}
