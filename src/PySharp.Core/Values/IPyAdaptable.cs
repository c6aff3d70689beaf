using System.ComponentModel;

namespace PySharp;

/// <summary>For generated code: a .NET type whose Python behaviour another package supplies.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPyAdaptable
{
    /// <summary>The object that stands for this one in Python's operations.</summary>
    PyObject Adapt();
}
