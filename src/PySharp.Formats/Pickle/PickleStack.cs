namespace PySharp;

/// <summary>The unpickler's values, the marks between them, and the memo through which a pickle refers back to one.</summary>
internal sealed class PickleStack
{
    private readonly Stack<int> _outerFloors = new();
    private readonly List<PyValue> _memo = [];

    // Python numbers its memo in order. Any other index goes here, so that a huge one allocates nothing.
    private readonly Dictionary<PyValue, PyValue> _strayMemo = [];
    private PyValue[] _values = new PyValue[16];
    private int _count;

    /// <summary>Where the last mark is. What lies under it is out of reach.</summary>
    private int _floor;

    public PyValue Top => _count > _floor ? _values[_count - 1] : throw Underflow();

    public void Push(PyValue value)
    {
        if (_count == _values.Length)
            Array.Resize(ref _values, Require.ArrayLength(2L * _count));
        _values[_count++] = value;
    }

    public PyValue Pop() => Pop(1)[0];

    /// <summary>The top values in order, valid until the next push.</summary>
    public ReadOnlySpan<PyValue> Pop(int count) => _count - count >= _floor ? _values.AsSpan(_count -= count, count) : throw Underflow();

    /// <summary>Drops the top value or mark.</summary>
    public void Drop() => _ = _count == _floor && _outerFloors.Count > 0 ? PopToMark() : Pop(1);

    public void Mark()
    {
        _outerFloors.Push(_floor);
        _floor = _count;
    }

    /// <summary>The values above the last mark, valid until the next push.</summary>
    public ReadOnlySpan<PyValue> PopToMark()
    {
        ReadOnlySpan<PyValue> marked = Pop(_count - _floor);
        return _outerFloors.TryPop(out _floor) ? marked : throw new UnpicklingError("could not find MARK");
    }

    public void RememberNext()
    {
        if (_strayMemo.Count == 0)
            _memo.Add(Top);
        else
            Remember(_memo.Count + _strayMemo.Count);
    }

    public void Remember(PyValue index)
    {
        PyValue top = Top;
        if (index.IsSmallInt && index.RawLong == _memo.Count)
        {
            _memo.Add(top);
            if (_strayMemo.Count > 0)
                _strayMemo.Remove(index);
        }
        else if (IsInOrder(index))
        {
            _memo[(int)index.RawLong] = top;
        }
        else
        {
            _strayMemo[index < 0 ? throw new ValueError("negative PUT argument") : index] = top;
        }
    }

    public PyValue Recall(PyValue index) =>
        IsInOrder(index) ? _memo[(int)index.RawLong]
        : _strayMemo.TryGetValue(index, out PyValue value) ? value
        : throw new UnpicklingError($"Memo value not found at index {index}");

    private bool IsInOrder(PyValue index) => index.IsSmallInt && (ulong)index.RawLong < (ulong)_memo.Count;

    public UnpicklingError Underflow() => new(_outerFloors.Count > 0 ? "unexpected MARK found" : "unpickling stack underflow");
}
