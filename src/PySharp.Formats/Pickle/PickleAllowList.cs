namespace PySharp;

/// <summary>
/// The Python classes that a pickle may name besides the built-in containers, each with the C# that stands in for it.
/// Once filled, it can be shared between threads.
/// </summary>
public sealed class PickleAllowList
{
    private readonly Dictionary<GlobalName, PickleGlobal> _globals = [];
    private readonly List<(GlobalName Name, Func<object, PyTuple?> Reduce)> _reducers = [];

    /// <summary>Allows <c>module.name</c>, in place of any earlier entry, and returns this list.</summary>
    /// <param name="module">The class's module, such as <c>__main__</c>.</param>
    /// <param name="name">The class's qualified name.</param>
    /// <param name="construct">Makes the object from the arguments in the pickle, which are untrusted. A named tuple's are its fields.</param>
    /// <param name="setState">Gives the object the state that follows, if any: for an ordinary class, the dict of its attributes.</param>
    /// <param name="reduce">For pickling: the arguments that make the object in Python, or null to leave this object to other entries.</param>
    public PickleAllowList Add<T>(string module, string name, Func<PyTuple, T> construct, Action<T, PyValue>? setState = null, Func<T, PyTuple?>? reduce = null)
    {
        Require.Callable(construct);
        var global = new GlobalName(module, name);
        _globals[global] = new PickleGlobal(global, args => PyValue.From(construct(args)), setState is null ? null : (made, state) => setState(made.As<T>(), state));
        _reducers.RemoveAll(entry => entry.Name == global);
        if (reduce is not null)
            _reducers.Add((global, value => value is T typed ? reduce(typed) : null));
        return this;
    }

    internal PickleGlobal? Find(GlobalName name) => _globals.GetValueOrDefault(name);

    internal (GlobalName Name, PyTuple Arguments)? Reduce(object value)
    {
        foreach ((GlobalName name, Func<object, PyTuple?> reduce) in _reducers)
        {
            if (reduce(value) is { } arguments)
                return (name, arguments);
        }

        return null;
    }
}
