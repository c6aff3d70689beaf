namespace PySharp;

/// <summary>How a function picks the dtype that it computes in, given its operands' common dtype.</summary>
internal enum TypeRule
{
    /// <summary>That dtype.</summary>
    Same,

    /// <summary>That dtype, but int8 for bools.</summary>
    Numbers,

    /// <summary>That dtype, which must not be a float.</summary>
    Bits,

    /// <summary>As <see cref="Bits"/>, but int8 for bools.</summary>
    Integers,

    /// <summary>The narrowest float that holds each operand.</summary>
    Floats,

    /// <summary>That dtype if it is a float, else float64.</summary>
    Quotient,

    /// <summary>Bool.</summary>
    Truths,
}

/// <summary>An element-wise function: it settles dtypes, broadcasts, checks <c>out</c> and <c>where</c>, and runs a kernel.</summary>
internal sealed class Ufunc(string name, PerType<Loop> kernels, TypeRule rule = TypeRule.Same)
{
    private const int CastPiece = 1024;

    /// <summary>The kernels for bools, where those for bytes would not do.</summary>
    public PerType<Loop>? ForBools { get; init; }

    /// <summary>The error for bools, if they are refused.</summary>
    public Func<TypeError>? RefusesBools { get; init; }

    public bool GivesBool { get; init; } = kernels is ComparisonKernels;

    public NDArray Apply(ArrayLike x) => Apply([x.Settle()], null, null, null);

    public NDArray Apply(ArrayLike x1, ArrayLike x2, NDArray? output = null) => Apply([x1.Settle(), x2.Settle()], output, null, null);

    /// <summary>For the operators. Two plain float arrays of one shape need no planning, which costs as much as adding a few hundred elements.</summary>
    public NDArray Apply(NDArray x1, NDArray x2)
    {
        if (x1 is not { ndim: > 0, dtype.IsFloat: true } || x2?.dtype != x1.dtype || rule is not (TypeRule.Same or TypeRule.Quotient)
            || !x1.Lengths.SequenceEqual(x2.Lengths) || !x1.IsContiguous || !x2.IsContiguous)
            return Apply(x1, x2, null);
        NDArray result = NDArray.Empty(GivesBool ? DType.Bool : x1.dtype, x1.Lengths);
        Walk.Contiguous(kernels[x1.dtype], x1, x2, result);
        return result;
    }

    /// <summary>The operands must be settled.</summary>
    public NDArray Apply(ReadOnlySpan<ArrayLike> operands, NDArray? output, ArrayLike? where, DType? dtype)
    {
        if (output is { IsScalar: true })
            throw new TypeError("return arrays must be of ArrayType");
        output?.RequireWriteable("output array");
        NDArray? mask = where is { } given ? AsMask(given) : null;
        if (dtype is { IsBool: true } && RefusesBools is not null)
            throw RefusesBools();
        DType type = dtype is null || GivesBool ? TypeFor(operands) : Requested(dtype, operands);
        if (dtype is not null && GivesBool && !dtype.IsBool)
            throw NoLoop();
        if (type.IsBool && RefusesBools is not null)
            throw RefusesBools();

        if (kernels is ComparisonKernels comparison && TryCompareIntegers(comparison, operands, type, output, mask) is { } exact)
            return exact;
        Loop loop = (type.IsBool ? ForBools ?? kernels : kernels)[type];
        NDArray first = Input(operands[0], type);
        return operands.Length == 1
            ? Run(loop, [first], [type], output, mask)
            : Run(loop, [first, Input(operands[1], type)], [type, type], output, mask);
    }

    public static NDArray AsMask(ArrayLike where)
    {
        if (where.Value.Reference is NDArray { IsScalar: false } array)
            Promotion.RequireCast(array, DType.Bool, "safe");
        return where.ToArray(DType.Bool);
    }

    public static void RequireCast(string name, string what, DType from, DType to)
    {
        if (from != to && !Promotion.CanCast(from, to, "same_kind"))
            throw new UFuncTypeError($"Cannot cast ufunc '{name}' {what} from {Repr.Of(from)} to {Repr.Of(to)} with casting rule 'same_kind'");
    }

    private static NDArray Input(ArrayLike operand, DType type) => operand.IsWeak || operand.ToArray().ndim == 0 ? operand.ToArray(type) : operand.ToArray();

    private DType TypeFor(ReadOnlySpan<ArrayLike> operands)
    {
        DType common = operands is [{ IsWeak: true } alone] ? alone.ToArray().dtype : Promotion.Common(operands);
        return rule switch
        {
            TypeRule.Bits or TypeRule.Integers when common.IsFloat => throw new TypeError(
                $"ufunc '{name}' not supported for the input types, and the inputs could not be safely coerced to any supported types according to the casting rule ''safe''"),
            TypeRule.Numbers or TypeRule.Integers when common.IsBool => DType.Int8,
            TypeRule.Floats when operands is [{ IsWeak: false } x, { IsWeak: false } y] =>
                Promotion.Common(Promotion.ToFloat(x.ToArray().dtype), Promotion.ToFloat(y.ToArray().dtype)),
            TypeRule.Floats => Promotion.ToFloat(common),
            TypeRule.Quotient when !common.IsFloat => DType.Float64,
            TypeRule.Truths => DType.Bool,
            _ => common,
        };
    }

    private DType Requested(DType type, ReadOnlySpan<ArrayLike> operands)
    {
        bool hasLoop = rule switch
        {
            TypeRule.Numbers => !type.IsBool,
            TypeRule.Bits => !type.IsFloat,
            TypeRule.Integers => type.IsInteger,
            TypeRule.Floats or TypeRule.Quotient => type.IsFloat,
            _ => true,
        };
        if (!hasLoop)
            throw NoLoop();
        for (int i = 0; i < operands.Length; i++)
        {
            DType own = operands[i].IsWeak ? Promotion.Common(operands[i], NDArray.Empty(type, [0])) : operands[i].ToArray().dtype;
            RequireCast(name, operands.Length == 1 ? "input" : $"input {i}", own, type);
        }

        return type;
    }

    private TypeError NoLoop() => new($"No loop matching the specified signature and casting was found for ufunc {name}");

    /// <summary>Integers compare by value even where no dtype holds both sides. Null if the common dtype will do.</summary>
    private NDArray? TryCompareIntegers(ComparisonKernels comparison, ReadOnlySpan<ArrayLike> operands, DType type, NDArray? output, NDArray? mask)
    {
        (ArrayLike x, ArrayLike y) = (operands[0], operands[1]);
        if (!x.IsWeak && !y.IsWeak)
        {
            (NDArray left, NDArray right) = (x.ToArray(), y.ToArray());
            bool isSignedFirst = left.dtype.kind == 'i';
            return type.IsFloat && left.dtype.IsInteger && right.dtype.IsInteger
                ? Run(comparison.ForMixedSigns(isSignedFirst), [left, right], isSignedFirst ? [DType.Int64, DType.UInt64] : [DType.UInt64, DType.Int64], output, mask)
                : null;
        }

        if (!type.IsInteger || ((!x.IsWeak || Elements.Fits(type, x.Value)) && (!y.IsWeak || Elements.Fits(type, y.Value))))
            return null;

        // A Python int outside the dtype's range is on the same side of every element as it is of zero.
        int sign = (x.IsWeak ? x.Value.RawBigInteger : 0).CompareTo(y.IsWeak ? y.Value.RawBigInteger : 0);
        NDArray answer = NDArray.ZeroDimensional(DType.Bool, comparison.Holds(sign, 0));
        NDArray answers = x.IsWeak && y.IsWeak ? answer : np.full_like(x.IsWeak ? y : x, answer, DType.Bool);
        return Run(Transfer.LoopFor(DType.Bool, DType.Bool), [answers], [DType.Bool], output, mask);
    }

    private NDArray Run(Loop loop, ReadOnlySpan<NDArray> inputs, ReadOnlySpan<DType> taken, NDArray? output, NDArray? mask)
    {
        DType resultType = GivesBool ? DType.Bool : taken[0];
        if (output is not null)
            RequireCast(name, "output", resultType, output.dtype);

        // The operands in the order that loops take them: the inputs, the result, the mask.
        Span<NDArray> all = [inputs[0], inputs[^1], null!, null!];
        int count = inputs.Length;
        if (output is not null)
            all[count++] = output;
        if (mask is not null)
            all[count++] = mask;
        long[] shape = Shapes.Broadcast(all[..count]);
        Span<int> order = stackalloc int[shape.Length];
        Layout.OrderLike(all[..count], order);
        if (output is not null)
            Separate(all[..count], output, shape);

        NDArray result = all[inputs.Length] = output ?? NDArray.Empty(resultType, shape, order, zeroed: mask is not null);
        count = inputs.Length + 1;
        CastingLoop? casting = null;
        for (int i = 0; i < count; i++)
        {
            DType wanted = i < inputs.Length ? taken[i] : resultType;
            if (all[i].dtype != wanted)
                (casting ??= new CastingLoop(loop, inputs.Length, count, CastPiece)).Adapt(i, all[i].dtype, wanted);
        }

        using (casting)
        {
            loop = casting ?? loop;
            if (mask is null)
                Walk.Run(loop, shape, order, all[..count]);
            else
                Walk.Run(new MaskedLoop(loop, count), shape, order, [.. all[..count], output is null ? mask : all[count]]);
        }

        return output ?? result.OrScalar();
    }

    /// <summary>Checks the output's shape, and copies each other operand that writing it could spoil.</summary>
    private static void Separate(Span<NDArray> operands, NDArray output, ReadOnlySpan<long> shape)
    {
        if (!output.Lengths.SequenceEqual(shape))
            throw new ValueError($"non-broadcastable output operand with shape {Shapes.Text(output.Lengths)} doesn't match the broadcast shape {Shapes.Text(shape)}");
        foreach (ref NDArray operand in operands)
        {
            if (!ReferenceEquals(operand, output) && MemoryOverlap.IsHazard(operand, output))
                operand = operand.copy("K");
        }
    }
}
