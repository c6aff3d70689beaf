using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PySharp;

/// <summary>A matrix in pinned memory. Steps count elements.</summary>
internal readonly unsafe struct Matrix<T>(T* start, long rows, long columns, long rowStep, long columnStep) where T : unmanaged
{
    public readonly T* Start = start;
    public readonly long Rows = rows, Columns = columns, RowStep = rowStep, ColumnStep = columnStep;

    public Matrix(Lane lane, long index, NDArray layout)
        : this((T*)lane.From(index).Start, layout.Lengths[^2], layout.Lengths[^1], layout.Steps[^2] / sizeof(T), layout.Steps[^1] / sizeof(T))
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* At(long row, long column) => Start + (row * RowStep) + (column * ColumnStep);
}

/// <summary>Multiplies stacks of matrices, picking a method by their size. The choice never depends on their layout.</summary>
internal static unsafe class MatrixProduct
{
    private const long LeastBlockedWork = 2048;
    private const long LeastVectorDot = 32;

    private static readonly Multipliers PerDType = new();

    /// <summary>The first element of each matrix in a stack.</summary>
    public static NDArray Corners(NDArray stack) => stack.Without(3UL << (stack.ndim - 2));

    /// <summary>The inner lengths must agree, and the axes before the last two must broadcast to <paramref name="stack"/>.</summary>
    public static NDArray Of(NDArray left, NDArray right, long[] stack)
    {
        DType type = Promotion.Common(left.dtype, right.dtype), working = type.IsBool ? DType.Int32 : type == DType.Float16 ? DType.Float32 : type;
        long depth = left.Lengths[^1];
        int[] order = [.. Enumerable.Range(0, stack.Length + 2)];
        Layout.OrderLike([Corners(left), Corners(right)], order.AsSpan(0, stack.Length));
        NDArray result = NDArray.Empty(working, [.. stack, left.Lengths[^2], right.Lengths[^1]], order, zeroed: depth == 0);
        if (result.size > 0 && depth > 0)
        {
            bool isDot = right.Lengths[^1] == 1 && depth >= LeastVectorDot;
            (left, right) = isDot ? (left.AsContiguous(working), right.AsContiguous(working)) : (left.AsType(working), right.AsType(working));
            Walk.Run(PerDType[working].For(left, right, result), stack, Corners(left), Corners(right), Corners(result));
        }

        return result.AsType(type);
    }

    [MethodImpl(Loop.Hot)]
    private static void Directly<T>(Matrix<T> a, Matrix<T> b, Matrix<T> product) where T : unmanaged, IBinaryNumber<T>
    {
        for (long row = 0; row < a.Rows; row++)
        {
            for (long column = 0; column < b.Columns; column++)
            {
                T sum = T.Zero;
                for (long k = 0; k < a.Columns; k++)
                    sum = T.MultiplyAddEstimate(*a.At(row, k), *b.At(k, column), sum);
                *product.At(row, column) = sum;
            }
        }
    }

    // Not TensorPrimitives.Dot, whose order of additions, and so its last bit, depends on the addresses.
    [MethodImpl(Loop.Hot)]
    private static T Dot<T>(T* x, T* y, long count) where T : unmanaged, IBinaryNumber<T>
    {
        Vector<T> a = default, b = default, c = default, d = default;
        long i = 0, width = Vector<T>.Count;
        for (; i <= count - (4 * width); i += 4 * width)
        {
            a = NativeVectors<T>.MultiplyAdd(Vector.Load(x + i), Vector.Load(y + i), a);
            b = NativeVectors<T>.MultiplyAdd(Vector.Load(x + i + width), Vector.Load(y + i + width), b);
            c = NativeVectors<T>.MultiplyAdd(Vector.Load(x + i + (2 * width)), Vector.Load(y + i + (2 * width)), c);
            d = NativeVectors<T>.MultiplyAdd(Vector.Load(x + i + (3 * width)), Vector.Load(y + i + (3 * width)), d);
        }

        T sum = Vector.Sum(a + b + (c + d));
        for (; i < count; i++)
            sum = T.MultiplyAddEstimate(x[i], y[i], sum);
        return sum;
    }

    private abstract class Multiplier
    {
        public abstract Loop For(NDArray left, NDArray right, NDArray result);
    }

    private sealed class Multipliers : PerType<Multiplier>
    {
        protected override Multiplier Create<T>() => new Multiplier<T>();
    }

    private sealed class Multiplier<T> : Multiplier where T : unmanaged, IBinaryNumber<T>
    {
        public override Loop For(NDArray left, NDArray right, NDArray result) => new StackLoop<T>(left, right, result);
    }

    private sealed class StackLoop<T>(NDArray left, NDArray right, NDArray result) : Loop where T : unmanaged, IBinaryNumber<T>
    {
        public override void Run(Lane* lanes, long count)
        {
            for (long i = 0; i < count; i++)
                Multiply(new(lanes[0], i, left), new(lanes[1], i, right), new(lanes[2], i, result));
        }

        private static void Multiply(Matrix<T> a, Matrix<T> b, Matrix<T> product)
        {
            if (b.Columns == 1 && a.Columns >= LeastVectorDot)
            {
                for (long row = 0; row < a.Rows; row++)
                    *product.At(row, 0) = Dot(a.At(row, 0), b.Start, a.Columns);
            }
            else if ((double)a.Rows * a.Columns * b.Columns < LeastBlockedWork || b.Columns < 4)
            {
                Directly(a, b, product);
            }
            else if (Vector512.IsHardwareAccelerated)
            {
                new BlockedProduct<T, Vector512<T>, WidestVectors<T>>(a, b, product).Run();
            }
            else
            {
                new BlockedProduct<T, Vector<T>, NativeVectors<T>>(a, b, product).Run();
            }
        }
    }
}
