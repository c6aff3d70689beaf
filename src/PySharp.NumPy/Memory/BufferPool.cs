using System.Diagnostics;
using System.Runtime;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace PySharp;

/// <summary>
/// Reuses large buffers, because the page faults of a new one cost many times the arithmetic done in it.
/// A buffer is reused only after the garbage collector has proved its <see cref="Storage"/> unreachable, even from
/// finalizers. One that a user has had a span, a <see cref="Memory{T}"/> or a tensor of is never reused.
/// </summary>
internal static class BufferPool
{
    /// <summary>Where the runtime's large object heap begins. Below it, allocation is cheap.</summary>
    public const int SmallestBytes = 85_000;

    // What a new buffer is taken to cost, when deciding whether a collection would be cheaper.
    private const double FreshSecondsPerByte = 0.25e-9;
    private const long LeastBytesBetweenCollections = 4 << 20;
    private const long MostAnchoredBytes = 128 << 20;
    private const int MostLoans = 256;
    private const long IdleMilliseconds = 1000;

    private static readonly bool IsEnabled = !AppContext.TryGetSwitch("PySharp.NumPy.DisableBufferReuse", out bool disabled) || !disabled;
    private static readonly Lock Gate = new();
    private static readonly List<Loan> Loans = [];
    private static long s_anchoredBytes;
    private static long s_bytesSinceCollection;
    private static double s_collectionSeconds;
    private static int s_fruitlessCollections;
    private static bool s_isTrimming;

    public static Storage Rent(DType type, int count, bool zeroed)
    {
        if (!IsEnabled)
            return new Storage(Storage.NewItems(type, count, zeroed));

        // Room to start on a cache line, so that no vector straddles two.
        count = (int)Math.Min((long)count + (Cache.Line / type.itemsize), Array.MaxLength);
        if (Reuse(type, count) is { } reused)
        {
            if (zeroed)
                Array.Clear(reused.Items!, 0, count);
            return reused;
        }

        Array items = Storage.NewItems(type, count, zeroed);
        HugePages.Request(items, (long)count * type.itemsize);
        lock (Gate)
        {
            if (Loans.Count == MostLoans)
                Drop(0);
            if (!s_isTrimming)
                _ = new Trimmer();
            s_isTrimming = true;
            return Lend(new Loan(type, items), items);
        }
    }

    public static void GiveAway(Storage storage)
    {
        lock (Gate)
        {
            if (storage.Loan is { } loan && Loans.IndexOf(loan) is >= 0 and var at)
                Drop(at);
            storage.Loan = null;
        }
    }

    private static Storage? Reuse(DType type, int count)
    {
        lock (Gate)
        {
            Storage? storage = LendReturned(type, count, out bool anyOnLoan);
            if (storage is null && anyOnLoan && IsCollectionWorthwhile())
            {
                CollectYoungObjects();
                storage = LendReturned(type, count, out _);
                s_fruitlessCollections = storage is null ? Math.Min(s_fruitlessCollections + 1, 8) : 0;
            }

            s_bytesSinceCollection += (long)count * type.itemsize;
            return storage;
        }
    }

    // The latest loan comes first, as its buffer is the likeliest to be in the processor's cache.
    private static Storage? LendReturned(DType type, int count, out bool anyOnLoan)
    {
        anyOnLoan = false;
        for (int i = Loans.Count - 1; i >= 0; i--)
        {
            Loan loan = Loans[i];
            if (loan.Type != type || loan.Capacity < count || loan.Capacity - count > count / 4)
                continue;
            if (!loan.IsReturned)
            {
                anyOnLoan = true;
            }
            else if (loan.Buffer.TryGetTarget(out Array? items))
            {
                Loans.RemoveAt(i);
                return Lend(loan, items);
            }
            else
            {
                Drop(i);
            }
        }

        return null;
    }

    // A program that keeps its arrays gains nothing from collections, so each that frees none doubles the wait for the next.
    private static bool IsCollectionWorthwhile() =>
        s_bytesSinceCollection >> s_fruitlessCollections >= Math.Max(LeastBytesBetweenCollections, s_collectionSeconds / FreshSecondsPerByte)
        && GCSettings.LatencyMode is GCLatencyMode.Batch or GCLatencyMode.Interactive;

    // A Storage is small and young, so finding the dead ones does not need the full collection that new large buffers would cause.
    private static void CollectYoungObjects()
    {
        long started = Stopwatch.GetTimestamp();
        GC.Collect(1, GCCollectionMode.Forced, blocking: true);
        s_collectionSeconds += (Stopwatch.GetElapsedTime(started).TotalSeconds - s_collectionSeconds) / 8;
        s_bytesSinceCollection = 0;
    }

    private static Storage Lend(Loan loan, Array items)
    {
        var storage = new Storage(items, AlignedOrigin(items)) { Loan = loan };
        loan.Borrower.SetTarget(storage);
        loan.LentAt = Environment.TickCount64;
        if (loan.Anchor is null && s_anchoredBytes + loan.Bytes <= MostAnchoredBytes)
            (loan.Anchor, s_anchoredBytes) = (items, s_anchoredBytes + loan.Bytes);
        Loans.Add(loan);
        return storage;
    }

    // Large objects are seldom moved. If this one is, only speed suffers.
    private static unsafe long AlignedOrigin(Array items) =>
        items.Length == Array.MaxLength ? 0 : -(long)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(items)) & (Cache.Line - sizeof(long));

    private static void Drop(int at)
    {
        Loan loan = Loans[at];
        s_anchoredBytes -= loan.Anchor is null ? 0 : loan.Bytes;
        loan.Borrower.Dispose();
        loan.Buffer.Dispose();
        Loans.RemoveAt(at);
    }

    /// <summary>A buffer is held weakly, which lasts until the next full collection, and strongly too while the pool has room.</summary>
    internal sealed class Loan(DType type, Array items)
    {
        public WeakGCHandle<Storage> Borrower = new(null!, trackResurrection: true);
        public WeakGCHandle<Array> Buffer = new(items);

        public DType Type => type;

        public int Capacity { get; } = items.Length;

        public long Bytes => (long)Capacity * type.itemsize;

        public Array? Anchor { get; set; }

        public long LentAt { get; set; }

        public bool IsReturned => !Borrower.TryGetTarget(out _);
    }

    /// <summary>After each full collection, lets go of the buffers that have not been lent lately.</summary>
    private sealed class Trimmer
    {
        ~Trimmer()
        {
            lock (Gate)
            {
                for (int i = Loans.Count - 1; i >= 0; i--)
                {
                    if (Loans[i].IsReturned && Environment.TickCount64 - Loans[i].LentAt > IdleMilliseconds)
                        Drop(i);
                }

                s_isTrimming = Loans.Count > 0;
                if (s_isTrimming)
                    GC.ReRegisterForFinalize(this);
            }
        }
    }
}
