using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Text;

namespace PySharp;

/// <summary>Python's <c>defaultdict</c>: a dict whose indexer makes and stores a value for a missing key.</summary>
public class defaultdict<K, V> : PyDict<K, V>, IHasMissing<K, V>
{
    /// <summary>An empty dict. Without a factory, a missing key raises <see cref="KeyError"/>.</summary>
    public defaultdict(Func<V>? default_factory = null) => this.default_factory = default_factory;

    /// <summary>A dict that starts with a mapping's pairs.</summary>
    public defaultdict(Func<V>? default_factory, IEnumerable<KeyValuePair<K, V>> mapping)
        : base(mapping) => this.default_factory = default_factory;

    /// <summary>A dict that starts with the pairs.</summary>
    public defaultdict(Func<V>? default_factory, IEnumerable<(K, V)> iterable)
        : base(iterable) => this.default_factory = default_factory;

    /// <summary>What makes the value for a missing key.</summary>
    public Func<V>? default_factory { get; set; }

    internal override string TypeName => "collections.defaultdict";

    internal override bool OverridesUnion => true;

    internal override string CycleRepr => $"defaultdict({FactoryRepr}, {base.CycleRepr})";

    // A delegate does not say which Python type it stands for, so the values' type has to.
    private string FactoryRepr =>
        default_factory is null ? "None"
        : ((default_factory.Target as EmptyValue)?.TypeName ?? ClassOfValues) is { } name ? $"<class '{name}'>"
        : "<function <lambda>>";

    private static string? ClassOfValues => Foreign.SimpleName(typeof(V)) switch
    {
        nameof(Int32) or nameof(Int64) or nameof(BigInteger) => "int",
        nameof(Double) or nameof(Single) => "float",
        nameof(Boolean) => "bool",
        nameof(String) => "str",
        nameof(PyList) or nameof(List<>) => "list",
        nameof(PyDict) or nameof(Dictionary<,>) => "dict",
        nameof(PySet<>) or nameof(HashSet<>) => "set",
        nameof(PyTuple) => "tuple",
        nameof(PyBytes) => "bytes",
        nameof(PyByteArray) => "bytearray",
        (nameof(Counter<>) or nameof(deque<>) or nameof(OrderedDict<,>)) and var name => "collections." + name,
        _ => null,
    };

    /// <summary>Python's <c>|</c>: a new dict with the left side's factory, in which the right side's values win.</summary>
    public static defaultdict<K, V> operator |(defaultdict<K, V> left, PyDict<K, V> right) => (defaultdict<K, V>)((PyDict<K, V>)left | right);

    /// <summary>A dict without a factory, in which every key has the same value.</summary>
    public static new defaultdict<K, V> fromkeys(IEnumerable<K> iterable, V value = default!) => new(null, PyDict<K, V>.fromkeys(iterable, value));

    /// <summary>A shallow copy with the same factory.</summary>
    public override defaultdict<K, V> copy() => (defaultdict<K, V>)Copy(null);

    bool IHasMissing<K, V>.TryGetOrMake(K key, [MaybeNullWhen(false)] out V value)
    {
        if (default_factory is null)
            return TryGetValue(key, out value);
        value = this[key];
        return true;
    }

    internal override V Missing(K key)
    {
        // A factory may read this dict, and miss again.
        using Recursion.Scope scope = Recursion.Enter();
        return default_factory is null ? base.Missing(key) : this[key] = default_factory();
    }

    internal override PyValue? Apply(BinaryOp op, PyValue other, bool reflected) => DictUnion.Of(this, op, other, reflected);

    internal override void WriteRepr(StringBuilder text)
    {
        base.WriteRepr(text.Append("defaultdict(").Append(FactoryRepr).Append(", "));
        text.Append(')');
    }
}

/// <summary>A <c>defaultdict</c> whose keys and values may be of any type.</summary>
public sealed class defaultdict : defaultdict<PyValue, PyValue>
{
    /// <summary>Python's <c>defaultdict(function, mapping)</c>.</summary>
    public defaultdict(Func<PyValue>? default_factory = null, PyValue mapping = default)
        : base(default_factory, mapping.IsNone ? [] : PairsOf(mapping))
    {
    }

    /// <summary>Python's <c>defaultdict(list, mapping)</c>, with the built-in type as a <see cref="PyKind"/>.</summary>
    public defaultdict(PyKind default_factory, PyValue mapping = default)
        : this(new EmptyValue(default_factory).Make, mapping)
    {
    }
}

/// <summary>A built-in type, called without arguments.</summary>
internal sealed class EmptyValue
{
    private readonly PyKind _kind;

    public EmptyValue(PyKind kind)
    {
        _kind = kind;
        TypeName = Make().TypeName;
    }

    public string TypeName { get; }

    public PyValue Make() => _kind switch
    {
        PyKind.None => PyValue.None,
        PyKind.Bool => false,
        PyKind.Int => 0,
        PyKind.Float => 0.0,
        PyKind.Str => "",
        PyKind.Bytes => PyBytes.Empty,
        PyKind.ByteArray => new PyByteArray(),
        PyKind.List => new PyList(),
        PyKind.Tuple => PyTuple.Empty,
        PyKind.Dict => new PyDict(),
        PyKind.Set => new PySet<PyValue>(),
        PyKind.FrozenSet => new PyFrozenSet<PyValue>([]),
        _ => throw new TypeError("first argument must be callable or None"),
    };
}
