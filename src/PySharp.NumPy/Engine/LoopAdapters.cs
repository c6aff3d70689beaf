using System.Buffers;

namespace PySharp;

/// <summary>Runs a loop on operands of other dtypes than it takes, by casting them piece by piece.</summary>
internal sealed unsafe class CastingLoop(Loop inner, int inputs, int operands, int piece) : Loop, IDisposable
{
    private readonly (Loop? Cast, int ItemSize)[] _operands = new (Loop?, int)[operands];
    private readonly byte[] _scratch = ArrayPool<byte>.Shared.Rent(operands * piece * sizeof(long));

    public void Adapt(int operand, DType actual, DType taken)
    {
        if (actual != taken)
            _operands[operand] = (operand < inputs ? Transfer.LoopFor(actual, taken) : Transfer.LoopFor(taken, actual), taken.itemsize);
    }

    public override void Run(Lane* lanes, long count)
    {
        Lane* adapted = stackalloc Lane[Walk.MostOperands];
        fixed (byte* scratch = _scratch)
        {
            for (long done = 0; done < count; done += piece)
            {
                long length = Math.Min(piece, count - done);
                for (int i = 0; i < operands; i++)
                    adapted[i] = _operands[i].Cast is null ? lanes[i].From(done) : new Lane(scratch + (i * piece * sizeof(long)), _operands[i].ItemSize);
                for (int i = 0; i < inputs; i++)
                    Cast(i, lanes[i].From(done), adapted[i], length);
                inner.Run(adapted, length);
                for (int i = inputs; i < operands; i++)
                    Cast(i, adapted[i], lanes[i].From(done), length);
            }
        }
    }

    public void Dispose() => ArrayPool<byte>.Shared.Return(_scratch);

    private void Cast(int operand, Lane source, Lane target, long count)
    {
        Lane* pair = stackalloc Lane[] { source, target };
        _operands[operand].Cast?.Run(pair, count);
    }
}

/// <summary>Runs a loop only where an extra, last operand is true.</summary>
internal sealed unsafe class MaskedLoop(Loop inner, int operands) : Loop
{
    public override void Run(Lane* lanes, long count)
    {
        Lane* part = stackalloc Lane[Walk.MostOperands];
        Lane mask = lanes[operands];
        for (long start = 0, end; start < count; start = end + 1)
        {
            for (end = start; end < count && mask.At<bool>(end);)
                end++;
            if (end == start)
                continue;
            for (int i = 0; i < operands; i++)
                part[i] = lanes[i].From(start);
            inner.Run(part, end - start);
        }
    }
}
