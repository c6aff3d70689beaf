using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>
/// The memory that an array and its views share. A large buffer goes back to <see cref="BufferPool"/> once this object
/// is collected, so code that holds a reference into it must keep this alive (see <see cref="Borrowed{T}"/>),
/// or call <see cref="Expose"/> first.
/// </summary>
internal class Storage(Array? items, long origin = 0)
{
    /// <summary>The .NET array that holds the elements, or null if something else does.</summary>
    public Array? Items { get; } = items;

    /// <summary>The bytes from the first item of <see cref="Items"/> to <see cref="Start"/>.</summary>
    public long Origin { get; } = origin;

    public BufferPool.Loan? Loan { get; set; }

    public ref byte Start
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Items is null ? ref ForeignStart : ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Items), (nint)Origin);
    }

    protected virtual ref byte ForeignStart => ref Unsafe.NullRef<byte>();

    public static Storage Allocate(DType type, long count, bool zeroed) =>
        count * type.itemsize >= BufferPool.SmallestBytes ? BufferPool.Rent(type, (int)count, zeroed) : new Storage(NewItems(type, (int)count, zeroed));

    public static Array NewItems(DType type, int count, bool zeroed) => type.Code switch
    {
        DTypeCode.Bool => New<bool>(count, zeroed),
        DTypeCode.Int8 => New<sbyte>(count, zeroed),
        DTypeCode.UInt8 => New<byte>(count, zeroed),
        DTypeCode.Int16 => New<short>(count, zeroed),
        DTypeCode.UInt16 => New<ushort>(count, zeroed),
        DTypeCode.Int32 => New<int>(count, zeroed),
        DTypeCode.UInt32 => New<uint>(count, zeroed),
        DTypeCode.Int64 => New<long>(count, zeroed),
        DTypeCode.UInt64 => New<ulong>(count, zeroed),
        DTypeCode.Float16 => New<Half>(count, zeroed),
        DTypeCode.Float32 => New<float>(count, zeroed),
        _ => New<double>(count, zeroed),
    };

    /// <summary>Leaves the buffer to the garbage collector for good, because a user is about to get a reference into it.</summary>
    public void Expose()
    {
        if (Loan is not null)
            BufferPool.GiveAway(this);
    }

    /// <summary>Pins the buffer, and points some bytes past <see cref="Start"/>.</summary>
    public virtual unsafe MemoryHandle Pin(long shift)
    {
        var pin = GCHandle.Alloc(Items, GCHandleType.Pinned);
        return new MemoryHandle((byte*)Unsafe.AsPointer(ref Start) + shift, pin);
    }

    private static T[] New<T>(int count, bool zeroed) => zeroed ? new T[count] : GC.AllocateUninitializedArray<T>(count);
}

/// <summary>A span over an array's elements that keeps them from being recycled until it is disposed.</summary>
internal readonly ref struct Borrowed<T>(Span<T> items, Storage owner)
{
    public Span<T> Items { get; } = items;

    public void Dispose() => GC.KeepAlive(owner);
}
