using Microsoft.CodeAnalysis;

namespace PySharp.Generators;

internal static class Symbols
{
    private static readonly SymbolDisplayFormat Qualified =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    /// <summary>The type as code that means the same anywhere.</summary>
    public static string Code(this ITypeSymbol type) => type.ToDisplayString(Qualified);

    public static bool Is(this AttributeData attribute, string name) => attribute.AttributeClass?.ToDisplayString() == name;

    public static bool IsPyValue(this ITypeSymbol type) => type.ToDisplayString() == "PySharp.PyValue";

    public static object? Argument(this AttributeData attribute, string name) =>
        attribute.AttributeConstructor?.Parameters.FirstOrDefault(parameter => parameter.Name == name) is { } found && found.Ordinal < attribute.ConstructorArguments.Length
            ? attribute.ConstructorArguments[found.Ordinal].Value
            : null;

    /// <summary>The type without its question mark.</summary>
    public static ITypeSymbol NonNull(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);

    /// <summary>Whether null is among the type's values. Code without nullable annotations allows it for every class.</summary>
    public static bool AllowsNull(this ITypeSymbol type) =>
        type.IsValueType ? type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T : type.NullableAnnotation != NullableAnnotation.NotAnnotated;

    public static IEnumerable<INamedTypeSymbol> BaseTypes(this INamedTypeSymbol type)
    {
        for (INamedTypeSymbol? next = type.BaseType; next is not null; next = next.BaseType)
            yield return next;
    }

    /// <summary>The enclosing types from the outermost, and then the type itself.</summary>
    public static IEnumerable<INamedTypeSymbol> Nesting(this INamedTypeSymbol type) => type.ContainingType is { } outer ? outer.Nesting().Append(type) : [type];

    public static IEnumerable<SyntaxNode> Declarations(this ISymbol symbol) => symbol.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax());
}
