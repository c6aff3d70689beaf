using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// CPython closes a file when its last reference goes, so programs write <c>open(p, "w").write(s)</c> and read it back.
/// .NET has no such moment. Instead, a file that is open for writing is flushed when its path is opened again, when
/// it is collected, and when the process ends.
/// </summary>
internal static class UnclosedFiles
{
    private static readonly ConditionalWeakTable<BufferedFile, string> FullPaths = CreateTable();

    public static void Add(BufferedFile file, string fullPath) => FullPaths.Add(file, fullPath);

    public static void Remove(BufferedFile file) => FullPaths.Remove(file);

    public static void Flush(string? path)
    {
        if (string.IsNullOrWhiteSpace(path) || path.Contains('\0'))
            return;
        string? wanted = null;
        foreach ((BufferedFile file, string fullPath) in FullPaths)
        {
            if (fullPath == (wanted ??= Path.GetFullPath(path)))
                file.Rescue();
        }
    }

    private static ConditionalWeakTable<BufferedFile, string> CreateTable()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => FlushAll();
        AppDomain.CurrentDomain.UnhandledException += (_, _) => FlushAll();
        return [];
    }

    private static void FlushAll()
    {
        foreach ((BufferedFile file, _) in FullPaths)
            file.Rescue();
    }
}
