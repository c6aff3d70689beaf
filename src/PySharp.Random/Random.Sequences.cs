using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

public sealed partial class random
{
    public partial class Random
    {
        /// <summary>One item.</summary>
        /// <exception cref="IndexError">The sequence is empty.</exception>
        public T choice<T>(IEnumerable<T> seq)
        {
            var items = new Population<T>(seq);
            return items.Count > 0 ? items[IndexBelow(items.Count)] : throw new IndexError("Cannot choose from an empty sequence");
        }

        /// <summary>One character.</summary>
        public string choice(string seq) => choice(Characters(seq));

        /// <summary><paramref name="k"/> items, with replacement, by relative or cumulative weights if given.</summary>
        public PyList<T> choices<T>(
            IEnumerable<T> population, IEnumerable<double>? weights = null, KeywordOnly _ = default, IEnumerable<double>? cum_weights = null, int k = 1) =>
            choices<T, double>(population, weights, _, cum_weights, k);

        /// <inheritdoc cref="choices{T}(IEnumerable{T}, IEnumerable{double}, KeywordOnly, IEnumerable{double}, int)"/>
        public PyList<string> choices(
            string population, IEnumerable<double>? weights = null, KeywordOnly _ = default, IEnumerable<double>? cum_weights = null, int k = 1) =>
            choices<double>(population, weights, _, cum_weights, k);

        /// <inheritdoc cref="choices{T}(IEnumerable{T}, IEnumerable{double}, KeywordOnly, IEnumerable{double}, int)"/>
        public PyList<string> choices<TWeight>(
            string population, IEnumerable<TWeight>? weights = null, KeywordOnly _ = default, IEnumerable<TWeight>? cum_weights = null, int k = 1) =>
            choices(Characters(population), weights, _, cum_weights, k);

        /// <inheritdoc cref="choices{T}(IEnumerable{T}, IEnumerable{double}, KeywordOnly, IEnumerable{double}, int)"/>
        public PyList<T> choices<T, TWeight>(
            IEnumerable<T> population, IEnumerable<TWeight>? weights = null, KeywordOnly _ = default, IEnumerable<TWeight>? cum_weights = null, int k = 1)
        {
            var items = new Population<T>(population);
            double[]? edges = (weights, cum_weights) switch
            {
                (null, null) => null,
                (not null, not null) => throw new TypeError("Cannot specify both weights and cumulative weights"),
                (not null, _) => [.. RunningTotals(weights).Select(total => (double)total)],
                _ => [.. cum_weights.Select(total => (double)PyValue.From(total))],
            };
            if (edges is not null)
                CheckEdges(edges, items.Count);
            var picked = new T[Require.ArrayLength(Math.Max(k, 0))];
            for (int i = 0; i < picked.Length; i++)
                picked[i] = items[edges is null ? (long)(random() * items.Count) : Draws.CountUpTo<double>(edges.AsSpan(..^1), random() * edges[^1])];
            return PyList<T>.Own(picked);
        }

        /// <summary><paramref name="k"/> items, without replacement. <paramref name="counts"/> says how many of each there are.</summary>
        public PyList<T> sample<T>(IEnumerable<T> population, int k, KeywordOnly _ = default, IEnumerable<int>? counts = null)
        {
            PyValue source = PyValue.From(population);
            if (source.Kind is < PyKind.Str or PyKind.Dict or PyKind.Set or PyKind.FrozenSet || (source.Reference is PyObject { IsSetLike: true }))
                throw new TypeError("Population must be a sequence.  For dicts or sets, use sorted(d).");
            var items = new Population<T>(population);
            long[]? ends = counts is null ? null : [.. RunningTotals(counts).Select(total => (long)total)];
            if (ends is not null && ends.Length != items.Count)
                throw new ValueError("The number of counts does not match the population");
            long size = ends?.LastOrDefault() ?? items.Count;
            if (size < 0)
                throw new ValueError("Counts must be non-negative");
            return PyList<T>.Own(Array.ConvertAll(DistinctBelow(size, k), at => items[ends is null ? at : Draws.CountUpTo<long>(ends.AsSpan(..^1), at)]));
        }

        /// <summary><paramref name="k"/> characters, without replacement.</summary>
        public PyList<string> sample(string population, int k, KeywordOnly _ = default, IEnumerable<int>? counts = null) =>
            sample(Characters(population), k, _, counts);

        /// <summary>Shuffles in place.</summary>
        [OverloadResolutionPriority(1)]
        public void shuffle<T>(IList<T> x)
        {
            if (x is PyList<T> list)
                Shuffle(list.AsSpan());
            else if (x is List<T> plain)
                Shuffle(CollectionsMarshal.AsSpan(plain));
            else if (x is T[] array && array.GetType() == typeof(T[]))
                Shuffle(array.AsSpan());
            else
                Shuffle(Draws.ShuffleLength(x), (i, j) => (x[i], x[j]) = (x[j], x[i]));
        }

        /// <inheritdoc cref="shuffle{T}(IList{T})"/>
        public void shuffle(PyValue x) => Shuffle(Builtins.len(x), (i, j) => (x[i], x[j]) = (x[j], x[i]));

        private static Characters Characters(string text) => text is null ? null! : new(text);

        private static IEnumerable<PyValue> RunningTotals<T>(IEnumerable<T> amounts)
        {
            PyValue? total = null;
            foreach (PyValue amount in amounts.Select(PyValue.From))
                yield return (total = total is { } sum ? sum + amount : amount).Value;
        }

        private static void CheckEdges(double[] edges, long count)
        {
            if (edges.Length != count)
                throw new ValueError("The number of weights does not match the population");
            if (count == 0)
                throw new IndexError("list index out of range");
            if (edges[^1] <= 0)
                throw new ValueError("Total of weights must be greater than zero");
            if (!double.IsFinite(edges[^1]))
                throw new ValueError("Total of weights must be finite");
        }

        /// <summary>
        /// The largest population that Python samples by removing from a pool. Above it, Python redraws repeats instead.
        /// The two use the generator differently, so the switch must come at the same size.
        /// </summary>
        private static long PoolLimit(int k)
        {
            long table = 1;
            while (table < 3L * k)
                table *= 4;
            return k > 5 ? 21 + table : 21;
        }

        private long[] DistinctBelow(long size, int k)
        {
            if (k < 0 || k > size)
                throw new ValueError("Sample larger than population or is negative");
            var picked = new long[k];
            if (size > PoolLimit(k))
            {
                var taken = new HashSet<long>(k);
                while (taken.Count < k)
                {
                    long at = IndexBelow(size);
                    picked[taken.Count] = at;
                    taken.Add(at);
                }

                return picked;
            }

            int[] pool = [.. Enumerable.Range(0, Require.ArrayLength(size))];
            for (int i = 0; i < k; i++)
            {
                long at = IndexBelow(size - i);
                (picked[i], pool[at]) = (pool[at], pool[size - i - 1]);
            }

            return picked;
        }

        private void Shuffle<T>(Span<T> items)
        {
            for (int last = items.Length - 1; last > 0; last--)
            {
                int other = (int)IndexBelow(last + 1);
                (items[last], items[other]) = (items[other], items[last]);
            }
        }

        private void Shuffle(int count, Action<int, int> swap)
        {
            for (int last = count - 1; last > 0; last--)
                swap(last, (int)IndexBelow(last + 1));
        }
    }
}
