using System.Text;

namespace PySharp;

/// <summary>
/// Marks the parameters after it as keyword-only, like <c>*</c> in a Python signature, so that a positional
/// argument cannot bind to one by accident. Never pass it.
/// </summary>
public readonly struct KeywordOnly;

/// <summary>One entry of Python's <c>**kwargs</c>. Make it with <see cref="Builtins.kw(string, PyValue)"/>.</summary>
public sealed class KeywordArgument : PyObject
{
    internal KeywordArgument(string name, PyValue value)
    {
        Name = name ?? throw new TypeError("keywords must be strings");
        Value = value;
    }

    /// <summary>The keyword.</summary>
    public string Name { get; }

    /// <summary>The argument.</summary>
    public PyValue Value { get; }

    internal override string TypeName => "keyword";

    internal override void WriteRepr(StringBuilder text) => Repr.Write(text.Append(Name).Append('='), Value);
}
