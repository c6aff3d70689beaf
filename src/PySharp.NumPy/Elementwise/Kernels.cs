using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>An operation on one element. <see cref="TryApply"/> may take a whole contiguous run, with the same results.</summary>
internal interface IUnaryOp
{
    static abstract T Apply<T>(T x) where T : unmanaged, IBinaryNumber<T>;

    static virtual bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : unmanaged, IBinaryNumber<T> => false;
}

/// <summary>An operation on two elements. The vector form, where there is one, gives the same results.</summary>
internal interface IBinaryOp
{
    static virtual bool IsVectorized => false;

    static abstract T Apply<T>(T x, T y) where T : unmanaged, IBinaryNumber<T>;

    static virtual Vector<T> Apply<T>(Vector<T> x, Vector<T> y) => throw new NotSupportedException();
}

/// <summary>A test of two elements. The vector form sets all bits of a lane where the test holds.</summary>
internal interface IComparisonOp
{
    static abstract bool Holds<T>(T x, T y) where T : IComparisonOperators<T, T, bool>;

    static abstract Vector<T> Holds<T>(Vector<T> x, Vector<T> y);
}

/// <summary>A test of one element.</summary>
internal interface IPredicateOp
{
    static abstract bool Holds<T>(T x) where T : unmanaged, IBinaryNumber<T>;
}

/// <summary>Reads vectors from a lane that is contiguous, or that repeats one value, in the same way.</summary>
internal readonly unsafe struct VectorSource<T> where T : unmanaged
{
    private readonly T* _start;
    private readonly long _mask;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VectorSource(Lane lane, Vector<T>* spare)
    {
        *spare = new Vector<T>(lane.At<T>(0));
        _start = lane.Step == 0 ? (T*)spare : (T*)lane.Start;
        _mask = lane.Step == 0 ? 0 : -1;
    }

    public Vector<T> this[long index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector.Load(_start + (index & _mask));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Suits(Lane lane) => lane.Step == 0 || lane.IsDense<T>();
}

internal sealed unsafe class UnaryKernels<TOp> : PerType<Loop> where TOp : struct, IUnaryOp
{
    protected override Loop Create<T>() => new Kernel<T>();

    private sealed class Kernel<T> : Loop where T : unmanaged, IBinaryNumber<T>
    {
        // Shorter runs are not worth compiling the library's vector code for.
        private const int LongRun = 64;

        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane x = lanes[0], result = lanes[1];
            if (count >= LongRun && x.IsDense<T>() && result.IsDense<T>() && TOp.TryApply(new ReadOnlySpan<T>(x.Start, (int)count), new Span<T>(result.Start, (int)count)))
                return;
            for (long i = 0; i < count; i++)
                result.At<T>(i) = TOp.Apply(x.At<T>(i));
        }
    }
}

internal sealed unsafe class BinaryKernels<TOp> : PerType<Loop> where TOp : struct, IBinaryOp
{
    [MethodImpl(Loop.Hot)]
    public static void Run<T>(Lane x, Lane y, Lane result, long count) where T : unmanaged, IBinaryNumber<T>
    {
        long i = 0;
        if (TOp.IsVectorized && Numeric.HasVectors<T>() && count >= Vector<T>.Count && result.IsDense<T>() && VectorSource<T>.Suits(x) && VectorSource<T>.Suits(y))
        {
            // A store that straddles two cache lines costs double, so a long run first steps to a boundary.
            for (; count >= 16 * Vector<T>.Count && i < Vector<T>.Count && (nuint)((T*)result.Start + i) % (nuint)sizeof(Vector<T>) != 0; i++)
                result.At<T>(i) = TOp.Apply(x.At<T>(i), y.At<T>(i));

            Vector<T> spareX, spareY;
            VectorSource<T> left = new(x, &spareX), right = new(y, &spareY);
            for (; i <= count - (2 * Vector<T>.Count); i += 2 * Vector<T>.Count)
            {
                Vector<T> first = TOp.Apply(left[i], right[i]), second = TOp.Apply(left[i + Vector<T>.Count], right[i + Vector<T>.Count]);
                first.Store((T*)result.Start + i);
                second.Store((T*)result.Start + i + Vector<T>.Count);
            }

            for (; i <= count - Vector<T>.Count; i += Vector<T>.Count)
                TOp.Apply(left[i], right[i]).Store((T*)result.Start + i);
        }

        for (; i < count; i++)
            result.At<T>(i) = TOp.Apply(x.At<T>(i), y.At<T>(i));
    }

    protected override Loop Create<T>() => new Kernel<T>();

    private sealed class Kernel<T> : Loop where T : unmanaged, IBinaryNumber<T>
    {
        public override void Run(Lane* lanes, long count) => Run<T>(lanes[0], lanes[1], lanes[2], count);
    }
}

internal sealed unsafe class PredicateKernels<TOp> : PerType<Loop> where TOp : struct, IPredicateOp
{
    protected override Loop Create<T>() => new Kernel<T>();

    private sealed class Kernel<T> : Loop where T : unmanaged, IBinaryNumber<T>
    {
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane x = lanes[0], result = lanes[1];
            for (long i = 0; i < count; i++)
                result.At<bool>(i) = TOp.Holds(x.At<T>(i));
        }
    }
}

internal abstract class ComparisonKernels : PerType<Loop>
{
    /// <summary>Compares an int64 with a uint64 exactly, which no common dtype can.</summary>
    public abstract Loop ForMixedSigns(bool isSignedFirst);

    public abstract bool Holds(int x, int y);
}

internal sealed unsafe class ComparisonKernels<TOp> : ComparisonKernels where TOp : struct, IComparisonOp
{
    public override Loop ForMixedSigns(bool isSignedFirst) => isSignedFirst ? new MixedKernel<long, ulong>() : new MixedKernel<ulong, long>();

    public override bool Holds(int x, int y) => TOp.Holds(x, y);

    protected override Loop Create<T>() => new Kernel<T>();

    private sealed class Kernel<T> : Loop where T : unmanaged, IBinaryNumber<T>
    {
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane x = lanes[0], y = lanes[1], result = lanes[2];
            long i = 0;
            if (Numeric.HasVectors<T>() && count >= Vector<byte>.Count && result.IsDense<bool>() && VectorSource<T>.Suits(x) && VectorSource<T>.Suits(y))
            {
                Vector<T> spareX, spareY;
                VectorSource<T> left = new(x, &spareX), right = new(y, &spareY);
                for (; i <= count - Vector<byte>.Count; i += Vector<byte>.Count)
                    (Bytes(left, right, i) & Vector<byte>.One).Store(result.Start + i);
            }

            for (; i < count; i++)
                result.At<bool>(i) = TOp.Holds(x.At<T>(i), y.At<T>(i));
        }

        // Each of these gives one vector of answers of its own width, by narrowing two vectors of the next wider kind.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector<byte> Bytes(VectorSource<T> x, VectorSource<T> y, long at) =>
            sizeof(T) == 1 ? TOp.Holds(x[at], y[at]).As<T, byte>() : Vector.Narrow(Shorts(x, y, at), Shorts(x, y, at + Vector<ushort>.Count));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector<ushort> Shorts(VectorSource<T> x, VectorSource<T> y, long at) =>
            sizeof(T) == 2 ? TOp.Holds(x[at], y[at]).As<T, ushort>() : Vector.Narrow(Ints(x, y, at), Ints(x, y, at + Vector<uint>.Count));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Vector<uint> Ints(VectorSource<T> x, VectorSource<T> y, long at) => sizeof(T) == 4
            ? TOp.Holds(x[at], y[at]).As<T, uint>()
            : Vector.Narrow(TOp.Holds(x[at], y[at]).As<T, ulong>(), TOp.Holds(x[at + Vector<T>.Count], y[at + Vector<T>.Count]).As<T, ulong>());
    }

    private sealed class MixedKernel<TLeft, TRight> : Loop where TLeft : unmanaged, IBinaryNumber<TLeft> where TRight : unmanaged, IBinaryNumber<TRight>
    {
        public override void Run(Lane* lanes, long count)
        {
            for (long i = 0; i < count; i++)
                lanes[2].At<bool>(i) = TOp.Holds(Int128.CreateTruncating(lanes[0].At<TLeft>(i)), Int128.CreateTruncating(lanes[1].At<TRight>(i)));
        }
    }
}
