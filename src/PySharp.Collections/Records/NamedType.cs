using System.Runtime.CompilerServices;
using System.Text;

namespace PySharp;

/// <summary>A record type made at run time. It stands for a Python class: it equals only itself, and is thread-safe.</summary>
/// <typeparam name="T">The .NET type of its instances.</typeparam>
public abstract class NamedType<T> : PyObject
{
    private const int MaxFieldsOnStack = 128;

    private readonly PyValue[] _defaults;
    private readonly Signature _signature;
    private readonly string _module;

    internal NamedType(FieldLayout layout, IEnumerable<PyValue>? defaults, string? module)
    {
        (Layout, _module) = (layout, module ?? "__main__");
        _defaults = defaults is null or PyValue { IsNone: true } ? [] : [.. defaults.Take(layout.Count + 1)];
        int required = layout.Count - _defaults.Length;
        if (required < 0)
            throw new TypeError("Got more default values than field names");
        _signature = new Signature(layout, "__new__", "_cls", [.. layout.Names.Select((_, i) => i >= required)]);
    }

    /// <summary>The type's name.</summary>
    public string __name__ => Layout.TypeName;

    /// <summary>The field names. <c>Base._fields + ["z"]</c> gives those of a type that extends this one.</summary>
    public PyTuple _fields => Layout.Fields;

    /// <summary>A new dict from each field that has a default to that default.</summary>
    public PyDict _field_defaults => new(Builtins.zip(Layout.Names[^_defaults.Length..], _defaults));

    internal FieldLayout Layout { get; }

    internal override string TypeName => "type";

    /// <summary>Python's call of the type. Pass a keyword argument as <c>kw("name", value)</c>.</summary>
    [OverloadResolutionPriority(2)]
    public T New(params ReadOnlySpan<PyValue> args)
    {
        Span<bool> given = Layout.Count <= MaxFieldsOnStack ? stackalloc bool[Layout.Count] : new bool[Layout.Count];
        PyValue[] values = _signature.Bind(args, given);
        for (int i = values.Length - _defaults.Length, next = 0; i < values.Length; i++, next++)
        {
            if (!given[i])
                values[i] = _defaults[next];
        }

        return Own(values);
    }

    /// <summary>A call with one argument, which is not spread even if it is a list.</summary>
    [OverloadResolutionPriority(3)]
    public T New(PyValue arg) => New(new ReadOnlySpan<PyValue>(in arg));

    /// <inheritdoc cref="New(PyValue)"/>
    [OverloadResolutionPriority(1)]
    public T New(object? arg) => New(PyValue.From(arg));

    /// <inheritdoc cref="New(ReadOnlySpan{PyValue})"/>
    public T New(params ReadOnlySpan<object?> args) => New(Array.ConvertAll(args.ToArray(), PyValue.From));

    /// <summary>An instance from exactly one item for each field.</summary>
    [OverloadResolutionPriority(1)]
    public T _make(IEnumerable<PyValue> iterable) => Own(Layout.ReadAll(iterable));

    /// <inheritdoc cref="_make(IEnumerable{PyValue})"/>
    public T _make<TItem>(IEnumerable<TItem> iterable) => Own(Layout.ReadAll(iterable));

    /// <summary>Python's <c>Type(**mapping)</c>.</summary>
    public T _fromdict(PyValue mapping) => New(Signature.Keywords(mapping));

    /// <summary>An instance that takes over the array.</summary>
    internal abstract T Own(PyValue[] values);

    internal override PyObject Copy(CopyMemo? memo) => this;

    internal override void WriteRepr(StringBuilder text) => text.Append("<class '").Append(_module == "builtins" ? "" : _module + ".").Append(__name__).Append("'>");
}

/// <summary>What <c>namedtuple</c> returns.</summary>
public sealed class NamedTupleType : NamedType<NamedTuple>
{
    internal NamedTupleType(FieldLayout layout, IEnumerable<PyValue>? defaults, string? module)
        : base(layout, defaults, module)
    {
    }

    internal override NamedTuple Own(PyValue[] values) => new(this, values);
}

/// <summary>What <c>namedrecord</c> returns.</summary>
public sealed class NamedRecordType : NamedType<NamedRecord>
{
    internal NamedRecordType(FieldLayout layout, IEnumerable<PyValue>? defaults, string? module)
        : base(layout, defaults, module)
    {
    }

    internal override NamedRecord Own(PyValue[] values) => new(this, values);
}
