using System.IO.Compression;
using System.Runtime.CompilerServices;

namespace PySharp;

// .npy and .npz files.
public static partial class np
{
    /// <summary>Writes an array to a .npy file, with the very bytes that NumPy writes. The extension is added if the path lacks it.</summary>
    public static void save(string file, ArrayLike arr)
    {
        NDArray array = arr.ToArray();
        using Stream stream = Create(file, ".npy");
        NpyFormat.Write(stream, array);
    }

    /// <summary>Writes an array to a stream in the .npy format, with the very bytes that NumPy writes.</summary>
    public static void save(Stream file, ArrayLike arr) => NpyFormat.Write(Usable(file, forWriting: true), arr.ToArray());

    /// <summary>Reads a .npy file. For a .npz archive, use <see cref="NpzFile"/>. Pickled data is never loaded.</summary>
    /// <exception cref="ValueError">The file is damaged, or holds anything but bools, ints or floats.</exception>
    public static NDArray load(string file, KeywordOnly _ = default, int max_header_size = 10000)
    {
        using Stream stream = Builtins.open(file, "rb"u8);
        return NpyFormat.Read(stream, max_header_size);
    }

    /// <summary>Reads one array in the .npy format, and leaves the stream just after it.</summary>
    /// <exception cref="EOFError">The stream is at its end.</exception>
    /// <exception cref="ValueError">The data is damaged, or is anything but bools, ints or floats.</exception>
    public static NDArray load(Stream file, KeywordOnly _ = default, int max_header_size = 10000) => NpyFormat.Read(Usable(file, forWriting: false), max_header_size);

    /// <summary>Writes arrays to a .npz archive. Name one with <c>kw("x", array)</c>; the others become <c>arr_0</c>, <c>arr_1</c> and so on.</summary>
    public static void savez(string file, params ReadOnlySpan<ArrayLike> args) => Archive(file, Named(args), CompressionLevel.NoCompression);

    /// <inheritdoc cref="savez(string, ReadOnlySpan{ArrayLike})"/>
    public static void savez(Stream file, params ReadOnlySpan<ArrayLike> args) => Archive(file, Named(args), CompressionLevel.NoCompression);

    /// <summary>Like <see cref="savez(string, ReadOnlySpan{ArrayLike})"/>, with the arrays deflated.</summary>
    public static void savez_compressed(string file, params ReadOnlySpan<ArrayLike> args) => Archive(file, Named(args), CompressionLevel.Optimal);

    /// <inheritdoc cref="savez_compressed(string, ReadOnlySpan{ArrayLike})"/>
    public static void savez_compressed(Stream file, params ReadOnlySpan<ArrayLike> args) => Archive(file, Named(args), CompressionLevel.Optimal);

    // Without these four, a lone [1, 2, 3] would be taken for three arrays.

    /// <inheritdoc cref="savez(string, ReadOnlySpan{ArrayLike})"/>
    [OverloadResolutionPriority(1)]
    public static void savez(string file, ArrayLike first) => savez(file, new ReadOnlySpan<ArrayLike>(in first));

    /// <inheritdoc cref="savez(string, ReadOnlySpan{ArrayLike})"/>
    [OverloadResolutionPriority(1)]
    public static void savez(Stream file, ArrayLike first) => savez(file, new ReadOnlySpan<ArrayLike>(in first));

    /// <inheritdoc cref="savez_compressed(string, ReadOnlySpan{ArrayLike})"/>
    [OverloadResolutionPriority(1)]
    public static void savez_compressed(string file, ArrayLike first) => savez_compressed(file, new ReadOnlySpan<ArrayLike>(in first));

    /// <inheritdoc cref="savez_compressed(string, ReadOnlySpan{ArrayLike})"/>
    [OverloadResolutionPriority(1)]
    public static void savez_compressed(Stream file, ArrayLike first) => savez_compressed(file, new ReadOnlySpan<ArrayLike>(in first));

    internal static Stream Usable(Stream? stream, bool forWriting) =>
        stream is null ? throw new TypeError("expected str, bytes or os.PathLike object, not NoneType")
        : !stream.CanRead && !stream.CanWrite ? throw new ValueError("I/O operation on closed file.")
        : (forWriting ? stream.CanWrite : stream.CanRead) ? stream
        : throw new UnsupportedOperation(forWriting ? "write" : "read");

    private static BufferedIOBase Create(string path, string extension) =>
        Builtins.open(path is null || path.EndsWith(extension, StringComparison.Ordinal) ? path! : path + extension, "wb"u8);

    private static OrderedDictionary<string, NDArray> Named(ReadOnlySpan<ArrayLike> args)
    {
        OrderedDictionary<string, NDArray> arrays = [];
        PyValue[] given = Array.ConvertAll(args.ToArray(), arg => arg.Value);
        foreach (KeywordArgument named in given.Select(arg => arg.Reference).OfType<KeywordArgument>())
        {
            if (!arrays.TryAdd(named.Name, ((ArrayLike)named.Value).ToArray()))
                throw new TypeError($"numpy.savez() got multiple values for keyword argument {Repr.Of(named.Name)}");
        }

        foreach ((int position, PyValue value) in given.Where(arg => arg.Reference is not KeywordArgument).Index())
        {
            if (!arrays.TryAdd($"arr_{position}", ((ArrayLike)value).ToArray()))
                throw new ValueError($"Cannot use un-named variables and keyword arr_{position}");
        }

        return arrays;
    }

    private static void Archive(string path, OrderedDictionary<string, NDArray> arrays, CompressionLevel level)
    {
        using Stream stream = Create(path, ".npz");
        Archive(stream, arrays, level);
    }

    private static void Archive(Stream stream, OrderedDictionary<string, NDArray> arrays, CompressionLevel level)
    {
        using var archive = new ZipArchive(Usable(stream, forWriting: true), ZipArchiveMode.Create, leaveOpen: true);
        foreach ((string name, NDArray array) in arrays)
        {
            // The earliest date that a zip file can hold, as in NumPy, so that the same arrays give the same bytes.
            ZipArchiveEntry entry = archive.CreateEntry(name + NpzFile.Suffix, level);
            entry.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
            using Stream contents = entry.Open();
            NpyFormat.Write(contents, array);
        }
    }
}
