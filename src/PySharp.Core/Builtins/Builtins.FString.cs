namespace PySharp;

public static partial class Builtins
{
    /// <summary>Python's f-string: <c>f($"{price:>10,.2f}")</c> formats each hole as <see cref="format(PyValue, string)"/> does.</summary>
    public static string f(ref FStringHandler text) => text.ToStringAndClear();
}
