using Microsoft.CodeAnalysis;

namespace PySharp.Generators;

/// <summary>What a type's attribute asks for.</summary>
internal sealed record RecordOptions(bool IsTuple, bool IsMutable, bool IsOrdered, bool IsHashable)
{
    public const string NamedTuple = "PySharp.NamedTupleAttribute";
    public const string DataClass = "PySharp.DataClassAttribute";

    /// <summary>The attribute that asks for this sort of type, as a user writes it.</summary>
    public string Spelling => IsTuple ? IsMutable ? "[NamedTuple(mutable: true)]" : "[NamedTuple]" : IsMutable ? "[DataClass]" : "[DataClass(frozen: true)]";

    public static IEnumerable<AttributeData> AttributesOf(ITypeSymbol type) => type.GetAttributes().Where(attribute => attribute.Is(NamedTuple) || attribute.Is(DataClass));

    /// <summary>The options, or null for a type without either attribute.</summary>
    public static RecordOptions? Of(ITypeSymbol type)
    {
        if (AttributesOf(type).FirstOrDefault() is not { } attribute)
            return null;
        return attribute.Is(NamedTuple)
            ? new(IsTuple: true, IsMutable: Flag("mutable"), IsOrdered: true, IsHashable: !Flag("mutable"))
            : new(IsTuple: false, IsMutable: !Flag("frozen"), IsOrdered: Flag("order"), IsHashable: Flag("frozen") || Flag("unsafe_hash"));

        bool Flag(string name) => attribute.Argument(name) is true;
    }
}
