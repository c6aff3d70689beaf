namespace PySharp;

internal enum BinaryOp
{
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Modulo,
    DivMod,
    Power,
    ShiftLeft,
    ShiftRight,
    And,
    Or,
    Xor,
}

internal enum UnaryOp
{
    Negate,
    Plus,
    Invert,
    Abs,
}

/// <summary>Picks the meaning of an operator from its operands' types, as Python does.</summary>
internal static class Operators
{
    private static readonly string[] BinarySymbols = ["+", "-", "*", "/", "//", "%", "divmod()", "** or pow()", "<<", ">>", "&", "|", "^"];
    private static readonly string[] UnarySymbols = ["unary -", "unary +", "unary ~", "abs()"];

    public static PyValue Apply(BinaryOp op, PyValue left, PyValue right)
    {
        if (left.IsInteger && right.IsInteger)
            return Integers.Apply(op, left, right);
        if (left.IsNumber && right.IsNumber && op <= BinaryOp.Power)
            return Floats.Apply(op, Floats.ToDouble(left), Floats.ToDouble(right));
        if (op == BinaryOp.Modulo && left.Kind is PyKind.Str or PyKind.Bytes or PyKind.ByteArray)
            return PyByteSequence.Of(left) is { } format ? PercentFormatter.Format(format, right) : (PyValue)PercentFormatter.Format(left.RawString, right);

        return (left.HasProtocol ? left.Protocol.Apply(op, right, reflected: false) : null)
            ?? (right.HasProtocol ? right.Protocol.Apply(op, left, reflected: true) : null)
            ?? ApplyToSequence(op, left, right)
            ?? throw new TypeError($"unsupported operand type(s) for {BinarySymbols[(int)op]}: '{left.TypeName}' and '{right.TypeName}'");
    }

    public static PyValue Apply(UnaryOp op, PyValue value)
    {
        if (value.IsInteger)
            return Integers.Apply(op, value);
        if (value.IsFloat && op != UnaryOp.Invert)
            return op == UnaryOp.Negate ? -value.RawDouble : op == UnaryOp.Abs ? Math.Abs(value.RawDouble) : value.RawDouble;
        return (value.HasProtocol ? value.Protocol.Apply(op) : null)
            ?? throw new TypeError($"bad operand type for {UnarySymbols[(int)op]}: '{value.TypeName}'");
    }

    public static string Repeat(string text, long count)
    {
        if (count <= 0 || text.Length == 0)
            return "";
        if ((Int128)text.Length * count > long.MaxValue)
            throw new OverflowError("repeated string is too long");
        return string.Create(Require.StringLength(text.Length * count), text, static (result, unit) => Tile(unit, result));
    }

    public static T[] Repeat<T>(ReadOnlySpan<T> items, long count)
    {
        if (count <= 0 || items.IsEmpty)
            return [];
        var result = new T[Require.ArrayLength((Int128)items.Length * count)];
        Tile(items, result);
        return result;
    }

    /// <summary>The other operand of a sequence's <c>*</c>.</summary>
    public static long RepeatCount(PyValue times)
    {
        if (Integers.TryIndex(times) is not { } count)
            throw new TypeError($"can't multiply sequence by non-int of type '{times.TypeName}'");
        return count.FitsLong ? count.RawLong : throw new OverflowError(Indexing.TooLargeForAnIndex);
    }

    private static void Tile<T>(ReadOnlySpan<T> unit, Span<T> result)
    {
        unit.CopyTo(result);
        for (int filled = unit.Length, more; filled < result.Length; filled += more)
        {
            more = Math.Min(filled, result.Length - filled);
            result[..more].CopyTo(result[filled..]);
        }
    }

    private static PyValue? ApplyToSequence(BinaryOp op, PyValue left, PyValue right)
    {
        if (op == BinaryOp.Add && IsSequence(left))
            return Concatenate(left, right);
        if (op != BinaryOp.Multiply || !(IsSequence(left) || IsSequence(right)))
            return null;

        (PyValue sequence, PyValue times) = IsSequence(left) ? (left, right) : (right, left);
        long count = RepeatCount(times);
        return sequence.Kind == PyKind.Str ? Repeat(sequence.RawString, count) : ((PySequence)sequence.Protocol).Repeat(count);
    }

    private static PyValue Concatenate(PyValue left, PyValue right)
    {
        if (left.Kind != PyKind.Str)
            return ((PySequence)left.Protocol).Concatenate(right);
        return right.Kind == PyKind.Str ? left.RawString + right.RawString : throw CannotConcatenate("str", right);
    }

    public static TypeError CannotConcatenate(string typeName, PyValue other) =>
        new($"can only concatenate {typeName} (not \"{other.TypeName}\") to {typeName}");

    private static bool IsSequence(PyValue value) => value.Kind is >= PyKind.Str and <= PyKind.Tuple;
}
