using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Makes an array from nested sequences: one pass finds the shape and the dtype, and a second stores the elements.</summary>
internal sealed class ArrayBuilder
{
    private const string NotAnElement = "setting an array element with a sequence.";

    private readonly List<long> _shape = [];
    private readonly bool _findsType;
    private int _ndim;
    private bool _reachedElements;
    private bool _isRagged;
    private DType? _type;
    private PyValue? _unsupported;

    private ArrayBuilder(DType? type, int mostDimensions) => (_type, _findsType, _ndim) = (type, type is null, mostDimensions);

    /// <summary>A new array, unless the value is a .NET array of the right type, which is wrapped.</summary>
    public static NDArray Build(PyValue value, DType? type, int mostDimensions = Shapes.MostDimensions)
    {
        if (value.IsNumber)
            return NDArray.ZeroDimensional(type ?? Elements.TypeOf(value) ?? throw Unsupported(value), value);
        if (AsArray(value) is { } whole)
            return whole.AsType(type ?? whole.dtype);

        var builder = new ArrayBuilder(type, mostDimensions);
        builder.Measure(value, 0);
        long[] shape = [.. builder._shape.Take(builder._ndim)];
        if (builder._isRagged)
        {
            throw new ValueError(shape.Length == mostDimensions
                ? $"{NotAnElement} The requested array would exceed the maximum number of dimension of {mostDimensions}."
                : $"{NotAnElement} The requested array has an inhomogeneous shape after {shape.Length} dimensions. The detected shape was {new IntTuple(shape)} + inhomogeneous part.");
        }

        if (builder._unsupported is { } stranger)
            throw Unsupported(stranger);
        NDArray result = NDArray.Empty(builder._type ?? DType.Float64, shape);
        Store(value, result, 0, 0);
        return result;
    }

    /// <summary>The items of a sequence of .NET numbers count as Python numbers, but a .NET array keeps its element type.</summary>
    public static NDArray Build<T>(IEnumerable<T> items, DType? type)
    {
        PyValue whole = PyValue.From(Require.Iterable(items));
        if (AsArray(whole) is { } array)
            return array.Copy(type ?? array.dtype, 'K');
        if (DType.TryOf(typeof(T)) is not { } own || (type is { IsInteger: true } && type != own))
            return Build(PyList.Own([.. items.Select(PyValue.From)]), type);
        return NDArray.Wrap(items.ToArray(), own, ownsData: true).AsType(type ?? (typeof(T) == typeof(int) ? DType.Int64 : own));
    }

    public static bool IsSequence(PyValue value) =>
        value.Kind is PyKind.List or PyKind.Tuple or PyKind.Range or PyKind.ByteArray
        || (value.Kind == PyKind.Object && value.Reference is System.Collections.IEnumerable and not NDArray && value.Protocol.Length >= 0);

    /// <summary>The value if it is an array, or an array over it if it is a .NET array of numbers.</summary>
    public static NDArray? AsArray(PyValue value) => value.Reference switch
    {
        NDArray array => array,
        Array items when DType.TryOf(items.GetType().GetElementType()!) is { } type => NDArray.Wrap(items, type, ownsData: false),
        PyByteArray bytes => NDArray.Wrap(bytes.AsSpan().ToArray(), DType.UInt8, ownsData: true),
        _ => null,
    };

    private static PyException Unsupported(PyValue value) => value.Kind == PyKind.Int
        ? new OverflowError("Python int too large to convert to C long")
        : new TypeError($"an array holds bools, ints or floats, not '{value.TypeName}'");

    private static void Store(PyValue value, NDArray result, int depth, long offset)
    {
        if (value.HasProtocol && AsArray(value) is { } part)
        {
            if (part.IsScalar && depth == result.ndim)
                result.WriteElement(offset, part);
            else
                Transfer.Assign(part, result.View(offset, result.Lengths[depth..], result.Steps[depth..]));
        }
        else if (depth == result.ndim)
        {
            Elements.Write(result.dtype, ref Unsafe.Add(ref result.First, (nint)offset), value);
        }
        else
        {
            // The count is checked again because a sequence can change between the passes.
            long count = 0, length = result.Lengths[depth], step = result.Steps[depth];
            foreach (PyValue item in value)
            {
                if (count++ == length)
                    break;
                Store(item, result, depth + 1, offset + ((count - 1) * step));
            }

            if (count != length)
                throw new RuntimeError("Inconsistent object during array creation? Content of sequences changed (length inconsistent).");
        }
    }

    private void Measure(PyValue value, int depth)
    {
        if (value.HasProtocol && AsArray(value) is { } array)
        {
            Note(array.dtype);
            for (int axis = 0; axis < array.ndim; axis++)
            {
                if (!Agrees(depth + axis, array.Lengths[axis]))
                    return;
            }

            EndAt(depth + array.ndim);
        }
        else if (!IsSequence(value))
        {
            if (Elements.TypeOf(value) is { } type)
                Note(type);
            else if (_findsType)
                _unsupported ??= value;
            EndAt(depth);
        }
        else if (Agrees(depth, value.Protocol.Length))
        {
            if (_shape[depth] == 0)
                EndAt(depth + 1);
            foreach (PyValue item in value)
                Measure(item, depth + 1);
        }
    }

    private void Note(DType type)
    {
        if (_findsType)
            _type = Promotion.Common(_type ?? type, type);
    }

    private bool Agrees(int axis, long length)
    {
        if (axis == _shape.Count && axis < _ndim)
            _shape.Add(length);
        if (axis < _ndim && _shape[axis] == length)
            return true;
        (_ndim, _isRagged) = (Math.Min(_ndim, axis), true);
        return false;
    }

    private void EndAt(int depth)
    {
        _isRagged |= _reachedElements && depth != _ndim;
        (_ndim, _reachedElements) = (Math.Min(_ndim, depth), true);
    }
}
