using System.Text;

namespace PySharp;

internal enum DTypeCode : byte
{
    Bool,
    Int8,
    UInt8,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Float16,
    Float32,
    Float64,
}

/// <summary>
/// The type of an array's elements, such as <see cref="np.float64"/>. There is one immutable instance of each.
/// A name such as <c>"f4"</c> and a .NET type such as <c>typeof(float)</c> convert to one.
/// </summary>
public sealed class DType : PyObject
{
    internal const int Count = 12;

    internal static readonly DType Bool = new(DTypeCode.Bool, "bool", 'b', 1, typeof(bool));
    internal static readonly DType Int8 = new(DTypeCode.Int8, "int8", 'i', 1, typeof(sbyte));
    internal static readonly DType UInt8 = new(DTypeCode.UInt8, "uint8", 'u', 1, typeof(byte));
    internal static readonly DType Int16 = new(DTypeCode.Int16, "int16", 'i', 2, typeof(short));
    internal static readonly DType UInt16 = new(DTypeCode.UInt16, "uint16", 'u', 2, typeof(ushort));
    internal static readonly DType Int32 = new(DTypeCode.Int32, "int32", 'i', 4, typeof(int));
    internal static readonly DType UInt32 = new(DTypeCode.UInt32, "uint32", 'u', 4, typeof(uint));
    internal static readonly DType Int64 = new(DTypeCode.Int64, "int64", 'i', 8, typeof(long));
    internal static readonly DType UInt64 = new(DTypeCode.UInt64, "uint64", 'u', 8, typeof(ulong));
    internal static readonly DType Float16 = new(DTypeCode.Float16, "float16", 'f', 2, typeof(Half));
    internal static readonly DType Float32 = new(DTypeCode.Float32, "float32", 'f', 4, typeof(float));
    internal static readonly DType Float64 = new(DTypeCode.Float64, "float64", 'f', 8, typeof(double));

    /// <summary>In the order of <see cref="DTypeCode"/>, in which no type casts safely to an earlier one.</summary>
    internal static readonly DType[] All = [Bool, Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64, Float16, Float32, Float64];

    private DType(DTypeCode code, string name, char kind, int itemsize, Type elementType)
    {
        Code = code;
        this.name = name;
        this.kind = kind;
        this.itemsize = itemsize;
        ElementType = elementType;
    }

    /// <summary>The name, such as <c>float64</c>.</summary>
    public string name { get; }

    /// <summary><c>b</c> for bool, <c>i</c> for signed, <c>u</c> for unsigned and <c>f</c> for floating point.</summary>
    public char kind { get; }

    /// <summary>The bytes in one element.</summary>
    public int itemsize { get; }

    /// <summary>The byte order, kind and size, such as <c>&lt;f8</c>.</summary>
    public string str => $"{(itemsize == 1 ? '|' : BitConverter.IsLittleEndian ? '<' : '>')}{kind}{(char)('0' + itemsize)}";

    /// <summary>The .NET type of one element.</summary>
    public Type ElementType { get; }

    internal DTypeCode Code { get; }

    internal bool IsFloat => kind == 'f';

    internal bool IsInteger => kind is 'i' or 'u';

    internal bool IsBool => kind == 'b';

    internal override string TypeName => "dtype";

    /// <summary>The dtype with this name or code, such as <c>"int32"</c> or <c>"f8"</c>.</summary>
    public static implicit operator DType(string name) =>
        name is null ? null! : TryParse(name) ?? throw new TypeError($"data type {Repr.Of(name)} not understood");

    /// <summary>The dtype whose elements have this .NET type.</summary>
    public static implicit operator DType(Type type) =>
        type is null ? null! : TryOf(type) ?? throw new TypeError($"Cannot interpret '{type.Name}' as a data type");

    /// <summary>Whether the two are the same type.</summary>
    public static bool operator ==(DType? left, DType? right) => ReferenceEquals(left, right);

    /// <summary>Whether the two are different types.</summary>
    public static bool operator !=(DType? left, DType? right) => !ReferenceEquals(left, right);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>The name.</summary>
    public override string ToString() => name;

    internal static DType? TryOf(Type type)
    {
        foreach (DType candidate in All)
        {
            if (candidate.ElementType == type)
                return candidate;
        }

        return null;
    }

    internal static DType? TryParse(string text)
    {
        string code = text is ['<' or '>' or '=' or '|', _, ..] ? text[1..] : text;
        if (code is [var letter] && "?bBhHiIlLefd".IndexOf(letter switch { 'q' or 'p' or 'n' => 'l', 'Q' or 'P' or 'N' => 'L', _ => letter }) is >= 0 and var at)
            return All[at];
        return text switch
        {
            "bool_" => Bool,
            "byte" => Int8,
            "ubyte" => UInt8,
            "short" => Int16,
            "ushort" => UInt16,
            "intc" => Int32,
            "uintc" => UInt32,
            "int" or "int_" or "intp" or "long" or "longlong" => Int64,
            "uint" or "uintp" or "ulong" or "ulonglong" => UInt64,
            "half" => Float16,
            "single" => Float32,
            "float" or "double" => Float64,
            _ => Array.Find(All, type => type.name == text || (code is [var first, var size] && first == type.kind && size - '0' == type.itemsize)),
        };
    }

    internal override PyObject Copy(CopyMemo? memo) => this;

    internal override void WriteRepr(StringBuilder text) => text.Append("dtype('").Append(name).Append("')");

    internal override bool? EqualTo(PyValue other) => other.Kind == PyKind.Str ? TryParse(other.RawString) == this : null;
}
