using Microsoft.CodeAnalysis;
using static PySharp.Generators.Names;

namespace PySharp.Generators;

// Equality, hashing and order. Two instances of one type compare field by field, unboxed; any other pair goes through PyValue.
internal sealed partial class RecordWriter
{
    private static readonly Operator[] EqualityOperators = [new("==", "op_Equality"), new("!=", "op_Inequality")];

    private static readonly Operator[] OrderOperators =
    [
        new("<", "op_LessThan", "Less"), new("<=", "op_LessThanOrEqual", "LessOrEqual"),
        new(">", "op_GreaterThan", "Greater"), new(">=", "op_GreaterThanOrEqual", "GreaterOrEqual"),
    ];

    private static string Boxed(string operand) => $"{Value}.From<object?>({operand})";

    private void WriteEquality()
    {
        if (!record.Declares("Equals", Self))
        {
            string rule = Options.IsTuple ? "Equal" : "StrictlyEqual";
            string same = string.Join("\n    && ", Fields.Select(field => $"{Rules}.{rule}(this.{field.Id}, other.{field.Id})").DefaultIfEmpty("true"));
            string otherType = Options.IsTuple ? $"{Boxed("this")} == {Boxed("other")}" : "false";
            string test = record.IsStruct ? same : $"(object)this == other || (other is not null && (this.GetType() != other.GetType() ? {otherType} :\n    {same}))";
            _code.Member("Python's <c>==</c>.", $"public {(record.IsOpen ? "virtual " : "")}bool Equals({record.Operand} other) =>\n    {test};");
        }

        if (!record.Declares("GetHashCode"))
        {
            string hash = Options.IsHashable ? Fields.Aggregate("0", (earlier, field) => $"{Rules}.Hash({earlier}, this.{field.Id})") : "throw _shape.Unhashable()";
            _code.Member(Options.IsHashable ? "A hash of the fields." : "Raises a TypeError, since the fields can change.", $"public override int GetHashCode() => {hash};");
        }
    }

    private void WriteOperators()
    {
        if (Options.IsOrdered)
            WriteOrder();

        // Without these, the implicit conversion would drop the extra fields before comparing.
        foreach (INamedTypeSymbol extended in record.ExtendedStructs)
        {
            WriteMixedOperators(Self, extended.Code());
            WriteMixedOperators(extended.Code(), Self);
        }

        if (!Options.IsTuple || record.Inherits)
            return;
        WriteMixedOperators(record.Operand, AnyTuple + "?");
        if (Fields.Count > 1)
            WriteMixedOperators($"({List(Fields.Select(field => field.Type.Code()))})", record.Operand);
        _code.Member("Python's <c>+</c>, which joins tuples.", $"public static {Library}PyTuple operator +({record.Operand} left, {AnyTuple}? right) => ({Library}PyTuple)({Boxed("left")} + {Boxed("right")});");
    }

    private void WriteOrder()
    {
        if (!record.Declares("CompareTo", Self))
            _code.Member("Orders as Python does.", $"public int CompareTo({record.Operand} other) => {(record.IsStruct ? "" : "other is null ? 1 : ")}this < other ? -1 : other < this ? 1 : 0;");
        if (record.IsStruct)
        {
            string[] statements =
            [
                .. Fields.Select(field => $"if (!{Rules}.Equal(left.{field.Id}, right.{field.Id})) return {Rules}.Holds(left.{field.Id}, right.{field.Id}, relation);"),
                $"return {Rules}.Holds(0, 0, relation);",
            ];
            _code.Member(null, $"private static bool _holds({Self} left, {Self} right, {Library}RecordRelation relation){CodeWriter.Block(statements)}");
        }

        // A derived tuple uses its base's operators: its own would make a mixed comparison ambiguous.
        foreach (Operator op in Options.IsTuple && record.Inherits ? [] : OrderOperators)
            WriteOperator(op, record.Operand, record.Operand, record.IsStruct ? $"_holds(left, right, {Library}RecordRelation.{op.Relation})" : null);
    }

    private void WriteMixedOperators(string left, string right)
    {
        foreach (Operator op in EqualityOperators.Concat(OrderOperators))
            WriteOperator(op, left, right, null);
    }

    private void WriteOperator(Operator op, string left, string right, string? body)
    {
        if (!record.Declares(op.MethodName, left, right))
        {
            _code.Member(
                $"Python's <c>{op.Symbol.Replace("<", "&lt;")}</c>.",
                $"public static bool operator {op.Symbol}({left} left, {right} right) => {body ?? $"{Boxed("left")} {op.Symbol} {Boxed("right")}"};");
        }
    }

    private sealed record Operator(string Symbol, string MethodName, string? Relation = null);
}
