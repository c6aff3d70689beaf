namespace PySharp;

/// <summary>The parts of Python's <c>sys</c> that a port needs. The limits apply to the whole process.</summary>
public static class sys
{
    /// <summary>The largest index that Python accepts.</summary>
    public const long maxsize = long.MaxValue;

    /// <summary>Standard output, for <c>print(..., file: sys.stdout)</c>.</summary>
    public static TextWriter stdout => Console.Out;

    /// <summary>Standard error.</summary>
    public static TextWriter stderr => Console.Error;

    /// <summary>The deepest nesting that parsing, dumping, repr, comparison and hashing accept. 1,000 by default.</summary>
    public static int getrecursionlimit() => Recursion.Limit;

    /// <summary>Sets the nesting limit. Whatever it is, a nearly full stack raises <see cref="RecursionError"/> too.</summary>
    public static void setrecursionlimit(int limit) =>
        Recursion.Limit = limit >= 1 ? limit : throw new ValueError("recursion limit must be greater or equal than 1");

    /// <summary>The most decimal digits that an int may have as text. 4,300 by default; 0 means no limit.</summary>
    public static int get_int_max_str_digits() => IntText.MaxDigits;

    /// <summary>Sets the digit limit, which keeps a huge number in untrusted text from taking quadratic time.</summary>
    public static void set_int_max_str_digits(int maxdigits) =>
        IntText.MaxDigits = maxdigits is 0 or >= 640 ? maxdigits : throw new ValueError("maxdigits must be 0 or larger than 640");
}
