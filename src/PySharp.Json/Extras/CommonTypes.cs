using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Reflection;

namespace PySharp;

/// <summary>What <see cref="json.common_default"/> writes for each type.</summary>
internal static class CommonTypes
{
    public static object? StandInFor(object? o) => o switch
    {
        Enum or Guid => o.ToString(),
        decimal number => new ExactNumber(number),
        DateOnly day => day.ToString("O", CultureInfo.InvariantCulture),
        TimeOnly time => Clock(time),
        DateTimeOffset moment => Moment(moment.DateTime) + moment.ToString("zzz", CultureInfo.InvariantCulture),
        DateTime { Kind: DateTimeKind.Unspecified } naive => Moment(naive),
        DateTime aware => Moment(aware) + aware.ToString("zzz", CultureInfo.InvariantCulture),
        _ => ForPythonType(PyValue.From(o)),
    };

    private static object? ForPythonType(PyValue value)
    {
        if (value.Kind is PyKind.Set or PyKind.FrozenSet)
            return new PyList(value);

        // Other packages' types are known by name. The str of a date or a time is its ISO form, but for one space.
        if (value.TypeName is "datetime.datetime" or "datetime.date" or "datetime.time")
            return value.ToString().Replace(' ', 'T');
        if (value.Reference is PyObject native && (native.TypeName.StartsWith("numpy.", StringComparison.Ordinal) || native.TypeName == "memoryview"))
            return native.AsNumber() ?? new PyList(value);
        return value.Kind == PyKind.Object && ToListOf(value.Reference!) is { } method
            ? method.Invoke(value.Reference, BindingFlags.DoNotWrapExceptions, null, null, CultureInfo.InvariantCulture)
            : throw JSONEncoder.NotSerializable(value.ToObject());
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "A trimmed method is not found, which gives the usual TypeError.")]
    private static MethodInfo? ToListOf(object o) =>
        o.GetType().GetMethod("tolist", 0, BindingFlags.Public | BindingFlags.Instance, Type.EmptyTypes);

    private static string Moment(DateTime moment) => $"{StandInFor(DateOnly.FromDateTime(moment))}T{Clock(TimeOnly.FromDateTime(moment))}";

    // Python's isoformat has microseconds, or no fraction at all.
    private static string Clock(TimeOnly time) =>
        time.ToString(time is { Millisecond: 0, Microsecond: 0 } ? "HH:mm:ss" : "HH:mm:ss.ffffff", CultureInfo.InvariantCulture);
}
