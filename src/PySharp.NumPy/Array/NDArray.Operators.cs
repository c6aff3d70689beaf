namespace PySharp;

public sealed partial class NDArray
{
    /// <summary>NumPy's <c>+</c>, element by element.</summary>
    public static NDArray operator +(NDArray left, NDArray right) => Ufuncs.Add.Apply(left, right);

    /// <summary>NumPy's <c>-</c>, element by element.</summary>
    public static NDArray operator -(NDArray left, NDArray right) => Ufuncs.Subtract.Apply(left, right);

    /// <summary>NumPy's <c>*</c>, element by element.</summary>
    public static NDArray operator *(NDArray left, NDArray right) => Ufuncs.Multiply.Apply(left, right);

    /// <summary>NumPy's <c>/</c>, element by element.</summary>
    public static NDArray operator /(NDArray left, NDArray right) => Ufuncs.Divide.Apply(left, right);

    /// <summary>NumPy's <c>%</c>, element by element.</summary>
    public static NDArray operator %(NDArray left, NDArray right) => Ufuncs.Remainder.Apply(left, right);

    /// <summary>NumPy's <c>&amp;</c>, element by element.</summary>
    public static NDArray operator &(NDArray left, NDArray right) => Ufuncs.BitwiseAnd.Apply(left, right);

    /// <summary>NumPy's <c>|</c>, element by element.</summary>
    public static NDArray operator |(NDArray left, NDArray right) => Ufuncs.BitwiseOr.Apply(left, right);

    /// <summary>NumPy's <c>^</c>, element by element.</summary>
    public static NDArray operator ^(NDArray left, NDArray right) => Ufuncs.BitwiseXor.Apply(left, right);

    /// <summary>NumPy's <c>&lt;&lt;</c>, element by element.</summary>
    public static NDArray operator <<(NDArray left, NDArray right) => Ufuncs.LeftShift.Apply(left, right);

    /// <summary>NumPy's <c>&gt;&gt;</c>, element by element.</summary>
    public static NDArray operator >>(NDArray left, NDArray right) => Ufuncs.RightShift.Apply(left, right);

    /// <summary>NumPy's <c>&lt;</c>, element by element.</summary>
    public static NDArray operator <(NDArray left, NDArray right) => Ufuncs.Less.Apply(left, right);

    /// <summary>NumPy's <c>&lt;=</c>, element by element.</summary>
    public static NDArray operator <=(NDArray left, NDArray right) => Ufuncs.LessEqual.Apply(left, right);

    /// <summary>NumPy's <c>&gt;</c>, element by element.</summary>
    public static NDArray operator >(NDArray left, NDArray right) => Ufuncs.Greater.Apply(left, right);

    /// <summary>NumPy's <c>&gt;=</c>, element by element.</summary>
    public static NDArray operator >=(NDArray left, NDArray right) => Ufuncs.GreaterEqual.Apply(left, right);

    /// <summary>NumPy's <c>==</c>, element by element. Against null it is one bool, so that a null check works.</summary>
    public static NDArray operator ==(NDArray? left, NDArray? right) =>
        left is null || right is null ? ReferenceEquals(left, right) : Ufuncs.Equal.Apply(left, right);

    /// <summary>NumPy's <c>!=</c>, element by element. Against null it is one bool, so that a null check works.</summary>
    public static NDArray operator !=(NDArray? left, NDArray? right) =>
        left is null || right is null ? !ReferenceEquals(left, right) : Ufuncs.NotEqual.Apply(left, right);

    /// <summary>NumPy's unary <c>-</c>, element by element.</summary>
    public static NDArray operator -(NDArray value) => Ufuncs.Negative.Apply(value);

    /// <summary>NumPy's unary <c>+</c>, element by element.</summary>
    public static NDArray operator +(NDArray value) => Ufuncs.Positive.Apply(value);

    /// <summary>NumPy's unary <c>~</c>, element by element.</summary>
    public static NDArray operator ~(NDArray value) => Ufuncs.Invert.Apply(value);

    /// <summary>Python's <c>not</c>, for an array of one element.</summary>
    public static bool operator !(NDArray? value) => !(bool)value;

    /// <summary>Python's truth test, for an array of one element.</summary>
    public static bool operator true(NDArray? value) => (bool)value;

    /// <summary>Python's truth test, for an array of one element.</summary>
    public static bool operator false(NDArray? value) => !(bool)value;

    /// <summary>NumPy's <c>+=</c>. It writes in place, so a view changes its base.</summary>
    public void operator +=(NDArray right) => Update(Ufuncs.Add, right);

    /// <summary>NumPy's <c>-=</c>. It writes in place, so a view changes its base.</summary>
    public void operator -=(NDArray right) => Update(Ufuncs.Subtract, right);

    /// <summary>NumPy's <c>*=</c>. It writes in place, so a view changes its base.</summary>
    public void operator *=(NDArray right) => Update(Ufuncs.Multiply, right);

    /// <summary>NumPy's <c>/=</c>. It writes in place, so a view changes its base.</summary>
    public void operator /=(NDArray right) => Update(Ufuncs.Divide, right);

    /// <summary>NumPy's <c>%=</c>. It writes in place, so a view changes its base.</summary>
    public void operator %=(NDArray right) => Update(Ufuncs.Remainder, right);

    /// <summary>NumPy's <c>&amp;=</c>. It writes in place, so a view changes its base.</summary>
    public void operator &=(NDArray right) => Update(Ufuncs.BitwiseAnd, right);

    /// <summary>NumPy's <c>|=</c>. It writes in place, so a view changes its base.</summary>
    public void operator |=(NDArray right) => Update(Ufuncs.BitwiseOr, right);

    /// <summary>NumPy's <c>^=</c>. It writes in place, so a view changes its base.</summary>
    public void operator ^=(NDArray right) => Update(Ufuncs.BitwiseXor, right);

    /// <summary>NumPy's <c>&lt;&lt;=</c>. It writes in place, so a view changes its base.</summary>
    public void operator <<=(NDArray right) => Update(Ufuncs.LeftShift, right);

    /// <summary>NumPy's <c>&gt;&gt;=</c>. It writes in place, so a view changes its base.</summary>
    public void operator >>=(NDArray right) => Update(Ufuncs.RightShift, right);

    // Python rebinds the name of a scalar, which may change its dtype. An operator cannot, so the scalar takes the result over.
    private void Update(Ufunc function, NDArray right)
    {
        if (!IsScalar)
        {
            function.Apply(this, right, this);
            return;
        }

        NDArray result = function.Apply(this, right);
        (Storage, dtype, _dimensions) = (result.Storage, result.dtype, result._dimensions);
        IsLiteral = IsLiteral && right.IsLiteral && result.IsScalar;
        IsScalar = IsReadOnly = result.IsScalar;
    }
}
