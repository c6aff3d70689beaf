using System.Text;

namespace PySharp;

public static partial class Builtins
{
    /// <summary>
    /// Opens a text file. The encoding is UTF-8 unless given. For a binary file write the mode as a UTF-8 literal,
    /// <c>open(file, "rb"u8)</c>, so that the compiler knows that <c>read()</c> gives bytes.
    /// </summary>
    /// <exception cref="OSError">The file cannot be opened.</exception>
    public static TextIOWrapper open(string file, string mode = "r", int buffering = -1, string? encoding = null, string? errors = null, string? newline = null)
    {
        OpenMode parsed = OpenMode.Parse(mode ?? throw new TypeError("open() argument 'mode' must be str, not None"));
        if (parsed.IsBinary)
        {
            throw new ValueError(
                encoding is not null ? "binary mode doesn't take an encoding argument"
                : errors is not null ? "binary mode doesn't take an errors argument"
                : newline is not null ? "binary mode doesn't take a newline argument"
                : $"in C#, a binary mode is a UTF-8 literal: open(file, \"{mode}\"u8)");
        }

        // Checked first, so that a mistake in the arguments does not empty the file.
        if (buffering == 0)
            throw new ValueError("can't have unbuffered text I/O");
        TextIOWrapper.CheckOptions(encoding, newline);
        return new TextIOWrapper(BufferedFile.Open(file, parsed, buffering == 1 ? -1 : buffering), encoding, errors, newline, line_buffering: buffering == 1) { mode = mode };
    }

    /// <summary>Opens a binary file: <c>open(file, "rb"u8)</c>. The result is a <see cref="Stream"/> too.</summary>
    /// <exception cref="OSError">The file cannot be opened.</exception>
    public static BufferedIOBase open(string file, ReadOnlySpan<byte> mode, int buffering = -1)
    {
        string text = Encoding.UTF8.GetString(mode);
        OpenMode parsed = OpenMode.Parse(text);
        return parsed.IsBinary
            ? BufferedFile.Open(file, parsed, buffering == 1 ? -1 : buffering)
            : throw new ValueError($"in C#, a text mode is a string: open(file, \"{text}\")");
    }

    /// <summary>The file's next line.</summary>
    /// <exception cref="StopIteration">There is none.</exception>
    public static string next(TextIOBase iterator) => next(iter(iterator));

    /// <summary>The file's next line, or the default if there is none.</summary>
    public static string? next(TextIOBase iterator, string? @default) => next(iter<string?>(iterator), @default);

    /// <inheritdoc cref="next(TextIOBase)"/>
    public static PyBytes next(BufferedIOBase iterator) => next(iter(iterator));

    /// <inheritdoc cref="next(TextIOBase, string)"/>
    public static PyBytes? next(BufferedIOBase iterator, PyBytes? @default) => next(iter<PyBytes?>(iterator), @default);

    /// <summary>The text as bytes in an encoding.</summary>
    public static PyBytes bytes(string source, string encoding, string errors = "strict") => PyBytes.Own(Encoded(source, encoding, errors, nameof(bytes)));

    /// <summary>The text as a bytearray in an encoding.</summary>
    public static PyByteArray bytearray(string source, string encoding, string errors = "strict") => PyByteArray.Own(Encoded(source, encoding, errors, nameof(bytearray)));

    /// <summary>The bytes, decoded.</summary>
    public static string str(ReadOnlySpan<byte> @object, string encoding, string errors = "strict") => Codecs.Decode(@object, encoding, errors, nameof(str));

    /// <summary>The bytes, decoded. As in Python, naming either the encoding or the error handler asks for this.</summary>
    [System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]
    public static string str(PyValue @object, string encoding = "utf-8", string errors = "strict") => str(
        PyByteSequence.Of(@object) is { } data ? data.AsSpan()
        : throw new TypeError(@object.Kind == PyKind.Str ? "decoding str is not supported" : $"decoding to str: need a bytes-like object, {@object.TypeName} found"),
        encoding,
        errors);

    private static byte[] Encoded(string? source, string encoding, string errors, string function) =>
        Codecs.Encode(source ?? throw new TypeError("encoding without a string argument"), encoding, errors, function);
}
