using System.Numerics.Tensors;
using System.Runtime.InteropServices;

namespace PySharp.NumPy.Tests;

public class InteropTests
{
    [Fact]
    public void DotNetMemoryIsSharedInBothDirections()
    {
        double[] items = [0, 1, 2, 3, 4, 5];
        NDArray whole = np.asarray(items).reshape(2, 3), part = np.asarray(items.AsMemory(2, 2));
        part += 10;
        whole[1].AsSpan<double>()[2] = -5;
        Assert.Equal([0, 1, 12, 13, 4, -5], items);
        Assert.True(np.shares_memory(whole, part));
        Assert.True(MemoryMarshal.TryGetArray<double>(part[1..].AsMemory<double>(), out var segment));
        Assert.Equal((items, 3, 1), (segment.Array, segment.Offset, segment.Count));
        Assert.False(np.shares_memory(np.array(items), whole));
        Assert.False(np.shares_memory(np.array(items.AsSpan()), whole));
    }

    [Fact]
    public void RectangularArraysAreSharedToo()
    {
        int[,] grid = { { 1, 2 }, { 3, 4 } };
        Memory<int> lastRow = np.asarray(grid)[1].AsMemory<int>();
        using (lastRow.Pin())
            np.asarray(lastRow)[0] = 30;
        Assert.Equal(30, grid[1, 0]);
    }

    [Fact]
    public void ReadOnlyMemoryStaysReadOnly()
    {
        NDArray frozen = np.asarray(new ReadOnlyMemory<long>([1, 2]));
        Assert.Equal([1, 2], frozen.AsReadOnlySpan<long>());
        Assert.Throws<ValueError>(() => frozen.flags.writeable = true);
        Assert.Throws<ValueError>(() => frozen[..].flags.writeable = true);
        Assert.Throws<ValueError>(() => frozen.AsLens<long>());
    }

    [Fact]
    public void TensorsAreSharedInBothDirections()
    {
        NDArray a = np.arange(24.0).reshape(4, 6), inner = a["1::2, 1:5"];
        Tensor<double> tensor = inner.AsTensor<double>();
        tensor[1, 0] = -1;
        inner.AsTensorSpan<double>()[0, 1] = -2;
        np.asarray(tensor)[0, 0] = -3;
        Assert.Equal("[[-3. -2.  9. 10.]\n [-1. 20. 21. 22.]]", str(inner));
        Assert.Equal(inner, np.array(inner.AsTensorSpan<double>()));
        Assert.Equal(a[1.., ..1], np.asarray(a[1.., ..1].AsTensor<double>()));
        Assert.Equal(0, np.asarray(a[..0].AsTensor<double>()).size);
        Assert.Throws<ValueError>(() => np.flip(a).AsTensor<double>());
        Assert.Throws<ValueError>(() => { np.flip(a).AsTensorSpan<double>(); });
    }

    [Fact]
    public void TheLensWritesThroughAnyLayoutWithoutAllocating()
    {
        NDArray a = np.zeros((3, 4), np.int32);
        ArrayLens<int> lens = np.flip(a.T).AsLens<int>();
        lens[0, 0]++;
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 100; i++)
            lens[-1, 1] += 2;
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Equal((1, 200), ((int)a[2, 3], (int)a[1, 0]));
        Assert.Equal("index 3 is out of bounds for axis 1 with size 3", Assert.Throws<IndexError>(() => lens[0, 3]).Message);
        Assert.Throws<IndexError>(() => lens[0]);
        Assert.Equal(200, a.reshape(3, 1, 2, 2).AsLens<int>()[1, 0, 0, 0]);
    }

    [Fact]
    public void TheWrongTypeOrLayoutIsRefused()
    {
        Assert.Throws<TypeError>(() => np.zeros(2).AsLens<long>());
        Assert.Equal("ndarray is not C-contiguous", Assert.Throws<ValueError>(() => np.zeros((2, 2)).T.AsMemory<double>()).Message);
        Assert.Equal([0, 2, 1, 3], np.arange(4).reshape(2, 2).T.ToArray<long>());
    }

    [Fact]
    public void TheDebuggerShowsShapeTypeAndValues()
    {
        var shown = new ArrayDebugView(np.array([1.5, 2]));
        Assert.Equal(("(2,)", "float64"), (shown.shape, shown.dtype));
        Assert.Equal([1.5, 2.0], shown.Values);
    }
}
