namespace PySharp;

/// <summary>The order of axes in memory. An order lists the axes from the outermost to the innermost.</summary>
internal static class Layout
{
    /// <summary>NumPy's <c>order</c> argument, as C, F, A or K.</summary>
    public static char Parse(string? order, char fallback) => order switch
    {
        null => fallback,
        "C" or "F" or "A" or "K" => order[0],
        "c" or "f" or "a" or "k" => char.ToUpperInvariant(order[0]),
        _ => throw new ValueError($"order must be one of 'C', 'F', 'A', or 'K' (got {Repr.Of(order)})"),
    };

    /// <summary>Whether a new array is to be in Fortran order.</summary>
    public static bool IsFortran(string? order) => Parse(order, 'C') switch
    {
        'C' => false,
        'F' => true,
        _ => throw new ValueError("only 'C' or 'F' order is permitted"),
    };

    /// <summary>The order that all operands agree on, and C's where they disagree or have no preference.</summary>
    public static void OrderLike(ReadOnlySpan<NDArray> operands, Span<int> order)
    {
        for (int axis = order.Length - 1; axis >= 0; axis--)
        {
            int place = axis;
            for (int inner = axis + 1; inner < order.Length; inner++)
            {
                bool? goesInside = GoesInside(operands, axis, order[inner], order.Length);
                if (goesInside == false)
                    break;
                if (goesInside == true)
                    place = inner;
            }

            for (int i = axis; i < place; i++)
                order[i] = order[i + 1];
            order[place] = axis;
        }
    }

    /// <summary>The order for a copy of one array.</summary>
    public static void OrderOfCopy(NDArray model, char letter, Span<int> order)
    {
        bool fortran = letter == 'F' || (letter != 'C' && model.IsFortran && !model.IsContiguous);
        for (int i = 0; i < order.Length; i++)
            order[i] = fortran ? order.Length - 1 - i : i;
        if (letter == 'K' && !fortran && !model.IsContiguous)
            SortByStep(model.Steps, order);
    }

    /// <summary>A stable sort of the axes, from the longest step to the shortest.</summary>
    public static void SortByStep(ReadOnlySpan<long> steps, Span<int> order)
    {
        for (int i = 1; i < order.Length; i++)
        {
            for (int at = i; at > 0 && Math.Abs(steps[order[at - 1]]) < Math.Abs(steps[order[at]]); at--)
                (order[at - 1], order[at]) = (order[at], order[at - 1]);
        }
    }

    public static bool IsDense(NDArray array, bool fortran)
    {
        ReadOnlySpan<long> lengths = array.Lengths, steps = array.Steps;
        long expected = array.itemsize;
        for (int i = 0; i < lengths.Length; i++)
        {
            int axis = fortran ? i : lengths.Length - 1 - i;
            if (lengths[axis] != 1 && steps[axis] != expected)
                return array.size == 0;
            expected *= lengths[axis];
        }

        return true;
    }

    private static bool? GoesInside(ReadOnlySpan<NDArray> operands, int axis, int other, int ndim)
    {
        bool? verdict = null;
        foreach (NDArray operand in operands)
        {
            long own = Math.Abs(operand.BroadcastStep(axis, ndim)), theirs = Math.Abs(operand.BroadcastStep(other, ndim));
            if (own == 0 || theirs == 0)
                continue;
            if (own >= theirs)
                return false;
            verdict = true;
        }

        return verdict;
    }
}
