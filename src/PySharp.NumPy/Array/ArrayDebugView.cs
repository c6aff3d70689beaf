namespace PySharp;

/// <summary>What the debugger shows when an array is expanded.</summary>
internal sealed class ArrayDebugView(NDArray array)
{
    private const int MostRows = 1000;

    public string shape => array.shape.ToString();

    public string dtype => array.dtype.name;

    public string strides => array.strides.ToString();

    public NDArray? @base => array.@base;

    public string Text => array.ToString();

    /// <summary>The numbers of a vector, or the rows of anything larger.</summary>
    public object?[] Values => array.ndim == 0
        ? [array.item().ToObject()]
        : [.. Enumerable.Take(array, MostRows).Select(row => row.ndim == 0 ? row.item().ToObject() : row)];
}
