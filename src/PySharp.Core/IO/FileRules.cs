namespace PySharp;

/// <summary>What text and binary files have in common. They share no base class, as one is a reader and the other a stream.</summary>
internal static class FileRules
{
    /// <summary>Python's text ends in a full stop for some operations and not for others.</summary>
    public static ValueError Closed(bool fullStop = true) => new(fullStop ? "I/O operation on closed file." : "I/O operation on closed file");

    public static ValueError BadWhence(int whence, string invalid = "invalid") => new(FormattableString.Invariant($"{invalid} whence ({whence}, should be 0, 1 or 2)"));

    /// <summary>Takes lines until their total length passes a positive hint.</summary>
    public static PyList<T> ReadLines<T>(IEnumerable<T> lines, long? hint, Func<T, int> length)
    {
        PyList<T> result = [];
        long total = 0;
        foreach (T line in lines)
        {
            result.append(line);
            if (hint > 0 && (total += length(line)) > hint)
                break;
        }

        return result;
    }

    /// <summary>Makes room for <paramref name="needed"/> items, with some to spare so that appending stays linear.</summary>
    public static void Reserve<T>(ref T[] items, Int128 needed)
    {
        if (needed > items.Length)
            Array.Resize(ref items, (int)Math.Clamp(2L * items.Length, Require.ArrayLength(needed), Array.MaxLength));
    }
}
