using System.Numerics;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Where one operand's elements are, for one call of a <see cref="Loop"/>. Steps are in bytes.</summary>
internal unsafe struct Lane(byte* start, long step)
{
    public byte* Start = start;
    public long Step = step;
    public long RowStep;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref T At<T>(long index) where T : unmanaged => ref *(T*)(Start + (index * Step));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Lane From(long index) => new(Start + (index * Step), Step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsDense<T>() where T : unmanaged => Step == sizeof(T);
}

/// <summary>The innermost loop of an operation. <see cref="Walk"/> calls it with one <see cref="Lane"/> for each operand.</summary>
internal abstract unsafe class Loop
{
    /// <summary>For kernels. Their first call may be the only one and run for long, so they skip the unoptimised tier.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    public abstract void Run(Lane* lanes, long count);

    /// <summary>Runs the two innermost axes. A loop overrides this if it gains from seeing several rows at once.</summary>
    [MethodImpl(Hot)]
    public virtual void RunRows(Lane* lanes, int operands, long count, long rows)
    {
        for (long row = 0; row < rows; row++)
        {
            Run(lanes, count);
            for (int i = 0; i < operands; i++)
                lanes[i].Start += lanes[i].RowStep;
        }
    }
}

/// <summary>Turns a dtype into a type argument, so that one generic kernel serves them all. A bool is a byte that holds 0 or 1.</summary>
internal abstract class PerType<TKernel> where TKernel : class
{
    private readonly TKernel?[] _made = new TKernel?[DType.Count];

    public TKernel this[DType type] => _made[(int)type.Code] ??= Make(type.Code);

    protected abstract TKernel Create<T>() where T : unmanaged, IBinaryNumber<T>;

    private TKernel Make(DTypeCode code) => code switch
    {
        DTypeCode.Bool or DTypeCode.UInt8 => Create<byte>(),
        DTypeCode.Int8 => Create<sbyte>(),
        DTypeCode.Int16 => Create<short>(),
        DTypeCode.UInt16 => Create<ushort>(),
        DTypeCode.Int32 => Create<int>(),
        DTypeCode.UInt32 => Create<uint>(),
        DTypeCode.Int64 => Create<long>(),
        DTypeCode.UInt64 => Create<ulong>(),
        DTypeCode.Float16 => Create<Half>(),
        DTypeCode.Float32 => Create<float>(),
        _ => Create<double>(),
    };
}
