namespace PySharp;

/// <summary>
/// The one strided iteration. It broadcasts the operands to a shape, orders the axes, merges those that follow
/// each other in memory, and hands the longest runs that it can to a <see cref="Loop"/>.
/// The caller has checked that every operand broadcasts to the shape.
/// </summary>
internal static unsafe class Walk
{
    public const int MostOperands = 4;

    /// <summary>Visits the elements in the order that suits their memory.</summary>
    public static void Run(Loop loop, ReadOnlySpan<long> shape, params ReadOnlySpan<NDArray> operands)
    {
        Span<int> order = stackalloc int[shape.Length];
        Layout.OrderLike(operands, order);
        Run(loop, shape, order, operands);
    }

    /// <summary>Visits the elements with the last index changing fastest.</summary>
    public static void InOrder(Loop loop, ReadOnlySpan<long> shape, params ReadOnlySpan<NDArray> operands)
    {
        Span<int> order = stackalloc int[shape.Length];
        Layout.OrderLike([], order);
        Run(loop, shape, order, operands);
    }

    /// <summary>The whole walk for C-contiguous operands of one shape, which is a single run.</summary>
    public static void Contiguous(Loop loop, NDArray x, NDArray y, NDArray result)
    {
        fixed (byte* first = &x.First, second = &y.First, third = &result.First)
        {
            Lane* lanes = stackalloc Lane[] { new(first, x.itemsize), new(second, y.itemsize), new(third, result.itemsize) };
            loop.Run(lanes, result.size);
        }

        GC.KeepAlive(x);
        GC.KeepAlive(y);
        GC.KeepAlive(result);
    }

    /// <summary><paramref name="order"/> lists the axes from the outermost to the innermost.</summary>
    public static void Run(Loop loop, ReadOnlySpan<long> shape, ReadOnlySpan<int> order, ReadOnlySpan<NDArray> operands)
    {
        Axis* axes = stackalloc Axis[shape.Length + 2];
        int depth = Merge(shape, order, operands, axes), last = operands.Length - 1;
        if (depth == 0)
            return;

        fixed (byte* first = &operands[0].First, second = &operands[Math.Min(1, last)].First)
        fixed (byte* third = &operands[Math.Min(2, last)].First, fourth = &operands[last].First)
        {
            byte** starts = stackalloc byte*[] { first, second, third, fourth };
            Visit(loop, axes, depth, starts, operands.Length);
        }

        foreach (NDArray operand in operands)
            GC.KeepAlive(operand);
    }

    /// <summary>Fills <paramref name="axes"/> from the innermost, and returns their number, or 0 if there are no elements.</summary>
    private static int Merge(ReadOnlySpan<long> shape, ReadOnlySpan<int> order, ReadOnlySpan<NDArray> operands, Axis* axes)
    {
        int depth = 0;
        axes[0] = new Axis { Length = 1 };
        for (int n = order.Length - 1; n >= 0; n--)
        {
            long length = shape[order[n]];
            if (length == 0)
                return 0;
            if (length == 1)
                continue;

            Axis* axis = axes + depth;
            bool continues = depth > 0;
            for (int i = 0; i < operands.Length; i++)
            {
                axis->Steps[i] = operands[i].BroadcastStep(order[n], shape.Length);
                continues = continues && axis->Steps[i] == axis[-1].Steps[i] * axis[-1].Length;
            }

            axis->Length = length;
            axis->Position = 0;
            if (continues)
                axis[-1].Length *= length;
            else
                depth++;
        }

        return Math.Max(depth, 1);
    }

    private static void Visit(Loop loop, Axis* axes, int depth, byte** starts, int operands)
    {
        Lane* lanes = stackalloc Lane[MostOperands];
        do
        {
            for (int i = 0; i < operands; i++)
                lanes[i] = new Lane(starts[i], axes[0].Steps[i]) { RowStep = axes[1].Steps[i] };
            if (depth == 1)
                loop.Run(lanes, axes[0].Length);
            else
                loop.RunRows(lanes, operands, axes[0].Length, axes[1].Length);
        }
        while (Advance(axes + 2, axes + depth, starts, operands));
    }

    private static bool Advance(Axis* axis, Axis* end, byte** starts, int operands)
    {
        for (; axis < end; axis++)
        {
            bool wraps = ++axis->Position == axis->Length;
            for (int i = 0; i < operands; i++)
                starts[i] += axis->Steps[i] * (wraps ? 1 - axis->Length : 1);
            if (!wraps)
                return true;
            axis->Position = 0;
        }

        return false;
    }

    private struct Axis
    {
        public long Length;
        public long Position;
        public fixed long Steps[MostOperands];
    }
}
