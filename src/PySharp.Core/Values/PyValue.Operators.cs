namespace PySharp;

public readonly partial struct PyValue
{
    /// <summary>Python's <c>+</c>.</summary>
    public static PyValue operator +(PyValue left, PyValue right) => Operators.Apply(BinaryOp.Add, left, right);

    /// <summary>Python's <c>-</c>.</summary>
    public static PyValue operator -(PyValue left, PyValue right) => Operators.Apply(BinaryOp.Subtract, left, right);

    /// <summary>Python's <c>*</c>.</summary>
    public static PyValue operator *(PyValue left, PyValue right) => Operators.Apply(BinaryOp.Multiply, left, right);

    /// <summary>Python's <c>/</c>.</summary>
    public static PyValue operator /(PyValue left, PyValue right) => Operators.Apply(BinaryOp.Divide, left, right);

    /// <summary>Python's <c>%</c>.</summary>
    public static PyValue operator %(PyValue left, PyValue right) => Operators.Apply(BinaryOp.Modulo, left, right);

    /// <summary>Python's <c>^</c>.</summary>
    public static PyValue operator ^(PyValue left, PyValue right) => Operators.Apply(BinaryOp.Xor, left, right);

    /// <summary>Python's <c>&lt;&lt;</c>.</summary>
    public static PyValue operator <<(PyValue left, PyValue right) => Operators.Apply(BinaryOp.ShiftLeft, left, right);

    /// <summary>Python's <c>&gt;&gt;</c>.</summary>
    public static PyValue operator >>(PyValue left, PyValue right) => Operators.Apply(BinaryOp.ShiftRight, left, right);

    // With a PyValue on both sides, C# would compile `a && b` as a bitwise `a & b`. These signatures make it an error.

    /// <summary>Python's <c>&amp;</c>.</summary>
    public static PyValue operator &(PyValue left, object? right) => Operators.Apply(BinaryOp.And, left, From(right));

    /// <summary>Python's <c>&amp;</c>.</summary>
    public static PyValue operator &(PyValue left, long right) => Operators.Apply(BinaryOp.And, left, right);

    /// <summary>Python's <c>|</c>.</summary>
    public static PyValue operator |(PyValue left, object? right) => Operators.Apply(BinaryOp.Or, left, From(right));

    /// <summary>Python's <c>|</c>.</summary>
    public static PyValue operator |(PyValue left, long right) => Operators.Apply(BinaryOp.Or, left, right);

    /// <summary>Python's unary <c>-</c>.</summary>
    public static PyValue operator -(PyValue value) => Operators.Apply(UnaryOp.Negate, value);

    /// <summary>Python's unary <c>+</c>.</summary>
    public static PyValue operator +(PyValue value) => Operators.Apply(UnaryOp.Plus, value);

    /// <summary>Python's unary <c>~</c>.</summary>
    public static PyValue operator ~(PyValue value) => Operators.Apply(UnaryOp.Invert, value);

    /// <summary>Python's <c>not</c>.</summary>
    public static bool operator !(PyValue value) => !value.IsTrue;

    /// <summary>Python's truth test.</summary>
    public static bool operator true(PyValue value) => value.IsTrue;

    /// <summary>Python's truth test.</summary>
    public static bool operator false(PyValue value) => !value.IsTrue;

    /// <summary>Python's <c>==</c>.</summary>
    public static bool operator ==(PyValue left, PyValue right) => Comparison.Equal(left, right);

    /// <summary>Python's <c>!=</c>.</summary>
    public static bool operator !=(PyValue left, PyValue right) => !Comparison.Equal(left, right);

    /// <summary>Python's <c>&lt;</c>.</summary>
    public static bool operator <(PyValue left, PyValue right) => Comparison.Ordered(left, right, OrderOp.Less);

    /// <summary>Python's <c>&lt;=</c>.</summary>
    public static bool operator <=(PyValue left, PyValue right) => Comparison.Ordered(left, right, OrderOp.LessOrEqual);

    /// <summary>Python's <c>&gt;</c>.</summary>
    public static bool operator >(PyValue left, PyValue right) => Comparison.Ordered(left, right, OrderOp.Greater);

    /// <summary>Python's <c>&gt;=</c>.</summary>
    public static bool operator >=(PyValue left, PyValue right) => Comparison.Ordered(left, right, OrderOp.GreaterOrEqual);
}
