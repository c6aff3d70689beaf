namespace PySharp;

/// <summary>The BCL's exceptions, for the members of its dictionary interfaces.</summary>
internal static class DictErrors
{
    public static KeyNotFoundException NotFound(PyValue key) => new($"The key {Repr.Of(key)} is not in the dictionary.");

    public static ArgumentException Duplicate(PyValue key) => new($"The key {Repr.Of(key)} is in the dictionary already.", nameof(key));
}
