namespace PySharp.Collections.Tests.Contracts;

// Every container of Core and of this package, under the contract for its interfaces.

public class TypedListContract : ListContract<int>
{
    protected override IReadOnlyCollection<int> Create(int[] items) => new PyList<int>(items);

    protected override int Item(int number) => number;
}

public class TextListContract : ListContract<string>
{
    protected override IReadOnlyCollection<string> Create(string[] items) => new PyList<string>(items);

    protected override string Item(int number) => number == 3 ? null : $"item {number}";
}

public class ValueListContract : ListContract<PyValue>
{
    protected override IReadOnlyCollection<PyValue> Create(PyValue[] items) => new PyList(items);

    protected override PyValue Item(int number) => Mixed.Value(number);
}

public class DequeContract : ListContract<string>
{
    protected override IReadOnlyCollection<string> Create(string[] items) => new deque<string>(items);

    protected override string Item(int number) => number == 3 ? null : $"item {number}";
}

public class ByteArrayContract : ListContract<byte>
{
    protected override IReadOnlyCollection<byte> Create(byte[] items) => new PyByteArray(items);

    protected override byte Item(int number) => (byte)number;
}

public class BytesContract : ReadOnlyListContract<byte>
{
    protected override IReadOnlyCollection<byte> Create(byte[] items) => new PyBytes(items);

    protected override byte Item(int number) => (byte)number;
}

public class TupleContract : ReadOnlyListContract<PyValue>
{
    protected override IReadOnlyCollection<PyValue> Create(PyValue[] items) => new PyTuple(items);

    protected override PyValue Item(int number) => Mixed.Value(number);
}

public class TypedTupleContract : ReadOnlyListContract<int>
{
    protected override IReadOnlyCollection<int> Create(int[] items) => next(itertools.combinations(items, items.Length));

    protected override int Item(int number) => number;
}

public class RangeContract : ReadOnlyListContract<int>
{
    protected override IReadOnlyCollection<int> Create(int[] items) => range(5, Item(items.Length), -3);

    protected override int Item(int number) => 5 - (3 * number);
}

public class NamedTupleContract : ReadOnlyListContract<PyValue>
{
    protected override IReadOnlyCollection<PyValue> Create(PyValue[] items) => collections.namedtuple("Row", items.Select((_, i) => $"f{i}"))._make(items);

    protected override PyValue Item(int number) => Mixed.Value(number);
}

public class NamedRecordContract : ReadOnlyListContract<PyValue>
{
    protected override IReadOnlyCollection<PyValue> Create(PyValue[] items) => collections.namedrecord("Row", items.Select((_, i) => $"f{i}"))._make(items);

    protected override PyValue Item(int number) => Mixed.Value(number);
}

public class TypedSetContract : SetContract<long>
{
    protected override IReadOnlyCollection<long> Create(long[] items) => new PySet<long>(items);

    protected override long Item(int number) => (long)number << 32;
}

public class ValueSetContract : SetContract<PyValue>
{
    protected override IReadOnlyCollection<PyValue> Create(PyValue[] items) => new PySet<PyValue>(items);

    protected override PyValue Item(int number) => Mixed.Value(number);
}

public class FrozenSetContract : ReadOnlySetContract<string>
{
    protected override IReadOnlyCollection<string> Create(string[] items) => new PyFrozenSet<string>(items);

    protected override string Item(int number) => $"item {number}";
}

public class TypedDictContract : DictionaryContract<string, long>
{
    protected override IReadOnlyCollection<KeyValuePair<string, long>> Create(KeyValuePair<string, long>[] items) => new PyDict<string, long>(items);

    protected override KeyValuePair<string, long> Item(int number) => new($"item {number}", number);
}

public class ValueDictContract : DictionaryContract<PyValue, PyValue>
{
    protected override IReadOnlyCollection<KeyValuePair<PyValue, PyValue>> Create(KeyValuePair<PyValue, PyValue>[] items) => dict(items);

    protected override KeyValuePair<PyValue, PyValue> Item(int number) => new(Mixed.Value(number), Mixed.Value(number + 1));
}

public class CounterContract : DictionaryContract<string, long>
{
    protected override IReadOnlyCollection<KeyValuePair<string, long>> Create(KeyValuePair<string, long>[] items) => new Counter<string>(items);

    protected override KeyValuePair<string, long> Item(int number) => new($"item {number}", number);
}

public class DefaultDictContract : DictionaryContract<string, long>
{
    protected override IReadOnlyCollection<KeyValuePair<string, long>> Create(KeyValuePair<string, long>[] items) => new defaultdict<string, long>(() => 7, items);

    protected override KeyValuePair<string, long> Item(int number) => new($"item {number}", number);
}

public class OrderedDictContract : DictionaryContract<string, long>
{
    protected override IReadOnlyCollection<KeyValuePair<string, long>> Create(KeyValuePair<string, long>[] items) => new OrderedDict<string, long>(items);

    protected override KeyValuePair<string, long> Item(int number) => new($"item {number}", number);
}

public class ChainMapContract : DictionaryContract<string, long>
{
    protected override IReadOnlyCollection<KeyValuePair<string, long>> Create(KeyValuePair<string, long>[] items) => new ChainMap<string, long>(dict(items), new Dictionary<string, long>());

    protected override KeyValuePair<string, long> Item(int number) => new($"item {number}", number);
}

public class DictKeysContract : ViewContract<int>
{
    protected override IReadOnlyCollection<int> Create(int[] items) => dict(items.Select(key => (key, 0))).keys();

    protected override int Item(int number) => number;
}

public class DictValuesContract : ViewContract<int>
{
    protected override IReadOnlyCollection<int> Create(int[] items) => dict(enumerate(items)).values();

    protected override int Item(int number) => -number;
}

public class DictItemsContract : ViewContract<(int, int)>
{
    protected override IReadOnlyCollection<(int, int)> Create((int, int)[] items) => dict(items).items();

    protected override (int, int) Item(int number) => (number, -number);
}

public class ChainMapKeysContract : ViewContract<int>
{
    protected override IReadOnlyCollection<int> Create(int[] items) => new ChainMap<int, int>(dict(items.Select(key => (key, 0)))).keys();

    protected override int Item(int number) => number;
}

public class ChainMapValuesContract : ViewContract<int>
{
    protected override IReadOnlyCollection<int> Create(int[] items) => new ChainMap<int, int>(dict(enumerate(items))).values();

    protected override int Item(int number) => -number;
}

public class ChainMapItemsContract : ViewContract<(int, int)>
{
    protected override IReadOnlyCollection<(int, int)> Create((int, int)[] items) => new ChainMap<int, int>(dict(items)).items();

    protected override (int, int) Item(int number) => (number, -number);
}

public abstract class ViewContract<T> : CollectionContract<T>
{
    protected override bool? IsReadOnly => true;
}

internal static class Mixed
{
    /// <summary>A different hashable value for each number, of many types.</summary>
    public static PyValue Value(int number) => (number % 4) switch
    {
        0 => number,
        1 => number + 0.5,
        2 => $"item {number}",
        _ => number == 3 ? None : (PyValue)(number, "pair"),
    };
}
