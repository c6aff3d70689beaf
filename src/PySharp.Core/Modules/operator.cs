namespace PySharp;

/// <summary>Python's <c>operator</c> module: each operator as a function on values of any type.</summary>
public static class @operator
{
    /// <summary>Python's <c>a + b</c>.</summary>
    public static PyValue add(PyValue a, PyValue b) => Operators.Apply(BinaryOp.Add, a, b);

    /// <summary>Python's <c>a - b</c>.</summary>
    public static PyValue sub(PyValue a, PyValue b) => Operators.Apply(BinaryOp.Subtract, a, b);

    /// <summary>Python's <c>a * b</c>.</summary>
    public static PyValue mul(PyValue a, PyValue b) => Operators.Apply(BinaryOp.Multiply, a, b);

    /// <summary>Python's <c>a / b</c>.</summary>
    public static PyValue truediv(PyValue a, PyValue b) => Operators.Apply(BinaryOp.Divide, a, b);

    /// <summary>Python's <c>a // b</c>.</summary>
    public static PyValue floordiv(PyValue a, PyValue b) => Operators.Apply(BinaryOp.FloorDivide, a, b);

    /// <summary>Python's <c>a % b</c>.</summary>
    public static PyValue mod(PyValue a, PyValue b) => Operators.Apply(BinaryOp.Modulo, a, b);

    /// <summary>Python's <c>a ** b</c>.</summary>
    public static PyValue pow(PyValue a, PyValue b) => Operators.Apply(BinaryOp.Power, a, b);

    /// <summary>Python's <c>a &lt;&lt; b</c>.</summary>
    public static PyValue lshift(PyValue a, PyValue b) => Operators.Apply(BinaryOp.ShiftLeft, a, b);

    /// <summary>Python's <c>a &gt;&gt; b</c>.</summary>
    public static PyValue rshift(PyValue a, PyValue b) => Operators.Apply(BinaryOp.ShiftRight, a, b);

    /// <summary>Python's <c>a &amp; b</c>.</summary>
    public static PyValue and_(PyValue a, PyValue b) => Operators.Apply(BinaryOp.And, a, b);

    /// <summary>Python's <c>a | b</c>.</summary>
    public static PyValue or_(PyValue a, PyValue b) => Operators.Apply(BinaryOp.Or, a, b);

    /// <summary>Python's <c>a ^ b</c>.</summary>
    public static PyValue xor(PyValue a, PyValue b) => Operators.Apply(BinaryOp.Xor, a, b);

    /// <summary>Python's <c>-a</c>.</summary>
    public static PyValue neg(PyValue a) => -a;

    /// <summary>Python's <c>+a</c>.</summary>
    public static PyValue pos(PyValue a) => +a;

    /// <summary>Python's <c>~a</c>.</summary>
    public static PyValue invert(PyValue a) => ~a;

    /// <summary>Python's <c>abs(a)</c>.</summary>
    public static PyValue abs(PyValue a) => Builtins.abs(a);

    /// <summary>Python's <c>not a</c>.</summary>
    public static bool not_(PyValue a) => !a;

    /// <summary>Python's <c>bool(a)</c>.</summary>
    public static bool truth(PyValue a) => a.IsTrue;

    /// <summary>Python's <c>a == b</c>.</summary>
    public static bool eq(PyValue a, PyValue b) => a == b;

    /// <summary>Python's <c>a != b</c>.</summary>
    public static bool ne(PyValue a, PyValue b) => a != b;

    /// <summary>Python's <c>a &lt; b</c>.</summary>
    public static bool lt(PyValue a, PyValue b) => a < b;

    /// <summary>Python's <c>a &lt;= b</c>.</summary>
    public static bool le(PyValue a, PyValue b) => a <= b;

    /// <summary>Python's <c>a &gt; b</c>.</summary>
    public static bool gt(PyValue a, PyValue b) => a > b;

    /// <summary>Python's <c>a &gt;= b</c>.</summary>
    public static bool ge(PyValue a, PyValue b) => a >= b;

    /// <summary>Python's <c>a is b</c>.</summary>
    public static bool is_(PyValue a, PyValue b) => a.IsSame(b);

    /// <summary>Python's <c>a is not b</c>.</summary>
    public static bool is_not(PyValue a, PyValue b) => !a.IsSame(b);

    /// <summary>Python's <c>a.__index__()</c>.</summary>
    public static PyValue index(PyValue a) => Integers.Require(a);

    /// <summary>Python's <c>b in a</c>.</summary>
    public static bool contains(PyValue a, PyValue b) => a.Contains(b);

    /// <summary>Python's <c>a[b]</c>.</summary>
    public static PyValue getitem(PyValue a, PyValue b) => a[b];

    /// <summary>Python's <c>a[b] = c</c>.</summary>
    public static void setitem(PyValue a, PyValue b, PyValue c) => a[b] = c;

    /// <summary>Python's <c>del a[b]</c>.</summary>
    public static void delitem(PyValue a, PyValue b) => Subscripts.Delete(a, b);

    /// <summary>A function that gets one item of its argument, or a tuple of several.</summary>
    public static Func<PyValue, PyValue> itemgetter(PyValue item, params ReadOnlySpan<PyValue> items)
    {
        PyValue[] keys = [item, .. items];
        return keys.Length == 1 ? target => target[item] : target => new PyTuple(keys.Select(key => target[key]));
    }
}
