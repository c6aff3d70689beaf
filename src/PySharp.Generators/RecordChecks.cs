using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static PySharp.Generators.Problems;

namespace PySharp.Generators;

/// <summary>Finds what would otherwise be a puzzling error inside the generated code.</summary>
internal static class RecordChecks
{
    private static readonly string[] GeneratedNames =
        ["_fields", "_field_defaults", "_make", "_fromdict", "_hook", "_asdict", "_update", "_shape", "_Description", "_item", "_Item", "_field", "_store", "_holds", "GetEnumerator"];

    // A user may write these methods, but a field cannot have their names.
    private static readonly string[] MethodNames = ["_", "Equals", "GetHashCode", "ToString", "CompareTo"];

    public static IEnumerable<Diagnostic> Problems(RecordModel record) =>
        Declaration(record).ToArray() is { Length: > 0 } basic ? basic : Names(record).Concat(record.Fields.SelectMany(field => Field(record, field))).Concat(Extension(record));

    private static IEnumerable<Diagnostic> Declaration(RecordModel record)
    {
        INamedTypeSymbol type = record.Type;
        if (!type.IsRecord || RecordModel.Parameters(type) is null)
            yield return NotPositional.At(type, type.Name, record.IsStruct ? "struct " : "");
        foreach (INamedTypeSymbol part in type.Nesting())
        {
            if (!part.Declarations().OfType<TypeDeclarationSyntax>().All(declaration => declaration.Modifiers.Any(SyntaxKind.PartialKeyword)))
                yield return NotPartial.At(part, part.Name, type.Name);
            if (part.IsFileLocal)
                yield return Unsupported.At(part, type.Name, $"they go in another file, so replace 'file' on '{part.Name}' with 'internal'");
        }

        if (RecordOptions.AttributesOf(type).Count() > 1)
            yield return Unsupported.At(type, type.Name, "keep just one [NamedTuple] or [DataClass]");
        if (type.IsReadOnly && record.Options.IsMutable)
            yield return NotAssignable.At(type, type.Name, $"remove 'readonly', or mark it {(record.Options with { IsMutable = false }).Spelling}");
    }

    private static IEnumerable<Diagnostic> Names(RecordModel record)
    {
        const string Taken = "the generated code needs that name";
        foreach (FieldModel field in record.Fields)
        {
            if (record.Options.IsTuple && field.Name.StartsWith("_", StringComparison.Ordinal))
                yield return ReservedName.At(field.Parameter, field.Name, record.Type.Name, "a named tuple's field cannot start with an underscore");
            else if (IsGenerated(field.Name) || MethodNames.Contains(field.Name) || field.Name.StartsWith(RecordModel.HiddenPrefix, StringComparison.Ordinal))
                yield return ReservedName.At(field.Parameter, field.Name, record.Type.Name, Taken);
        }

        foreach (ISymbol member in record.Type.GetMembers().Where(member => IsGenerated(member.Name) && record.Fields.All(field => field.Name != member.Name)))
            yield return ReservedName.At(member, member.Name, record.Type.Name, Taken);

        bool IsGenerated(string name) => name == record.ReplaceName || (GeneratedNames.Contains(name) && (record.Options.IsTuple || name != "GetEnumerator"));
    }

    private static IEnumerable<Diagnostic> Field(RecordModel record, FieldModel field)
    {
        if (field.Type.TypeKind == TypeKind.Dynamic)
            yield return Unsupported.At(field.Parameter, record.Type.Name, $"declare '{field.Name}' as PyValue or object instead of dynamic");
        if (field.Factory is not null && FactoryProblem(record, field) is { } problem)
            yield return BadFactory.At(field.Parameter, field.Name, problem);

        // The compiler's own property in a marked base is replaced to match, and the extension check compares the two.
        bool isMutable = record.Options.IsMutable;
        if (field.ExistingMember is { } member && !(record.Inherits && member.Declarations().Any(node => node is ParameterSyntax))
            && member is IPropertySymbol { SetMethod: var setter } && (setter is null || (isMutable && setter.IsInitOnly)))
        {
            yield return NotAssignable.At(field.Parameter, field.Name, $"give its property {(isMutable ? "a 'set'" : "an 'init'")} accessor");
        }

        if (field.ExistingMember is IFieldSymbol { IsReadOnly: true })
            yield return NotAssignable.At(field.Parameter, field.Name, "declare it as a property instead of a readonly field");
    }

    private static string? FactoryProblem(RecordModel record, FieldModel field)
    {
        ITypeSymbol type = field.Parameter.Type;
        if (field.ExistingMember is not null)
            return $"its property is declared already, so remove [DefaultFactory] and initialize that property with '{field.Name} ?? ...'";
        if (!type.IsReferenceType && !type.IsPyValue() && !(type.IsValueType && type.AllowsNull()))
            return $"null is what asks for a fresh value, so declare it as '{type.NonNull().ToDisplayString()}? {field.Name} = null'";
        if (field.FactoryMethod is { } name)
        {
            bool exists = record.Type.Nesting().Concat(record.Type.BaseTypes()).SelectMany(owner => owner.GetMembers(name))
                .Any(member => member is IMethodSymbol { IsStatic: true, ReturnsVoid: false } method && method.Parameters.All(parameter => parameter.IsOptional));
            return exists ? null : $"add 'static {type.NonNull().ToDisplayString()} {name}()' to '{record.Type.Name}'";
        }

        return CanCreate(type.NonNull()) ? null : $"'{type.NonNull().ToDisplayString()}' has no 'new()', so name a static method: [DefaultFactory(nameof(Make))]";
    }

    private static bool CanCreate(ITypeSymbol type) => type switch
    {
        ITypeParameterSymbol parameter => parameter.HasConstructorConstraint || parameter.IsValueType,
        INamedTypeSymbol { IsAbstract: false } named => !named.IsPyValue() && named.InstanceConstructors.Any(constructor =>
            constructor.DeclaredAccessibility >= Accessibility.Internal && constructor.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams)),
        _ => false,
    };

    private static IEnumerable<Diagnostic> Extension(RecordModel record)
    {
        if (record.Base is { } extended && ExtensionProblem(record, extended) is { } problem)
            yield return BadExtension.At(record.Type, record.Type.Name, extended.Name, problem);
    }

    private static string? ExtensionProblem(RecordModel record, INamedTypeSymbol extended)
    {
        if (RecordOptions.Of(extended) is not { } options || RecordModel.Parameters(extended)?.ToArray() is not { } inherited)
            return $"mark '{extended.Name}' {record.Options.Spelling} too";
        if (extended.IsValueType != record.IsStruct)
            return $"make '{record.Type.Name}' a record class that inherits from it";
        if (SymbolEqualityComparer.Default.Equals(extended.OriginalDefinition, record.Type))
            return "name another type in [Extends]";

        // A struct converts by copying, so it may differ from its base in being mutable.
        if (options.IsTuple != record.Options.IsTuple || (!record.IsStruct && options.IsMutable != record.Options.IsMutable))
            return $"mark it {options.Spelling}, as its base is";
        bool startsAlike = inherited.Length <= record.Fields.Length && inherited.Zip(record.Fields, Matches).All(same => same);
        return startsAlike ? null : $"start its parameters with '{string.Join(", ", inherited.Select(parameter => $"{parameter.Type.ToDisplayString()} {parameter.Name}"))}'";

        static bool Matches(IParameterSymbol theirs, FieldModel own) => theirs.Name == own.Name && SymbolEqualityComparer.Default.Equals(theirs.Type, own.Type);
    }
}
