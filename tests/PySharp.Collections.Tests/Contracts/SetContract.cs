namespace PySharp.Collections.Tests.Contracts;

/// <summary>What the BCL promises of <see cref="IReadOnlySet{T}"/>.</summary>
public abstract class ReadOnlySetContract<T> : CollectionContract<T>
{
    protected override bool? IsReadOnly => null;

    [Fact]
    public void RelatesToOtherCollectionsAsAHashSetDoes()
    {
        var random = new System.Random(3);
        for (int round = 0; round < 500; round++)
        {
            T[] items = Draw(random), other = Draw(random);
            Assert.Equal(Relations(new HashSet<T>(items), other), Relations((IReadOnlySet<T>)Create(items), round % 2 == 0 ? other : Create(other)));
        }

        static bool[] Relations(IReadOnlySet<T> set, IEnumerable<T> other) =>
        [
            set.IsSubsetOf(other), set.IsProperSubsetOf(other), set.IsSupersetOf(other), set.IsProperSupersetOf(other),
            set.Overlaps(other), set.SetEquals(other), other.All(set.Contains),
        ];
    }

    [Fact]
    public void RefusesANullCollection()
    {
        var set = (IReadOnlySet<T>)Filled(2);
        foreach (var relation in new Func<IEnumerable<T>, bool>[] { set.IsSubsetOf, set.IsProperSubsetOf, set.IsSupersetOf, set.IsProperSupersetOf, set.Overlaps, set.SetEquals })
            Assert.Throws<ArgumentNullException>(() => relation(null));
    }

    protected T[] Draw(System.Random random, int from = 4) => [.. Enumerable.Range(0, random.Next(from + 2)).Select(_ => Item(random.Next(from)))];
}

/// <summary>What the BCL promises of <see cref="ISet{T}"/>.</summary>
public abstract class SetContract<T> : ReadOnlySetContract<T>
{
    protected override bool? IsReadOnly => false;

    [Fact]
    public void RefusesToCombineWithNull()
    {
        var set = (ISet<T>)Filled(2);
        foreach (var change in new Action<IEnumerable<T>>[] { set.UnionWith, set.IntersectWith, set.ExceptWith, set.SymmetricExceptWith })
            Assert.Throws<ArgumentNullException>(() => change(null));
    }

    [Fact]
    public void FollowsAHashSetThroughRandomOperations()
    {
        var random = new System.Random(4);
        (ISet<T> set, HashSet<T> model) = ((ISet<T>)Filled(0), []);
        for (int step = 0; step < 3000; step++)
        {
            (T item, T[] drawn, bool withItself) = (Item(random.Next(30)), Draw(random, 30), random.Next(20) == 0);
            Func<ISet<T>, IEnumerable<T>, object> operation = random.Next(12) switch
            {
                0 => (target, other) => Done(() => target.UnionWith(other)),
                1 => (target, other) => Done(() => target.IntersectWith(other)),
                2 => (target, other) => Done(() => target.ExceptWith(other)),
                3 => (target, other) => Done(() => target.SymmetricExceptWith(other)),
                4 => (target, other) => (
                    target.IsSubsetOf(other), target.IsProperSubsetOf(other), target.IsSupersetOf(other), target.IsProperSupersetOf(other), target.Overlaps(other), target.SetEquals(other)),
                < 9 => (target, _) => target.Add(item),
                _ => (target, _) => target.Remove(item),
            };
            Assert.Equal(operation(model, withItself ? model : drawn), operation(set, withItself ? set : drawn));
            Assert.True(model.Count == set.Count && model.SetEquals(Walk(set)), $"step {step}");
        }
    }
}
