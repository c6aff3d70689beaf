namespace PySharp.Conformance;

/// <summary>The ops about indexing, views and printing.</summary>
internal sealed class NDArrayOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["np.view"] = c => View(Counting(c[0], (string)c[1]), c[2]);
        ops["np.text"] = c => (repr(Arrays(c[0])), str(Arrays(c[0])));
        ops["np.setitem"] = c =>
        {
            NDArray whole = Counting(c[0]);
            Follow(whole, c[1]).setitem(Arrays(c[2]), Arrays(c[3]));
            return whole.tolist();
        };
        ops["np.overlap"] = c =>
        {
            NDArray whole = Counting(c[0]);
            if (c[3])
            {
                NDArray target = whole[Arrays(c[1])];
                target += whole[Arrays(c[2])];
                whole[Arrays(c[1])] = target;
            }
            else
            {
                whole[Arrays(c[1])] = whole[Arrays(c[2])];
            }

            return whole.tolist();
        };
    }

    /// <summary>The value with each array literal inside it made into an array.</summary>
    public static PyValue Arrays(PyValue value) => value.ToObject() switch
    {
        ArrayLiteral literal => np.array(literal.Values, literal.DType).reshape((IntTuple)literal.Shape),
        PyList items => new PyList(items.Select(Arrays)),
        PyTuple items => new PyTuple(items.Select(Arrays)),
        _ => value,
    };

    public static NDArray Follow(NDArray array, PyValue chain)
    {
        foreach (PyValue link in Arrays(chain))
        {
            array = (string)link[0] switch
            {
                "getitem" => array[link[1]],
                "flatten" => array.flatten(),
                var name => NumPyFunctions.Invoke(name, new Call(new PyList([array, .. link[1..]]), new PyDict())).As<NDArray>(),
            };
        }

        return array;
    }

    /// <summary>(dtype, shape, values), or a list of those.</summary>
    public static PyValue Describe(PyValue result)
    {
        if (result.Kind is PyKind.List or PyKind.Tuple)
            return new PyList(result.Select(Describe));
        NDArray array = np.asarray(result);
        return new PyTuple([array.dtype.name, array.shape, array.tolist()]);
    }

    public static NDArray Counting(PyValue shape, string dtype = "int64") => np.arange(math.prod(shape), dtype: dtype).reshape((IntTuple)shape);

    private static PyTuple View(NDArray whole, PyValue chain)
    {
        NDArray result = np.asarray(Follow(whole, chain));
        bool isView = np.shares_memory(result, whole);
        return [result.shape, result.tolist(), isView, isView ? list(result.strides.Where((_, axis) => result.shape[axis] > 1)) : None];
    }
}
