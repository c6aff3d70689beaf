using System.Collections.ObjectModel;
using System.Numerics;

namespace PySharp.Tests;

// The recorded cases check the sequence through PyValue. These check that the typed overloads give the same one.
public class RandomTests
{
    [Fact]
    public void RandomStillMeansTheSystemType() => Assert.IsType<System.Random>(new Random(1));

    [Fact]
    public void TheModuleSharesOneSeededGenerator()
    {
        random.seed(42);
        Assert.Equal(0.6394267984578837, random.random());
        Assert.Equal(1, random.randint(1, 6));

        random.seed(1);
        double[] drawn = new double[4000];
        Parallel.For(0, drawn.Length, i => drawn[i] = random.random());
        var alone = new random.Random(1);
        Assert.Equal(drawn.Select(_ => alone.random()).Order(), drawn.Order());
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(-5, 5)]
    [InlineData(int.MinValue, int.MaxValue)]
    [InlineData(long.MinValue, long.MaxValue - 1)]
    [InlineData(long.MinValue, long.MaxValue)]
    public void EveryIntegerOverloadGivesTheSameNumber(long low, long high)
    {
        PyValue expected = new random.Random(3).randint((BigInteger)low, (BigInteger)high);
        Assert.Equal((long)expected, new random.Random(3).randint(low, high));
        if (low == (int)low)
            Assert.Equal((int)expected, new random.Random(3).randint((int)low, (int)high));
    }

    [Fact]
    public void TypedRangesRaisePythonsErrors()
    {
        var source = new random.Random(0);
        Assert.Equal("empty range for randrange()", Assert.Throws<ValueError>(() => source.randrange(0)).Message);
        Assert.Equal("empty range in randrange(5, 3)", Assert.Throws<ValueError>(() => source.randint(5, 2)).Message);
        Assert.Throws<TypeError>(() => source.randrange(5, step: 2));
    }

    [Fact]
    public void EveryKindOfListShufflesAlike()
    {
        PyValue expected = list(range(9).Select(n => str(n)));
        new random.Random(5).shuffle(expected);
        string[] Names() => [.. range(9).Select(n => str(n))];
        foreach (IList<string> items in new IList<string>[] { Names(), Names().ToList(), list(Names()), new Collection<string>(Names().ToList()) })
        {
            new random.Random(5).shuffle(items);
            Assert.Equal(repr(expected), repr(list(items)));
        }

        object[] covariant = Names();
        new random.Random(5).shuffle(covariant);
        Assert.Equal(repr(expected), repr(covariant));
        Assert.Throws<TypeError>(() => random.shuffle(Names().AsReadOnly()));
    }

    [Fact]
    public void PopulationsAndWeightsOfAnyTypeAgree()
    {
        static random.Random Fresh() => new(9);
        string expected = repr(Fresh().choices((PyValue)"a😀c", (PyValue)new PyList([1, 5, 2]), k: 9));
        Assert.Equal(expected, repr(Fresh().choices("a😀c", [1, 5, 2], k: 9)));
        Assert.Equal(expected, repr(Fresh().choices(["a", "😀", "c"], [0.125, 0.625, 0.25], k: 9)));
        Assert.Equal(expected, repr(Fresh().choices(list("a😀c").Select(c => c), cum_weights: new long[] { 1, 6, 8 }, k: 9)));
        Assert.Equal(Fresh().sample(range(50), 7), Fresh().sample(Enumerable.Range(0, 50), 7));
        Assert.Equal(Fresh().randrange(1L << 40), Fresh().choice(range(1L << 40)));
    }

    [Fact]
    public void WhatIsNotASequenceIsRefused()
    {
        var source = new random.Random(0);
        Assert.Throws<TypeError>(() => source.choice(new HashSet<int> { 1 }));
        Assert.Throws<TypeError>(() => source.sample(new Dictionary<int, int> { [1] = 1 }, 1));
        Assert.Throws<TypeError>(() => source.choice((string)null));
        Assert.Throws<TypeError>(() => source.shuffle((int[])null));
        Assert.Equal("string index out of range", Assert.Throws<IndexError>(() => source.choices("")).Message);
    }

    [Fact]
    public void AStateIncludesTheSpareGauss()
    {
        var (first, second) = (new random.Random(1), new random.Random());
        first.gauss();
        second.setstate(first.getstate());
        Assert.Equal((first.gauss(), first.random()), (second.gauss(), second.random()));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void ARejectionLoopThatCouldNotEndIsRefused(double shape) => Assert.Throws<ValueError>(() => new random.Random(0).gammavariate(shape, 1));

    [Fact]
    public void SystemRandomIgnoresSeeds()
    {
        var (first, second) = (new random.SystemRandom(), new random.SystemRandom());
        first.seed(1);
        second.seed(1);
        Assert.NotEqual(first.randbytes(32), second.randbytes(32));
        Assert.Throws<NotImplementedError>(first.getstate);
    }
}
