using System.Collections;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Writes values as an encoder's options ask. One instance serves one call.</summary>
internal sealed partial class JsonWriter
{
    private const string InEncoding = " while encoding a JSON object";

    // This much nesting fits any stack, so the stack is not probed for it.
    private const int ShallowDepth = 16;

    private readonly JSONEncoder _options;
    private readonly string _itemSeparator;
    private readonly string _keySeparator;
    private readonly string? _indent;
    private readonly string? _floatFormat;
    private readonly bool _ensureAscii;

    // The containers being written, and the objects whose stand-ins are. The level counts only the containers.
    private OpenObject[] _open = new OpenObject[8];
    private int _depth;
    private int _level;
    private string _lineStart = "\n";

    public JsonWriter(JSONEncoder options, Action<ReadOnlySpan<char>>? sink = null)
    {
        (_options, _sink, _ensureAscii, _floatFormat) = (options, sink, options.ensure_ascii, options.float_format);
        _indent = options.indent.IsNone ? null : (string)(options.indent.Kind == PyKind.Str ? options.indent : " " * options.indent);
        _keySeparator = options.key_separator ?? throw new TypeError("make_encoder() argument 5 must be str, not None");
        _itemSeparator = options.item_separator ?? throw new TypeError("make_encoder() argument 6 must be str, not None");
        _chars = CharPool.Rent(ChunkLength);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(PyValue value)
    {
        if (value.IsFloat)
            WriteFloat(value.RawDouble);
        else if (value.IsSmallInt)
            WriteLong(value.RawLong);
        else if (value.Reference is string text)
            WriteString(text);
        else if (value.Reference is PyDict dict)
            WriteDict(dict);
        else if (value.Reference is PyList list)
            WriteList(list);
        else
            WriteOther(value);
    }

    private void WriteOther(PyValue value)
    {
        value = Unwrap(value);
        if (TryWriteScalar(value))
            return;
        if (value.Kind == PyKind.Dict)
        {
            WriteMapping(value);
        }
        else if (ItemsOf(value) is { } items)
        {
            bool any = Open(value.Reference!, '[');
            foreach (PyValue item in items)
            {
                BeginItem(ref any);
                Write(item);
            }

            Close(any, ']');
        }
        else
        {
            Write(EnterStandIn(value));
            _depth--;
        }
    }

    private void WriteList(PyList list)
    {
        bool any = Open(list, '[');

        // A default function may change the list.
        for (int i = 0; i < list.Count; i++)
        {
            BeginItem(ref any);
            Write(list.AsSpan()[i]);
        }

        Close(any, ']');
    }

    private void WriteDict(PyDict dict)
    {
        if (PlainKeys.Of(dict.Table) is not { } plain)
        {
            WriteMapping(dict);
            return;
        }

        // A shared table never changes, so these stay in step whatever a default function does to the dict.
        PyValue[] values = dict.Slots;
        bool any = Open(dict, '{');
        foreach ((string quoted, int slot) in _options.sort_keys ? plain.Sorted : plain.InOrder)
        {
            BeginItem(ref any);
            Append(quoted);
            AppendShort(_keySeparator);
            Write(values[slot]);
        }

        Close(any, '}');
    }

    private void WriteMapping(PyValue mapping)
    {
        bool any = Open(mapping.Reference!, '{');
        foreach ((PyValue key, PyValue value) in PairsOf(mapping))
        {
            if (KeyText(Unwrap(key)) is not { } text)
                continue;
            BeginItem(ref any);
            WriteString(text);
            AppendShort(_keySeparator);
            Write(value);
        }

        Close(any, '}');
    }

    private IEnumerable<KeyValuePair<PyValue, PyValue>> PairsOf(PyValue mapping)
    {
        IEnumerable<KeyValuePair<PyValue, PyValue>> pairs = mapping.Reference as PyDict ?? PyMapping.PairsOf(mapping);
        if (!_options.sort_keys)
            return pairs;
        KeyValuePair<PyValue, PyValue>[] sorted = [.. pairs];
        StableSort.Sort(sorted.AsSpan(), pair => pair.Key, reverse: false);
        return sorted;
    }

    /// <summary>The JSON value that an object is by nature, with no help from a default function.</summary>
    private static PyValue Unwrap(PyValue value) =>
        value.Kind != PyKind.Object ? value
        : value.Reference is not PyObject native ? JsonBridge.Unwrap(value)

        // Of NumPy's scalars, this one alone is a subclass of float.
        : native.TypeName == "numpy.float64" ? native.AsNumber() ?? value
        : value;

    /// <summary>The items of a list, a tuple or a .NET sequence. Python's other iterables are not arrays.</summary>
    private static IEnumerable<PyValue>? ItemsOf(PyValue value) =>
        value.Kind is PyKind.List or PyKind.Tuple || (value.Kind == PyKind.Object && value.Reference is IEnumerable and not (PyObject or IPyObject))
            ? value.TryIterate()
            : null;

    /// <summary>What to write for an object of no JSON type. The caller leaves the depth afterwards.</summary>
    private PyValue EnterStandIn(PyValue value)
    {
        Enter(value.Reference!);

        // The function may dump in its turn, so it counts as a level.
        using Recursion.Scope scope = Recursion.Enter();
        return Foreign.Wrap(_options.StandInFor(value.Reference!));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Enter(object target)
    {
        if (_options.check_circular)
        {
            foreach (OpenObject outer in new ReadOnlySpan<OpenObject>(_open, 0, _depth))
            {
                if (ReferenceEquals(outer.Target, target))
                    ThrowCircular();
            }
        }

        if (_depth >= ShallowDepth || _depth >= Recursion.Limit)
            Recursion.Check(_depth + 1, InEncoding);
        if (_depth == _open.Length)
            Array.Resize(ref _open, 2 * _depth);
        _open[_depth++].Target = target;
    }

    /// <summary>Returns false, the state for <see cref="BeginItem"/> of a container without items so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Open(object container, char bracket)
    {
        Enter(container);
        Append(bracket);
        _level++;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void BeginItem(ref bool any)
    {
        if (any)
            AppendShort(_itemSeparator);
        any = true;
        if (_indent is not null)
            NewLine(_indent, _level);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(bool any, char bracket)
    {
        _depth--;
        _level--;
        if (any && _indent is not null)
            NewLine(_indent, _level);
        Append(bracket);
    }

    private void NewLine(string indent, int level)
    {
        long length = 1 + ((long)indent.Length * level);
        if (length > _lineStart.Length)
            _lineStart = "\n" + (string)((PyValue)indent * (2L * level));
        Append(_lineStart.AsSpan(0, (int)length));
    }

    private static void ThrowCircular() => throw new ValueError("Circular reference detected");

    // Storing into an array of structs needs no covariance check.
    private struct OpenObject
    {
        public object Target;
    }
}
