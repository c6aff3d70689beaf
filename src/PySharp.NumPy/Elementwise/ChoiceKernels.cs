using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>The loops of <c>np.where</c>. The lanes are the condition, the two choices and the result.</summary>
internal sealed unsafe class ChoiceKernels : PerType<Loop>
{
    public static readonly ChoiceKernels Instance = new();

    protected override Loop Create<T>() => new Kernel<T>();

    private sealed class Kernel<T> : Loop where T : unmanaged
    {
        // The address is chosen by arithmetic, since a branch on random data would be mispredicted.
        [MethodImpl(Hot)]
        public override void Run(Lane* lanes, long count)
        {
            Lane condition = lanes[0], yes = lanes[1], no = lanes[2], result = lanes[3];
            for (long i = 0; i < count; i++)
            {
                byte* otherwise = no.From(i).Start;
                result.At<T>(i) = *(T*)(otherwise + ((yes.From(i).Start - otherwise) & -(condition.At<bool>(i) ? 1L : 0L)));
            }
        }
    }
}
