using System.Dynamic;
using System.Linq.Expressions;

namespace PySharp;

/// <summary>
/// Binds <c>xs[0]</c> for <c>dynamic</c>, whose binder cannot choose between a sequence's indexers. Only that binder
/// reaches this class, so trimming removes it from a program that has no <c>dynamic</c>.
/// </summary>
internal class DynamicSequence(Expression parameter, PyObject target) : DynamicMetaObject(parameter, BindingRestrictions.Empty, target)
{
    protected Expression Self => Expression.Convert(Expression, typeof(PyObject));

    protected BindingRestrictions SameClass => BindingRestrictions.GetTypeRestriction(Expression, LimitType);

    public override DynamicMetaObject BindGetIndex(GetIndexBinder binder, DynamicMetaObject[] indexes) =>
        indexes is [var key] ? new(Call(GetItem, Self, Boxed(key.Expression)), SameClass) : base.BindGetIndex(binder, indexes);

    public override DynamicMetaObject BindSetIndex(SetIndexBinder binder, DynamicMetaObject[] indexes, DynamicMetaObject value) =>
        indexes is [var key] ? new(Call(SetItem, Self, Boxed(key.Expression), Boxed(value.Expression)), SameClass) : base.BindSetIndex(binder, indexes, value);

    protected static InvocationExpression Call(Delegate function, params Expression[] args) => Expression.Invoke(Expression.Constant(function), args);

    protected static UnaryExpression Boxed(Expression value) => Expression.Convert(value, typeof(object));

    // A record's indexer also takes the name of a field.
    private static object? GetItem(PyObject self, object? key) => ((key is string name ? self.FindAttribute(name) : default(PyValue?)) ?? self.GetItem(PyValue.From(key))).ToObject();

    private static object? SetItem(PyObject self, object? key, object? value)
    {
        if (key is not string name || !self.TrySetAttribute(name, PyValue.From(value)))
            self.SetItem(PyValue.From(key), PyValue.From(value));
        return value;
    }
}
