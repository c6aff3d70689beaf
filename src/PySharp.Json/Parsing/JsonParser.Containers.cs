using System.Runtime.CompilerServices;

namespace PySharp;

// The items of all open containers wait on one stack, so that each container is made once, at its exact size.
// An object pushes only values while its keys follow a shape, and keys and values in turn after that.
internal sealed partial class JsonParser
{
    private readonly ShapeCache _shapes = new();
    private PyValue[] _values = new PyValue[64];
    private Frame[] _frames = new Frame[16];
    private int _count;
    private int _deepestCount;
    private int _depth;

    // The innermost open container. An array keeps the shape of the object around it.
    private int _start;
    private bool _inObject;
    private Shape _shape;

    public JsonParser() => _shape = _shapes.Root;

    /// <summary>Whether a big document has left buffers that are not worth keeping for the next one.</summary>
    public bool IsBloated => _values.Length > 1 << 16 || _frames.Length > 1 << 12 || _chars.Length > 1 << 18;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(PyValue value)
    {
        if (_count == _values.Length)
            GrowValues();
        _values[_count++] = value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void GrowValues() => Array.Resize(ref _values, Require.ArrayLength(2L * _values.Length));

    /// <summary>Drops the stack's references to what has been handed out.</summary>
    private void ForgetValues()
    {
        Array.Clear(_values, 0, _deepestCount);
        _deepestCount = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Frame Open(bool isObject)
    {
        if (_depth >= Recursion.Limit || _depth == _frames.Length)
            Deepen(isObject);
        ref Frame frame = ref _frames[_depth++];
        (frame.Start, frame.InObject) = (_start, _inObject);
        (_start, _inObject) = (_count, isObject);
        return ref frame;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Deepen(bool isObject)
    {
        Recursion.Check(_depth + 1, $" while decoding a JSON {(isObject ? "object" : "array")} from a unicode string");
        Array.Resize(ref _frames, Require.ArrayLength(2L * _frames.Length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close()
    {
        ref Frame frame = ref _frames[--_depth];
        _deepestCount = Math.Max(_deepestCount, _count);
        _count = _start;
        (_start, _inObject) = (frame.Start, frame.InObject);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Shape? Guess(Shape shape) => ref shape.Count == 0 ? ref _frames[_depth - 1].Outer.Inner : ref shape.Next;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FollowsShape(Shape shape) => _count - _start == shape.Count;

    private Shape AddKey(Shape shape, ReadOnlySpan<char> key)
    {
        if (!FollowsShape(shape) || _shapes.Extend(shape, key) is not { } next)
        {
            Push(_shapes.Intern(key));
            return shape;
        }

        // A guess is compared with the raw text, where any other key would be spelled differently.
        if (JsonChars.SkipPlain(key, 0) == key.Length)
            Guess(shape) = next;
        return next;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private PyValue[] TakeItems()
    {
        ReadOnlySpan<PyValue> items = new(_values, _start, _count - _start);
        return items.Length switch
        {
            0 => [],
            1 => [items[0]],
            2 => [items[0], items[1]],
            3 => [items[0], items[1], items[2]],
            _ => items.ToArray(),
        };
    }

    private PyValue BuildArray() => new(PyList.Own(TakeItems()), PyKind.List);

    private PyValue BuildObject(Shape shape)
    {
        if (Options.object_pairs_hook is { } pairsHook)
            return CallHook(pairsHook, PyList<(string, PyValue)>.Own(Pairs(shape)));

        PyDict dict = FollowsShape(shape) && (shape.Table ?? _shapes.TableOf(shape)) is var table && table.Count == shape.Count
            ? new PyDict(table, TakeItems())
            : BuildIrregular(shape);
        return Options.object_hook is { } hook ? CallHook(hook, dict) : new PyValue(dict, PyKind.Dict);
    }

    private PyDict BuildIrregular(Shape shape)
    {
        int count = PairCount(shape);
        var dict = new PyDict(new KeyTable<PyValue>(count), new PyValue[count]);
        int at = _start;
        foreach (string key in shape.Keys())
            dict[key] = _values[at++];
        for (; at < _count; at += 2)
            dict[_values[at]] = _values[at + 1];
        return dict;
    }

    private (string, PyValue)[] Pairs(Shape shape)
    {
        var pairs = new (string, PyValue)[PairCount(shape)];
        int at = _start, taken = 0;
        foreach (string key in shape.Keys())
            pairs[taken++] = (key, _values[at++]);
        for (; at < _count; at += 2)
            pairs[taken++] = (_values[at].RawString, _values[at + 1]);
        return pairs;
    }

    private int PairCount(Shape shape) => (_count - _start + shape.Count) / 2;

    // A hook may parse in its turn, so it counts as a level.
    private static PyValue CallHook<T>(Func<T, object?> hook, T argument)
    {
        using Recursion.Scope scope = Recursion.Enter();
        return Foreign.Wrap(hook(argument));
    }

    /// <summary>What to go back to when a container closes. Only an object sets <see cref="Outer"/>.</summary>
    private struct Frame
    {
        public int Start;
        public bool InObject;
        public Shape Outer;
    }
}
