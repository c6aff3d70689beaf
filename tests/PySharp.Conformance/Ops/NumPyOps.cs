namespace PySharp.Conformance;

/// <summary>The ops that compute with arrays, and those for their files.</summary>
internal sealed class NumPyOps : IOps
{
    public void Register(OpTable ops)
    {
        ops["np.call"] = c => NDArrayOps.Describe(NumPyFunctions.Invoke((string)c[0], new Call(c[1], c[2])));
        ops["np.load"] = c => NDArrayOps.Describe(np.load(new BytesIO((PyBytes)c[0])));
        ops["np.save"] = c =>
        {
            using var output = new BytesIO();
            np.save(output, NDArrayOps.Follow(NDArrayOps.Arrays(c[0]).As<NDArray>(), c[1]));
            return output.getvalue();
        };

        // These are defined in tools/recorder/groups/arrays.py.
        ops["np.on_views"] = c =>
        {
            PyList args = [.. c[1].Select(Operand)];
            return Shown(NumPyFunctions.Invoke((string)c[0], new Call(args, c[2])));
        };
        ops["np.layout"] = c => Shown(NDArrayOps.Follow(NDArrayOps.Counting(c[0]), c[1]));
        ops["np.subscript"] = c => Shown(NDArrayOps.Counting(c[0])[(string)c[1]]);
        ops["np.shares"] = c => NDArrayOps.Counting(c[0]) is var whole && np.shares_memory(NDArrayOps.Follow(whole, c[1]), NDArrayOps.Follow(whole, c[2]));
        ops["np.assign"] = c =>
        {
            NDArray target = NDArrayOps.Arrays(c[0]).As<NDArray>();
            target.setitem(NDArrayOps.Arrays(c[1]), NDArrayOps.Arrays(c[2]));
            return target.tolist();
        };
        ops["np.long_sum"] = c => NumPyFunctions.Invoke((string)c[0], new Call(new PyList([NDArrayOps.Follow(Irregular(c[1], (string)c[2]), c[3])]), c[4])) is var result
            ? np.ravel(result)[..8].tolist()
            : None;
    }

    private static PyValue Operand(PyValue given) =>
        given.Kind == PyKind.Dict ? NDArrayOps.Follow(NDArrayOps.Arrays(given["of"]).As<NDArray>(), given["chain"]) : given;

    private static NDArray Irregular(PyValue shape, string dtype) => ((NDArrayOps.Counting(shape) * 7919 % 1009 - 400) / 7).astype(dtype);

    /// <summary>The description, with each array's type and the order of its axes in memory.</summary>
    private static PyValue Shown(PyValue result)
    {
        if (result.Kind == PyKind.Tuple)
            return new PyList(result.Select(Shown));
        NDArray array = np.asarray(result);
        return new PyTuple([NDArrayOps.Describe(array), result.TypeName == "numpy.ndarray", array.flags.c_contiguous, array.flags.f_contiguous, array.flags.writeable]);
    }
}
