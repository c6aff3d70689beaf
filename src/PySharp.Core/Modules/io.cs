namespace PySharp;

/// <summary>Python's <c>io</c>: files in memory, and text over any stream of bytes.</summary>
public static class io
{
    /// <summary>The size of a file's buffer unless <c>open</c> is given another.</summary>
    public const int DEFAULT_BUFFER_SIZE = 8192;

    /// <summary>For <c>seek</c>: count from the start.</summary>
    public const int SEEK_SET = 0;

    /// <summary>For <c>seek</c>: count from the current position.</summary>
    public const int SEEK_CUR = 1;

    /// <summary>For <c>seek</c>: count from the end.</summary>
    public const int SEEK_END = 2;

    /// <summary>A text file in memory, positioned at its start.</summary>
    public static StringIO StringIO(string? initial_value = "", string? newline = "\n") => new(initial_value, newline);

    /// <summary>A binary file in memory, positioned at its start.</summary>
    public static BytesIO BytesIO(ReadOnlySpan<byte> initial_bytes = default) => new(initial_bytes);

    /// <summary>A text file over a stream of bytes, which it closes when it is closed.</summary>
    public static TextIOWrapper TextIOWrapper(
        Stream buffer, string? encoding = null, string? errors = null, string? newline = null, bool line_buffering = false, bool write_through = false) =>
        new(buffer, encoding, errors, newline, line_buffering, write_through);
}
