namespace PySharp;

/// <summary>An axis is out of range. NumPy's is an <see cref="IndexError"/> too, which C# cannot express.</summary>
public class AxisError(string? message = null, Exception? cause = null) : ValueError(message, cause);

/// <summary>An element-wise function cannot cast an operand or its result.</summary>
public class UFuncTypeError(string? message = null, Exception? cause = null) : TypeError(message, cause);
