namespace PySharp;

/// <summary>The base of errors in arithmetic.</summary>
public class ArithmeticError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>A result is too large for its type.</summary>
public class OverflowError(string? message = null, Exception? cause = null) : ArithmeticError(message, cause);

/// <summary>The divisor is zero.</summary>
public class ZeroDivisionError(string? message = null, Exception? cause = null) : ArithmeticError(message, cause);

/// <summary>A floating-point operation failed.</summary>
public class FloatingPointError(string? message = null, Exception? cause = null) : ArithmeticError(message, cause);

/// <summary>An assertion does not hold.</summary>
public class AssertionError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>An attribute is missing or cannot be set.</summary>
public class AttributeError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>A buffer cannot be changed while it is in use.</summary>
public class BufferError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>The input ended too soon.</summary>
public class EOFError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>A sequence index is out of range.</summary>
public class IndexError(string? message = null, Exception? cause = null) : LookupError(message, cause);

/// <summary>A result would not fit in memory.</summary>
public class MemoryError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>A name is not defined.</summary>
public class NameError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>An error that fits no other category.</summary>
public class RuntimeError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>An operation is not provided.</summary>
public class NotImplementedError(string? message = null, Exception? cause = null) : RuntimeError(message, cause);

/// <summary>Nesting is deeper than <see cref="sys.getrecursionlimit"/>, or than the thread's stack allows.</summary>
public class RecursionError(string? message = null, Exception? cause = null) : RuntimeError(message, cause);

/// <summary>An iterator has no more items.</summary>
public class StopIteration(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>A value has the wrong type for the operation.</summary>
public class TypeError(string? message = null, Exception? cause = null) : PyException(message, cause);

/// <summary>The base of errors for a missing key or index.</summary>
public class LookupError : PyException
{
    /// <summary>Creates the exception.</summary>
    public LookupError(string? message = null, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal LookupError(string message, PyTuple? args, Exception? cause)
        : base(message, args, cause)
    {
    }
}

/// <summary>A value has the right type but is not acceptable.</summary>
public class ValueError : PyException
{
    /// <summary>Creates the exception.</summary>
    public ValueError(string? message = null, Exception? cause = null)
        : base(message, cause)
    {
    }

    internal ValueError(string message, PyTuple? args, Exception? cause)
        : base(message, args, cause)
    {
    }
}

/// <summary>A mapping or set lacks a key. The message is the key's repr.</summary>
public class KeyError : LookupError
{
    /// <summary>Creates the exception without a key, and so without a message.</summary>
    public KeyError()
    {
    }

    /// <summary>Creates the exception.</summary>
    public KeyError(PyValue key, Exception? cause = null)
        : base(Repr.Of(key), [key], cause)
    {
    }
}
