namespace PySharp.Tests;

// The recorded cases check the array overloads. These check that the others give the same sequence.
public class RandomStateTests
{
    [Fact]
    public void PlainNumbersFollowTheArraysSequence()
    {
        var (plain, arrays) = (new RandomState(5), np.random.RandomState(5));
        double[] scalars =
        [
            plain.rand(), plain.random(), plain.randn(), plain.uniform(1, 3), plain.normal(scale: 2), plain.lognormal(), plain.exponential(2), plain.gamma(2),
            plain.beta(2, 3), plain.chisquare(4), plain.poisson(30), plain.binomial(100, 0.4), plain.randint(10), plain.randint(-5, 1L << 40), plain.choice(7),
        ];
        NDArray[] singles =
        [
            arrays.rand(1), arrays.random(1), arrays.randn(1), arrays.uniform(1, 3, 1), arrays.normal(scale: 2, size: 1), arrays.lognormal(size: 1),
            arrays.exponential(2, 1), arrays.gamma(2, size: 1), arrays.beta(2, 3, 1), arrays.chisquare(4, 1), arrays.poisson(30, 1), arrays.binomial(100, 0.4, 1),
            arrays.randint(10, size: 1), arrays.randint(-5, 1L << 40, 1), arrays.choice(7, 1),
        ];
        Assert.Equal(singles.Select(array => (double)array.item()), scalars);
    }

    [Fact]
    public void StringsAreChosenAsTheirPositionsWouldBe()
    {
        string[] names = ["a", "b", "c"];
        PyValue positions = new RandomState(1).choice(3, 5, p: [0.2, 0.3, 0.5]).tolist();
        Assert.Equal(positions.Select(at => names[(int)at]), new RandomState(1).choice(names, 5, p: [0.2, 0.3, 0.5]));
        Assert.Equal(names[new RandomState(1).choice(3)], new RandomState(1).choice(["a", "b", "c"]));
        Assert.Equal(new RandomState(1).choice(3) * 10, (long)new RandomState(1).choice([0, 10, 20]));
    }

    [Fact]
    public void ShufflingAViewChangesItsBase()
    {
        NDArray whole = np.array(range(10));
        int[] evens = [0, 2, 4, 6, 8];
        new RandomState(2).shuffle(whole[slice(null, null, 2)]);
        new RandomState(2).shuffle(evens);
        Assert.Equal(repr(evens.SelectMany((even, at) => new[] { even, (2 * at) + 1 }).ToList()), repr(whole.tolist()));
        Assert.NotEqual([0, 2, 4, 6, 8], evens);
    }

    [Fact]
    public void AStateIncludesTheSpareNormal()
    {
        var (first, second) = (new RandomState([1, 2]), new RandomState());
        first.randn();
        second.set_state(first.get_state());
        Assert.Equal((first.randn(), first.rand()), (second.randn(), second.rand()));
    }
}
