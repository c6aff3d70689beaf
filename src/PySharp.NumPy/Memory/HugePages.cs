using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>
/// Asks Linux to back a large new buffer with 2 MB pages, which take far fewer page faults to fill and fewer address
/// translations to read at random. It is only a hint: nothing depends on it, and other systems skip it.
/// </summary>
internal static unsafe class HugePages
{
    private const long PageBytes = 2 << 20;
    private const int HugePageAdvice = 14;

    private static readonly delegate* unmanaged<nint, nint, int, int> Advise =
        OperatingSystem.IsLinux() && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out nint address)
            ? (delegate* unmanaged<nint, nint, int, int>)address
            : null;

    public static void Request(Array items, long bytes)
    {
        if (bytes < 2 * PageBytes || Advise is null)
            return;

        // Only the pages that lie wholly inside the buffer.
        fixed (byte* start = &MemoryMarshal.GetArrayDataReference(items))
        {
            long first = ((long)start + PageBytes - 1) & -PageBytes, end = ((long)start + bytes) & -PageBytes;
            _ = Advise((nint)first, (nint)(end - first), HugePageAdvice);
        }
    }
}
