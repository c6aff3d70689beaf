namespace PySharp;

/// <summary>NumPy 2's rules for which dtype holds the result of mixing others.</summary>
internal static class Promotion
{
    public static DType Common(DType left, DType right)
    {
        if (left == right)
            return left;
        int at = Math.Max((int)left.Code, (int)right.Code);
        while (!IsSafe(left, DType.All[at]) || !IsSafe(right, DType.All[at]))
            at++;
        return DType.All[at];
    }

    /// <summary>A Python number is weak: it takes the arrays' dtype unless it is of a higher kind.</summary>
    public static DType Common(params ReadOnlySpan<ArrayLike> operands)
    {
        DType? strong = null;
        DType weak = DType.Bool;
        foreach (ArrayLike operand in operands)
        {
            if (operand.IsWeak)
                weak = Common(weak, operand.Value.IsFloat ? DType.Float64 : operand.Value.Kind == PyKind.Int ? DType.Int64 : DType.Bool);
            else if (operand.ToArray().dtype is var type)
                strong = strong is null ? type : WiderFirst(strong, type, operands);
        }

        return strong is not null && Rank(strong) >= Rank(weak) ? strong : weak;
    }

    /// <summary>The narrowest float that the type casts to safely.</summary>
    public static DType ToFloat(DType type) => Common(type, DType.Float16);

    public static bool IsSafe(DType from, DType to) =>
        from.kind == to.kind ? from.itemsize <= to.itemsize
        : from.IsBool || to == DType.Float64 || (KindOrder(from) < KindOrder(to) && from.itemsize < to.itemsize);

    public static bool CanCast(DType from, DType to, string casting) => casting switch
    {
        "no" or "equiv" => from == to,
        "safe" => IsSafe(from, to),
        "same_kind" => KindOrder(from) <= KindOrder(to),
        "unsafe" => true,
        _ => throw new ValueError($"casting must be one of 'no', 'equiv', 'safe', 'same_kind', or 'unsafe' (got {Repr.Of(casting)})"),
    };

    public static void RequireCast(NDArray from, DType to, string casting)
    {
        if (!CanCast(from.dtype, to, casting))
            throw new TypeError($"Cannot cast {(from.ndim == 0 ? "scalar" : "array data")} from {Repr.Of(from.dtype)} to {Repr.Of(to)} according to the rule '{casting}'");
    }

    // Promotion is not associative: int8 and uint8 make int16, yet float16 holds both. So with a float among
    // the operands, each integer is widened by itself.
    private static DType WiderFirst(DType sofar, DType next, ReadOnlySpan<ArrayLike> operands)
    {
        if (operands.Length > 2 && !sofar.IsFloat && !next.IsFloat)
        {
            foreach (ArrayLike operand in operands)
            {
                if (!operand.IsWeak && operand.ToArray().dtype.IsFloat)
                    return Common(ToFloat(sofar), ToFloat(next));
            }
        }

        return Common(sofar, next);
    }

    private static int KindOrder(DType type) => type.kind switch { 'b' => 0, 'u' => 1, 'i' => 2, _ => 3 };

    private static int Rank(DType type) => type.IsFloat ? 2 : type.IsBool ? 0 : 1;
}
