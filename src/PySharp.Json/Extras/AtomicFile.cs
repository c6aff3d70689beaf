namespace PySharp;

/// <summary>Replaces a file all at once or not at all, by writing another beside it and renaming that.</summary>
internal static class AtomicFile
{
    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            // Opening the old file first gives Python's error for a folder, or for a file that may not be written.
            UnixFileMode? mode = null;
            using (FileStream? old = OpenIfThere(path))
            {
                if (old is not null && !IsRegular(old))
                {
                    write(old);
                    return;
                }

                if (old is not null && !OperatingSystem.IsWindows())
                    mode = File.GetUnixFileMode(old.SafeFileHandle);
            }

            var file = new FileInfo(path);
            Replace(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName, mode, write);
        }
        catch (Exception error) when (SystemErrors.IsFailure(error))
        {
            throw SystemErrors.Translate(error, path);
        }
    }

    private static FileStream? OpenIfThere(string path)
    {
        try
        {
            return SystemErrors.OpenFile(path, FileMode.Open, FileAccess.Write);
        }
        catch (FileNotFoundError) when (path.Length > 0)
        {
            return null;
        }
    }

    // A pipe or a device must be written to, not replaced. .NET does not tell a file's type, but they cannot be resized.
    private static bool IsRegular(FileStream file)
    {
        try
        {
            if (file.CanSeek && file.Length == 0)
                file.SetLength(0);
            return file.CanSeek;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static void Replace(string target, UnixFileMode? mode, Action<Stream> write)
    {
        string temporary = Path.Join(Path.GetDirectoryName(target), $".{Path.GetRandomFileName()}.tmp");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = mode;
        var file = new FileStream(temporary, options);
        try
        {
            using (file)
            {
                // The umask has had its say in the mode so far.
                if (mode is { } exact && !OperatingSystem.IsWindows())
                    File.SetUnixFileMode(file.SafeFileHandle, exact);
                write(file);
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: true);
        }
        catch
        {
            File.Delete(temporary);
            throw;
        }
    }
}
