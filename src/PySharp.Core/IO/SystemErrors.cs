using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>Turns the failures of .NET's file APIs into the <see cref="OSError"/> that Python raises.</summary>
internal static class SystemErrors
{
    private const int NotPermitted = 1, NoSuchFile = 2, InputOutput = 5, Denied = 13, Exists = 17, NotADirectory = 20, IsADirectory = 21;
    private const int Invalid = 22, NoSpace = 28, BrokenPipe = 32, NameTooLong = 36;

    public static bool IsFailure(Exception error) => error is IOException or UnauthorizedAccessException;

    public static OSError InvalidArgument() => Create(Invalid, null, null);

    public static OSError Translate(Exception error, string? path = null) => Create(NumberOf(error, path), path, error);

    /// <summary>Opens a file without a buffer and, as Python does, without locking anyone out.</summary>
    public static FileStream OpenFile(string? path, FileMode mode, FileAccess access)
    {
        if (path is null)
            throw new TypeError("expected str, bytes or os.PathLike object, not NoneType");
        if (path.Contains('\0'))
            throw new ValueError("embedded null byte");
        try
        {
            return new FileStream(path, mode, access, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception error) when (IsFailure(error) || error is ArgumentException)
        {
            throw Translate(error, path);
        }
    }

    // .NET folds several error numbers into one exception type, so the file system is asked which it was.
    private static int NumberOf(Exception error, string? path) => error switch
    {
        ArgumentException => NoSuchFile,
        FileNotFoundException or DirectoryNotFoundException => PassesThroughFile(path) ? NotADirectory : NoSuchFile,
        PathTooLongException => NameTooLong,
        UnauthorizedAccessException when Directory.Exists(path) && !OperatingSystem.IsWindows() => IsADirectory,
        UnauthorizedAccessException => error.InnerException?.HResult == NotPermitted ? NotPermitted : Denied,
        { HResult: > 0 and < 256 } => error.HResult,

        // Windows error codes.
        _ => (uint)error.HResult switch
        {
            0x80070020 or 0x80070021 => Denied,
            0x80070050 or 0x800700B7 => Exists,
            0x80070027 or 0x80070070 => NoSpace,
            0x8007006D or 0x800700E8 => BrokenPipe,
            0x80070057 or 0x8007007B => Invalid,
            _ => InputOutput,
        },
    };

    private static bool PassesThroughFile(string? path)
    {
        while (!string.IsNullOrEmpty(path = Path.GetDirectoryName(path)))
        {
            if (File.Exists(path))
                return !OperatingSystem.IsWindows();
        }

        return false;
    }

    private static OSError Create(int number, string? path, Exception? cause) => number switch
    {
        NotPermitted => new PermissionError(number, "Operation not permitted", path, cause),
        NoSuchFile => new FileNotFoundError(number, "No such file or directory", path, cause),
        InputOutput => new OSError(number, "Input/output error", path, cause),
        Denied => new PermissionError(number, "Permission denied", path, cause),
        Exists => new FileExistsError(number, "File exists", path, cause),
        NotADirectory => new NotADirectoryError(number, "Not a directory", path, cause),
        IsADirectory => new IsADirectoryError(number, "Is a directory", path, cause),
        Invalid => new OSError(number, "Invalid argument", path, cause),
        NoSpace => new OSError(number, "No space left on device", path, cause),
        BrokenPipe => new BrokenPipeError(number, "Broken pipe", path, cause),
        NameTooLong when cause is PathTooLongException => new OSError(number, "File name too long", path, cause),
        _ => new OSError(number, Marshal.GetPInvokeErrorMessage(number), path, cause),
    };
}
