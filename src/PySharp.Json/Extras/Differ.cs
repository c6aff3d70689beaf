namespace PySharp;

/// <summary>Compares two documents for <see cref="json.diff"/>.</summary>
internal sealed class Differ(bool ignoreOrder)
{
    private readonly PyList<JsonDifference> _found = [];
    private readonly PyList _path = [];

    // Values that are equal apart from order get one number, so that lists are matched in linear time.
    private readonly PyDict<PyValue, int> _numbers = [];

    public PyList<JsonDifference> Run(PyValue a, PyValue b)
    {
        Compare(a, b);
        return _found;
    }

    private static bool IsArray(PyValue value) => value.Kind is PyKind.List or PyKind.Tuple;

    private void Compare(PyValue a, PyValue b)
    {
        if (a.Kind == PyKind.Dict && b.Kind == PyKind.Dict)
        {
            using Recursion.Scope scope = Recursion.Enter(Recursion.InComparison);
            CompareObjects((PyMapping)a.Protocol, (PyMapping)b.Protocol);
        }
        else if (IsArray(a) && IsArray(b))
        {
            using Recursion.Scope scope = Recursion.Enter(Recursion.InComparison);
            CompareArrays([.. a], [.. b]);
        }
        else if ((a.Kind == PyKind.Bool) != (b.Kind == PyKind.Bool) || !a.Equals(b))
        {
            _found.append(new(new PyTuple(_path), "changed", a, b));
        }
    }

    private void CompareAt(PyValue step, PyValue a, PyValue b)
    {
        _path.append(step);
        Compare(a, b);
        _path.pop();
    }

    private void Removed(PyValue step, PyValue a) => _found.append(new([.. _path, step], "removed", a, default));

    private void Added(PyValue step, PyValue b) => _found.append(new([.. _path, step], "added", default, b));

    private void CompareObjects(PyMapping a, PyMapping b)
    {
        foreach ((PyValue key, PyValue value) in a.Pairs())
        {
            if (b.TryLookup(key, out PyValue other))
                CompareAt(key, value, other);
            else
                Removed(key, value);
        }

        foreach ((PyValue key, PyValue value) in b.Pairs().Where(pair => !a.ContainsValue(pair.Key)))
            Added(key, value);
    }

    private void CompareArrays(PyValue[] a, PyValue[] b)
    {
        int[] left = [.. Enumerable.Range(0, a.Length)], right = [.. Enumerable.Range(0, b.Length)];
        int paired = Math.Min(a.Length, b.Length);
        if (ignoreOrder)
        {
            int[] first = [.. a.Select(NumberOf)], second = [.. b.Select(NumberOf)];
            (left, right) = (Unmatched(first, second), Unmatched(second, first));

            // With more left over than one on each side, nothing says which became which.
            paired = left.Length == 1 && right.Length == 1 ? 1 : 0;
        }

        for (int i = 0; i < paired; i++)
            CompareAt(left[i], a[left[i]], b[right[i]]);
        foreach (int index in left.AsSpan(paired))
            Removed(index, a[index]);
        foreach (int index in right.AsSpan(paired))
            Added(index, b[index]);
    }

    /// <summary>The indices of the numbers that are left when each of the others has cancelled one.</summary>
    private static int[] Unmatched(int[] numbers, int[] others)
    {
        Dictionary<int, int> stock = new(others.CountBy(number => number));
        return [.. Enumerable.Range(0, numbers.Length).Where(i => (stock[numbers[i]] = stock.GetValueOrDefault(numbers[i]) - 1) < 0)];
    }

    private int NumberOf(PyValue value)
    {
        PyValue form = value.Kind == PyKind.Bool ? (PyValue)("bool", value) : value;
        if (value.Kind == PyKind.Dict || IsArray(value))
        {
            using Recursion.Scope scope = Recursion.Enter(Recursion.InComparison);
            List<long> parts = [];
            foreach (PyValue item in value)
                parts.Add(IsArray(value) ? NumberOf(item) : ((long)_numbers.setdefault(item, _numbers.Count) << 32) + NumberOf(value[item]));
            parts.Sort();
            form = new PyTuple([IsArray(value) ? "list" : "dict", .. parts.Select(part => (PyValue)part)]);
        }

        return _numbers.setdefault(form, _numbers.Count);
    }
}
