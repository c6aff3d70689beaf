using System.Text;

namespace PySharp;

/// <summary>An array's <c>repr</c> and <c>str</c>: the brackets, the line breaks and the summary of a large array.</summary>
internal sealed class ArrayText
{
    private const string Prefix = "array(";
    private const long Gap = -1;

    private readonly StringBuilder _text = new();
    private readonly NDArray _array;
    private readonly PrintOptions _options;
    private readonly string _separator;
    private readonly int _margin;
    private readonly bool _isSummary;
    private readonly Queue<string> _cells;
    private int _lineStart;

    private ArrayText(NDArray array, PrintOptions options, string prefix, string separator)
    {
        (_array, _options, _separator, _margin) = (array, options, separator, prefix.Length);
        _isSummary = array.size > options.Threshold;
        _text.Append(prefix);
        List<PyValue> shown = [];
        if (array.size > 0)
            Collect(0, 0, shown);
        _cells = new Queue<string>(shown.Count == 0 ? [] : CellText.Aligned(shown, array.dtype, array.ndim == 0, options));
    }

    private int Column => _text.Length - _lineStart;

    public static string Str(NDArray array)
    {
        PrintOptions options = PrintOptions.Current;
        return array.ndim == 0 ? CellText.Single(array.item(), array.dtype) : new ArrayText(array, options, "", " ").Body(options.LineWidth).ToString();
    }

    public static string Repr(NDArray array)
    {
        if (array.IsScalar)
            return array.IsLiteral ? Str(array) : array.dtype.IsBool ? $"np.{Str(array)}_" : $"np.{array.dtype}({Str(array)})";

        PrintOptions options = PrintOptions.Current;
        var writer = new ArrayText(array, options, Prefix, ", ");
        StringBuilder text = writer.Body(options.LineWidth - 1);
        List<string> notes = [];
        if (writer._isSummary || (array.size == 0 && array.ndim != 1))
            notes.Add($"shape={array.shape}");
        if (array.size == 0 || array.dtype.Code is not (DTypeCode.Bool or DTypeCode.Int64 or DTypeCode.Float64))
            notes.Add($"dtype={array.dtype}");
        if (notes.Count == 0)
            return text.Append(')').ToString();

        string tail = string.Join(", ", notes) + ")";
        text.Append(',');
        return text.Append(writer.Column + 1 + tail.Length > options.LineWidth ? "\n" + new string(' ', Prefix.Length) : " ").Append(tail).ToString();
    }

    private StringBuilder Body(int width)
    {
        if (_array.size == 0)
            return _text.Append("[]");
        if (_array.ndim == 0)
            return _text.Append(_cells.Dequeue());
        WriteBlock(0, width - _array.ndim);
        return _text;
    }

    /// <summary>The positions that are printed along an axis, with <see cref="Gap"/> for those left out.</summary>
    private IEnumerable<long> Shown(int axis)
    {
        long length = _array.Lengths[axis], edge = _options.EdgeItems;
        for (long i = 0; i < length; i++)
        {
            if (_isSummary && i == edge && length > 2 * edge)
            {
                yield return Gap;
                i = length - Math.Max(edge, 1);
            }

            yield return i;
        }
    }

    private void Collect(int axis, long shift, List<PyValue> values)
    {
        if (axis == _array.ndim)
        {
            values.Add(_array.ReadElement(shift));
            return;
        }

        foreach (long position in Shown(axis).Where(position => position != Gap))
            Collect(axis + 1, shift + (position * _array.Steps[axis]), values);
    }

    private void WriteBlock(int axis, int width)
    {
        int indent = _margin + axis + 1, inner = _array.ndim - axis - 1;
        bool isFirst = true;
        _text.Append('[');
        foreach (long position in Shown(axis))
        {
            string? word = position == Gap ? "..." : inner == 0 ? _cells.Dequeue() : null;
            if (!isFirst)
            {
                _text.Append(_separator);
                if (inner > 0 || Column + word!.Length > width)
                    BreakLine(Math.Max(inner, 1), indent);
            }

            if (word is null)
                WriteBlock(axis + 1, width);
            else
                _text.Append(word);
            isFirst = false;
        }

        _text.Append(']');
    }

    private void BreakLine(int count, int indent)
    {
        while (_text[^1] == ' ')
            _text.Length--;
        _lineStart = _text.Append('\n', count).Length;
        _text.Append(' ', indent);
    }
}
