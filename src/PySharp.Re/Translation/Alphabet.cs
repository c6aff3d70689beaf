namespace PySharp.Patterns;

/// <summary>What a text holds. A pattern is translated for each alphabet that it meets, as the narrower ones allow much faster expressions.</summary>
internal enum Alphabet
{
    Ascii,

    /// <summary>No surrogate pairs, so each char is a code point.</summary>
    Basic,

    Full,
}
