using PySharp.Core.Tests;
using static PySharp.collections;

namespace PySharp.Collections.Tests;

public class DequeTests
{
    [Theory]
    [InlineData(null)]
    [InlineData(0)]
    [InlineData(8)]
    [InlineData(13)]
    public void FollowsAPlainListThroughRandomOperations(int? maxlen)
    {
        var random = new System.Random(6);
        (deque<int> ring, List<int> model) = (new(maxlen: maxlen), []);
        for (int step = 0; step < 4000; step++)
        {
            int turn = random.Next(-30, 30);
            switch (random.Next(8))
            {
                case 0 or 1:
                    ring.append(step);
                    model = [.. model.Append(step).TakeLast(maxlen ?? int.MaxValue)];
                    break;
                case 2:
                    ring.extendleft([step, -step]);
                    model = [.. model.Prepend(step).Prepend(-step).Take(maxlen ?? int.MaxValue)];
                    break;
                case 3 or 4 when model.Count > 0:
                    Assert.Equal(model[0], ring.popleft());
                    model.RemoveAt(0);
                    break;
                case 5 when model.Count > 0:
                    Assert.Equal((model[^1], model[^1]), (ring[-1], ring.pop()));
                    model.RemoveAt(model.Count - 1);
                    break;
                case 6:
                    ring.rotate(turn);
                    model = [.. model.Select((_, i) => model[(i - turn + (30 * model.Count)) % model.Count])];
                    break;
                default:
                    ring.reverse();
                    model.Reverse();
                    break;
            }

            Assert.True(model.SequenceEqual(ring), $"step {step}");
        }
    }

    [Fact]
    public void ReadsAsThePythonDoes()
    {
        deque<int> queue = [1, 2];
        queue += queue;
        queue[^1] = 9;
        Check.Repr("(deque([1, 2, 1, 9]), deque(['😀', 'c'], maxlen=2), deque([]))", (queue, deque("a😀c", maxlen: 2), deque<int>()));
        Assert.True(deque([1, 2]) == deque([1.0, 2.0]) && deque([1]) < queue);
        Assert.False(deque([1]) == list([1]));
        Check.Repr("deque([1, 1], maxlen=2)", deque([1], 2) * (1L << 62));
        Assert.Throws<MemoryError>(() => queue * (1L << 40));
    }

    [Fact]
    public void AChangeStopsAnIteration()
    {
        var queue = deque([1, 2]);
        Check.Raises<RuntimeError>("deque mutated during iteration", () => iter(queue).Select(_ => queue.pop()).ToList());
    }

    [Fact]
    public void AQueueOfSteadySizeAllocatesNothing()
    {
        var window = deque(range(8), maxlen: 8);
        Assert.Equal(0, Allocation.Of(() =>
        {
            for (int i = 0; i < 100; i++)
                window.append(window.popleft() + window[-1]);
        }));
    }
}
