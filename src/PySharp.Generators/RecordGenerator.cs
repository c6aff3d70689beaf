using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace PySharp.Generators;

/// <summary>Completes the records marked <c>[NamedTuple]</c> or <c>[DataClass]</c>.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class RecordGenerator : IIncrementalGenerator
{
    /// <inheritdoc/>
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        foreach (string attribute in new[] { RecordOptions.NamedTuple, RecordOptions.DataClass })
        {
            IncrementalValuesProvider<Outcome> outcomes = context.SyntaxProvider.ForAttributeWithMetadataName(
                attribute, static (node, _) => node is TypeDeclarationSyntax, static (target, _) => Complete((INamedTypeSymbol)target.TargetSymbol, target.Attributes[0]));
            context.RegisterSourceOutput(outcomes, Publish);
        }
    }

    private static Outcome Complete(INamedTypeSymbol type, AttributeData attribute)
    {
        // A type with a second attribute comes here twice. It is answered for the first alone.
        if (!attribute.Equals(RecordOptions.AttributesOf(type).First()))
            return new(null, null, ImmutableArray<Diagnostic>.Empty);

        var record = new RecordModel(type);
        ImmutableArray<Diagnostic> problems = [.. RecordChecks.Problems(record)];
        return problems.IsEmpty ? new(FileName(type), RecordWriter.Source(record), ImmutableArray<Diagnostic>.Empty) : new(null, null, problems);
    }

    private static void Publish(SourceProductionContext context, Outcome outcome)
    {
        foreach (Diagnostic problem in outcome.Problems)
            context.ReportDiagnostic(problem);
        if (outcome is { FileName: { } name, Source: { } source })
            context.AddSource(name, source);
    }

    // File names must differ by more than case, so each ends with a checksum of the exact name.
    private static string FileName(INamedTypeSymbol type)
    {
        string name = type.ToDisplayString();
        uint checksum = name.Aggregate(0u, (sum, letter) => (sum * 31) + letter);
        return $"{string.Concat(name.Select(letter => char.IsLetterOrDigit(letter) || letter == '.' ? letter : '_'))}.{checksum:x8}.g.cs";
    }

    /// <summary>It holds no symbol, and equals the last one while a sound type is unchanged, so that the compiler reuses the output.</summary>
    private sealed record Outcome(string? FileName, string? Source, ImmutableArray<Diagnostic> Problems);
}
