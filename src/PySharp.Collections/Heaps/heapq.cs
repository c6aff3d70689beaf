using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>
/// Python's <c>heapq</c> module. A heap is a <see cref="PyList{T}"/> or a <see cref="List{T}"/> whose smallest item,
/// by Python's <c>&lt;</c>, is at index 0.
/// </summary>
public static partial class heapq
{
    /// <summary>Turns a list into a heap, in linear time.</summary>
    public static void heapify<T>(IList<T> heap) => Heap.Build(Items(heap, "argument"), default(NaturalOrder<T>));

    /// <summary>Adds an item.</summary>
    public static void heappush<T>(IList<T> heap, T item)
    {
        int end = Items(heap).Length;
        heap.Add(item);
        Heap.Lift(Items(heap), 0, end, default(NaturalOrder<T>));
    }

    /// <summary>Removes and returns the smallest item.</summary>
    /// <exception cref="IndexError">The heap is empty.</exception>
    public static T heappop<T>(IList<T> heap)
    {
        Span<T> items = Items(heap, "argument");
        T last = items[Indexing.Resolve(-1, items.Length, "")];
        heap.RemoveAt(items.Length - 1);
        return items.Length == 1 ? last : ReplaceTop(items[..^1], last);
    }

    /// <summary>Removes and returns the smallest item, and then adds another.</summary>
    /// <exception cref="IndexError">The heap is empty.</exception>
    public static T heapreplace<T>(IList<T> heap, T item) => ReplaceTop(Items(heap), item);

    /// <summary>Adds an item, and then removes and returns the smallest.</summary>
    public static T heappushpop<T>(IList<T> heap, T item) => Items(heap) is [var top, ..] && Comparison.Less(top, item) ? ReplaceTop(Items(heap), item) : item;

    private static T ReplaceTop<T>(Span<T> heap, T item)
    {
        T top = heap[Indexing.Resolve(0, heap.Length, "")];
        heap[0] = item;
        Heap.Settle(heap, 0, default(NaturalOrder<T>));
        return top;
    }

    private static Span<T> Items<T>(IList<T> heap, string argument = "argument 1", [CallerMemberName] string function = "") => heap switch
    {
        PyList<T> list => list.AsSpan(),
        List<T> list => CollectionsMarshal.AsSpan(list),
        _ => throw NotAList(heap, argument, function),
    };

    private static TypeError NotAList(object? heap, string argument, string function) =>
        new($"{function}() {argument} must be list, not {(heap is null ? "None" : heap is PyObject own ? own.TypeName : Foreign.NameOf(heap.GetType()))}");
}
