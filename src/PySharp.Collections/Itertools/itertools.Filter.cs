namespace PySharp;

// The functions that pass on some of their input.
public static partial class itertools
{
    private const string IsliceBounds = "for islice() must be None or an integer: 0 <= x <= sys.maxsize.";

    /// <summary>The items whose selectors are true.</summary>
    public static PyIterator<T> compress<T, TSelector>(IEnumerable<T> data, IEnumerable<TSelector> selectors) =>
        Named(Builtins.zip(data, selectors).Where(pair => PyValue.From(pair.Item2).IsTrue).Select(pair => pair.Item1));

    /// <summary>The items from the first that fails the test.</summary>
    public static PyIterator<T> dropwhile<T>(Func<T, bool> predicate, IEnumerable<T> iterable) => Named(Opened(iterable).SkipWhile(Require.Callable(predicate)));

    /// <summary>The items before the first that fails the test. That one is read and lost.</summary>
    public static PyIterator<T> takewhile<T>(Func<T, bool> predicate, IEnumerable<T> iterable) => Named(Opened(iterable).TakeWhile(Require.Callable(predicate)));

    /// <summary>The items that fail a test. With null for the test, the false ones.</summary>
    public static PyIterator<T> filterfalse<T>(Func<T, bool>? function, IEnumerable<T> iterable) =>
        Named(Opened(iterable).Where(item => !(function?.Invoke(item) ?? PyValue.From(item).IsTrue)));

    /// <summary>The items before position <paramref name="stop"/>, or all for null.</summary>
    public static PyIterator<T> islice<T>(IEnumerable<T> iterable, long? stop) => islice(iterable, 0, stop);

    /// <summary>The items that a slice picks. It reads no further than <paramref name="stop"/>, or <paramref name="start"/> if that is later.</summary>
    public static PyIterator<T> islice<T>(IEnumerable<T> iterable, long? start, long? stop, long? step = 1)
    {
        if (stop < 0 || start < 0)
            throw new ValueError($"{(stop == -1 ? "Stop argument" : "Indices")} {IsliceBounds}");
        if (step < 1)
            throw new ValueError("Step for islice() must be a positive integer or None.");
        return Named(Picked(Start(iterable), start ?? 0, Math.Max(start ?? 0, stop ?? long.MaxValue), step ?? 1));

        static IEnumerable<T> Picked(IEnumerator<T> source, long toSkip, long toRead, long step)
        {
            using (source)
            {
                for (; toRead > 0 && source.MoveNext(); toRead--)
                {
                    if (toSkip == 0)
                        yield return source.Current;
                    toSkip = (toSkip == 0 ? step : toSkip) - 1;
                }
            }
        }
    }

    /// <summary>One pass over the items that begins now, as Python's does, and closes the input when it ends.</summary>
    private static IEnumerable<T> Opened<T>(IEnumerable<T> iterable)
    {
        return Rest(Start(iterable));

        static IEnumerable<T> Rest(IEnumerator<T> source)
        {
            using (source)
            {
                while (source.MoveNext())
                    yield return source.Current;
            }
        }
    }
}
