namespace PySharp;

// One method cannot return "V or None" for every V, so there is one for each sort of V.

/// <summary><c>dict.get</c> without a default, for values that can be null or None themselves.</summary>
public static class DictGetExtensions
{
    /// <summary>The value for a key, or null if the key is missing.</summary>
    public static V? get<K, V>(this PyDict<K, V> self, K key) where V : class? => Require.Receiver(self, nameof(get)).get(key, null!);

    /// <summary>The value for a key, or null if the key is missing.</summary>
    public static V? get<K, V>(this PyDict<K, V?> self, K key) where V : struct => Require.Receiver(self, nameof(get)).get(key, null);

    /// <summary>The value for a key, or None if the key is missing.</summary>
    public static PyValue get<K>(this PyDict<K, PyValue> self, K key) => Require.Receiver(self, nameof(get)).get(key, default);
}

/// <summary><c>dict.get</c> without a default, for values such as numbers, where a missing key must not read as zero.</summary>
public static class DictGetStructExtensions
{
    /// <summary>The value for a key, or null if the key is missing.</summary>
    public static V? get<K, V>(this PyDict<K, V> self, K key) where V : struct =>
        Require.Receiver(self, nameof(get)).TryGetValue(key, out V value) ? value : null;
}
