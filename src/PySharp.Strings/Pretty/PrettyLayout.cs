using System.Text;

namespace PySharp;

/// <summary>One run of pprint: writes a value on one line if it fits, and otherwise spreads it as its type asks.</summary>
internal sealed partial class PrettyLayout(PrettyOptions options)
{
    private readonly StringBuilder _text = new();
    private readonly OneLineRepr _oneLine = new(options);

    public string Of(PyValue value)
    {
        Write(value, default);
        return _text.ToString();
    }

    private static int Length(string text) => CodePoints.Length(text.AsSpan());

    private void Write(PyValue value, Place place)
    {
        PyObject? container = value.HasProtocol ? value.Protocol : null;
        if (container is not null && _oneLine.Open.Contains(container.Identity))
        {
            _text.Append(OneLineRepr.RecursionMarker(container));
            return;
        }

        string line = _oneLine.Of(value, place.Level);
        Action<PyValue, Place>? spread = Length(line) > options.Width - place.Column - place.Reserved ? SpreaderOf(value, line) : null;
        if (spread is null)
        {
            _text.Append(line);
            return;
        }

        using Recursion.Scope scope = Recursion.Enter();
        object identity = container?.Identity ?? line;
        _oneLine.Open.Add(identity);
        spread(value, place with { Level = place.Level + 1 });
        _oneLine.Open.Remove(identity);
    }

    // This package does not reference Collections, so its types are known by their Python names.
    private Action<PyValue, Place>? SpreaderOf(PyValue value, string line) => (value.Kind, value.TypeName) switch
    {
        (PyKind.List, "list") => (list, place) => WriteItems("[", [.. list], "]", place),
        (PyKind.Tuple, "tuple") => (tuple, place) => WriteItems("(", [.. tuple], Builtins.len(tuple) == 1 ? ",)" : ")", place),
        (PyKind.Dict, "dict") => WriteDict,
        (PyKind.ByteArray, _) => (data, place) => WriteCall("bytearray", place, inside => WriteBytes(data, inside with { Level = inside.Level + 1 })),
        (PyKind.Bytes, _) => WriteBytes,
        (PyKind.Str, _) => WriteString,
        (_, "ChainMap") when Attributes.Find(value, "maps") is { } maps => (_, place) => WriteCall("ChainMap", place, inside => WriteColumn([.. maps], inside, Write)),
        (PyKind.Set or PyKind.FrozenSet, _) when value.IsTrue => WriteSet,
        (PyKind.Dict, "collections.OrderedDict") when value.IsTrue => (dict, place) => WriteCall("OrderedDict", place, inside => Write(new PyList(dict.items().Select(PyValue.From)), inside)),
        (PyKind.Dict, "Counter") when value.IsTrue => WriteCounter,
        (PyKind.Dict, "collections.defaultdict") when value.IsTrue => (dict, place) => WriteDefaultDict(dict, line, place),
        (PyKind.Object, "collections.deque") when value.IsTrue => WriteDeque,
        (PyKind.Object, _) when value.Protocol.AsKeywordCall() is var (name, fields) => (_, place) => WriteKeywords(name, fields, place),
        _ => null,
    };

    private void WriteSet(PyValue set, Place place)
    {
        PyValue[] items = AnyOrder.Sorted(set, item => item);
        if (set.Kind == PyKind.Set)
            WriteItems("{", items, "}", place);
        else
            WriteCall("frozenset", place, inside => WriteItems("{", items, "}", inside));
    }

    private void WriteDict(PyValue dict, Place place) => WriteEntries(_oneLine.Entries(dict), place);

    private void WriteCounter(PyValue counter, Place place) =>
        WriteCall("Counter", place, inside => WriteEntries([.. Builtins.sorted(counter.items(), entry => entry.value, reverse: true)], inside));

    private void WriteDefaultDict(PyValue dict, string line, Place place) => WriteCall("defaultdict", place, inside =>
    {
        // Only the repr knows what to call the factory.
        _text.Append(line.partition("(").tail.partition(", {").head).Append(',');
        NewLine(inside.Column);
        WriteDict(dict, inside);
    });

    private void WriteDeque(PyValue deque, Place place) => WriteCall("deque", place, inside =>
    {
        PyValue maxlen = Attributes.Find(deque, "maxlen") ?? PyValue.None;
        WriteItems("[", [.. deque], "]", maxlen.IsNone ? inside : inside with { Reserved = 1 });
        if (maxlen.IsNone)
            return;
        _text.Append(',');
        NewLine(inside.Column);
        Repr.Write(_text.Append("maxlen="), maxlen);
    });

    private void WriteKeywords(string name, PyDict fields, Place place)
    {
        _text.Append(name).Append('(');
        WriteColumn([.. fields], place.Inside(Length(name) + 1, 0), (field, row) =>
        {
            string keyword = Repr.Str(field.Key) + "=";
            _text.Append(keyword);
            if (field.Value.HasProtocol && _oneLine.Open.Contains(field.Value.Protocol.Identity))
                _text.Append("...");
            else
                Write(field.Value, row.Inside(Length(keyword), 0));
        });
        _text.Append(')');
    }

    private void WriteCall(string name, Place place, Action<Place> writeArguments)
    {
        _text.Append(name).Append('(');
        writeArguments(place.Inside(name.Length + 1, 1));
        _text.Append(')');
    }

    private void WriteEntries((PyValue Key, PyValue Value)[] entries, Place place)
    {
        WriteColumn(entries, OpenBracket("{", "}", place), (entry, row) =>
        {
            string key = _oneLine.Of(entry.Key, row.Level) + ": ";
            _text.Append(key);
            Write(entry.Value, row.Inside(Length(key), 0));
        });
        _text.Append('}');
    }

    private void WriteItems(string opening, PyValue[] items, string closing, Place place)
    {
        place = OpenBracket(opening, closing, place);
        if (options.Compact)
            WritePacked(items, place);
        else
            WriteColumn(items, place, Write);
        _text.Append(closing);
    }

    private Place OpenBracket(string opening, string closing, Place place)
    {
        AppendSpaces(_text.Append(opening), options.Indent - 1);
        return place.Inside(options.Indent, closing.Length);
    }

    private void WriteColumn<T>(T[] items, Place place, Action<T, Place> write)
    {
        for (int i = 0; i < items.Length; i++)
        {
            Separate(i, place, onNewLine: true);
            write(items[i], place.OfItem(i, items.Length));
        }
    }

    /// <summary>Puts as many items on each line as fit. One that fits no line is spread over lines of its own.</summary>
    private void WritePacked(PyValue[] items, Place place)
    {
        long used = 0;
        bool afterSpread = false;
        for (int i = 0; i < items.Length; i++)
        {
            string line = _oneLine.Of(items[i], place.Level);

            // Each item counts with its ", ", whose space may hang over the edge.
            long needed = Length(line) + 2, room = options.Width - place.Column + 1 - (i == items.Length - 1 ? place.Reserved : 0);
            bool overflows = used + needed > room;
            Separate(i, place, overflows || afterSpread);
            used = overflows ? 0 : used;
            afterSpread = needed > room;
            if (afterSpread)
                Write(items[i], place.OfItem(i, items.Length));
            else
            {
                _text.Append(line);
                used += needed;
            }
        }
    }

    private void Separate(int position, Place place, bool onNewLine)
    {
        if (position == 0)
            return;
        _text.Append(onNewLine ? "," : ", ");
        if (onNewLine)
            NewLine(place.Column);
    }

    private void NewLine(long column) => AppendSpaces(_text.Append('\n'), column);

    private static void AppendSpaces(StringBuilder text, long count)
    {
        Require.StringLength(text.Length + count);
        text.Append(' ', (int)Math.Max(count, 0));
    }

    /// <summary>Where a value starts, how much must still fit after it on its last line, and how deep it lies.</summary>
    private readonly record struct Place(long Column, long Reserved, int Level)
    {
        public Place Inside(int before, int after) => new(Column + before, Reserved + after, Level);

        /// <summary>Only a comma follows an item that is not the last.</summary>
        public Place OfItem(int position, int count) => position == count - 1 ? this : this with { Reserved = 1 };
    }
}
