using System.Reflection;
using System.Runtime.CompilerServices;

namespace PySharp.Conformance;

/// <summary>Calls any public function of np by matching a case's arguments to its parameters.</summary>
internal static class NumPyFunctions
{
    private static readonly ILookup<string, MethodInfo> Functions = typeof(np).GetMethods(BindingFlags.Public | BindingFlags.Static)
        .Where(method => !method.IsGenericMethod && !method.GetParameters().Any(parameter => parameter.ParameterType.IsByRefLike))
        .OrderByDescending(method => method.GetCustomAttribute<OverloadResolutionPriorityAttribute>()?.Priority ?? 0)
        .ThenBy(method => method.GetParameters().Length)
        .ToLookup(method => method.Name);

    public static PyValue Invoke(string name, Call call)
    {
        if (name == "ix_")
            return np.ix_(call.Args.Select(arg => (ArrayLike)NDArrayOps.Arrays(arg)).ToArray().AsSpan());
        foreach (MethodInfo method in Functions[name])
        {
            if (Bind(method.GetParameters(), call) is not { } arguments)
                continue;

            // Where a flag asks for extra results, C# returns a tuple even if the flag is false.
            object? result = method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
            return result is ArrayTuple { Count: 1 } alone && name is ("unique" or "intersect1d" or "linspace") ? alone[0] : PyValue.From(result);
        }

        throw Driver.Unknown($"np.{name} with these arguments");
    }

    private static object?[]? Bind(ParameterInfo[] parameters, Call call)
    {
        var arguments = new object?[parameters.Length];
        int used = 0;
        bool isKeywordOnly = false;
        for (int i = 0; i < parameters.Length; i++)
        {
            ParameterInfo parameter = parameters[i];
            isKeywordOnly |= parameter.ParameterType == typeof(KeywordOnly);
            int position = isKeywordOnly ? -1 : i;
            if (call.Has(position, parameter.Name!))
            {
                arguments[i] = Convert(NDArrayOps.Arrays(call.Get(position, parameter.Name!)), parameter.ParameterType);
                used++;
            }
            else if (parameter.HasDefaultValue)
            {
                arguments[i] = parameter.DefaultValue;
            }
            else
            {
                return null;
            }
        }

        return used == call.Args.Count + call.Kwargs.Count && !arguments.Contains(Missing.Value) ? arguments : null;
    }

    /// <summary>The argument as the parameter's type, or <see cref="Missing"/> if another overload has to take it.</summary>
    private static object? Convert(PyValue value, Type type)
    {
        if (type == typeof(PyValue))
            return value;
        if (value.IsNone && type != typeof(ArrayLike))
            return !type.IsValueType || Nullable.GetUnderlyingType(type) is not null ? null : Missing.Value;
        return (Nullable.GetUnderlyingType(type) ?? type).Name switch
        {
            nameof(ArrayLike) => (ArrayLike)value,
            nameof(NDIndex) => (NDIndex)value,
            nameof(IntTuple) => (IntTuple)value,
            nameof(DType) => (DType)(string)value,
            nameof(NDArray) => value.As<NDArray>(),
            nameof(String) => (string)value,
            nameof(Boolean) => (bool)value,
            nameof(Int32) => (int)value,
            nameof(Int64) => (long)value,
            nameof(Double) => (double)value,
            _ => Missing.Value,
        };
    }
}
