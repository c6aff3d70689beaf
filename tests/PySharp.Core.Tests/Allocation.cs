namespace PySharp.Core.Tests;

internal static class Allocation
{
    /// <summary>The bytes that an action allocates once it has been run before.</summary>
    public static long Of(Action action)
    {
        action();
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
