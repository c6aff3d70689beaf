using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using PySharp.Generators;

namespace PySharp.Collections.Tests.Generated;

/// <summary>Runs the generator as the compiler does.</summary>
public class GeneratorTests
{
    private static readonly CSharpParseOptions Language = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose);

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.') is ["System", ..] or ["PySharp", "Core" or "Collections", ..])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    [Theory]
    [InlineData("[NamedTuple] record P(int x);", 1, "Add 'partial' to 'P'")]
    [InlineData("class Outer { [DataClass] partial record P(int x); }", 1, "Add 'partial' to 'Outer'")]
    [InlineData("[NamedTuple] partial struct P(int x);", 2, "'partial record struct P(int x, int y)'")]
    [InlineData("[DataClass] partial record P;", 2, "'partial record P(int x, int y)'")]
    [InlineData("[NamedTuple] partial record P(int _x);", 3, "Rename '_x' in 'P': a named tuple's field cannot start with an underscore")]
    [InlineData("[NamedTuple] partial record P(int CompareTo);", 3, "Rename 'CompareTo'")]
    [InlineData("[NamedTuple] partial record P(int x) { int _make; }", 3, "Rename '_make'")]
    [InlineData("[DataClass] partial record P(int replace);", 3, "Rename 'replace'")]
    [InlineData("[NamedTuple] partial record P([DefaultFactory] int x = 0);", 4, "declare it as 'int? x = null'")]
    [InlineData("[NamedTuple] partial record P([DefaultFactory] int[]? x = null);", 4, "name a static method")]
    [InlineData("[NamedTuple] partial record P([DefaultFactory(\"Make\")] int[]? x = null);", 4, "add 'static int[] Make()' to 'P'")]
    [InlineData("[NamedTuple] partial record B(object x); [NamedTuple] partial record P([DefaultFactory] object x) : B(x);", 4, "remove [DefaultFactory]")]
    [InlineData("[NamedTuple] partial record B(int x); [NamedTuple] partial record P(int y, int x) : B(x);", 5, "start its parameters with 'int x'")]
    [InlineData("[NamedTuple] partial record B(int x); [NamedTuple(mutable: true)] partial record P(int x) : B(x);", 5, "mark it [NamedTuple]")]
    [InlineData("[NamedTuple, Extends(typeof(int))] partial record struct P(int x);", 5, "mark 'Int32' [NamedTuple] too")]
    [InlineData("[NamedTuple] partial record B(int x); [NamedTuple, Extends(typeof(B))] partial record struct P(int x);", 5, "a record class that inherits")]
    [InlineData("[DataClass] readonly partial record struct P(int x);", 6, "remove 'readonly', or mark it [DataClass(frozen: true)]")]
    [InlineData("[NamedTuple] partial record P(int x) { public int x { get; } = x; }", 6, "give its property an 'init' accessor")]
    [InlineData("[NamedTuple, DataClass] partial record P(int x);", 7, "keep just one")]
    [InlineData("[NamedTuple] file partial record P(int x);", 7, "replace 'file' on 'P' with 'internal'")]
    [InlineData("[NamedTuple] partial record P(dynamic x);", 7, "declare 'x' as PyValue or object")]
    public void MisuseGetsAnErrorThatSaysHowToMendIt(string source, int number, string advice)
    {
        Driver().RunGeneratorsAndUpdateCompilation(Program(source), out _, out var problems);
        Diagnostic problem = Assert.Single(problems);
        Assert.Equal(($"PYSHARP00{number}", DiagnosticSeverity.Error, true), (problem.Id, problem.Severity, problem.Location.IsInSource));
        Assert.Contains(advice, problem.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }

    [Fact]
    public void UnusualDeclarationsCompileWithoutAWarning()
    {
        Compilation program = Program("""
            [NamedTuple] partial record struct Empty();
            [DataClass] partial record empty();
            [NamedTuple] partial record struct One(string? only);
            [NamedTuple] partial record struct Constants(
                long a = long.MinValue, ulong b = ulong.MaxValue, float c = 0.1f, double d = double.NaN, decimal e = 1.50m, char f = '\'', string g = "\"\n",
                System.DayOfWeek? h = System.DayOfWeek.Monday, System.Guid i = default, float j = float.NegativeInfinity, byte k = 7, object? l = null, int m = -1);
            [NamedTuple] partial record struct Spread(in int first, params int[] rest);
            [NamedTuple(mutable: true)] partial record Shadows(int position, int value, int index, int left, int other, int memo, int twin, int arguments, int copy, int System, int PySharp);
            [NamedTuple] partial record struct Pair<T, TItem>(T a, TItem? b) where T : notnull;
            [NamedTuple, Extends(typeof(Pair<,>))] partial record struct Triple<T, TItem>(T a, TItem? b, T[] c) where T : notnull;
            [NamedTuple] partial record struct Limited<T, U>(T? a, U? b, [DefaultFactory] U? c = null) where T : struct where U : class, new();
            [NamedTuple] partial record Collections(PySet<int> a, PyFrozenSet<int> b, deque<string?> c, byte[] d, int[,] e, PyList f, PyDict g, OrderedDict<string, One?> h,
                System.Collections.Generic.IReadOnlyDictionary<int, System.Collections.Immutable.ImmutableArray<(int n, One[] m)>> i, [DefaultFactory("Fresh")] PyValue j = default)
            {
                private static PyValue Fresh() => new PyList();
            }
            [DataClass(order: true)] abstract partial record Animal(string name);
            [DataClass(order: true)] partial record Dog(string name) : Animal(name);
            abstract record Plain(int id);
            [NamedTuple] partial record OnPlain(int id, int more) : Plain(id);
            [NamedTuple] partial record struct Own(int x, int y)
            {
                public int x { get; init; } = x < 0 ? throw new ValueError("negative") : x;
                public static Own operator +(Own left, Own right) => new(left.x + right.x, 0);
                public static bool operator <(Own left, Own right) => left.y < right.y;
                public static bool operator >(Own left, Own right) => right < left;
                public bool Equals(Own other) => x == other.x;
                public override int GetHashCode() => x;
                public override string ToString() => "own";
            }
            namespace @event.Inner { partial interface IOuter { partial struct Middle<T> { [NamedTuple] private partial record @class(T @int); } } }
            /// <summary>A documented type, which extends one from another assembly.</summary>
            [NamedTuple] public partial record Bird(string name, int legs, bool flies) : PySharp.Collections.Tests.Generated.Pet(name, legs);
            [NamedTuple, Extends(typeof(PySharp.Collections.Tests.Generated.Point3))] partial record struct Far(int x, int y, int z, int w);
            #nullable disable
            [DataClass] partial record Oblivious(string name, Oblivious next);
            """);
        Driver().RunGeneratorsAndUpdateCompilation(program, out program, out var problems);
        Assert.Empty(problems.Concat(program.GetDiagnostics()).Where(found => found.Severity >= DiagnosticSeverity.Warning).Select(found => found.ToString()).ToArray());
    }

    [Fact]
    public void AnEditElsewhereReusesTheOutput()
    {
        Compilation program = Program("[NamedTuple] partial record P(int x);");
        GeneratorDriver driver = Driver().RunGenerators(program).RunGenerators(program.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Other;", Language)));
        var outputs = driver.GetRunResult().Results[0].TrackedOutputSteps.SelectMany(step => step.Value).SelectMany(run => run.Outputs);
        Assert.Equal(IncrementalStepRunReason.Cached, Assert.Single(outputs).Reason);
    }

    private static CSharpGeneratorDriver Driver() =>
        CSharpGeneratorDriver.Create([new RecordGenerator().AsSourceGenerator()], parseOptions: Language, driverOptions: new(default, trackIncrementalGeneratorSteps: true));

    private static CSharpCompilation Program(string source) => CSharpCompilation.Create(
        "Program",
        [CSharpSyntaxTree.ParseText("#pragma warning disable CS8981\nusing PySharp;\n" + source, Language)],
        References,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999));
}
