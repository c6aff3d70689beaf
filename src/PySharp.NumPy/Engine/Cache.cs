using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace PySharp;

/// <summary>Hints for loops whose next addresses the processor cannot guess.</summary>
internal static unsafe class Cache
{
    public const int Line = 64;

    /// <summary>Starts to load a line. Any address will do, as a hint never faults.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Prefetch(void* address)
    {
        if (Sse.IsSupported)
            Sse.Prefetch0(address);
    }
}
