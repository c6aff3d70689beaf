using System.Collections;

namespace PySharp.Collections.Tests.Contracts;

/// <summary>
/// What the BCL promises of <see cref="IReadOnlyCollection{T}"/> and <see cref="ICollection{T}"/>. Every container
/// inherits it, and is checked for each of the interfaces that it says it has.
/// </summary>
public abstract class CollectionContract<T>
{
    // Around the sizes at which the containers grow or change their layout.
    public static TheoryData<int> Sizes => [0, 1, 4, 9, 70];

    /// <summary>Null for a container without <see cref="ICollection{T}"/>.</summary>
    protected abstract bool? IsReadOnly { get; }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void CountsAndEnumeratesItsItems(int size)
    {
        IReadOnlyCollection<T> container = Filled(size);
        Assert.Equal(size, container.Count);
        SameItems(Items(size), Walk(container));
        SameItems(Items(size), Walk(container));
        SameItems(Items(size), container.ToArray());

        List<T> untyped = [];
        for (IEnumerator items = ((IEnumerable)container).GetEnumerator(); items.MoveNext();)
            untyped.Add((T)items.Current);
        SameItems(Items(size), untyped);
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void EnumeratorsAreIndependentAndStayFinished(int size)
    {
        IReadOnlyCollection<T> container = Filled(size);
        using IEnumerator<T> first = container.GetEnumerator(), second = container.GetEnumerator();
        foreach (T item in Items(size))
        {
            Assert.True(first.MoveNext());
            SameItems([item, item], [first.Current, first.Current]);
        }

        Assert.False(first.MoveNext());
        Assert.False(first.MoveNext());
        Assert.Equal(size > 0, second.MoveNext());
        second.Dispose();
    }

    [Fact]
    public void ResetStartsOverOrIsNotSupported()
    {
        using IEnumerator<T> items = Filled(4).GetEnumerator();
        items.MoveNext();
        items.MoveNext();
        if (Record.Exception(items.Reset) is { } refusal)
            Assert.IsType<NotSupportedException>(refusal);
        else
            Assert.Equal((true, Item(0)), (items.MoveNext(), items.Current));
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void FindsAndCopiesItsItems(int size)
    {
        var collection = Filled(size) as ICollection<T>;
        Assert.Equal(IsReadOnly, collection?.IsReadOnly);
        if (collection is null)
            return;

        Assert.Equal(size, collection.Count);
        Assert.All(Items(size), item => Assert.True(collection.Contains(item)));
        Assert.False(collection.Contains(Item(size)));

        var target = new T[size + 3];
        collection.CopyTo(target, 2);
        SameItems([default, default, .. Items(size), default], target);
        collection.CopyTo(target, 3);
        Assert.Throws<ArgumentNullException>(() => collection.CopyTo(null, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => collection.CopyTo(target, -1));

        var tooSmall = new T[size + 3];
        Assert.ThrowsAny<ArgumentException>(() => collection.CopyTo(tooSmall, 4));
        SameItems(new T[size + 3], tooSmall);
    }

    [Theory]
    [MemberData(nameof(Sizes))]
    public void AddsRemovesAndClearsUnlessReadOnly(int size)
    {
        var collection = Filled(size) as ICollection<T>;
        Assert.Equal(IsReadOnly, collection?.IsReadOnly);
        if (IsReadOnly == true)
        {
            Assert.Throws<NotSupportedException>(() => collection.Add(Item(size)));
            Assert.Throws<NotSupportedException>(() => collection.Remove(Item(0)));
            Assert.Throws<NotSupportedException>(collection.Clear);
            SameItems(Items(size), Walk(collection));
        }
        else if (IsReadOnly == false)
        {
            Assert.False(collection.Remove(Item(size)));
            collection.Add(Item(size));
            Assert.True(collection.Remove(Item(0)));
            SameItems(Items(size + 1)[1..], Walk(collection));
            collection.Clear();
            Assert.Empty(Walk(collection));
            collection.Add(Item(7));
            SameItems([Item(7)], Walk(collection));
        }
    }

    /// <summary>A container of <see cref="Item"/> 0, 1 and so on, in that order.</summary>
    protected abstract IReadOnlyCollection<T> Create(T[] items);

    /// <summary>A different item for each number.</summary>
    protected abstract T Item(int number);

    protected IReadOnlyCollection<T> Filled(int size) => Create(Items(size));

    protected T[] Items(int size) => [.. Enumerable.Range(0, size).Select(Item)];

    /// <summary>Compares by the items' own equality. Assert.Equal would iterate each PyValue.</summary>
    protected static void SameItems<TItem>(IEnumerable<TItem> expected, IEnumerable<TItem> actual) => Assert.Equal<TItem>(expected, actual, EqualityComparer<TItem>.Default);

    /// <summary>Runs an operation that has no result to compare.</summary>
    protected static object Done(Action operation)
    {
        operation();
        return null;
    }

    /// <summary>The items by <c>foreach</c> alone, which LINQ would bypass.</summary>
    protected static List<TItem> Walk<TItem>(IEnumerable<TItem> container)
    {
        List<TItem> items = [];
        foreach (TItem item in container)
            items.Add(item);
        return items;
    }
}
