using static PySharp.dataclasses;

namespace PySharp.Collections.Tests.Generated;

public class DataClassTests
{
    [Fact]
    public void IsMutableAndUnhashableByDefault()
    {
        var item = new Item("bolt");
        item.price = 2;
        item.parts.append(item);
        Check.Repr("Item(name='bolt', price=2.0, parts=[...])", item);
        Check.Raises<TypeError>("unhashable type: 'Item'", () => hash(item));
        Check.Raises<TypeError>("'<' not supported between instances of 'Item' and 'Item'", () => sorted([item, item]));
        Check.Raises<TypeError>("object of type 'Item' has no len()", () => len(item));
        Check.RaisesRecursionError(() => asdict(item));
    }

    [Fact]
    public void EqualsOnlyItsOwnType()
    {
        Assert.True(new Item("a") == new Item("a", 0, []) && new Item("a") != new Item("b"));
        Assert.True(new Item("a") != new Gift("a", 0, null, null) && (PyValue)new Release(1) != (1, 0));
        Assert.True(new Item("a", double.NaN) != new Item("a", double.NaN));
    }

    [Fact]
    public void FrozenAndOrderedOnRequest()
    {
        Assert.Equal([new(1), new(1, 2), new Release(2)], sorted([new Release(2), new Release(1, 2), new Release(1)]));
        Assert.True(new Release(1) < new Release(1, 1) && new Outer<int>.Entry<string>(1, "b") >= new Outer<int>.Entry<string>(1, "a"));
        Assert.Equal(hash((1, 0)), hash(new Release(1)));
        Assert.Single(new PySet<PyValue> { new Release(1), new Release(1, 0) });
        Check.Raises<FrozenInstanceError>("cannot assign to field 'major'", () => setattr(new Release(1), "major", 2));
        Check.Repr("Outer.Entry(key=1, value='b')", new Outer<int>.Entry<string>(1, "b"));
    }

    [Fact]
    public void TheUsersOwnMembersStand()
    {
        var account = new Account(1, "hidden");
        Assert.Equal(("<account 1>", "[<account 1>]", "<account 1>"), (account.ToString(), repr(new[] { account }), pprint.pformat(account, width: 5)));
        Assert.Single(new PySet<PyValue> { account, new Account(1, "other") });
    }

    [Fact]
    public void ConvertsToPlainContainersDeeply()
    {
        PySet<int> ribbon = [1];
        var gift = new Gift("box", 1, [new Item("lid")], new Wrapping(new Release(1), ribbon));
        Check.Repr(
            "{'name': 'box', 'price': 1.0, 'parts': [{'name': 'lid', 'price': 0.0, 'parts': []}], 'wrapping': Wrapping(paper={'major': 1, 'minor': 0}, ribbon={1})}", asdict(gift));
        Check.Repr("('box', 1.0, [('lid', 0.0, [])], Wrapping(paper=(1, 0), ribbon={1}))", astuple(gift));
        Assert.NotSame(ribbon, astuple(gift)[3][1].ToObject());
        Check.Raises<TypeError>("asdict() should be called on dataclass instances", () => asdict(new Point(1)));
    }

    [Fact]
    public void ReplaceIsTypedOrByKeyword()
    {
        var item = new Item("a", 1);
        Assert.Equal([new Item("a", 2), new Item("a", 2), item], [item.replace(price: 2), replace(item, kw("price", 2)), replace(item)]);
        Assert.Same(item.parts, replace(item).parts);
        Check.Raises<TypeError>("Item.__init__() got an unexpected keyword argument 'prize'. Did you mean 'price'?", () => replace(item, kw("prize", 2)));
    }
}
