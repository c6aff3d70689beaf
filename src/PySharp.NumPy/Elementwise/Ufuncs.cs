namespace PySharp;

/// <summary>The functions behind the operators. Each is made on first use, so that a program loads only the types that it needs.</summary>
internal static partial class Ufuncs
{
    public static Ufunc Add => field ??= new("add", new BinaryKernels<AddOp>()) { ForBools = new BinaryKernels<OrOp>() };

    public static Ufunc Subtract => field ??= new("subtract", new BinaryKernels<SubtractOp>())
    {
        RefusesBools = () => new TypeError(
            "numpy boolean subtract, the `-` operator, is not supported, use the bitwise_xor, the `^` operator, or the logical_xor function instead."),
    };

    public static Ufunc Multiply => field ??= new("multiply", new BinaryKernels<MultiplyOp>());

    public static Ufunc Divide => field ??= new("divide", new BinaryKernels<DivideOp>(), TypeRule.Quotient);

    public static Ufunc FloorDivide => field ??= new("floor_divide", new BinaryKernels<FloorDivideOp>(), TypeRule.Numbers);

    public static Ufunc Remainder => field ??= new("remainder", new BinaryKernels<RemainderOp>(), TypeRule.Numbers);

    public static Ufunc Power => field ??= new("power", new BinaryKernels<PowerOp>(), TypeRule.Numbers);

    public static Ufunc BitwiseAnd => field ??= new("bitwise_and", new BinaryKernels<AndOp>(), TypeRule.Bits);

    public static Ufunc BitwiseOr => field ??= new("bitwise_or", new BinaryKernels<OrOp>(), TypeRule.Bits);

    public static Ufunc BitwiseXor => field ??= new("bitwise_xor", new BinaryKernels<XorOp>(), TypeRule.Bits);

    public static Ufunc LeftShift => field ??= new("left_shift", new BinaryKernels<LeftShiftOp>(), TypeRule.Integers);

    public static Ufunc RightShift => field ??= new("right_shift", new BinaryKernels<RightShiftOp>(), TypeRule.Integers);

    public static Ufunc Equal => field ??= new("equal", new ComparisonKernels<EqualOp>());

    public static Ufunc NotEqual => field ??= new("not_equal", new ComparisonKernels<NotEqualOp>());

    public static Ufunc Less => field ??= new("less", new ComparisonKernels<LessOp>());

    public static Ufunc LessEqual => field ??= new("less_equal", new ComparisonKernels<LessEqualOp>());

    public static Ufunc Greater => field ??= new("greater", new ComparisonKernels<GreaterOp>());

    public static Ufunc GreaterEqual => field ??= new("greater_equal", new ComparisonKernels<GreaterEqualOp>());

    public static Ufunc Negative => field ??= new("negative", new UnaryKernels<NegativeOp>())
    {
        RefusesBools = () => new TypeError(
            "The numpy boolean negative, the `-` operator, is not supported, use the `~` operator or the logical_not function instead."),
    };

    public static Ufunc Positive => field ??= new("positive", new UnaryKernels<PositiveOp>()) { RefusesBools = () => NoLoopForBools("positive") };

    public static Ufunc Invert => field ??= new("invert", new UnaryKernels<InvertOp>(), TypeRule.Bits) { ForBools = new PredicateKernels<IsZeroOp>() };

    public static Ufunc Absolute => field ??= new("absolute", new UnaryKernels<AbsoluteOp>());

    public static Ufunc For(BinaryOp op) => op switch
    {
        BinaryOp.Add => Add,
        BinaryOp.Subtract => Subtract,
        BinaryOp.Multiply => Multiply,
        BinaryOp.Divide => Divide,
        BinaryOp.FloorDivide => FloorDivide,
        BinaryOp.Modulo => Remainder,
        BinaryOp.Power => Power,
        BinaryOp.ShiftLeft => LeftShift,
        BinaryOp.ShiftRight => RightShift,
        BinaryOp.And => BitwiseAnd,
        BinaryOp.Or => BitwiseOr,
        _ => BitwiseXor,
    };

    public static Ufunc For(UnaryOp op) => op switch
    {
        UnaryOp.Negate => Negative,
        UnaryOp.Plus => Positive,
        UnaryOp.Invert => Invert,
        _ => Absolute,
    };

    public static Ufunc For(OrderOp op) => op switch
    {
        OrderOp.Less => Less,
        OrderOp.LessOrEqual => LessEqual,
        OrderOp.Greater => Greater,
        _ => GreaterEqual,
    };

    private static UFuncTypeError NoLoopForBools(string name) =>
        new($"ufunc '{name}' did not contain a loop with signature matching types <class 'numpy.dtypes.BoolDType'> -> None");
}
