namespace PySharp;

/// <summary>An argument for which None (null) means something other than leaving it out. Pass a <typeparamref name="T"/> or null.</summary>
public readonly struct Omittable<T> where T : class
{
    private Omittable(PyValue value) => Given = value;

    /// <summary>The argument, which may be None, or null if it was left out.</summary>
    internal PyValue? Given { get; }

    /// <summary>Passes a value or None.</summary>
    public static implicit operator Omittable<T>(T? value) => new(PyValue.From(value));

    /// <summary>Passes a value whose type is checked at run time.</summary>
    public static implicit operator Omittable<T>(PyValue value) => new(value);

    /// <summary>Passes a str of one character.</summary>
    public static implicit operator Omittable<T>(char value) => new(value);
}
