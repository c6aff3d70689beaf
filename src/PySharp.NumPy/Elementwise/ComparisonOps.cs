using System.Numerics;

namespace PySharp;

internal readonly struct EqualOp : IComparisonOp
{
    public static bool Holds<T>(T x, T y) where T : IComparisonOperators<T, T, bool> => x == y;

    public static Vector<T> Holds<T>(Vector<T> x, Vector<T> y) => Vector.Equals(x, y);
}

internal readonly struct NotEqualOp : IComparisonOp
{
    public static bool Holds<T>(T x, T y) where T : IComparisonOperators<T, T, bool> => x != y;

    public static Vector<T> Holds<T>(Vector<T> x, Vector<T> y) => ~Vector.Equals(x, y);
}

internal readonly struct LessOp : IComparisonOp
{
    public static bool Holds<T>(T x, T y) where T : IComparisonOperators<T, T, bool> => x < y;

    public static Vector<T> Holds<T>(Vector<T> x, Vector<T> y) => Vector.LessThan(x, y);
}

internal readonly struct LessEqualOp : IComparisonOp
{
    public static bool Holds<T>(T x, T y) where T : IComparisonOperators<T, T, bool> => x <= y;

    public static Vector<T> Holds<T>(Vector<T> x, Vector<T> y) => Vector.LessThanOrEqual(x, y);
}

internal readonly struct GreaterOp : IComparisonOp
{
    public static bool Holds<T>(T x, T y) where T : IComparisonOperators<T, T, bool> => x > y;

    public static Vector<T> Holds<T>(Vector<T> x, Vector<T> y) => Vector.GreaterThan(x, y);
}

internal readonly struct GreaterEqualOp : IComparisonOp
{
    public static bool Holds<T>(T x, T y) where T : IComparisonOperators<T, T, bool> => x >= y;

    public static Vector<T> Holds<T>(Vector<T> x, Vector<T> y) => Vector.GreaterThanOrEqual(x, y);
}

internal readonly struct IsZeroOp : IPredicateOp
{
    public static bool Holds<T>(T x) where T : unmanaged, IBinaryNumber<T> => x == T.Zero;
}

internal readonly struct IsNaNOp : IPredicateOp
{
    public static bool Holds<T>(T x) where T : unmanaged, IBinaryNumber<T> => T.IsNaN(x);
}

internal readonly struct IsInfiniteOp : IPredicateOp
{
    public static bool Holds<T>(T x) where T : unmanaged, IBinaryNumber<T> => T.IsInfinity(x);
}

internal readonly struct IsFiniteOp : IPredicateOp
{
    public static bool Holds<T>(T x) where T : unmanaged, IBinaryNumber<T> => T.IsFinite(x);
}

internal readonly struct SignBitOp : IPredicateOp
{
    public static bool Holds<T>(T x) where T : unmanaged, IBinaryNumber<T> => T.IsNegative(x);
}
