namespace PySharp;

// The functions that have no operator.
internal static partial class Ufuncs
{
    public static Ufunc Fmod => field ??= new("fmod", new BinaryKernels<FmodOp>(), TypeRule.Numbers);

    public static Ufunc Maximum => field ??= new("maximum", new BinaryKernels<MaximumOp>());

    public static Ufunc Minimum => field ??= new("minimum", new BinaryKernels<MinimumOp>());

    /// <summary>The last step of <c>clip</c>, which gives its name to any error.</summary>
    public static Ufunc Clip => field ??= new("clip", new BinaryKernels<MinimumOp>());

    public static Ufunc Fmax => field ??= new("fmax", new BinaryKernels<LargerNumberOp>());

    public static Ufunc Fmin => field ??= new("fmin", new BinaryKernels<SmallerNumberOp>());

    public static Ufunc Arctan2 => field ??= new("arctan2", new BinaryKernels<Atan2Op>(), TypeRule.Floats);

    public static Ufunc Hypot => field ??= new("hypot", new BinaryKernels<HypotOp>(), TypeRule.Floats);

    public static Ufunc Copysign => field ??= new("copysign", new BinaryKernels<CopySignOp>(), TypeRule.Floats);

    public static Ufunc LogicalAnd => field ??= new("logical_and", new BinaryKernels<AndOp>(), TypeRule.Truths);

    public static Ufunc LogicalOr => field ??= new("logical_or", new BinaryKernels<OrOp>(), TypeRule.Truths);

    public static Ufunc LogicalXor => field ??= new("logical_xor", new BinaryKernels<XorOp>(), TypeRule.Truths);

    public static Ufunc LogicalNot => field ??= new("logical_not", new PredicateKernels<IsZeroOp>()) { GivesBool = true };

    public static Ufunc Isnan => field ??= new("isnan", new PredicateKernels<IsNaNOp>()) { GivesBool = true };

    public static Ufunc Isinf => field ??= new("isinf", new PredicateKernels<IsInfiniteOp>()) { GivesBool = true };

    public static Ufunc Isfinite => field ??= new("isfinite", new PredicateKernels<IsFiniteOp>()) { GivesBool = true };

    public static Ufunc Signbit => field ??= new("signbit", new PredicateKernels<SignBitOp>(), TypeRule.Floats) { GivesBool = true };

    public static Ufunc Fabs => field ??= new("fabs", new UnaryKernels<RealOp<AbsFunction>>(), TypeRule.Floats);

    public static Ufunc Sign => field ??= new("sign", new UnaryKernels<SignOp>()) { RefusesBools = () => NoLoopForBools("sign") };

    public static Ufunc Square => field ??= new("square", new UnaryKernels<SquareOp>(), TypeRule.Numbers);

    public static Ufunc Reciprocal => field ??= new("reciprocal", new UnaryKernels<ReciprocalOp>(), TypeRule.Numbers);

    public static Ufunc Sqrt => field ??= new("sqrt", new UnaryKernels<RealOp<SqrtFunction>>(), TypeRule.Floats);

    public static Ufunc Cbrt => field ??= new("cbrt", new UnaryKernels<RealOp<CbrtFunction>>(), TypeRule.Floats);

    public static Ufunc Floor => field ??= new("floor", new UnaryKernels<RealOp<FloorFunction>>());

    public static Ufunc Ceil => field ??= new("ceil", new UnaryKernels<RealOp<CeilingFunction>>());

    public static Ufunc Trunc => field ??= new("trunc", new UnaryKernels<RealOp<TruncateFunction>>());

    public static Ufunc Rint => field ??= new("rint", new UnaryKernels<RealOp<RintFunction>>(), TypeRule.Floats);

    public static Ufunc Exp => field ??= new("exp", new UnaryKernels<RealOp<ExpFunction>>(), TypeRule.Floats);

    public static Ufunc Exp2 => field ??= new("exp2", new UnaryKernels<RealOp<Exp2Function>>(), TypeRule.Floats);

    public static Ufunc Expm1 => field ??= new("expm1", new UnaryKernels<RealOp<ExpMinusOneFunction>>(), TypeRule.Floats);

    public static Ufunc Log => field ??= new("log", new UnaryKernels<RealOp<LogFunction>>(), TypeRule.Floats);

    public static Ufunc Log2 => field ??= new("log2", new UnaryKernels<RealOp<Log2Function>>(), TypeRule.Floats);

    public static Ufunc Log10 => field ??= new("log10", new UnaryKernels<RealOp<Log10Function>>(), TypeRule.Floats);

    public static Ufunc Log1P => field ??= new("log1p", new UnaryKernels<RealOp<LogOnePlusFunction>>(), TypeRule.Floats);

    public static Ufunc Sin => field ??= new("sin", new UnaryKernels<RealOp<SinFunction>>(), TypeRule.Floats);

    public static Ufunc Arcsin => field ??= new("arcsin", new UnaryKernels<RealOp<AsinFunction>>(), TypeRule.Floats);

    public static Ufunc Sinh => field ??= new("sinh", new UnaryKernels<RealOp<SinhFunction>>(), TypeRule.Floats);

    public static Ufunc Arcsinh => field ??= new("arcsinh", new UnaryKernels<RealOp<AsinhFunction>>(), TypeRule.Floats);

    public static Ufunc Cos => field ??= new("cos", new UnaryKernels<RealOp<CosFunction>>(), TypeRule.Floats);

    public static Ufunc Arccos => field ??= new("arccos", new UnaryKernels<RealOp<AcosFunction>>(), TypeRule.Floats);

    public static Ufunc Cosh => field ??= new("cosh", new UnaryKernels<RealOp<CoshFunction>>(), TypeRule.Floats);

    public static Ufunc Arccosh => field ??= new("arccosh", new UnaryKernels<RealOp<AcoshFunction>>(), TypeRule.Floats);

    public static Ufunc Tan => field ??= new("tan", new UnaryKernels<RealOp<TanFunction>>(), TypeRule.Floats);

    public static Ufunc Arctan => field ??= new("arctan", new UnaryKernels<RealOp<AtanFunction>>(), TypeRule.Floats);

    public static Ufunc Tanh => field ??= new("tanh", new UnaryKernels<RealOp<TanhFunction>>(), TypeRule.Floats);

    public static Ufunc Arctanh => field ??= new("arctanh", new UnaryKernels<RealOp<AtanhFunction>>(), TypeRule.Floats);

    public static Ufunc Degrees => field ??= new("degrees", new UnaryKernels<RealOp<DegreesFunction>>(), TypeRule.Floats);

    public static Ufunc Radians => field ??= new("radians", new UnaryKernels<RealOp<RadiansFunction>>(), TypeRule.Floats);
}
