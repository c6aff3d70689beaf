namespace PySharp.Collections.Tests.Contracts;

/// <summary>What the BCL promises of <see cref="IReadOnlyList{T}"/>.</summary>
public abstract class ReadOnlyListContract<T> : CollectionContract<T>
{
    protected override bool? IsReadOnly => null;

    [Theory]
    [MemberData(nameof(Sizes))]
    public void IndexesFromZeroAndNoFurther(int size)
    {
        var list = (IReadOnlyList<T>)Filled(size);
        SameItems(Items(size), Enumerable.Range(0, size).Select(i => list[i]));
        foreach (int outside in new[] { -1, size, int.MinValue, int.MaxValue })
            Assert.Throws<ArgumentOutOfRangeException>(() => list[outside]);
    }

    [Fact]
    public void SlicesAndReversesAsAPlainListDoes()
    {
        var random = new System.Random(1);
        for (int round = 0; round < 200; round++)
        {
            int size = random.Next(12), start = random.Next(size + 1), stop = random.Next(start, size + 1), step = random.Next(1, 4);
            var list = (IReadOnlyList<T>)Filled(size);
            SameItems(Items(size)[start..stop].Where((_, i) => i % step == 0), list.getitem(slice(start, stop, step)));
            SameItems(Enumerable.Reverse(Items(size)), reversed(list));
        }
    }
}

/// <summary>What the BCL promises of <see cref="IList{T}"/>.</summary>
public abstract class ListContract<T> : ReadOnlyListContract<T>
{
    protected override bool? IsReadOnly => false;

    [Theory]
    [MemberData(nameof(Sizes))]
    public void RefusesAnIndexOutOfRange(int size)
    {
        var list = (IList<T>)Filled(size);
        foreach (int outside in new[] { -1, size + 1 })
            Assert.Throws<ArgumentOutOfRangeException>(() => list.Insert(outside, Item(0)));
        foreach (int outside in new[] { -1, size })
        {
            Assert.Throws<ArgumentOutOfRangeException>(() => list[outside]);
            Assert.Throws<ArgumentOutOfRangeException>(() => list[outside] = Item(0));
            Assert.Throws<ArgumentOutOfRangeException>(() => list.RemoveAt(outside));
        }

        SameItems(Items(size), Walk(list));
    }

    [Fact]
    public void FollowsAPlainListThroughRandomOperations()
    {
        var random = new System.Random(2);
        (IList<T> list, List<T> model) = ((IList<T>)Filled(0), []);
        for (int step = 0; step < 3000; step++)
        {
            (T item, int at) = (Item(random.Next(20)), random.Next(model.Count + 1));
            Func<IList<T>, object> operation = random.Next(400) switch
            {
                0 => target => Done(target.Clear),
                < 80 => target => Done(() => target.Add(item)),
                < 170 => target => Done(() => target.Insert(at, item)),
                < 240 when at < model.Count => target => Done(() => target.RemoveAt(at)),
                < 280 when at < model.Count => target => target[at] = item,
                < 350 => target => target.Remove(item),
                _ => target => (target.IndexOf(item), target.Contains(item)),
            };
            SameItems([operation(model)], [operation(list)]);
            Assert.True(model.Count == list.Count && model.SequenceEqual(Walk(list)), $"step {step}");
        }
    }
}
