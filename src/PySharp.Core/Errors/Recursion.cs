using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>The one depth guard. A .NET stack overflow cannot be caught, so every recursive walk goes through here.</summary>
internal static class Recursion
{
    public const string InComparison = " in comparison";
    public const string InRepr = " while getting the repr of an object";
    public const string InHash = " while hashing an object";

    [ThreadStatic]
    private static int t_depth;

    public static int Limit { get; set; } = 1000;

    /// <summary>For code that counts its own depth. The outermost container is depth 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Check(int depth, string where = "")
    {
        if (depth > Limit || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
            Throw(where);
    }

    /// <summary>For walks that pass through user code and so cannot carry a depth. Dispose the result.</summary>
    public static Scope Enter(string where = "")
    {
        ref int depth = ref t_depth;
        Check(depth + 1, where);
        depth++;
        return new Scope(ref depth);
    }

    private static void Throw(string where) => throw new RecursionError("maximum recursion depth exceeded" + where);

    internal readonly ref struct Scope(ref int depth)
    {
        private readonly ref int _depth = ref depth;

        public void Dispose() => _depth--;
    }
}
