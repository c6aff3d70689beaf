namespace PySharp;

/// <summary>Which ends of a text a method works on, or starts from.</summary>
[Flags]
internal enum Sides
{
    Left = 1,
    Right = 2,
    Both = Left | Right,
}
