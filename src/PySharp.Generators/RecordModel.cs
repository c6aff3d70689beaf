using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PySharp.Generators;

/// <summary>A marked type, as its declaration describes it.</summary>
internal sealed class RecordModel
{
    /// <summary>What the hidden parameters of <c>_replace</c> start with.</summary>
    public const string HiddenPrefix = "_caller_";

    public RecordModel(INamedTypeSymbol type)
    {
        Type = type;
        Options = RecordOptions.Of(type)!;
        Fields = [.. (Parameters(type) ?? []).Select(parameter => new FieldModel(type, parameter))];
        Base = BaseOf(type);
    }

    public INamedTypeSymbol Type { get; }

    public RecordOptions Options { get; }

    public ImmutableArray<FieldModel> Fields { get; }

    /// <summary>The type that this one extends, by inheritance or by <c>[Extends]</c>.</summary>
    public INamedTypeSymbol? Base { get; }

    public bool IsStruct => Type.IsValueType;

    /// <summary>Whether it inherits generated members, which then serve for it too.</summary>
    public bool Inherits => !IsStruct && Base is not null;

    /// <summary>Whether an instance may be of a type with more fields.</summary>
    public bool IsOpen => !IsStruct && !Type.IsSealed;

    public string Self => Type.NonNull().Code();

    /// <summary>The type as an operand, which for a class may be null.</summary>
    public string Operand => IsStruct ? Self : Self + "?";

    public string ReplaceName => Options.IsTuple ? "_replace" : "replace";

    /// <summary>The structs that it converts to, from the nearest.</summary>
    public IEnumerable<INamedTypeSymbol> ExtendedStructs
    {
        get
        {
            HashSet<ISymbol> seen = new(SymbolEqualityComparer.Default) { Type };
            for (INamedTypeSymbol? next = IsStruct ? Base : null; next is not null && seen.Add(next.OriginalDefinition); next = BaseOf(next))
                yield return next;
        }
    }

    /// <summary>A marked type's fields, or null if it has no parameter list.</summary>
    public static IEnumerable<IParameterSymbol>? Parameters(INamedTypeSymbol type)
    {
        if (!type.DeclaringSyntaxReferences.IsEmpty)
            return type.InstanceConstructors.FirstOrDefault(constructor => constructor.Declarations().Any(node => node is RecordDeclarationSyntax))?.Parameters;

        // A compiled type does not say which constructor is the primary one, but its generated method lists the fields.
        return type.GetMembers().OfType<IMethodSymbol>()
            .FirstOrDefault(method => method.Name is "_replace" or "replace" && method.Parameters.Any(IsHidden))
            ?.Parameters.Skip(1).Where(parameter => !IsHidden(parameter));

        static bool IsHidden(IParameterSymbol parameter) => parameter.Name.StartsWith(HiddenPrefix, StringComparison.Ordinal);
    }

    /// <summary>Whether the user wrote this method or operator, which then stands.</summary>
    public bool Declares(string name, params string[] parameterTypes) => Type.GetMembers(name).OfType<IMethodSymbol>().Any(method =>
        !method.IsImplicitlyDeclared && method.Parameters.Select(parameter => parameter.Type.NonNull().Code()).SequenceEqual(parameterTypes.Select(type => type.TrimEnd('?'))));

    private static INamedTypeSymbol? BaseOf(INamedTypeSymbol type)
    {
        if (!type.IsValueType)
            return type.BaseTypes().FirstOrDefault(ancestor => RecordOptions.Of(ancestor) is not null);

        // An attribute cannot name a type parameter, so typeof(Pair<>) takes this type's own.
        var named = type.GetAttributes().FirstOrDefault(attribute => attribute.Is("PySharp.ExtendsAttribute"))?.Argument("type") as INamedTypeSymbol;
        return named is { IsUnboundGenericType: true, Arity: > 0 } && named.Arity <= type.Arity
            ? named.OriginalDefinition.Construct([.. type.TypeArguments.Take(named.Arity)])
            : named;
    }
}

/// <summary>One parameter of a marked record.</summary>
internal sealed class FieldModel
{
    public FieldModel(INamedTypeSymbol owner, IParameterSymbol parameter)
    {
        Parameter = parameter;
        Factory = parameter.GetAttributes().FirstOrDefault(attribute => attribute.Is("PySharp.DefaultFactoryAttribute"));
        ExistingMember = owner.GetMembers(Name).FirstOrDefault(member => !member.Declarations().Any(node => node is ParameterSyntax))
            ?? owner.BaseTypes().SelectMany(ancestor => ancestor.GetMembers(Name))
                .FirstOrDefault(member => member is IPropertySymbol or IFieldSymbol && !member.IsAbstract && member.DeclaredAccessibility != Accessibility.Private);
    }

    public IParameterSymbol Parameter { get; }

    public AttributeData? Factory { get; }

    /// <summary>The member that holds the field, if the user or a base type declares it.</summary>
    public ISymbol? ExistingMember { get; }

    public string Name => Parameter.Name;

    /// <summary>The name as code, which a keyword can be too.</summary>
    public string Id => "@" + Name;

    public string? FactoryMethod => Factory?.Argument("method") as string;

    /// <summary>The property's type. A factory sees to it that a class is not null.</summary>
    public ITypeSymbol Type => Factory is not null && Parameter.Type.IsReferenceType ? Parameter.Type.NonNull() : Parameter.Type;
}
