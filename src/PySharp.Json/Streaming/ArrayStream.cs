namespace PySharp;

/// <summary>
/// The items of one array, which is the document or lies at a path of keys and indices in it.
/// The rest of the document is checked as it passes, but not built, and no hook sees it.
/// </summary>
internal sealed class ArrayStream : ValueStream
{
    private readonly PyValue[] _path;
    private readonly JSONDecoder _itemOptions;
    private readonly JSONDecoder _skippingOptions;
    private Phase _phase = Phase.Arriving;

    // How many steps of the path have been taken, and how many items of the container there have passed.
    private int _taken;
    private long _passed;

    public ArrayStream(TextWindow window, PyValue path, JSONDecoder options)
        : base(window, options)
    {
        _path = path.IsNone ? [] : path.Kind is PyKind.Str or PyKind.Int ? [path] : [.. path];
        foreach (PyValue step in _path)
        {
            if (step.Kind != PyKind.Str && step is not { IsSmallInt: true, RawLong: >= 0 })
                throw new TypeError($"a path holds keys and indices from 0, not {Repr.Of(step)}");
        }

        (_itemOptions, _skippingOptions) = (options, new JSONDecoder(strict: options.strict));
        SetYielding(false);
    }

    private enum Phase
    {
        /// <summary>The next value is the one that the steps taken lead to.</summary>
        Arriving,
        Searching,
        Yielding,
        Finishing,
    }

    protected override Step Advance(out PyValue value)
    {
        value = default;
        while (_phase != Phase.Finishing || !Parser.IsBetweenDocuments)
        {
            ParseEvent found = Parse(out value);
            if (found == ParseEvent.NeedMore)
                return Step.NeedMore;
            if (_phase == Phase.Yielding && found == ParseEvent.Value)
                return Step.Value;
            if (_phase == Phase.Arriving)
                Arrive(found, value);
            else if (_phase == Phase.Searching)
                Search(found, value);
            else if (_phase == Phase.Yielding)
                Finish();
        }

        return SkipToText() ? throw Error(JsonFaults.ExtraData, Parser.Position) : Window.IsFinal ? Step.Done : Step.NeedMore;
    }

    private void Arrive(ParseEvent found, PyValue value)
    {
        bool wantsObject = _taken < _path.Length && _path[_taken].Kind == PyKind.Str;
        if (found == ParseEvent.ContainerEnd)
            throw Missing(_path[_taken - 1]);
        if (found != (wantsObject ? ParseEvent.ObjectStart : ParseEvent.ArrayStart))
        {
            string actual = found == ParseEvent.Value ? value.TypeName : found == ParseEvent.ArrayStart ? "list" : "dict";
            string where = _taken == 0 ? "the top level" : JsonDifference.Subscripts(_path[.._taken]);
            throw new TypeError($"expected a {(wantsObject ? "dict" : "list")} at {where}, not {actual}");
        }

        _passed = 0;
        if (_taken == _path.Length)
        {
            _phase = Phase.Yielding;
            SetYielding(true);
            return;
        }

        _phase = Phase.Searching;
        TakeStepIf(0);
    }

    private void Search(ParseEvent found, PyValue value)
    {
        if (Parser.Depth <= _taken)
            throw Missing(_path[_taken]);
        if (Parser.Depth > _taken + 1)
            return;
        TakeStepIf(found == ParseEvent.Key ? value : ++_passed);
    }

    private void TakeStepIf(PyValue next)
    {
        if (next.Equals(_path[_taken]))
            (_taken, _phase) = (_taken + 1, Phase.Arriving);
    }

    private void Finish()
    {
        _phase = Phase.Finishing;
        SetYielding(false);
    }

    private void SetYielding(bool yielding) => (Parser.Options, Parser.EventDepth) = yielding ? (_itemOptions, Parser.Depth) : (_skippingOptions, int.MaxValue);

    private static LookupError Missing(PyValue step) => step.Kind == PyKind.Str ? new KeyError(step) : new IndexError("list index out of range");
}
