namespace PySharp;

/// <summary>NumPy's functions and constants. The functions are thread-safe as long as no other thread writes their arguments.</summary>
public static partial class np
{
    /// <summary>The ratio of a circle's circumference to its diameter.</summary>
    public const double pi = Math.PI;

    /// <summary>The base of natural logarithms.</summary>
    public const double e = Math.E;

    /// <summary>Positive infinity.</summary>
    public const double inf = double.PositiveInfinity;

    /// <summary>Not a number, with the bits that NumPy's has.</summary>
    public static double nan => BitConverter.Int64BitsToDouble(0x7FF8_0000_0000_0000);

    /// <summary>In a subscript, a new axis of length 1.</summary>
    public static NDIndex newaxis => default;

    /// <summary>The dtype of <see cref="bool"/> elements.</summary>
    public static DType bool_ => DType.Bool;

    /// <summary>The dtype of <see cref="sbyte"/> elements.</summary>
    public static DType int8 => DType.Int8;

    /// <summary>The dtype of <see cref="byte"/> elements.</summary>
    public static DType uint8 => DType.UInt8;

    /// <summary>The dtype of <see cref="short"/> elements.</summary>
    public static DType int16 => DType.Int16;

    /// <summary>The dtype of <see cref="ushort"/> elements.</summary>
    public static DType uint16 => DType.UInt16;

    /// <summary>The dtype of <see cref="int"/> elements.</summary>
    public static DType int32 => DType.Int32;

    /// <summary>The dtype of <see cref="uint"/> elements.</summary>
    public static DType uint32 => DType.UInt32;

    /// <summary>The dtype of <see cref="long"/> elements.</summary>
    public static DType int64 => DType.Int64;

    /// <summary>The dtype of <see cref="ulong"/> elements.</summary>
    public static DType uint64 => DType.UInt64;

    /// <summary>The dtype of <see cref="Half"/> elements.</summary>
    public static DType float16 => DType.Float16;

    /// <summary>The dtype of <see cref="float"/> elements.</summary>
    public static DType float32 => DType.Float32;

    /// <summary>The dtype of <see cref="double"/> elements.</summary>
    public static DType float64 => DType.Float64;

    /// <summary>The dtype of indices, which is <see cref="int64"/>.</summary>
    public static DType intp => DType.Int64;

    /// <summary>The dtype with a name such as <c>"f4"</c>, or for a .NET type.</summary>
    public static DType dtype(DType? dtype) => dtype ?? DType.Float64;

    /// <summary>The smallest dtype that both cast to safely.</summary>
    public static DType promote_types(DType type1, DType type2) => Promotion.Common(dtype(type1), dtype(type2));

    /// <summary>Whether a rule allows the cast: <c>no</c>, <c>equiv</c>, <c>safe</c>, <c>same_kind</c> or <c>unsafe</c>.</summary>
    public static bool can_cast(DType from_, DType to, string casting = "safe") => Promotion.CanCast(dtype(from_), dtype(to), casting);
}
