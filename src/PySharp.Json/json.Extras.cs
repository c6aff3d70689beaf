using System.Globalization;

namespace PySharp;

// Helpers that Python does not have.
public static partial class json
{
    /// <summary>
    /// A ready <c>default</c>. It writes an enum's name, a date or a time as Python's <c>isoformat()</c> does, a decimal
    /// as a number with all its digits, a <see cref="Guid"/>'s text, a set's items, and the result of any <c>tolist()</c>.
    /// </summary>
    /// <exception cref="TypeError">The object is none of these.</exception>
    public static object? common_default(object o) => CommonTypes.StandInFor(o);

    /// <summary>A ready <c>parse_float</c> that gives a <see cref="decimal"/>, which rounds past 28 digits.</summary>
    /// <exception cref="OverflowError">The number is too large for one.</exception>
    public static object parse_decimal(string s) =>
        decimal.TryParse(s, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number
        : s is not null && WholeDocument.IsNumber(s) ? throw new OverflowError($"{s} is too large for a decimal")
        : throw new ValueError($"could not convert string to decimal: {Repr.Of(s)}");

    /// <summary>
    /// The places where two documents differ, which are none if they are equal. The order of keys never counts, and with
    /// <paramref name="ignore_order"/> nor does that of lists. 1 equals 1.0 but not true, and NaN equals itself.
    /// </summary>
    public static PyList<JsonDifference> diff(PyValue a, PyValue b, KeywordOnly _ = default, bool ignore_order = false) =>
        new Differ(ignore_order).Run(a, b);
}
