using static PySharp.Builtins;

namespace PySharp.Cli.Learn;

internal static class SequenceLessons
{
    public static Lesson[] All =>
    [
        new(
            "slice-bounds",
            "Slices clamp their bounds",
            "A Python slice never fails: bounds past either end are moved to it, and a negative bound counts from the end. A C# range"
                + " throws instead, and has no step.",
            Python: """
                xs = [10, 20, 30, 40]
                print(xs[2:100], xs[3:1], xs[::-2])
                print(slice(2, 100).indices(len(xs)))
                """,
            Obvious: new(() =>
            {
                int[] xs = [10, 20, 30, 40];
                try { _ = xs[2..100]; }
                catch (ArgumentOutOfRangeException error) { Console.WriteLine(error.GetType().Name); }
            }),
            Ported: new(() =>
            {
                PyList<int> xs = [10, 20, 30, 40];
                print(xs[2..100], xs[3..1], xs[slice(null, null, -2)]);
                print(slice(2, 100).indices(len(xs)));
            })),
        new(
            "slice-assignment",
            "Assigning to a slice resizes the list",
            "A plain slice is replaced by any number of items; one with a step needs exactly as many as it picks. In C#, a range of "
                + "an array is a copy, so writing to it changes nothing.",
            Python: """
                xs = [0, 1, 2, 3, 4]
                xs[1:4] = [9]
                xs[::2] = [7, 8]
                print(xs)
                """,
            Obvious: new(() =>
            {
                int[] xs = [0, 1, 2, 3, 4];
                new[] { 9 }.CopyTo(xs[1..4], 0);
                Console.WriteLine(string.Join(", ", xs));
            }),
            Ported: new(() =>
            {
                PyList<int> xs = [0, 1, 2, 3, 4];
                xs[1..4] = [9];
                xs[slice(null, null, 2)] = [7, 8];
                print(xs);
            })),
        new(
            "full-slice",
            "[:] copies a list but not an array",
            "The same two characters make a new list, but only a new view of a NumPy array. A C# array behaves as the list does, so "
                + "ported array code silently stops writing through.",
            Python: """
                import numpy as np
                xs, a = [1, 2, 3], np.array([1, 2, 3])
                xs[:][0] = 99
                a[:][0] = 99
                print(xs, a)
                """,
            Obvious: new(() =>
            {
                int[] a = [1, 2, 3];
                a[..][0] = 99;
                Console.WriteLine(string.Join(", ", a));
            }),
            Ported: new(() =>
            {
                PyList<int> xs = [1, 2, 3];
                NDArray a = np.array([1, 2, 3]);
                xs[..][0] = 99;
                a[..][0] = 99;
                print(xs, a);
            })),
        new(
            "views",
            "Slices are views, index arrays are copies",
            "A slice is an offset and a stride into the same memory. A list of positions cannot be said that way, so NumPy copies, "
                + "even when it picks the very same cells. LINQ always copies.",
            Python: """
                import numpy as np
                a = np.arange(6)
                view, picked = a[::2], a[[0, 2, 4]]
                view[1] = -1
                picked[2] = -2
                print(a, np.shares_memory(a, view), np.shares_memory(a, picked))
                """,
            Obvious: new(() =>
            {
                int[] a = [0, 1, 2, 3, 4, 5];
                int[] view = a.Where((_, i) => i % 2 == 0).ToArray();
                view[1] = -1;
                Console.WriteLine(string.Join(", ", a));
            }),
            Ported: new(() =>
            {
                NDArray a = np.arange(6);
                var (view, picked) = (a["::2"], a[[0, 2, 4]]);
                view[1] = -1;
                picked[2] = -2;
                print(a, np.shares_memory(a, view), np.shares_memory(a, picked));
            })),
        new(
            "copies",
            "Assignment, shallow copy and deep copy",
            "Assignment copies nothing, a shallow copy shares the items, and a deep copy shares nothing with the original, yet keeps "
                + "two references to one object as one. Copying level by level in C# splits them.",
            Python: """
                import copy
                row = [1]
                grid = [row, row]
                alias, shallow, deep = grid, copy.copy(grid), copy.deepcopy(grid)
                row.append(2)
                grid.pop()
                deep[0].append(3)
                print(alias, shallow, deep)
                """,
            Obvious: new(() =>
            {
                List<int> row = [1];
                List<List<int>> grid = [row, row];
                var deep = grid.Select(inner => inner.ToList()).ToList();
                deep[0].Add(3);
                Console.WriteLine(repr(deep));
            }),
            Ported: new(() =>
            {
                PyList<int> row = [1];
                PyList<PyList<int>> grid = [row, row];
                var (alias, shallow, deep) = (grid, copy.copy(grid), copy.deepcopy(grid));
                row.append(2);
                grid.pop();
                deep[0].append(3);
                print(alias, shallow, deep);
            })),
    ];
}
