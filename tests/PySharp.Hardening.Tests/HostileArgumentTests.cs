using System.Reflection;

namespace PySharp.Hardening.Tests;

/// <summary>
/// Calls every public member that reflection can, with null or a far negative number for each argument in turn.
/// None may leak a .NET exception. Members that override the BCL's keep the BCL's exceptions.
/// </summary>
public class HostileArgumentTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    // These write to the console, or change a setting of the whole process.
    private static readonly string[] Skipped = ["print", "pprint", "pp", "field_size_limit", "set_printoptions", "register_dialect"];

    private static readonly Func<object>[] Samples =
    [
        () => "a", () => 1, () => 1L, () => 1.5, () => (PyValue)1, () => new byte[] { 1 }, () => (ArrayLike)np.arange(3), () => (IntTuple)3,
        () => new PyList<int> { 1 }, () => new PyList { 1 }, () => new PyList<string> { "a" }, () => new List<int> { 1 }, () => new PyTuple([1]),
        () => new PyDict<int, int> { [1] = 1 }, () => set([1]), () => frozenset([1]), () => range(3), () => bytes("a"u8), () => bytearray("a"u8),
        () => new PyDict<int, int>().keys(), () => memoryview(new byte[4]), () => iter([1]), () => collections.deque([1]),
        () => new StringWriter(), () => new StringReader("1"), () => new MemoryStream(), () => io.StringIO("a"), () => io.BytesIO(),
        () => io.TextIOWrapper(new MemoryStream()), () => np.arange(3), () => np.int64, () => new RandomState(1), () => new random.Random(1),
        () => re.compile("(a)"), () => re.match("(a)", "a"), () => new JSONDecoder(), () => new JSONEncoder(), () => new TextWrapper(),
        () => new PrettyPrinter(), () => new datetime(2024, 1, 1), () => new time(1), () => new timedelta(1), () => timezone.utc,
        () => new ConfigParser(), () => new ConfigParser()["DEFAULT"], () => csv.writer(new StringWriter()),
        () => new DictWriter(new StringWriter(), ["a"]), () => collections.namedtuple("P", "a"), () => collections.namedtuple("P", "a").New(1),
        () => new Func<int, int>(x => x), () => new Func<int, bool>(_ => true), () => new Func<int, int, int>((x, _) => x),
    ];

    [Fact]
    public void NothingLeaks()
    {
        string home = Environment.CurrentDirectory;
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        Environment.CurrentDirectory = scratch.FullName;
        try
        {
            var outcomes = Members().SelectMany(Calls).ToList();
            string[] leaks = [.. outcomes.Where(outcome => outcome.Leaked).Select(outcome => outcome.Call).Distinct()];
            Assert.InRange(outcomes.Count, 2500, int.MaxValue);
            Assert.True(leaks.Length == 0, string.Join('\n', leaks));
        }
        finally
        {
            Environment.CurrentDirectory = home;
        }
    }

    [Fact]
    public void HugeNumbersGetPythonsErrors()
    {
        Assert.Throws<MemoryError>(() => random.choices([1], k: int.MaxValue));
        Assert.Throws<OSError>(() => io.TextIOWrapper(new MemoryStream()).seek(long.MaxValue));
    }

    private static IEnumerable<MethodBase> Members() => Directory.GetFiles(AppContext.BaseDirectory, "PySharp.*.dll")
        .Where(file => Path.GetFileName(file).Split('.')[1] is not ("Hardening" or "Generators"))
        .SelectMany(file => Assembly.LoadFrom(file).GetExportedTypes())
        .Where(type => !type.IsSpecialName && !type.IsSubclassOf(typeof(Delegate)))
        .Select(type => type.IsGenericTypeDefinition ? OrNull(() => type.MakeGenericType(Ints(type.GetGenericArguments()))) : type)
        .SelectMany(type => type?.GetMembers(Declared).OfType<MethodBase>() ?? [])
        .Where(method => !Skipped.Contains(method.Name))
        .Select(method => method is MethodInfo { IsGenericMethodDefinition: true } open ? OrNull(() => open.MakeGenericMethod(Ints(open.GetGenericArguments()))) : method)
        .Where(method => method is not null);

    private static object[] Hostile(Type type) =>
        type == typeof(int) ? [-1, int.MinValue]
        : type == typeof(long) ? [-1L, long.MinValue]
        : type == typeof(double) ? [double.NaN, double.NegativeInfinity]
        : type == typeof(PyValue) ? [None, (PyValue)long.MinValue]
        : type.IsValueType || type.IsByRef ? [] : [null];

    private static IEnumerable<(string Call, bool Leaked)> Calls(MethodBase method)
    {
        ParameterInfo[] parameters = method.GetParameters();
        bool overridesBcl = method is MethodInfo info && info.GetBaseDefinition().DeclaringType.Namespace?.StartsWith("System", StringComparison.Ordinal) == true;
        foreach ((ParameterInfo chosen, object value) in parameters.SelectMany(parameter => Hostile(parameter.ParameterType).Select(value => (parameter, value))))
        {
            object[] arguments = [.. parameters.Select(p => p == chosen ? value : p.HasDefaultValue ? p.DefaultValue : Plausible(p.ParameterType))];
            Exception error = Record.Exception(() => method is ConstructorInfo constructor
                ? constructor.Invoke(arguments)
                : method.Invoke(method.IsStatic ? null : Plausible(method.DeclaringType), arguments));

            // Any other exception means that reflection could not make the call.
            if (error is null or TargetInvocationException)
            {
                Exception raised = error?.InnerException;
                bool allowed = raised is null or BaseException || (raised is ArgumentException && (overridesBcl || method.Name == "Add"));
                yield return ($"{method.DeclaringType.Name}.{method.Name}({chosen.Name}: {repr(value)}): {raised?.GetType().Name}", !allowed);
            }
        }
    }

    private static object Plausible(Type type) => Samples.Select(make => make()).FirstOrDefault(type.IsInstanceOfType)
        ?? OrNull(() => type.IsArray ? Array.CreateInstance(type.GetElementType(), 0) : Activator.CreateInstance(type));

    private static Type[] Ints(Type[] parameters) => [.. parameters.Select(_ => typeof(int))];

    private static T OrNull<T>(Func<T> make) where T : class
    {
        T made = null;
        _ = Record.Exception(() => made = make());
        return made;
    }
}
