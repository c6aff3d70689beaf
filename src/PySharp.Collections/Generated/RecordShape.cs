using System.ComponentModel;
using System.Text;

namespace PySharp;

/// <summary>For generated code: the options of a type's attribute.</summary>
[Flags]
[EditorBrowsable(EditorBrowsableState.Never)]
public enum RecordTraits
{
    /// <summary>A frozen data class.</summary>
    None = 0,

    /// <summary>It is a named tuple.</summary>
    Tuple = 1,

    /// <summary>Its fields can be assigned.</summary>
    Mutable = 2,

    /// <summary>It has an order.</summary>
    Ordered = 4,

    /// <summary>It has a hash.</summary>
    Hashable = 8,
}

/// <summary>For generated code: a type's name and fields, and the operations that need only those. It is thread-safe.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class RecordShape
{
    private readonly bool[] _isOptional;

    internal RecordShape(string qualifiedName, RecordTraits traits, string[] fields, bool[] isOptional)
    {
        int name = qualifiedName.LastIndexOf('.') + 1;
        (Layout, Traits, _isOptional) = (new FieldLayout(qualifiedName[name..], fields), traits, isOptional);
        bool isTuple = traits.HasFlag(RecordTraits.Tuple);
        OuterNames = isTuple ? "" : qualifiedName[..name];
        Signature = isTuple ? new(Layout, "__new__", "_cls", isOptional) : new(Layout, "__init__", "self", isOptional);
    }

    /// <summary>The field names.</summary>
    public PyTuple Fields => Layout.Fields;

    internal FieldLayout Layout { get; }

    internal RecordTraits Traits { get; }

    /// <summary>The enclosing types, which a data class shows in its repr.</summary>
    internal string OuterNames { get; }

    internal Signature Signature { get; }

    /// <summary>The position of a field.</summary>
    public int Position(string name) => Layout.PositionOf(name);

    /// <summary>The position that an index means.</summary>
    public int Position(long index) => Indexing.Resolve(index, Layout.Count, "tuple");

    /// <summary>The position that an index such as <c>^1</c> means.</summary>
    public int Position(Index index) => Position(Indexing.FromIndex(index));

    /// <summary>The position for the BCL's indexer.</summary>
    public int DotNetPosition(int index) => Indexing.CheckDotNet(index, Layout.Count);

    /// <summary>A new dict of a record's fields.</summary>
    public static PyDict ToDict(IGeneratedRecord record) => Require.Receiver(record, "_asdict").Shape.Layout.ToDict(ValuesOf(record));

    /// <summary>The error for hashing a type that can change.</summary>
    public TypeError Unhashable() => Hashing.Unhashable(Layout.TypeName);

    internal static string ReprOf(IGeneratedRecord record) => record.Shape.Layout.WriteRepr(new StringBuilder(), ValuesOf(record), record.Shape.OuterNames).ToString();

    internal static PyValue[] ValuesOf(IGeneratedRecord record)
    {
        var values = new PyValue[record.Shape.Layout.Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = record.GetField(i);
        return values;
    }

    /// <summary>Calls the constructor with a value for every field.</summary>
    internal abstract object Create(PyValue[] values);

    /// <summary>Whether every key names a field, and every field without a default is among them.</summary>
    private protected bool Fits(PyDict keywords) =>
        keywords.keys().All(key => key.Kind == PyKind.Str && Layout.Find(key.RawString) >= 0)
        && Layout.Names.Where((_, i) => !_isOptional[i]).All(name => keywords.ContainsKey(name));
}

/// <summary>For generated code: a <see cref="RecordShape"/> that can make instances from values of any type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RecordShape<T> : RecordShape where T : IGeneratedRecord
{
    private readonly Func<RecordArguments, T> _create;

    /// <summary>Describes a type.</summary>
    public RecordShape(string qualifiedName, RecordTraits traits, string[] fields, bool[] isOptional, Func<RecordArguments, T> create)
        : base(qualifiedName, traits, fields, isOptional) => _create = create;

    /// <summary><c>_make</c>.</summary>
    public T Make<TItem>(IEnumerable<TItem> iterable) => _create(new(Layout, Layout.ReadAll(iterable), null));

    /// <summary><c>_fromdict</c>.</summary>
    public T FromDict(PyValue mapping)
    {
        var given = new bool[Layout.Count];
        return _create(new(Layout, Signature.Bind(Signature.Keywords(mapping), given), given));
    }

    /// <summary><c>_hook</c>.</summary>
    public object? Hook(object? value) => PyValue.From(value).Reference is PyDict dict && Fits(dict) ? FromDict(dict) : value;

    /// <summary>A field of this type, from an instance, a dict of its fields or a list of them.</summary>
    public T Convert(PyValue value)
    {
        if (value.Kind is not (PyKind.Dict or PyKind.List or PyKind.Tuple) || value.Reference is T)
            return value.As<T>();
        using Recursion.Scope scope = Recursion.Enter();
        return value.Kind == PyKind.Dict ? FromDict(value) : Make(value);
    }

    internal override object Create(PyValue[] values) => Make(values);
}

/// <summary>For generated code: the arguments of a constructor, as values of any type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class RecordArguments
{
    private readonly FieldLayout _layout;
    private readonly PyValue[] _values;
    private readonly bool[]? _given;

    internal RecordArguments(FieldLayout layout, PyValue[] values, bool[]? given) => (_layout, _values, _given) = (layout, values, given);

    /// <summary>Whether the call gave this field a value.</summary>
    public bool Has(int position) => _given?[position] ?? true;

    /// <summary>An argument as its field's type. A failure names the field.</summary>
    public T Read<T>(int position, Func<PyValue, T> convert)
    {
        TypeError failure;
        try
        {
            return convert(_values[position]);
        }
        catch (TypeError error)
        {
            // Throwing from here would keep the deeper frames on the stack, at every level of a nested value.
            failure = error;
        }

        throw new TypeError($"{_layout.TypeName}.{_layout.Names[position]}: {failure.Message}");
    }
}
