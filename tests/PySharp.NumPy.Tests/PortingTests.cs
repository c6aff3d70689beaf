namespace PySharp.NumPy.Tests;

/// <summary>The API as a porter writes it, where overload resolution could go wrong.</summary>
public class PortingTests
{
    [Fact]
    public void ArraysComeFromEveryKindOfSequence()
    {
        PyValue parsed = [[1, 2], [3, 4.5]];
        Assert.Equal("array([[1, 2],\n       [3, 4]])", repr(np.array([[1, 2], [3, 4]])));
        Assert.Equal("[[1.  2. ]\n [3.  4.5]]", str(np.array(parsed)));
        Assert.Equal("array([1, 2], dtype=int32)", repr(np.array(new[] { 1, 2 })));
        Assert.Equal((2, 3), np.array(new double[2, 3]).shape);
        Assert.Equal((2, 1), np.array(new[] { new[] { 1f }, new[] { 2f } }).shape);
        Assert.Equal("array([1, 2])", repr(np.array(new List<int> { 1, 2 })));
        Assert.Equal("array([0, 2])", repr(np.array(Enumerable.Range(0, 2).Select(i => 2 * i))));
        Assert.Equal((2, 2), np.array(Enumerable.Range(0, 2).Select(i => (i, 0.5))).shape);
        Assert.Equal((2, 3), np.array(range(2).Select(_ => np.ones(3))).shape);
        Assert.Equal("array([ True, False])", repr(np.array([true, false])));
        Assert.Equal("array([], dtype=float64)", repr(np.array([])));
        Assert.Equal("array([1.5], dtype=float32)", repr(np.array(list("1.5".Split(',')), dtype: "f4")));
        Assert.Equal(
            "setting an array element with a sequence. The requested array has an inhomogeneous shape after 1 dimensions. The detected shape was (2,) + inhomogeneous part.",
            Assert.Throws<ValueError>(() => np.array([[1, 2], [3]])).Message);
    }

    [Fact]
    public void ACSharpNumberIsAPythonNumber()
    {
        NDArray bytes = np.array([250], np.uint8), singles = np.ones(1, typeof(float));
        Assert.Equal("array([4], dtype=uint8)", repr(bytes + 10));
        Assert.Equal(np.float32, (2.5 * singles).dtype);
        Assert.Equal(np.float64, (bytes / 2).dtype);
        Assert.Equal(np.int64, (bytes + np.arange(3)[2]).dtype);
        Assert.Equal("[ True]", str(bytes > -1));
        Assert.Equal("Python integer 300 out of bounds for uint8", Assert.Throws<OverflowError>(() => bytes + 300).Message);
        Assert.Equal(
            "Cannot cast ufunc 'add' output from dtype('float64') to dtype('uint8') with casting rule 'same_kind'",
            Assert.Throws<UFuncTypeError>(() => { bytes += 0.5; }).Message);
    }

    [Fact]
    public void ScalarsActAsNumbers()
    {
        NDArray a = np.arange(1, 5), total = a[0];
        total += 0.5;
        Assert.Equal("np.float64(1.5) 1", $"{repr(total)} {a[0]}");
        Assert.True(a.sum() == 10 && a.max() > 3 ? true : false);
        Assert.Equal("2.50 4 [1, 2, 3, 4]", $"{format(a.mean(), ".2f")} {len(a)} {a.tolist()}");
        Assert.Equal(2.5, (double)a.mean());
        Assert.Equal("2.500", FormattableString.Invariant($"{a.mean():F3}"));
        Assert.Equal("c", list("a,b,c".Split(','))[(int)a[1]]);
        Assert.Equal(10, a.Sum(element => (int)element));
        Assert.Equal("4 2.5 3", $"{max(a)} {@float(a.mean())} {@int(a[2])}");
        Assert.False((bool)(a == null));
        Assert.StartsWith("The truth value of an array with more than one element", Assert.Throws<ValueError>(() => a > 0 ? 1 : 0).Message);
    }

    [Fact]
    public void TheCopyModuleCopiesTheElements()
    {
        NDArray a = np.eye(2);
        PyList twins = copy.deepcopy(new PyList([a, a]));
        Assert.Equal(a, twins[0].As<NDArray>());
        Assert.Same(twins[0].As<NDArray>(), twins[1].As<NDArray>());
        Assert.False(np.shares_memory(a, twins[0]));
    }

    [Fact]
    public void ResultsUnpack()
    {
        NDArray a = np.array([[3, 0], [3, 1]]);
        var (rows, columns) = np.nonzero(a);
        var (values, counts) = np.unique(a, return_counts: true);
        var (height, width) = a.shape;
        var (points, step) = np.linspace(0, 1, 3, retstep: true);
        Assert.Equal("[0 1 1] [0 0 1] [0 1 3] [1 1 2] 2 2 [0.  0.5 1. ] 0.5", $"{rows} {columns} {values} {counts} {height} {width} {points} {step}");
        Assert.Equal("[3 3] [1]", $"{a[np.where(a > 2)]} {np.where(a[1] < 2)[0]}");
    }

    [Fact]
    public void ShapesAxesAndSequencesTakeManyForms()
    {
        NDArray a = np.zeros((2, 3, 4));
        Assert.Equal((3, 4), np.ones(a.shape[1..]).shape);
        Assert.Equal([24], a.reshape(-1).shape);
        Assert.Equal((6, 4), a.reshape((-1, 4)).shape);
        Assert.Equal((4, 2, 3), a.transpose(2, 0, 1).shape);
        Assert.Equal((1, 3, 1), a.sum(axis: (0, 2), keepdims: true).shape);
        Assert.Equal((2, 3, 8), np.concatenate((a, a), axis: -1).shape);
        Assert.Equal((2, 2, 3, 4), np.stack(new List<NDArray> { a, a }).shape);
        Assert.Equal("[0 1 1]", str(np.clip([0, 1, 2], null, 1)));
        Assert.Equal("[ 0.  0. 12.]", str(np.add([0, 1, 2], 10, @out: np.zeros(3), where: [false, false, true])));
    }

    [Fact]
    public void SizesThatOverflowAreRefused()
    {
        Assert.StartsWith("array is too big", Assert.Throws<ValueError>(() => np.zeros((1L << 40, 1L << 40))).Message);
        Assert.Equal(
            "Unable to allocate 8.00 TiB for an array with shape (1099511627776,) and data type float64",
            Assert.Throws<MemoryError>(() => np.zeros(1L << 40)).Message);
        Assert.Throws<ValueError>(() => np.zeros(4).reshape(1L << 62, 4, 1L << 2));
        Assert.Throws<ValueError>(() => np.tile(np.zeros(4), 1L << 62));
        Assert.Throws<ValueError>(() => np.repeat([1, 2], [long.MaxValue, long.MaxValue]));
        Assert.Throws<IndexError>(() => np.zeros(4)[[0, long.MinValue]]);
        Assert.Equal("[3]", str(np.arange(4)[slice(null, null, long.MinValue)][slice(null, null, long.MaxValue)]));
        Assert.Equal(0, np.eye(2).diagonal(long.MinValue).size);
    }

    [Fact]
    public void DeepNestingIsAnErrorEvenOnASmallStack()
    {
        PyList cycle = [];
        cycle.append(cycle);
        Exception[] errors = [];
        var thread = new Thread(
            () => errors = [Record.Exception(() => np.array(cycle)), Record.Exception(() => np.eye(2)[new string('[', 100_000)]), Record.Exception(() => np.eye(2)[new string('-', 100_000)])],
            256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Equal([typeof(ValueError), typeof(RecursionError), typeof(RecursionError)], errors.Select(error => error.GetType()));
    }

    [Fact]
    public void ASubscriptExplainsItself()
    {
        NDArray a = np.zeros((4, 4));
        IndexExplanation view = a.Explain("1::2, ::-2"), copy = a.T.Explain(slice(1, null, 2), [0, 2]);
        Assert.Equal((true, (IntTuple)(2, 2), (IntTuple)(64, -16), 56L), (view.IsView, view.Shape, view.Strides, view.Offset));
        Assert.Equal([7, 5, 15, 13], view.Positions);
        Assert.False(copy.IsView);
        Assert.StartsWith("An array of integers", copy.Reason);
        Assert.Equal([1, 9, 3, 11], copy.Positions);
        Assert.Equal([14], a[2..].Explain(1, 2).Positions);
        Assert.Contains("picked axes come first", np.zeros((2, 2, 2)).Explain("0, :, [True, False]").Reason);
    }
}
