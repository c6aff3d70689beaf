using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace PySharp;

/// <summary>
/// A text file with Python's methods. Sizes count code points. It is a <see cref="TextReader"/>, converts to a
/// <see cref="TextWriter"/>, and iterating it gives its lines. Disposing closes it. It is not thread-safe.
/// </summary>
public abstract partial class TextIOBase : TextReader, IEnumerable<string>, IPyObject
{
    private TextFileWriter? _writer;

    internal TextIOBase()
    {
    }

    /// <summary>Whether the file has been closed.</summary>
    public abstract bool closed { get; }

    /// <summary>The line ends met so far, in universal newlines mode: None, a str, or a tuple of them.</summary>
    public abstract PyValue newlines { get; }

    string IPyObject.TypeName => "_io." + GetType().Name;

    /// <summary>The file as a writer, for <c>print(x, file: f)</c> and for .NET's APIs. Disposing the writer closes the file.</summary>
    [return: NotNullIfNotNull(nameof(file))]
    public static implicit operator TextWriter?(TextIOBase? file) => file is null ? null : file._writer ??= new TextFileWriter(file);

    /// <summary>Reads up to <paramref name="size"/> characters, fewer only at the end. By default, all the rest.</summary>
    public string read(long? size = -1)
    {
        CheckReadable();
        return size >= 0 ? Scan(size.Value, toLineEnd: false) : ReadRest();
    }

    /// <summary>Reads through the next line end, or at most <paramref name="size"/> characters. It is empty only at the end of the file.</summary>
    public string readline(long? size = -1)
    {
        CheckReadable();
        return Scan(size >= 0 ? size.Value : Unlimited, toLineEnd: true);
    }

    /// <summary>The remaining lines, or with a positive <paramref name="hint"/> about that many characters of them.</summary>
    public PyList<string> readlines(long? hint = -1) => FileRules.ReadLines(this, hint, CodePoints.Length);

    /// <summary>Writes the text and returns its length.</summary>
    public int write(string text)
    {
        if (text is null)
            throw new TypeError(this is StringIO ? "string argument expected, got 'NoneType'" : "write() argument must be str, not None");
        _writer?.Release();
        WriteText(text);
        return CodePoints.Length(text.AsSpan());
    }

    /// <summary>Writes each item. No line ends are added.</summary>
    public void writelines(IEnumerable<string> lines)
    {
        if (closed)
            throw FileRules.Closed();
        foreach (string line in Require.Iterable(lines))
            write(line);
    }

    /// <summary>Moves to a position that <see cref="tell"/> gave, or with <c>seek(0, 2)</c> to the end. Returns the new position.</summary>
    public abstract long seek(long cookie, int whence = 0);

    /// <summary>The current position, to pass to <see cref="seek"/>.</summary>
    public abstract long tell();

    /// <summary>Cuts the file at a position, by default the current one, and returns it.</summary>
    public abstract long truncate(long? pos = null);

    /// <summary>Hands what has been written to the operating system.</summary>
    public abstract void flush();

    /// <summary>Flushes and closes the file. Closing again does nothing.</summary>
    public void close() => Dispose();

    /// <summary>Whether the file can be read.</summary>
    public abstract bool readable();

    /// <summary>Whether the file can be written.</summary>
    public abstract bool writable();

    /// <summary>Whether the file allows <see cref="seek"/>.</summary>
    public abstract bool seekable();

    /// <summary>Iterates the remaining lines, each with its line end.</summary>
    public IEnumerator<string> GetEnumerator()
    {
        return closed ? throw FileRules.Closed() : Lines();

        IEnumerator<string> Lines()
        {
            while (readline() is { Length: > 0 } line)
                yield return line;
        }
    }

    /// <inheritdoc/>
    public override int Peek()
    {
        CheckReadable();
        return Available() is [var next, ..] ? next == '\r' && Translates ? '\n' : next : -1;
    }

    /// <inheritdoc/>
    public override int Read()
    {
        char next = '\0';
        return Read(new Span<char>(ref next)) == 0 ? -1 : next;
    }

    /// <inheritdoc/>
    public override int Read(char[] buffer, int index, int count) => Read(buffer.AsSpan(index, count));

    /// <inheritdoc/>
    public override int Read(Span<char> buffer)
    {
        CheckReadable();
        return buffer.IsEmpty ? 0 : CopyAvailable(buffer);
    }

    /// <summary>The next line without its line end, or null at the end of the file.</summary>
    public override string? ReadLine() => readline() switch
    {
        "" => null,
        [.. var line, '\r', '\n'] => line,
        [.. var line, '\r' or '\n'] => line,
        var line => line,
    };

    /// <inheritdoc/>
    public override string ReadToEnd() => read();

    /// <inheritdoc/>
    public override void Close() => Dispose();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    string IPyObject.Repr() => ToString()!;

    internal abstract void WriteText(ReadOnlySpan<char> text);

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        try
        {
            _writer?.Release();
        }
        finally
        {
            CloseFile();
            base.Dispose(disposing);
        }
    }

    private protected abstract void CloseFile();

    private protected abstract void CheckReadable();

    private protected abstract string ReadRest();
}
