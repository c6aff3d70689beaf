using System.Reflection;

namespace PySharp.Docs.Tests;

/// <summary>Python's names, as tools/record_api.py recorded them, and PySharp's members for each.</summary>
internal static class PythonApi
{
    private const BindingFlags Visible = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.FlattenHierarchy;

    // Any other module or class has the same name in C#.
    private static readonly Dictionary<string, Type> Renamed = new()
    {
        ["builtins"] = typeof(Builtins),
        ["builtins.bytearray"] = typeof(PyByteArray),
        ["builtins.bytes"] = typeof(PyBytes),
        ["builtins.dict"] = typeof(PyDict),
        ["builtins.frozenset"] = typeof(PyFrozenSet<int>),
        ["builtins.list"] = typeof(PyList<int>),
        ["builtins.memoryview"] = typeof(PyMemoryView),
        ["builtins.range"] = typeof(PyRange),
        ["builtins.set"] = typeof(PySet<int>),
        ["builtins.slice"] = typeof(Slice),
        ["builtins.str"] = typeof(string),
        ["builtins.tuple"] = typeof(PyTuple),
        ["numpy"] = typeof(np),
        ["numpy.ndarray"] = typeof(NDArray),
        ["numpy.random"] = np.random.GetType(),
        ["string"] = typeof(StringModule),
    };

    /// <summary>For each module or class, each name's parameters, or None.</summary>
    public static PyValue Recorded { get; } = json.loads(Repository.Read("tests/PySharp.Docs.Tests/python-api.json"));

    public static bool Has(string owner, string name) => Members(owner, name).Any() || ExportedClass(owner, name) is not null;

    /// <summary>The overloads that stand for a Python function, or the constructors for a class.</summary>
    public static IEnumerable<MethodBase> Overloads(string owner, string name) =>
        Members(owner, name).OfType<MethodBase>().Concat(ExportedClass(owner, name) is { } type && !type.IsAssignableTo(typeof(Exception)) ? type.GetConstructors() : []);

    private static bool IsModule(string owner) => !owner.Contains('.') || owner == "numpy.random";

    private static Type TypeOf(string owner) => Renamed.GetValueOrDefault(owner) ?? Named(owner.Split('.')[^1]).First();

    private static IEnumerable<Type> Named(string name) =>
        PublicSurface.Types.Where(type => type.Name.Split('`')[0] == name).OrderByDescending(type => type.IsGenericType);

    private static Type ExportedClass(string owner, string name) =>
        !IsModule(owner) ? null
        : (owner, name) is ("builtins", "Exception") ? typeof(PyException)
        : Renamed.GetValueOrDefault($"{owner}.{name}") is { } renamed ? (owner == "builtins" ? null : renamed)
        : Named(name).FirstOrDefault(type => (owner == "builtins" ? type.IsAssignableTo(typeof(BaseException)) : type.Assembly == TypeOf(owner).Assembly)
            && (!type.IsNested || type.DeclaringType == TypeOf(owner)) && !(type.IsAbstract && type.IsSealed));

    private static IEnumerable<MemberInfo> Members(string owner, string name)
    {
        Type type = TypeOf(owner);
        IEnumerable<MemberInfo> extensions =
            from holder in PublicSurface.Types
            where holder.IsDefined(typeof(System.Runtime.CompilerServices.ExtensionAttribute))
            from method in holder.GetMember(name, MemberTypes.Method, Visible).Cast<MethodInfo>()
            where method.IsExtension() ? Accepts(method.GetParameters()[0].ParameterType, type) : ExtendsStatically(holder, name, type)
            select method;
        return type.GetMember(name, Visible).Concat(type.GetMember("get_" + name, Visible).Select(getter => getter.DeclaringType)).Concat(extensions);
    }

    private static bool Accepts(Type receiver, Type type) =>
        receiver.IsGenericParameter ? receiver.GetGenericParameterConstraints().Any(constraint => constraint.IsClass && Accepts(constraint, type))
        : type is not null && (receiver.Name == type.Name || Accepts(receiver, type.BaseType));

    // The compiler describes an extension block by a nested type with the members, and inside that a method that takes the receiver.
    private static bool ExtendsStatically(Type holder, string name, Type type) => holder.GetNestedTypes()
        .Where(block => block.GetMember(name).Length > 0)
        .SelectMany(block => block.GetNestedTypes())
        .SelectMany(marker => marker.GetMethods(BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Static))
        .Any(method => Accepts(method.GetParameters()[0].ParameterType, type));
}
