namespace PySharp;

/// <summary>What <see cref="NDArray.flags"/> tells about an array's memory.</summary>
public sealed class ArrayFlags : IPyObject
{
    private readonly NDArray _array;

    internal ArrayFlags(NDArray array) => _array = array;

    /// <summary>Whether the elements lie side by side, with the last index changing fastest.</summary>
    public bool c_contiguous => _array.IsContiguous;

    /// <summary>Whether the elements lie side by side, with the first index changing fastest.</summary>
    public bool f_contiguous => _array.IsFortran;

    /// <summary>Whether the array has its own buffer.</summary>
    public bool owndata => _array.@base is null && !_array.IsWrapper;

    /// <summary>Whether elements can be assigned. A view starts with the setting of the array that it came from.</summary>
    public bool writeable
    {
        get => !_array.IsReadOnly;
        set => _array.setflags(value);
    }

    /// <summary>A flag by its name, such as <c>C_CONTIGUOUS</c>, or by its letter.</summary>
    public bool this[string key] => key switch
    {
        "C" or "C_CONTIGUOUS" or "CONTIGUOUS" => c_contiguous,
        "F" or "F_CONTIGUOUS" or "FORTRAN" => f_contiguous,
        "O" or "OWNDATA" => owndata,
        "W" or "WRITEABLE" => writeable,
        "A" or "ALIGNED" => true,
        "X" or "WRITEBACKIFCOPY" => false,
        _ => throw new KeyError("Unknown flag"),
    };

    /// <summary>The flags, one on each line.</summary>
    public override string ToString() =>
        string.Concat("C_CONTIGUOUS F_CONTIGUOUS OWNDATA WRITEABLE ALIGNED WRITEBACKIFCOPY".Split(' ').Select(name => $"  {name} : {this[name]}\n"));

    string IPyObject.Repr() => ToString();
}
