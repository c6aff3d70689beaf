namespace PySharp;

/// <summary>pprint's sort key: values that have no order go by the names of their types.</summary>
internal sealed class AnyOrder(PyValue value) : PyObject
{
    internal override string TypeName => value.TypeName;

    private PyValue Value => value;

    public static T[] Sorted<T>(IEnumerable<T> items, Func<T, PyValue> key)
    {
        T[] sorted = [.. items];
        StableSort.Sort<T, PyValue>(sorted, item => new AnyOrder(key(item)), reverse: false);
        return sorted;
    }

    /// <summary>A sort asks only for "less".</summary>
    internal override bool? OrderedTo(PyValue other, OrderOp op)
    {
        PyValue peer = ((AnyOrder)other.Reference!).Value;
        try
        {
            if (value.Kind == peer.Kind || (value.IsNumber && peer.IsNumber) || (value.HasProtocol && peer.HasProtocol))
                return value < peer;
        }
        catch (TypeError)
        {
            // Such as (1,) and ('a',). Python then goes by address; here the two keep their order.
        }

        return string.CompareOrdinal(value.TypeName, peer.TypeName) < 0;
    }
}
