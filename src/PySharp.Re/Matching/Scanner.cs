namespace PySharp.Patterns;

/// <summary>One search: what it was asked, and its current match. Each further match starts where the last one ended.</summary>
internal struct Scanner(Engine engine, Subject subject, int from, int end, Goal goal = Goal.Anywhere, bool withGroups = true)
{
    private int _from = from;
    private Goal _goal = goal;
    private Hit _hit;
    private bool _started;

    public readonly Subject Subject => subject;

    /// <summary>The offsets of <c>pos</c> and <c>endpos</c>.</summary>
    public (int Start, int End) Bounds { get; } = (from, end);

    public readonly Hit Hit => _hit;

    /// <summary>The group that closed last in the current match, or 0.</summary>
    public readonly int LastGroup => engine.LastGroup(subject, _from, Bounds.End, _goal, _hit);

    public bool MoveNext()
    {
        if (_started)
            (_from, _goal) = (_hit.End, _hit.Start == _hit.End ? Goal.Advancing : Goal.Anywhere);
        _started = true;
        return _from <= Bounds.End && engine.Find(subject, _from, Bounds.End, _goal, withGroups, out _hit);
    }
}
