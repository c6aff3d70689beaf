namespace PySharp;

/// <summary>An operation that needs a whole line along one axis at a time, such as a sort.</summary>
internal abstract unsafe class LineKernel
{
    /// <summary>Runs over each line of the source. The target has the same shape, except perhaps for a length of 1 along the axis.</summary>
    public void Along(int axis, NDArray source, NDArray target)
    {
        if (source.size == 0)
            return;
        NDArray starts = source.Pick(axis, 0);
        Walk.Run(new EachLine(this, source.Lengths[axis], source.Steps[axis], target.Steps[axis]), starts.Lengths, starts, target.Pick(axis, 0));
    }

    /// <summary>The length is at least 1.</summary>
    protected abstract void Run(Lane source, Lane target, long length);

    private sealed class EachLine(LineKernel kernel, long length, long sourceStep, long targetStep) : Loop
    {
        public override void Run(Lane* lanes, long count)
        {
            for (long i = 0; i < count; i++)
                kernel.Run(new Lane(lanes[0].From(i).Start, sourceStep), new Lane(lanes[1].From(i).Start, targetStep), length);
        }
    }
}
