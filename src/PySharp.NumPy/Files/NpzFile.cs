using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;

namespace PySharp;

/// <summary>A file is not a zip archive, or is a damaged one.</summary>
public class BadZipFile(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>
/// The arrays in a .npz archive, by name, which is what NumPy's <c>load</c> returns for one. Each look-up reads its array afresh.
/// It keeps the file open until it is disposed, and is for one thread at a time.
/// </summary>
public sealed class NpzFile : IReadOnlyDictionary<string, NDArray>, IDisposable, IPyObject
{
    internal const string Suffix = ".npy";

    private readonly string _name = "object";
    private readonly int _mostHeaderLength;
    private ZipArchive? _archive;

    /// <summary>Opens the archive at a path.</summary>
    public NpzFile(string fid, KeywordOnly _ = default, int max_header_size = 10000)
        : this(Builtins.open(fid, "rb"u8), own_fid: true, _, max_header_size) => _name = fid;

    /// <summary>Reads the archive from a stream, which it closes in the end only if <paramref name="own_fid"/>.</summary>
    public NpzFile(Stream fid, bool own_fid = false, KeywordOnly _ = default, int max_header_size = 10000)
    {
        _mostHeaderLength = max_header_size;
        try
        {
            _archive = new ZipArchive(np.Usable(fid, forWriting: false), ZipArchiveMode.Read, leaveOpen: !own_fid);
            files = [.. _archive.Entries.Select(entry => entry.FullName.EndsWith(Suffix, StringComparison.Ordinal) ? entry.FullName[..^Suffix.Length] : entry.FullName)];
        }
        catch (Exception error) when (IsDamage(error))
        {
            if (own_fid)
                fid.Dispose();
            throw new BadZipFile("File is not a zip file", error);
        }
    }

    /// <summary>The names of the arrays.</summary>
    public PyList<string> files { get; }

    /// <summary>The number of arrays.</summary>
    public int Count => files.Count;

    IEnumerable<string> IReadOnlyDictionary<string, NDArray>.Keys => files;

    IEnumerable<NDArray> IReadOnlyDictionary<string, NDArray>.Values => files.Select(name => this[name]);

    /// <summary>Reads the array with this name.</summary>
    /// <exception cref="KeyError">There is none.</exception>
    public NDArray this[string key] => TryGetValue(key, out NDArray? array) ? array : throw new KeyError($"{key ?? "None"} is not a file in the archive");

    /// <summary>Python's <c>key in archive</c>.</summary>
    public bool ContainsKey(string key) => Find(key) is not null;

    /// <summary>Reads the array with this name, if there is one.</summary>
    public bool TryGetValue(string key, [MaybeNullWhen(false)] out NDArray value)
    {
        value = Find(key) is { } entry ? Read(entry) : null;
        return value is not null;
    }

    /// <summary>Closes the archive. The arrays that were read stay usable.</summary>
    public void close() => Dispose();

    /// <inheritdoc cref="close"/>
    public void Dispose()
    {
        _archive?.Dispose();
        _archive = null;
    }

    /// <summary>Reads each array in turn.</summary>
    public IEnumerator<KeyValuePair<string, NDArray>> GetEnumerator() => files.Select(name => KeyValuePair.Create(name, this[name])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    string IPyObject.Repr() => $"NpzFile {Repr.Of(_name)} with keys: {string.Join(", ", files.Take(5))}{(Count > 5 ? "..." : "")}";

    // A damaged directory can also send the reader to a position that the stream refuses.
    private static bool IsDamage(Exception error) => error is InvalidDataException or IOException or ArgumentOutOfRangeException or NotSupportedException;

    private ZipArchiveEntry? Find(string? key) =>
        _archive is null ? throw new ValueError("I/O operation on closed file.") : key is null ? null : _archive.GetEntry(key) ?? _archive.GetEntry(key + Suffix);

    private NDArray Read(ZipArchiveEntry entry)
    {
        try
        {
            using Stream contents = entry.Open();
            using var checking = new ChecksumStream(contents);
            NDArray array = NpyFormat.Read(checking, _mostHeaderLength);
            checking.CopyTo(Stream.Null);
            return checking.Checksum == entry.Crc32 ? array : throw new BadZipFile($"Bad CRC-32 for file {Repr.Of(entry.FullName)}");
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw new BadZipFile($"Bad data for file {Repr.Of(entry.FullName)}", error);
        }
    }
}
