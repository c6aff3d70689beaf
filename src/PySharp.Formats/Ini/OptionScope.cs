using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace PySharp;

/// <summary>The raw options that a section can see, in layers. The first layer with a name hides the others.</summary>
internal sealed class OptionScope(params PyDict<string, string?>[] layers) : IReadOnlyDictionary<string, string?>
{
    public int Count => Keys.Count();

    public IEnumerable<string> Keys => Enumerable.Reverse(layers).SelectMany(layer => layer.keys()).Distinct();

    public IEnumerable<string?> Values => Keys.Select(key => this[key]);

    public string? this[string key] => TryGetValue(key, out string? value) ? value : throw new KeyError(key);

    public bool ContainsKey(string key) => TryGetValue(key, out _);

    public bool TryGetValue(string key, [MaybeNullWhen(false)] out string? value)
    {
        foreach (PyDict<string, string?> layer in layers)
        {
            if (layer.TryGetValue(key, out value))
                return true;
        }

        value = null;
        return false;
    }

    public IEnumerator<KeyValuePair<string, string?>> GetEnumerator() => Keys.Select(key => KeyValuePair.Create(key, this[key])).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
