using System.Numerics;
using System.Numerics.Tensors;

namespace PySharp;

internal readonly struct PositiveOp : IUnaryOp
{
    public static T Apply<T>(T x) where T : unmanaged, IBinaryNumber<T> => x;
}

internal readonly struct NegativeOp : IUnaryOp
{
    public static T Apply<T>(T x) where T : unmanaged, IBinaryNumber<T> => -x;

    public static bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : unmanaged, IBinaryNumber<T>
    {
        TensorPrimitives.Negate(x, result);
        return true;
    }
}

internal readonly struct InvertOp : IUnaryOp
{
    public static T Apply<T>(T x) where T : unmanaged, IBinaryNumber<T> => ~x;

    public static bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : unmanaged, IBinaryNumber<T>
    {
        TensorPrimitives.OnesComplement(x, result);
        return true;
    }
}

internal readonly struct SquareOp : IUnaryOp
{
    public static T Apply<T>(T x) where T : unmanaged, IBinaryNumber<T> => x * x;

    public static bool TryApply<T>(ReadOnlySpan<T> x, Span<T> result) where T : unmanaged, IBinaryNumber<T>
    {
        TensorPrimitives.Multiply(x, x, result);
        return true;
    }
}

internal readonly struct AbsoluteOp : IUnaryOp
{
    public static T Apply<T>(T x) where T : unmanaged, IBinaryNumber<T> => Numeric.IsFloat<T>() ? T.Abs(x) : x < T.Zero ? -x : x;
}

internal readonly struct SignOp : IUnaryOp
{
    public static T Apply<T>(T x) where T : unmanaged, IBinaryNumber<T> => x > T.Zero ? T.One : x < T.Zero ? -T.One : T.IsNaN(x) ? x : T.Zero;
}

internal readonly struct ReciprocalOp : IUnaryOp
{
    public static T Apply<T>(T x) where T : unmanaged, IBinaryNumber<T> => Numeric.Convert<double, T>(1 / double.CreateTruncating(x));
}
