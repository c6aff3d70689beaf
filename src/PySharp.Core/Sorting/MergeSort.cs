namespace PySharp;

internal interface IOrder<in T>
{
    bool Less(T left, T right);
}

/// <summary>
/// A stable merge sort. Up to 63 items it asks the same questions in the same order as Python's sort, so that NaNs
/// end up in the same places and a TypeError names the same two types. If a comparison throws, no item is lost.
/// </summary>
internal static class MergeSort
{
    private const int MinMerged = 64;

    public static void Sort<T, TOrder>(Span<T> items, TOrder order) where TOrder : struct, IOrder<T>
    {
        T[]? scratch = null;
        Sort(items, LeadingRun(items, order), order, ref scratch);
    }

    private static void Sort<T, TOrder>(Span<T> items, int sorted, TOrder order, ref T[]? scratch) where TOrder : struct, IOrder<T>
    {
        if (sorted >= items.Length)
            return;
        if (items.Length < MinMerged)
        {
            InsertRest(items, sorted, order);
            return;
        }

        int middle = items.Length / 2;
        scratch ??= new T[middle];
        Span<T> right = items[middle..];
        Sort(items[..middle], sorted, order, ref scratch);
        Sort(right, sorted > middle ? sorted - middle : LeadingRun(right, order), order, ref scratch);
        if (order.Less(items[middle], items[middle - 1]))
            Merge(items, middle, order, scratch!);
    }

    /// <summary>The length of the run at the start, after turning it round if it descends.</summary>
    private static int LeadingRun<T, TOrder>(Span<T> items, TOrder order) where TOrder : struct, IOrder<T>
    {
        int end = AscendingEnd(items, 1, order);
        if (end >= items.Length || (end > 1 && order.Less(items[0], items[end - 1])))
            return end;

        // All so far are equal, and the next is smaller. Each group of equals is turned twice, and so keeps its order.
        items[..end].Reverse();
        int groupStart = end;
        for (end++; end < items.Length; end++)
        {
            if (order.Less(items[end], items[end - 1]))
            {
                items[groupStart..end].Reverse();
                groupStart = end;
            }
            else if (order.Less(items[end - 1], items[end]))
            {
                break;
            }
        }

        items[groupStart..end].Reverse();
        items[..end].Reverse();
        return AscendingEnd(items, end, order);
    }

    private static int AscendingEnd<T, TOrder>(Span<T> items, int end, TOrder order) where TOrder : struct, IOrder<T>
    {
        while (end < items.Length && !order.Less(items[end], items[end - 1]))
            end++;
        return end;
    }

    private static void InsertRest<T, TOrder>(Span<T> items, int sorted, TOrder order) where TOrder : struct, IOrder<T>
    {
        for (; sorted < items.Length; sorted++)
        {
            T item = items[sorted];
            int low = 0, high = sorted;
            while (low < high)
            {
                int middle = (low + high) >> 1;
                if (order.Less(item, items[middle]))
                    high = middle;
                else
                    low = middle + 1;
            }

            items[low..sorted].CopyTo(items[(low + 1)..]);
            items[low] = item;
        }
    }

    private static void Merge<T, TOrder>(Span<T> items, int middle, TOrder order, T[] scratch) where TOrder : struct, IOrder<T>
    {
        Span<T> left = scratch.AsSpan(0, middle);
        items[..middle].CopyTo(left);
        int fromLeft = 0, fromRight = middle, written = 0;
        try
        {
            while (fromLeft < left.Length && fromRight < items.Length)
            {
                T next = order.Less(items[fromRight], left[fromLeft]) ? items[fromRight++] : left[fromLeft++];
                items[written++] = next;
            }
        }
        finally
        {
            left[fromLeft..].CopyTo(items[written..]);
        }
    }
}
