using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Python's <c>itertools</c> module. Every function checks its arguments at once, and returns an iterator that is
/// lazy, reads its input once and gives each item once. An iterator is not thread-safe.
/// </summary>
public static partial class itertools
{
    /// <summary>The numbers from <paramref name="start"/> on. Past an int's range it raises <see cref="OverflowError"/>.</summary>
    [OverloadResolutionPriority(3)]
    public static PyIterator<int> count(int start = 0, int step = 1) => Counting(start, step);

    /// <summary>The numbers from <paramref name="start"/> on. Past a long's range it raises <see cref="OverflowError"/>.</summary>
    [OverloadResolutionPriority(2)]
    public static PyIterator<long> count(long start = 0, long step = 1) => Counting(start, step);

    /// <summary>The numbers from <paramref name="start"/> on, by repeated addition.</summary>
    [OverloadResolutionPriority(1)]
    public static PyIterator<double> count(double start = 0, double step = 1) => Counting(start, step);

    /// <summary>The numbers from <paramref name="start"/> on, of any type and size.</summary>
    public static PyIterator<PyValue> count(PyValue start, PyValue step)
    {
        if (!start.IsNumber || !step.IsNumber)
            throw new TypeError("a number is required");

        // Counting by ones from a bool starts at its int.
        return Counting(step.IsInteger && step == 1 ? +start : start, step);
    }

    /// <inheritdoc cref="count(PyValue, PyValue)"/>
    public static PyIterator<PyValue> count(PyValue start) => count(start, (PyValue)1);

    /// <summary>The items, and then a saved copy of them over and over.</summary>
    public static PyIterator<T> cycle<T>(IEnumerable<T> iterable)
    {
        return Named(Rounds(Start(iterable)));

        static IEnumerable<T> Rounds(IEnumerator<T> source)
        {
            List<T> saved = [];
            using (source)
            {
                while (source.MoveNext())
                {
                    saved.Add(source.Current);
                    yield return source.Current;
                }
            }

            for (int i = 0; saved.Count > 0; i = (i + 1) % saved.Count)
                yield return saved[i];
        }
    }

    /// <summary>The object so many times, or without end.</summary>
    public static PyIterator<T> repeat<T>(T @object, long? times = null)
    {
        return Named(Repeats());

        IEnumerable<T> Repeats()
        {
            for (long done = 0; times is null || done < times; done++)
                yield return @object;
        }
    }

    private static PyIterator<T> Counting<T>(T start, T step)
    {
        return Named(Steps(), "count");

        IEnumerable<T> Steps()
        {
            for (T number = start; ; number = Plus(number, step))
                yield return number;
        }
    }

    /// <summary>Python's <c>+</c>, for a result that must still be a <typeparamref name="T"/>.</summary>
    private static T Plus<T>(T left, T right)
    {
        if (typeof(T) == typeof(int) && (long)(int)(object)left! + (int)(object)right! is var wide && wide == (int)wide)
            return (T)(object)(int)wide;
        PyValue sum = PyValue.From(left) + PyValue.From(right);
        return sum.TryGet(out T? typed) ? typed!
            : sum.Kind == PyKind.Int && left is not bool ? throw new OverflowError($"{Repr.Of(sum)} does not fit {Foreign.NameOf(typeof(T))}")
            : sum.As<T>();
    }

    private static IEnumerator<T> Start<T>(IEnumerable<T> iterable) => Require.Iterable(iterable).GetEnumerator();

    private static PyIterator<T> Named<T>(IEnumerable<T> items, [CallerMemberName] string function = "") => new(items, "itertools." + function);
}
