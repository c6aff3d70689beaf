using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Python's <c>str</c> methods. Indices, lengths and widths count code points, and character classes and
/// cases follow Unicode 15.1 in every culture. All are thread-safe.
/// </summary>
public static partial class StrMethods
{
    private static string Self(string? self, [CallerMemberName] string method = "") => Require.Receiver(self, method);

    private static string Argument(string? argument, string position = "", [CallerMemberName] string method = "") =>
        argument ?? throw new TypeError($"{method}() argument{position} must be str, not None");
}
