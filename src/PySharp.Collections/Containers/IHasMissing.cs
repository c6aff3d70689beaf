using System.Diagnostics.CodeAnalysis;

namespace PySharp;

/// <summary>A mapping whose indexer can answer for a key that it lacks. A chain asks it so, without catching a KeyError.</summary>
internal interface IHasMissing<in K, V>
{
    bool TryGetOrMake(K key, [MaybeNullWhen(false)] out V value);
}
