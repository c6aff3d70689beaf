using System.Reflection;

namespace PySharp.Hardening.Tests;

/// <summary>Null is None: passing it never leaks a .NET exception. Instance methods are called where a receiver can be made.</summary>
public class NullArgumentTests
{
    private const BindingFlags Declared = BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly;

    [Fact]
    public void NullRaisesOnlyPythonErrors()
    {
        string home = Environment.CurrentDirectory;
        DirectoryInfo scratch = Directory.CreateTempSubdirectory();
        Environment.CurrentDirectory = scratch.FullName;
        try
        {
            var outcomes = Directory.GetFiles(AppContext.BaseDirectory, "PySharp.*.dll")
                .Where(file => Path.GetFileName(file).Split('.')[1] is not ("Hardening" or "Generators"))
                .SelectMany(file => Assembly.LoadFrom(file).GetExportedTypes())
                .Where(type => !type.IsSpecialName && !type.IsSubclassOf(typeof(Delegate)))
                .Select(type => type.IsGenericTypeDefinition ? OrNull(() => type.MakeGenericType(Ints(type.GetGenericArguments()))) : type)
                .SelectMany(type => type?.GetMembers(Declared).OfType<MethodBase>() ?? [])
                .Where(method => method.Name is not ("input" or "print" or "pprint" or "pp"))
                .Select(method => method is MethodInfo { IsGenericMethodDefinition: true } open ? OrNull(() => open.MakeGenericMethod(Ints(open.GetGenericArguments()))) : method)
                .Where(method => method is not null)
                .SelectMany(CallWithNulls)
                .ToList();
            Assert.True(outcomes.Count > 1000, $"only {outcomes.Count} calls");
            Assert.Empty(outcomes.Where(outcome => outcome.Leaked).Select(outcome => outcome.Call).ToList());
        }
        finally
        {
            Environment.CurrentDirectory = home;
        }
    }

    private static IEnumerable<(string Call, bool Leaked)> CallWithNulls(MethodBase method)
    {
        ParameterInfo[] parameters = method.GetParameters();
        bool overridesBcl = method is MethodInfo info && info.GetBaseDefinition().DeclaringType.Namespace?.StartsWith("System", StringComparison.Ordinal) == true;
        foreach (ParameterInfo nulled in parameters.Where(p => !p.ParameterType.IsValueType && !p.ParameterType.IsByRef))
        {
            object[] arguments = [.. parameters.Select(p => p == nulled ? null : p.HasDefaultValue ? p.DefaultValue : Plausible(p.ParameterType))];
            Exception error = Record.Exception(() => method is ConstructorInfo constructor
                ? constructor.Invoke(arguments)
                : method.Invoke(method.IsStatic ? null : Plausible(method.DeclaringType), arguments));

            // Any other exception means that reflection could not make the call.
            if (error is null or TargetInvocationException)
            {
                Exception raised = error?.InnerException;
                bool allowed = raised is null || raised.GetType().Namespace == "PySharp" || (overridesBcl && raised is ArgumentNullException);
                yield return ($"{method.DeclaringType.Name}.{method.Name}({nulled.Name}): {raised?.GetType().Name}", !allowed);
            }
        }
    }

    private static object Plausible(Type type)
    {
        object[] samples = ["a", 1, new byte[] { 1 }, new List<string> { "a" }, new List<int> { 1 }, new StringWriter(), new StringReader("a"), new MemoryStream(), np.arange(3)];
        return samples.FirstOrDefault(type.IsInstanceOfType) ?? OrNull(() => type.IsArray ? Array.CreateInstance(type.GetElementType(), 0) : Activator.CreateInstance(type));
    }

    private static Type[] Ints(Type[] parameters) => [.. parameters.Select(_ => typeof(int))];

    private static T OrNull<T>(Func<T> make) where T : class
    {
        T made = null;
        _ = Record.Exception(() => made = make());
        return made;
    }
}
