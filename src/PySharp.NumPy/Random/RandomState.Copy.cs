namespace PySharp;

public partial class RandomState : IPyCopyable
{
    /// <summary>A generator that goes on from the same state, independently of this one.</summary>
    public virtual object __copy__()
    {
        var twin = new RandomState(0);
        twin.set_state(get_state());
        return twin;
    }

    /// <inheritdoc cref="__copy__"/>
    public object __deepcopy__(CopyMemo memo) => __copy__();
}
