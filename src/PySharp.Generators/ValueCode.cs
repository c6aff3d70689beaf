using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static PySharp.Generators.Names;

namespace PySharp.Generators;

/// <summary>Expressions that give a field's value: its default, or a <c>PyValue</c> converted to its type.</summary>
internal static class ValueCode
{
    /// <summary>The generic collections that a list converts to. A collection expression can build each.</summary>
    private static readonly string[] Collections =
    [
        "PySharp.PyList", "PySharp.PySet", "PySharp.PyFrozenSet", "PySharp.deque", "System.Collections.Immutable.ImmutableArray", "System.Collections.Immutable.ImmutableList",
        .. new[] { "List", "HashSet", "IEnumerable", "ICollection", "IList", "IReadOnlyCollection", "IReadOnlyList" }.Select(name => "System.Collections.Generic." + name),
    ];

    private static readonly string[] DictionaryClasses = ["PySharp.PyDict", "PySharp.OrderedDict", "System.Collections.Generic.Dictionary"];
    private static readonly string[] DictionaryInterfaces = ["System.Collections.Generic.IDictionary", "System.Collections.Generic.IReadOnlyDictionary"];

    public static string Default(IParameterSymbol parameter)
    {
        string type = parameter.Type.Code();
        return parameter.ExplicitDefaultValue is { } value ? $"({type})({Literal(value)})" : $"default({type})!";
    }

    /// <summary>A lambda from a <c>PyValue</c> to the type.</summary>
    public static string Converter(ITypeSymbol type, int depth = 0) => $"static v{depth} => {Convert(type, $"v{depth}", depth + 1)}";

    public static string Convert(ITypeSymbol type, string value, int depth = 0)
    {
        ITypeSymbol plain = type.NonNull();
        string converted = ConvertNonNull(plain, value, depth);
        if (type is ITypeParameterSymbol { IsValueType: false, IsReferenceType: false })
            return $"{value}.IsNone && default({plain.Code()}) is null ? default! : {converted}";
        return type.AllowsNull() ? $"{value}.IsNone ? default({type.Code()})! : {converted}" : converted;
    }

    private static string ConvertNonNull(ITypeSymbol type, string value, int depth)
    {
        string code = type.Code(), name = $"{type.ContainingNamespace?.ToDisplayString()}.{type.Name}";
        return type switch
        {
            _ when RecordOptions.Of(type) is not null => $"{code}._shape.Convert({value})",
            IArrayTypeSymbol { IsSZArray: true } array => Items(array.ElementType),
            INamedTypeSymbol { Arity: 1 } generic when Collections.Contains(name) => Items(generic.TypeArguments[0]),
            INamedTypeSymbol { Arity: 2 } generic when DictionaryClasses.Contains(name) || DictionaryInterfaces.Contains(name) => Pairs(generic.TypeArguments[0], generic.TypeArguments[1]),
            INamedTypeSymbol { IsTupleType: true, TupleElements.Length: > 1 } tuple => Parts(tuple),
            _ => $"{Rules}.To<{code}>({value})",
        };

        string Items(ITypeSymbol item) => $"{Rules}.ToItems<{code}, {item.Code()}>({value}, {Converter(item, depth)}, static items{depth} => [.. items{depth}])";

        string Pairs(ITypeSymbol key, ITypeSymbol item)
        {
            string arguments = $"{key.Code()}, {item.Code()}", concrete = type.TypeKind == TypeKind.Interface ? $"{Library}PyDict<{arguments}>" : code;
            return $"{Rules}.ToPairs<{code}, {arguments}>({value}, {Converter(key, depth)}, {Converter(item, depth)}, static pairs{depth} => new {concrete}(pairs{depth}))";
        }

        string Parts(INamedTypeSymbol tuple)
        {
            IEnumerable<string> parts = tuple.TupleElements.Select((element, i) => Convert(element.Type, $"parts{depth}[{i}]", depth + 1));
            return $"{Rules}.ToTuple<{code}>({value}, {tuple.TupleElements.Length}, static parts{depth} => ({string.Join(", ", parts)}))";
        }
    }

    private static string Literal(object value) => value switch
    {
        double number => Real(number, number.ToString("G17", CultureInfo.InvariantCulture) + "D"),
        float number => Real(number, number.ToString("G9", CultureInfo.InvariantCulture) + "F"),
        decimal number => number.ToString(CultureInfo.InvariantCulture) + "M",
        _ => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false)!,
    };

    private static string Real(double number, string digits) =>
        double.IsNaN(number) ? "double.NaN"
        : double.IsInfinity(number) ? $"double.{(number > 0 ? "Positive" : "Negative")}Infinity"
        : number == 0 && 1 / number < 0 ? "-0D"
        : digits;
}
