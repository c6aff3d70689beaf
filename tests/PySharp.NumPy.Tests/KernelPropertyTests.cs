using System.Reflection;

namespace PySharp.NumPy.Tests;

/// <summary>Every kernel gives the same answer on a random view as on a contiguous copy of it.</summary>
public class KernelPropertyTests
{
    private const int Rounds = 6;

    private static readonly Dictionary<string, Func<NDArray, int, NDArray>> AlongAxis = new()
    {
        ["sum"] = (a, axis) => a.sum(axis, Exact(a)),
        ["sum of all"] = (a, _) => a.sum(dtype: Exact(a)),
        ["sum where"] = (a, axis) => a.sum(axis, Exact(a), where: a > 1),
        ["prod"] = (a, axis) => a.prod(axis, np.int32),
        ["mean"] = (a, axis) => a.mean(axis, np.float64),
        ["std"] = (a, axis) => a.std(axis, np.float64).round(7),
        ["max"] = (a, axis) => a.max(axis),
        ["min"] = (a, _) => a.min(),
        ["any"] = (a, axis) => a.any(axis),
        ["all"] = (a, axis) => a.all(axis, keepdims: true),
        ["argmax"] = (a, axis) => a.argmax(axis),
        ["argmin"] = (a, axis) => a.argmin(axis),
        ["cumsum"] = (a, axis) => a.cumsum(axis),
        ["cumprod"] = (a, axis) => a.cumprod(axis),
        ["sort"] = (a, axis) => np.sort(a, axis),
        ["argsort"] = (a, axis) => a.argsort(axis),
        ["unique"] = (a, _) => np.unique(a),
        ["isin"] = (a, _) => np.isin(a, [1, 2.5, 4]),
        ["where"] = (a, _) => np.where(a, a, np.flip(a)),
        ["argwhere"] = (a, _) => np.argwhere(a),
        ["mask"] = (a, _) => a[a > 1],
        ["take"] = (a, axis) => a.take([0, -1, 0], axis),
        ["repeat"] = (a, axis) => a.repeat(2, axis),
        ["tile"] = (a, _) => np.tile(a, (2, 2)),
        ["concatenate"] = (a, axis) => np.concatenate([a, a], axis),
        ["clip"] = (a, _) => a.clip(1, 3),
        ["astype"] = (a, axis) => a.astype(axis == 0 ? np.int16 : np.float32),
        ["matmul"] = (a, _) => np.matmul(np.atleast_2d(a)[Ellipsis, ..9, ..], np.atleast_2d(a).swapaxes(-1, -2)),
    };

    public static TheoryData<string> ElementwiseNames => [.. Elementwise().Select(method => method.Name)];

    public static TheoryData<string> AlongAxisNames => [.. AlongAxis.Keys];

    [Theory]
    [MemberData(nameof(ElementwiseNames))]
    public void ElementwiseFunctionsIgnoreLayout(string name)
    {
        MethodInfo function = Elementwise().Single(method => method.Name == name);
        var views = new RandomViews(name.Sum(letter => letter));
        for (int compared = 0; compared < Rounds;)
        {
            (long[] shape, DType type) = (views.AnyShape(), views.AnyType());
            NDArray[] operands = [.. function.GetParameters().SkipLast(4).Select(_ => views.Make(shape, views.Dice.Next(4) == 0 ? views.AnyType() : type, withSpecials: true))];
            try
            {
                AssertSame(Call(operands.Select(operand => operand.copy())), Call(operands));
                compared++;
            }
            catch (PyException error) when (error is TypeError || error.Message.Contains("negative integer powers"))
            {
                // The function refuses these operands, so others are drawn.
            }
        }

        NDArray Call(IEnumerable<NDArray> operands) => (NDArray)function.Invoke(
            null, BindingFlags.DoNotWrapExceptions, null, [.. operands.Select(operand => (ArrayLike)operand), null, default(KeywordOnly), null, null], null);
    }

    [Theory]
    [MemberData(nameof(AlongAxisNames))]
    public void OtherFunctionsIgnoreLayout(string name)
    {
        var views = new RandomViews(name.Sum(letter => letter));
        for (int round = 0; round < 2 * Rounds; round++)
        {
            NDArray view = views.Make(views.AnyShape(), views.AnyType(), withSpecials: true);
            int axis = views.Dice.Next(view.ndim);
            AssertSame(AlongAxis[name](view.copy(), axis), AlongAxis[name](view, axis));
        }
    }

    [Fact]
    public void OperatorsAgreeWithTheirFunctions()
    {
        var views = new RandomViews(3);
        for (int round = 0; round < 30; round++)
        {
            long[] shape = round == 0 ? [0, 2] : round == 1 ? [20_001] : views.AnyShape();
            DType type = new[] { np.float64, np.float32, np.float16 }[round % 3];
            NDArray a = views.Make(shape, type, withSpecials: true), b = views.Make(shape, type);
            AssertSame(np.subtract(a, b), a.copy() - b.copy());
            AssertSame(np.divide(a, b), a.copy() / b.copy());
            AssertSame(np.less(a, b), a.copy() < b.copy());
        }
    }

    [Fact]
    public void ACopyHoldsTheElementsOfItsView()
    {
        var views = new RandomViews(1);
        for (int round = 0; round < 60; round++)
        {
            NDArray view = views.Make(round % 2 == 0 ? views.AnyShape() : [views.Dice.Next(30, 90), views.Dice.Next(30, 90)], views.AnyType());
            Assert.True(view.tolist() == view.copy().tolist());
        }

        foreach (DType type in new[] { np.int8, np.float32, np.float64 })
        {
            NDArray large = np.arange(203 * 131).astype(type).reshape(203, 131).T;
            Assert.True(large.tolist() == large.copy().tolist());
        }
    }

    [Theory]
    [InlineData(7, 300, 19, "float64")]
    [InlineData(101, 1100, 37, "float64")]
    [InlineData(50, 9, 2100, "float64")]
    [InlineData(49, 70, 33, "float32")]
    [InlineData(13, 77, 1, "float32")]
    [InlineData(20, 20, 131, "int8")]
    [InlineData(20, 20, 20, "int64")]
    public void MatmulIsTheSumOfProducts(int rows, int depth, int columns, string type)
    {
        var views = new RandomViews(rows);
        NDArray a = views.Make([rows, depth], type), b = views.Make([depth, columns], type);
        AssertSame((a["..., None"] * b).sum(1, type), np.matmul(a, b));
    }

    [Fact]
    public void SharesMemoryAgreesWithTheBufferPositions()
    {
        var dice = new System.Random(2);
        NDArray flat = np.arange(120);
        for (int round = 0; round < 300; round++)
        {
            NDArray left = flat.reshape(4, 5, 6)[Any(), Any(), Any()], right = flat.reshape(10, 12)[Any(), Any()];
            Assert.Equal(left.ToArray<long>().Intersect(right.ToArray<long>()).Any(), np.shares_memory(left, right));
        }

        Slice Any() => slice(dice.Next(4), null, new[] { 1, 2, 3, 5, -1, -2 }[dice.Next(6)]);
    }

    private static IEnumerable<MethodInfo> Elementwise() =>
        typeof(np).GetMethods().Where(method => method.GetParameters() is [.., { Name: "where" }, { Name: "dtype" }]);

    private static DType Exact(NDArray array) => array.dtype.kind == 'f' ? np.float64 : null;

    private static void AssertSame(NDArray expected, NDArray actual)
    {
        Assert.Equal((expected.dtype, expected.shape), (actual.dtype, actual.shape));
        Assert.Equal(expected.astype(np.float64).ToArray<double>(), actual.astype(np.float64).ToArray<double>());
    }
}
