using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace PySharp;

/// <summary>What the matrix kernels need of a vector type, so that they are written once for every width.</summary>
internal unsafe interface IVectorWidth<TVector, T> where T : unmanaged
{
    static abstract int Count { get; }

    static abstract TVector Load(T* source);

    static abstract TVector Repeat(T value);

    /// <summary><c>x * y + sum</c>, with one rounding where the processor can.</summary>
    static abstract TVector MultiplyAdd(TVector x, TVector y, TVector sum);

    static abstract void Store(TVector value, T* target);
}

internal readonly unsafe struct WidestVectors<T> : IVectorWidth<Vector512<T>, T> where T : unmanaged
{
    public static int Count => Vector512<T>.Count;

    public static Vector512<T> Load(T* source) => Vector512.Load(source);

    public static Vector512<T> Repeat(T value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<T> MultiplyAdd(Vector512<T> x, Vector512<T> y, Vector512<T> sum) =>
        typeof(T) == typeof(double) ? Vector512.MultiplyAddEstimate(x.AsDouble(), y.AsDouble(), sum.AsDouble()).As<double, T>()
        : typeof(T) == typeof(float) ? Vector512.MultiplyAddEstimate(x.AsSingle(), y.AsSingle(), sum.AsSingle()).As<float, T>()
        : (x * y) + sum;

    public static void Store(Vector512<T> value, T* target) => value.Store(target);
}

internal readonly unsafe struct NativeVectors<T> : IVectorWidth<Vector<T>, T> where T : unmanaged
{
    public static int Count => Vector<T>.Count;

    public static Vector<T> Load(T* source) => Vector.Load(source);

    public static Vector<T> Repeat(T value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<T> MultiplyAdd(Vector<T> x, Vector<T> y, Vector<T> sum) =>
        typeof(T) == typeof(double) ? Vector.MultiplyAddEstimate(x.As<T, double>(), y.As<T, double>(), sum.As<T, double>()).As<double, T>()
        : typeof(T) == typeof(float) ? Vector.MultiplyAddEstimate(x.As<T, float>(), y.As<T, float>(), sum.As<T, float>()).As<float, T>()
        : (x * y) + sum;

    public static void Store(Vector<T> value, T* target) => value.Store(target);
}
