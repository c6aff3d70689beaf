using static System.FormattableString;

namespace PySharp;

/// <summary>The operating system refused an operation. <see cref="Exception.InnerException"/> holds .NET's exception, if there was one.</summary>
public class OSError : PyException
{
    /// <summary>Creates the exception from a message alone.</summary>
    public OSError(string? message = null, Exception? cause = null)
        : base(message, cause)
    {
    }

    /// <summary>Creates the exception from an error number, its text and the file concerned.</summary>
    public OSError(int errno, string strerror, string? filename = null, Exception? cause = null)
        : base(Invariant($"[Errno {errno}] {strerror}") + (filename is null ? "" : ": " + Repr.Of(filename)), [errno, strerror], cause) =>
        (this.errno, this.strerror, this.filename) = (errno, strerror, filename);

    /// <summary>The error number, such as 2 for a missing file.</summary>
    public int? errno { get; }

    /// <summary>The text for <see cref="errno"/>.</summary>
    public string? strerror { get; }

    /// <summary>The path, as it was given.</summary>
    public string? filename { get; }
}

/// <summary>Python's <c>io.UnsupportedOperation</c>: a file cannot do what was asked, such as write when it is open for reading.</summary>
public class UnsupportedOperation(string? message = null, Exception? cause = null) : OSError(message, cause);

/// <summary>An operation would have to wait.</summary>
public class BlockingIOError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public BlockingIOError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public BlockingIOError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>An operation on a child process failed.</summary>
public class ChildProcessError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public ChildProcessError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public ChildProcessError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>The base of errors in a connection or a pipe.</summary>
public class ConnectionError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public ConnectionError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public ConnectionError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>The other end of a pipe is closed.</summary>
public class BrokenPipeError : ConnectionError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public BrokenPipeError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public BrokenPipeError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>The peer aborted a connection.</summary>
public class ConnectionAbortedError : ConnectionError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public ConnectionAbortedError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public ConnectionAbortedError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>The peer refused a connection.</summary>
public class ConnectionRefusedError : ConnectionError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public ConnectionRefusedError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public ConnectionRefusedError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>The peer reset a connection.</summary>
public class ConnectionResetError : ConnectionError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public ConnectionResetError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public ConnectionResetError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>A file that was to be created exists.</summary>
public class FileExistsError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public FileExistsError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public FileExistsError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>A file or directory does not exist.</summary>
public class FileNotFoundError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public FileNotFoundError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public FileNotFoundError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>A signal interrupted a system call.</summary>
public class InterruptedError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public InterruptedError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public InterruptedError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>A path names a directory where a file is needed.</summary>
public class IsADirectoryError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public IsADirectoryError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public IsADirectoryError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>A path goes through something that is not a directory.</summary>
public class NotADirectoryError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public NotADirectoryError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public NotADirectoryError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>The process lacks the right to do something.</summary>
public class PermissionError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public PermissionError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public PermissionError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>A process does not exist.</summary>
public class ProcessLookupError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public ProcessLookupError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public ProcessLookupError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}

/// <summary>An operation ran out of time.</summary>
public class TimeoutError : OSError
{
    /// <inheritdoc cref="OSError(string, Exception)"/>
    public TimeoutError(string? message = null, Exception? cause = null) : base(message, cause) { }

    /// <inheritdoc cref="OSError(int, string, string, Exception)"/>
    public TimeoutError(int errno, string strerror, string? filename = null, Exception? cause = null) : base(errno, strerror, filename, cause) { }
}
