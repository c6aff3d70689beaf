namespace PySharp;

/// <summary>The mode of <c>open</c>. <paramref name="Action"/> is one of r, w, x and a.</summary>
internal readonly record struct OpenMode(char Action, bool IsUpdate, bool IsBinary)
{
    public FileMode Creation => Action switch
    {
        'r' => FileMode.Open,
        'w' => FileMode.Create,
        'x' => FileMode.CreateNew,

        // FileMode.Append would forbid reading and seeking back.
        _ => FileMode.OpenOrCreate,
    };

    public FileAccess Access => IsUpdate ? FileAccess.ReadWrite : Action == 'r' ? FileAccess.Read : FileAccess.Write;

    /// <summary>The <c>mode</c> attribute of the binary file.</summary>
    public string BinaryName => !IsUpdate ? Action + "b" : Action == 'w' ? "rb+" : Action + "b+";

    public static OpenMode Parse(string mode)
    {
        if (!mode.All("rwxabt+".Contains) || mode.Distinct().Count() < mode.Length)
            throw new ValueError($"invalid mode: '{mode}'");
        if (mode.Contains('b') && mode.Contains('t'))
            throw new ValueError("can't have text and binary mode at once");
        return mode.Where("rwxa".Contains).ToArray() switch
        {
            [] => throw new ValueError("Must have exactly one of create/read/write/append mode and at most one plus"),
            [var action] => new(action, mode.Contains('+'), mode.Contains('b')),
            _ => throw new ValueError("must have exactly one of create/read/write/append mode"),
        };
    }
}
