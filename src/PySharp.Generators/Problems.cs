using Microsoft.CodeAnalysis;

namespace PySharp.Generators;

/// <summary>The errors for a misused attribute. Each message says how to mend it.</summary>
internal static class Problems
{
    public static readonly DiagnosticDescriptor NotPartial = Error(1, "The type must be partial", "Add 'partial' to '{0}', so that the members of '{1}' can be generated");

    public static readonly DiagnosticDescriptor NotPositional = Error(
        2, "The type must be a record with a parameter list", "Declare '{0}' with its fields as parameters: 'partial record {1}{0}(int x, int y)'");

    public static readonly DiagnosticDescriptor ReservedName = Error(3, "The name is reserved", "Rename '{0}' in '{1}': {2}");

    public static readonly DiagnosticDescriptor BadFactory = Error(4, "The default factory cannot be used", "The default factory of '{0}' cannot be used: {1}");

    public static readonly DiagnosticDescriptor BadExtension = Error(5, "The type does not extend its base", "'{0}' cannot extend '{1}': {2}");

    public static readonly DiagnosticDescriptor NotAssignable = Error(6, "A field cannot be assigned", "'{0}' cannot be assigned: {1}");

    public static readonly DiagnosticDescriptor Unsupported = Error(7, "The declaration is not supported", "The members of '{0}' cannot be generated: {1}");

    public static Diagnostic At(this DiagnosticDescriptor problem, ISymbol symbol, params object[] details) => Diagnostic.Create(problem, symbol.Locations.FirstOrDefault(), details);

    private static DiagnosticDescriptor Error(int number, string title, string message) =>
        new($"PYSHARP{number:000}", title, message, "PySharp", DiagnosticSeverity.Error, isEnabledByDefault: true);
}
