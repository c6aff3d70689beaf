namespace PySharp;

/// <summary>
/// Python's <c>pickle</c> module, for data. Loading imports and executes nothing: a pickle can name only the built-in
/// containers and what a <see cref="PickleAllowList"/> adds.
/// </summary>
public static class pickle
{
    /// <summary>The newest protocol that can be read and written.</summary>
    public const int HIGHEST_PROTOCOL = 5;

    /// <summary>The protocol written unless another is asked for.</summary>
    public const int DEFAULT_PROTOCOL = 4;

    /// <summary>
    /// Reads a pickle, and ignores what follows it. <paramref name="encoding"/> decodes Python 2's strs, or keeps them as "bytes".
    /// <paramref name="buffers"/> supplies protocol 5's out-of-band data.
    /// </summary>
    /// <exception cref="UnpicklingError">The data is damaged, or names a global that is not allowed.</exception>
    /// <exception cref="EOFError">The data ends between two instructions.</exception>
    /// <exception cref="ValueError">A number or a text is malformed, or the protocol is unknown.</exception>
    public static PyValue loads(
        ReadOnlySpan<byte> data, KeywordOnly _ = default, bool fix_imports = true, string encoding = "ASCII", string errors = "strict",
        IEnumerable<PyByteSequence>? buffers = null, PickleAllowList? allowList = null) =>
        new PickleReader(new(fix_imports, encoding, errors, buffers, allowList)).Run(new PickleInput(data));

    /// <summary>Like <see cref="loads"/>, for the next pickle in a stream. It reads no further than that pickle's end.</summary>
    /// <exception cref="EOFError">There are no more pickles.</exception>
    public static PyValue load(
        Stream file, KeywordOnly _ = default, bool fix_imports = true, string encoding = "ASCII", string errors = "strict",
        IEnumerable<PyByteSequence>? buffers = null, PickleAllowList? allowList = null) =>
        new PickleReader(new(fix_imports, encoding, errors, buffers, allowList))
            .Run(new PickleInput(file ?? throw new TypeError("file must have 'read' and 'readline' attributes")));

    /// <summary>Pickles a value, keeping shared references and cycles. A negative protocol means the highest.</summary>
    /// <exception cref="TypeError">The value holds an object that is neither plain data nor in <paramref name="allowList"/>.</exception>
    public static PyBytes dumps(object? obj, int? protocol = null, KeywordOnly _ = default, bool fix_imports = true, PickleAllowList? allowList = null)
    {
        int version = protocol < 0 ? HIGHEST_PROTOCOL : protocol ?? DEFAULT_PROTOCOL;
        return version <= HIGHEST_PROTOCOL
            ? PyBytes.Own(new PickleWriter(version, fix_imports && version < 3, allowList).Run(PyValue.From(obj)))
            : throw new ValueError("pickle protocol must be <= 5");
    }

    /// <summary>Writes <see cref="dumps"/> to a stream: all of it or, if the value cannot be pickled, nothing.</summary>
    public static void dump(object? obj, Stream file, int? protocol = null, KeywordOnly _ = default, bool fix_imports = true, PickleAllowList? allowList = null) =>
        (file ?? throw new TypeError("file must have a 'write' attribute")).Write(dumps(obj, protocol, _, fix_imports, allowList));
}

/// <summary>The base of the <c>pickle</c> module's exceptions.</summary>
public class PickleError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>A value cannot be pickled.</summary>
public class PicklingError(string? message = null, Exception? cause = null) : PickleError(message, cause);

/// <summary>A pickle is damaged, or names a global that is not allowed.</summary>
public class UnpicklingError(string? message = null, Exception? cause = null) : PickleError(message, cause);
