using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace PySharp.Docs.Tests;

/// <summary>
/// Compiles each csharp block of the docs as a program and runs it in an empty folder. What it prints must equal
/// the text block right after it, or be nothing if there is none.
/// </summary>
public partial class SampleTests
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using PySharp;
        global using static PySharp.Builtins;
        """;

    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.') is ["System" or "PySharp" or "YamlDotNet", not ("Generators" or "Cli"), ..] or ["Microsoft", "CSharp", ..])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly IIncrementalGenerator[] Generators =
    [
        .. Directory.GetFiles(AppContext.BaseDirectory, "PySharp.Generators.dll")
            .SelectMany(path => Assembly.LoadFrom(path).GetTypes())
            .Where(type => type.IsDefined(typeof(GeneratorAttribute)))
            .Select(type => (IIncrementalGenerator)Activator.CreateInstance(type)),
    ];

    public static TheoryData<string, int> Samples
    {
        get
        {
            TheoryData<string, int> samples = [];
            foreach (string page in Repository.Pages)
            {
                foreach (int position in range(Sample().Count(Repository.Read(page))))
                    samples.Add(page, position);
            }

            return samples;
        }
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void PrintsWhatThePageSays(string page, int position)
    {
        var sample = Sample().Matches(Repository.Read(page))[position];
        Assert.Equal(sample.Groups["output"].Value, Programs.Output(Compile(sample.Groups["code"].Value)));
    }

    [GeneratedRegex(@"^```csharp\n(?<code>.*?)^```$(\n+```text\n(?<output>.*?)^```$)?", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Sample();

    private static Assembly Compile(string code)
    {
        Compilation program = CSharpCompilation.Create(
            "Sample",
            [CSharpSyntaxTree.ParseText(Usings, Language), CSharpSyntaxTree.ParseText(code, Language)],
            References,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        CSharpGeneratorDriver.Create(Generators.Select(generator => generator.AsSourceGenerator()), parseOptions: Language)
            .RunGeneratorsAndUpdateCompilation(program, out program, out var generated);

        using var image = new MemoryStream();
        Assert.Empty(program.Emit(image).Diagnostics.Concat(generated).Where(found => found.Severity >= DiagnosticSeverity.Warning).Select(found => found.ToString()).ToArray());
        return Assembly.Load(image.ToArray());
    }
}
