using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace PySharp;

/// <summary>Counts, finds, reads and writes the places where a bool array is true. The order is always C's.</summary>
internal static unsafe class Masks
{
    private static readonly Movers PerSize = new();

    public static long Count(NDArray mask)
    {
        var counter = new CountLoop();
        Walk.Run(counter, mask.Lengths, mask);
        return counter.Total;
    }

    /// <summary>The positions of the true elements, as one array for each axis.</summary>
    public static NDArray[] Coordinates(NDArray mask)
    {
        NDArray table = CoordinateTable(mask);
        return [.. Enumerable.Range(0, mask.ndim).Select(axis => table.Pick(1, axis))];
    }

    /// <summary>The positions of the true elements, one in each row.</summary>
    public static NDArray CoordinateTable(NDArray mask)
    {
        mask = mask.AsContiguous(DType.Bool);
        NDArray table = NDArray.Empty(DType.Int64, [Count(mask), mask.ndim]);
        using Borrowed<bool> truths = mask.Borrow<bool>();
        using Borrowed<long> rows = table.Borrow<long>();
        if (table.size > 0)
            Locate(truths.Items, mask.Lengths, rows.Items);
        return table;
    }

    public static NDArray Select(NDArray array, NDArray mask)
    {
        NDArray result = NDArray.Empty(array.dtype, [Count(mask)]);
        Move(array, mask, result, isAssignment: false);
        return result;
    }

    public static void Assign(NDArray array, NDArray mask, NDArray values)
    {
        if (values.ndim > 1)
            throw new TypeError($"NumPy boolean array indexing assignment requires a 0 or 1-dimensional input, input has {values.ndim} dimensions");
        long count = Count(mask);
        if (values.size != 1 && values.size != count)
            throw new ValueError($"NumPy boolean array indexing assignment cannot assign {values.size} input values to the {count} output values where the mask is true");
        Move(array, Apart(mask), Apart(values).Stretch([count]), isAssignment: true);

        NDArray Apart(NDArray input) => MemoryOverlap.IsPossible(input, array) ? input.copy() : input;
    }

    private static void Move(NDArray array, NDArray mask, NDArray packed, bool isAssignment)
    {
        fixed (byte* first = &packed.First)
            Walk.InOrder(PerSize[array.dtype].Create(new Lane(first, packed.Steps[0]), packed.size, isAssignment), array.Lengths, mask, array);
        GC.KeepAlive(packed);
    }

    // Every position is written, and kept only if it is true, as a branch on random data would be mispredicted.
    [MethodImpl(Loop.Hot)]
    private static void Locate(ReadOnlySpan<bool> truths, ReadOnlySpan<long> shape, Span<long> rows)
    {
        int ndim = shape.Length, width = (int)shape[^1], at = 0;
        Span<long> outer = stackalloc long[ndim];
        outer.Clear();
        for (; !truths.IsEmpty; truths = truths[width..])
        {
            int rowStart = at;
            for (int i = 0; i < width && at < rows.Length; i++)
            {
                rows[at + ndim - 1] = i;
                at += ndim * (truths[i] ? 1 : 0);
            }

            for (int axis = 0; axis < ndim - 1; axis++)
            {
                for (int row = rowStart; row < at; row += ndim)
                    rows[row + axis] = outer[axis];
            }

            for (int axis = ndim - 2; axis >= 0 && ++outer[axis] == shape[axis]; axis--)
                outer[axis] = 0;
        }
    }

    private sealed class CountLoop : Loop
    {
        public long Total { get; private set; }

        public override void Run(Lane* lanes, long count)
        {
            Lane mask = lanes[0];
            long found = 0;
            if (mask.IsDense<byte>())
            {
                found = count - new ReadOnlySpan<byte>(mask.Start, (int)count).Count((byte)0);
            }
            else
            {
                for (long i = 0; i < count; i++)
                    found += mask.At<bool>(i) ? 1 : 0;
            }

            Total += found;
        }
    }

    private abstract class Mover
    {
        /// <summary>A loop between the masked elements and <paramref name="room"/> packed ones. Its lanes are the mask and the array.</summary>
        public abstract Loop Create(Lane packed, long room, bool isAssignment);
    }

    private sealed class Movers : PerType<Mover>
    {
        protected override Mover Create<T>() => new Mover<T>();
    }

    private sealed class Mover<T> : Mover where T : unmanaged
    {
        public override Loop Create(Lane packed, long room, bool isAssignment) => isAssignment ? new SpreadLoop<T>(packed, room) : new PackLoop<T>(packed, room);
    }

    private sealed class PackLoop<T>(Lane packed, long room) : Loop where T : unmanaged
    {
        private T* _next = (T*)packed.Start;
        private readonly T* _end = (T*)packed.Start + room;

        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane mask = lanes[0], source = lanes[1];
            T* next = _next, end = _end;
            long i = 0;
            if (Avx512F.IsSupported && sizeof(T) == 8 && mask.IsDense<byte>() && source.IsDense<T>())
            {
                for (; i + 8 <= count && next + 8 <= end; i += 8)
                {
                    Vector512<long> picked = Vector512.GreaterThan(Avx512F.ConvertToVector512Int64(Vector128.CreateScalar(*(long*)(mask.Start + i)).AsByte()), Vector512<long>.Zero);
                    Vector512<long> values = Vector512.Load((long*)source.Start + i);
                    Avx512F.Compress(values, picked, values).Store((long*)next);
                    next += BitOperations.PopCount(picked.ExtractMostSignificantBits());
                }
            }

            for (; i < count && next < end; i++)
            {
                *next = source.At<T>(i);
                next += mask.At<byte>(i) != 0 ? 1 : 0;
            }

            _next = next;
        }
    }

    private sealed class SpreadLoop<T>(Lane packed, long room) : Loop where T : unmanaged
    {
        private long _used;

        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane mask = lanes[0], target = lanes[1], values = packed;
            long used = _used;
            for (long i = 0; i < count && used < room; i++)
            {
                if (mask.At<bool>(i))
                    target.At<T>(i) = values.At<T>(used++);
            }

            _used = used;
        }
    }
}
