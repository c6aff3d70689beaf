using System.Dynamic;
using System.Linq.Expressions;

namespace PySharp;

/// <summary>Binds <c>p.x</c>, <c>p.x = 1</c>, <c>p._replace(x: 1)</c> and <c>p._update(x: 1)</c> for <c>dynamic</c>.</summary>
internal sealed class DynamicAttributes(Expression parameter, PyObject target) : DynamicSequence(parameter, target)
{
    private IEnumerable<PyValue> Names => Value switch
    {
        NamedTuple tuple => tuple._fields,
        NamedRecord record => record._fields,
        _ => ((SimpleNamespace)Value!).__dict__.keys(),
    };

    public override IEnumerable<string> GetDynamicMemberNames() => Names.Select(Repr.Str);

    // Every named tuple has the same class, so each binding must look its field up again.
    public override DynamicMetaObject BindGetMember(GetMemberBinder binder)
    {
        var field = new DynamicMetaObject(Call(Get, Self, Expression.Constant(binder.Name)), SameClass);
        DynamicMetaObject member = binder.FallbackGetMember(this, errorSuggestion: field);
        Expression choice = Expression.Condition(Call(Has, Self, Expression.Constant(binder.Name)), field.Expression, Boxed(member.Expression));
        return new(choice, SameClass.Merge(member.Restrictions));
    }

    public override DynamicMetaObject BindSetMember(SetMemberBinder binder, DynamicMetaObject value) =>
        new(Call(Set, Self, Expression.Constant(binder.Name), Boxed(value.Expression)), SameClass);

    // The binder cannot pass a span of keyword arguments, so they are gathered here.
    public override DynamicMetaObject BindInvokeMember(InvokeMemberBinder binder, DynamicMetaObject[] args)
    {
        if ((binder.Name, Value) is not (("_replace", NamedTuple or NamedRecord) or ("_update", NamedRecord)))
            return base.BindInvokeMember(binder, args);

        int positional = args.Length - binder.CallInfo.ArgumentNames.Count;
        Expression keywords = Expression.Constant(Array.Empty<KeywordArgument>());
        for (int i = 0; i < args.Length; i++)
            keywords = Call(With, keywords, Expression.Constant(i < positional ? null : binder.CallInfo.ArgumentNames[i - positional], typeof(string)), Boxed(args[i].Expression));
        return new(binder.Name == "_replace" ? Call(Replace, Self, keywords) : Call(Update, Self, keywords), SameClass);
    }

    private static bool Has(PyObject self, string name) => Builtins.hasattr(self, name);

    private static object? Get(PyObject self, string name) => Builtins.getattr(self, name).ToObject();

    private static object? Set(PyObject self, string name, object? value)
    {
        Builtins.setattr(self, name, PyValue.From(value));
        return value;
    }

    private static KeywordArgument[] With(KeywordArgument[] earlier, string? name, object? value) =>
        [.. earlier, name is not null ? Builtins.kw(name, value) : value as KeywordArgument ?? throw new TypeError("fields must be given by name")];

    private static object? Replace(PyObject self, KeywordArgument[] changes) => self is NamedTuple tuple ? tuple._replace(changes) : ((NamedRecord)self)._replace(changes);

    private static object? Update(PyObject self, KeywordArgument[] changes)
    {
        ((NamedRecord)self)._update(changes);
        return null;
    }
}
