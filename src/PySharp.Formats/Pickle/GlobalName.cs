namespace PySharp;

/// <summary>Where Python would find a class or a function.</summary>
internal readonly record struct GlobalName(string Module, string Name)
{
    public static GlobalName Ellipsis => Builtin("Ellipsis");

    /// <summary>Protocols before 3 have no bytes, and write a call that encodes a str.</summary>
    public static GlobalName Encode => new("_codecs", "encode");

    /// <summary>Protocols before 2 make an instance through this function.</summary>
    public static GlobalName Reconstructor => new("copyreg", "_reconstructor");

    public static GlobalName OrderedDict => new("collections", "OrderedDict");

    /// <summary>The type name by which any package's OrderedDict is known.</summary>
    public static string OrderedDictTypeName { get; } = OrderedDict.ToString();

    public static GlobalName Builtin(string name) => new("builtins", name);

    public GlobalName FromPython2() => Module switch
    {
        "__builtin__" => Builtin(Name switch { "xrange" => "range", "long" => "int", "unicode" => "str", _ => Name }),
        "copy_reg" => this with { Module = "copyreg" },
        _ => this,
    };

    public GlobalName ToPython2() => Module switch
    {
        "builtins" => new("__builtin__", Name == "range" ? "xrange" : Name),
        "copyreg" => this with { Module = "copy_reg" },
        _ => this,
    };

    public override string ToString() => $"{Module}.{Name}";
}
