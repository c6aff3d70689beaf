using System.Reflection;
using System.Runtime.CompilerServices;

namespace PySharp.Docs.Tests;

/// <summary>What the packages make public, read by reflection.</summary>
internal static class PublicSurface
{
    private const BindingFlags Everything = BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    public static Assembly[] Packages { get; } =
    [
        .. Directory.GetDirectories(Path.Combine(Repository.Root, "src"), "PySharp.*").Select(Path.GetFileName)
            .Except(["PySharp", "PySharp.Cli", "PySharp.Generators"]).Order(StringComparer.Ordinal).Select(Assembly.Load),
    ];

    // The compiler's own types for extension blocks have names that start with "<".
    public static Type[] Types { get; } = [.. Packages.SelectMany(package => package.GetExportedTypes()).Where(type => !type.FullName.Contains('<'))];

    public static bool IsExtension(this MethodBase method) => method.IsDefined(typeof(ExtensionAttribute));

    /// <summary>One line for each type and member, with all that a caller can depend on.</summary>
    public static IEnumerable<string> Lines(Assembly package) =>
        from type in Types.Where(type => type.Assembly == package).OrderBy(Name, StringComparer.Ordinal)
        from line in type.GetMembers(Everything).Select(Describe).OfType<string>().Order(StringComparer.Ordinal).Select(member => "    " + member).Prepend(Header(type))
        select line;

    private static string Header(Type type)
    {
        string sort = type.IsInterface ? "interface" : type.IsEnum ? "enum" : type.IsValueType ? "struct" : type.IsAbstract && type.IsSealed ? "static class" : type.IsSealed ? "sealed class" : "class";
        Type[] inherited = type.BaseType?.GetInterfaces() ?? [];
        Type[] own = [.. type.GetInterfaces().Except(inherited).Where(found => found.IsVisible)];
        string[] bases =
        [
            .. type.IsClass && type.BaseType != typeof(object) ? [Name(type.BaseType)] : Array.Empty<string>(),
            .. own.Except(own.SelectMany(found => found.GetInterfaces())).Select(Name).Order(StringComparer.Ordinal),
        ];
        return $"{sort} {Name(type)}{(bases.Length > 0 ? " : " + string.Join(", ", bases) : "")}";
    }

    private static string Describe(MemberInfo member) => member switch
    {
        FieldInfo { IsPublic: true, IsSpecialName: false } field => $"{field.Name}: {Name(field.FieldType)}",
        MethodBase { Name: not ['<', ..] } method when method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly =>
            $"{method.Name}{(method.IsGenericMethod ? Arguments(method.GetGenericArguments()) : "")}({(method.IsExtension() ? "this " : "")}{string.Join(", ", method.GetParameters().Select(Describe))})"
            + (method is MethodInfo { ReturnType: var result } ? ": " + Name(result) : "") + (method.IsStatic ? " static" : method.IsVirtual && !method.IsFinal ? " virtual" : ""),
        _ => null,
    };

    private static string Describe(ParameterInfo parameter) => $"{Name(parameter.ParameterType)} {parameter.Name}"
        + (!parameter.HasDefaultValue ? "" : " = " + (parameter.DefaultValue is { } value ? ascii(value) : "default"));

    private static string Name(Type type) =>
        type.IsByRef ? "ref " + Name(type.GetElementType())
        : type.IsArray ? $"{Name(type.GetElementType())}[{new string(',', type.GetArrayRank() - 1)}]"
        : type.IsGenericParameter ? type.Name
        : (type.IsNested ? type.DeclaringType.Name.Split('`')[0] + "." : "") + type.Name.Split('`')[0] + (type.IsGenericType ? Arguments(type.GetGenericArguments()) : "");

    private static string Arguments(Type[] types) => $"<{string.Join(", ", types.Select(Name))}>";
}
