namespace PySharp;

/// <summary>The root of Python's exceptions. <see cref="Exception.Message"/> is Python's <c>str(e)</c>.</summary>
public class BaseException : Exception, IPyObject
{
    private readonly PyTuple? _args;

    /// <summary>Creates the exception. <paramref name="cause"/> is Python's <c>raise ... from cause</c>.</summary>
    public BaseException(string? message = null, Exception? cause = null)
        : this(message ?? "", message is null ? PyTuple.Empty : null, cause)
    {
    }

    /// <summary>For exceptions whose arguments are not just their message.</summary>
    internal BaseException(string message, PyTuple? args, Exception? cause)
        : base(message, cause) => _args = args;

    /// <summary>The arguments that Python's exception would hold.</summary>
    public PyTuple args => _args ?? [Message];

    string IPyObject.TypeName => PythonName;

    internal virtual string PythonName => GetType() == typeof(PyException) ? "Exception" : GetType().Name;

    string IPyObject.Repr() => args.Count == 1 ? $"{PythonName}({Repr.Of(args[0])})" : PythonName + Repr.Of(args);

    string IPyObject.Str() => Message;
}

/// <summary>Python's <c>Exception</c>, under a name that does not clash with <see cref="Exception"/>.</summary>
public class PyException : BaseException
{
    /// <summary>Creates the exception.</summary>
    public PyException(string? message = null, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal PyException(string message, PyTuple? args, Exception? cause)
        : base(message, args, cause)
    {
    }
}
