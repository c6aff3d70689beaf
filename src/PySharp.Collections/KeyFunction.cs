namespace PySharp;

internal static class KeyFunction
{
    /// <summary>A key of None means the item itself.</summary>
    public static Func<T, TKey> OrIdentity<T, TKey>(Func<T, TKey>? key) =>
        key ?? (new Func<T, T>(item => item) as Func<T, TKey>) ?? (item => PyValue.From(item).As<TKey>());
}
