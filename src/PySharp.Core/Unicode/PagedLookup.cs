using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Remembers a function of code points a page at a time, so that the tables stay compact and a look-up is two loads.</summary>
internal sealed class PagedLookup(Func<int, int> compute)
{
    private const int PageBits = 7;
    private const int PageSize = 1 << PageBits;

    private readonly int[]?[] _pages = new int[]?[(Unicode.MaxCodePoint >> PageBits) + 1];

    public int this[int codePoint]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (_pages[codePoint >> PageBits] ?? Fill(codePoint >> PageBits))[codePoint & (PageSize - 1)];
    }

    // Threads that race here store equal pages.
    private int[] Fill(int number)
    {
        var page = new int[PageSize];
        for (int i = 0; i < page.Length; i++)
            page[i] = compute((number << PageBits) + i);
        Volatile.Write(ref _pages[number], page);
        return page;
    }
}
