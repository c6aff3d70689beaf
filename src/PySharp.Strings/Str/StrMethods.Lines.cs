namespace PySharp;

public static partial class StrMethods
{
    /// <summary>The lines. They end at \n, \r, \r\n, \v, \f, \x1c, \x1d, \x1e, \x85, \u2028 or \u2029, and a last boundary starts no empty line.</summary>
    public static PyList<string> splitlines(this string self, bool keepends = false)
    {
        using Pieces lines = Lines.Split<char>(Self(self), keepends);
        return lines.Of(self);
    }

    /// <summary>The lines of <see cref="splitlines"/> as spans, without allocating.</summary>
    public static LineEnumerator<char> EnumerateSplitLines(this ReadOnlySpan<char> self, bool keepends = false) => new(self, keepends);
}
