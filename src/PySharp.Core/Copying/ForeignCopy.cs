using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>
/// Copies .NET's arrays, tuples and collections. Their type arguments are unknown here, so this takes reflection.
/// Every member is first named on a generic definition, which is the form that trimming and Native AOT can follow.
/// </summary>
internal static class ForeignCopy
{
    private static readonly Dictionary<Type, Recipe> Collections = new Recipe[]
    {
        new(typeof(List<>).GetConstructor([])!, typeof(List<>).GetMethod("Add")!),
        new(typeof(Queue<>).GetConstructor([])!, typeof(Queue<>).GetMethod("Enqueue")!),
        WithComparer(typeof(HashSet<>), typeof(HashSet<>).GetMethod("Add"), typeof(HashSet<>).GetProperty("Comparer")!),
        WithComparer(typeof(SortedSet<>), typeof(SortedSet<>).GetMethod("Add"), typeof(SortedSet<>).GetProperty("Comparer")!),
        WithComparer(typeof(Dictionary<,>), null, typeof(Dictionary<,>).GetProperty("Comparer")!),
        WithComparer(typeof(SortedDictionary<,>), null, typeof(SortedDictionary<,>).GetProperty("Comparer")!),
        WithComparer(typeof(OrderedDictionary<,>), null, typeof(OrderedDictionary<,>).GetProperty("Comparer")!),
    }.ToDictionary(recipe => recipe.Constructor.DeclaringType!);

    private static readonly Dictionary<Type, FieldInfo[]> Tuples = new FieldInfo[][]
    {
        typeof(ValueTuple<>).GetFields(), typeof(ValueTuple<,>).GetFields(), typeof(ValueTuple<,,>).GetFields(), typeof(ValueTuple<,,,>).GetFields(),
        typeof(ValueTuple<,,,,>).GetFields(), typeof(ValueTuple<,,,,,>).GetFields(), typeof(ValueTuple<,,,,,,>).GetFields(), typeof(ValueTuple<,,,,,,,>).GetFields(),
        typeof(KeyValuePair<,>).GetFields(BindingFlags.Instance | BindingFlags.NonPublic),
    }.ToDictionary(fields => fields[0].DeclaringType!);

    public static object Of(object original, CopyMemo? memo)
    {
        Type type = original.GetType(), definition = type.IsGenericType ? type.GetGenericTypeDefinition() : type;
        if (original is Array array)
            return OfArray(array, memo);
        if (original is ValueType)
            return memo is not null && Tuples.TryGetValue(definition, out FieldInfo[]? fields) ? OfTuple(original, fields, memo) : original;
        if (Collections.TryGetValue(definition, out Recipe? recipe))
            return OfCollection((IEnumerable)original, recipe, memo);

        // A bare object is a sentinel, which has nothing to copy.
        return type == typeof(object) ? new object() : throw new TypeError($"cannot copy '{Foreign.NameOf(type)}' object: it does not implement IPyCopyable");
    }

    private static Recipe WithComparer([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicConstructors)] Type definition, MethodInfo? add, PropertyInfo comparer) =>
        new(definition.GetConstructor([comparer.PropertyType])!, add, comparer);

    private static Array OfArray(Array original, CopyMemo? memo)
    {
        var twin = (Array)original.Clone();
        if (memo is null || original.GetType().GetElementType()!.IsPrimitive)
            return twin;

        memo.setdefault(original, twin);
        int[] at = [.. Enumerable.Range(0, twin.Rank).Select(twin.GetLowerBound)];
        foreach (object? item in original)
        {
            twin.SetValue(copy.deepcopy(item, memo), at);
            for (int axis = at.Length - 1; ++at[axis] > twin.GetUpperBound(axis) && axis > 0; axis--)
                at[axis] = twin.GetLowerBound(axis);
        }

        return twin;
    }

    private static object OfTuple(object original, FieldInfo[] fields, CopyMemo memo)
    {
        object twin = RuntimeHelpers.GetObjectValue(original);
        foreach (FieldInfo field in fields.Select(field => On(original, field)))
            field.SetValue(twin, copy.deepcopy(field.GetValue(original), memo));
        return twin;
    }

    private static object OfCollection(IEnumerable original, Recipe recipe, CopyMemo? memo)
    {
        object twin = On(original, recipe.Constructor).Invoke(recipe.Comparer is null ? [] : [On(original, recipe.Comparer).GetValue(original)]);
        memo?.setdefault<object>(original, twin);
        if (recipe.Add is null)
        {
            foreach (DictionaryEntry entry in (IDictionary)original)
                ((IDictionary)twin)[Part(entry.Key)!] = Part(entry.Value);
            return twin;
        }

        MethodInfo add = On(original, recipe.Add);
        foreach (object? item in original)
            add.Invoke(twin, BindingFlags.DoNotWrapExceptions, null, [Part(item)], null);
        return twin;

        object? Part(object? item) => memo is null ? item : copy.deepcopy(item, memo);
    }

    private static TMember On<TMember>(object instance, TMember member) where TMember : MemberInfo =>
        (TMember)instance.GetType().GetMemberWithSameMetadataDefinitionAs(member);

    /// <summary>How to make an empty collection and fill it. A dictionary needs no <paramref name="Add"/>.</summary>
    private sealed record Recipe(ConstructorInfo Constructor, MethodInfo? Add, PropertyInfo? Comparer = null);
}
