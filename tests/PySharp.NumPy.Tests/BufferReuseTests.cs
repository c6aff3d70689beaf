using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace PySharp.NumPy.Tests;

/// <summary>Large buffers are recycled, and nothing that can still read one may notice. Each test has a size of its own.</summary>
public class BufferReuseTests
{
    private static NDArray s_resurrected;

    [Fact]
    public void ADeadArraysBufferIsReusedAndZerosAreStillZeros()
    {
        Array buffer = Made(20_000, array => array.Storage.Items);
        GC.Collect();
        NDArray zeros = np.zeros(20_000);
        Assert.Same(buffer, zeros.Storage.Items);
        Assert.False((bool)zeros.any());
    }

    [Fact]
    public void NothingThatOutlivesItsArraySeesReuse()
    {
        const int Size = 30_000;
        NDArray view = Made(Size, array => array[5..]);
        Memory<double> memory = Made(Size, array => array.AsMemory<double>());
        Tensor<double> tensor = Made(Size, array => array.AsTensor<double>());
        Span<double> span = Made(Size, array => array[1..].AsSpan<double>());
        ReadOnlySpan<double> readOnly = Made(Size, array => array.AsReadOnlySpan<double>());
        TensorSpan<double> tensorSpan = Made(Size, array => array.AsTensorSpan<double>());
        Span<double> element = Made(Size, array => new Span<double>(ref array.AsLens<double>()[9]));
        Churn(Size);
        Assert.Equal([7, 7, 7, 7, 7, 7, 7], new[] { (double)view[0], memory.Span[0], tensor[0], span[0], readOnly[0], tensorSpan[0], element[0] });
    }

    [Fact]
    public void AnArrayThatAFinalizerHoldsIsStillAlive()
    {
        Made(45_000, array => new Resurrector(array) is null);
        Churn(45_000);
        Assert.True((bool)(s_resurrected == 7).all());
    }

    [Fact]
    public void ThreadsNeverGetEachOthersBuffers() => Parallel.For(0, 4, worker =>
    {
        for (int round = 0; round < 60; round++)
            Assert.Equal(70_000.0 * 3 * (worker + round), (double)((np.full(70_000, (double)worker) + round)[..] * 3).sum());
    });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static T Made<T>(int size, Func<NDArray, T> keep) where T : allows ref struct => keep(np.full(size, 7.0));

    private static void Churn(int size)
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.KeepAlive(Enumerable.Range(0, 12).Select(_ => np.full(size, -1.0)).ToList());
    }

    private sealed class Resurrector(NDArray array)
    {
        ~Resurrector() => s_resurrected = array;
    }
}
