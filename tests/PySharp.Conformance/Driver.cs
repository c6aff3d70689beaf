namespace PySharp.Conformance;

/// <summary>A group of ops. Every class that implements this is found and registered.</summary>
internal interface IOps
{
    void Register(OpTable ops);
}

/// <summary>An object with state, and the way to call its methods by name.</summary>
internal sealed record Subject(object Target, Func<string, Call, object?> Invoke, bool ShowsFinalState = true);

internal sealed class OpTable
{
    public Dictionary<string, Func<Call, object?>> Functions { get; } = [];

    /// <summary>The constructors that the "steps" op can name.</summary>
    public Dictionary<string, Func<Call, Subject>> Kinds { get; } = [];

    public Func<Call, object?> this[string op]
    {
        set => Functions.Add(op, value);
    }
}

/// <summary>Runs cases. The ops are defined in Python by tools/recorder.</summary>
internal static class Driver
{
    private static readonly OpTable Ops = Discover();

    public static string Run(PyValue request) => Answer(() =>
    {
        var call = new Call(request["args"], request.get("kwargs", new PyDict()));
        string op = (string)request["op"];
        return op == "steps" ? Steps(call) : Ops.Functions.TryGetValue(op, out var function) ? function(call) : throw Unknown(op);
    });

    public static string Answer(Func<object?> compute)
    {
        try
        {
            return repr(compute());
        }
        catch (Exception error)
        {
            return $"raise {PyValue.From(error).TypeName}: {error.Message}";
        }
    }

    /// <summary>Each call is [method, args, kwargs], and gives one answer. A failure stops nothing.</summary>
    public static PyList<string> Play(Func<string, Call, object?> invoke, PyValue calls) =>
        list(calls.Select(call => Answer(() => Plain(invoke((string)call[0], new Call(call[1], call[2]))))));

    /// <summary>Calls a method that returns None.</summary>
    public static object? Do(Action action)
    {
        action();
        return null;
    }

    public static NotSupportedException Unknown(string name) => new($"the driver does not know {name}");

    /// <summary>The special methods that mean the same for every type.</summary>
    public static object? Special(PyValue self, string method, Call call) => method switch
    {
        "__getitem__" => self[call[0]],
        "__setitem__" => Do(() => self[call[0]] = call[1]),
        "__delitem__" => Do(() => @operator.delitem(self, call[0])),
        "__contains__" => self.Contains(call[0]),
        "__len__" => len(self),
        "__iter__" => iter(self),
        "__reversed__" => reversed(self),
        "__repr__" => repr(self),
        "__hash__" => hash(self),
        "__bool__" => @bool(self),
        "__eq__" => self == call[0],
        "__ne__" => self != call[0],
        "__lt__" => self < call[0],
        "__le__" => self <= call[0],
        "__gt__" => self > call[0],
        "__ge__" => self >= call[0],
        "__add__" => self + call[0],
        "__sub__" => self - call[0],
        "__mul__" => self * call[0],
        "__rmul__" => call[0] * self,
        "__or__" => self | call[0],
        "__ror__" => call[0] | self,
        "__and__" => self & call[0],
        "__xor__" => self ^ call[0],
        "__neg__" => -self,
        "__pos__" => +self,
        _ => throw Unknown(method),
    };

    private static PyList<string> Steps(Call call)
    {
        string kind = (string)call[0];
        Subject subject = Ops.Kinds.TryGetValue(kind, out var create) ? create(new Call(call[1], new PyDict())) : throw Unknown(kind);
        PyList<string> replies = Play(subject.Invoke, call[2]);
        if (subject.ShowsFinalState)
            replies.append(repr(Plain(subject.Target)));
        return replies;
    }

    /// <summary>Sets become sorted lists and iterators become lists.</summary>
    private static PyValue Plain(object? result)
    {
        PyValue value = PyValue.From(result);
        bool isIterator = value.ToObject()?.GetType() is { IsGenericType: true } type && type.GetGenericTypeDefinition() == typeof(PyIterator<>);
        return value.Kind == PyKind.Set ? sorted(value) : isIterator ? list(value) : value;
    }

    private static OpTable Discover()
    {
        var table = new OpTable();
        foreach (Type type in typeof(Driver).Assembly.GetTypes().Where(type => type.IsClass && type.IsAssignableTo(typeof(IOps))))
            ((IOps)Activator.CreateInstance(type)!).Register(table);
        return table;
    }
}
