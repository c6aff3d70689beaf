using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace PySharp;

/// <summary>The values of scalars with the standard tags. As in PyYAML, a number or a date that does not exist raises <see cref="ValueError"/>.</summary>
internal static class ScalarValues
{
    public static PyValue Read(string tag, string text, out string? problem)
    {
        problem = null;
        PyValue? value = tag switch
        {
            Tags.Str => text,
            Tags.Null => PyValue.None,
            Tags.Bool => ReadBool(text),
            Tags.Int => ReadInt(text),
            Tags.Float => ReadFloat(text),
            Tags.Timestamp => ReadTimestamp(text),
            _ => ReadBinary(text, out problem),
        };
        if (value is null)
            problem ??= $"expected a value for the tag {Repr.Of(tag)}, but found {Repr.Of(text)}";
        return value.GetValueOrDefault();
    }

    private static PyValue? ReadBool(string text) => text.ToLowerInvariant() switch
    {
        "true" or "yes" or "on" => true,
        "false" or "no" or "off" => false,
        _ => default(PyValue?),
    };

    private static (bool Negative, string Digits) SplitSign(string number)
    {
        number = number.Replace("_", "", StringComparison.Ordinal);
        return (number.StartsWith('-'), number is ['-' or '+', .. var rest] ? rest : number);
    }

    private static PyValue? ReadInt(string text)
    {
        (bool negative, string digits) = SplitSign(text);
        if (digits.Length == 0)
            return default;
        PyValue size = digits switch
        {
            ['0', 'b', .. var rest] => Builtins.@int(rest, 2),
            ['0', 'x', .. var rest] => Builtins.@int(rest, 16),
            ['0', _, ..] => Builtins.@int(digits, 8),
            _ when long.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out long small) => small,
            _ => Base60([.. digits.Split(':').Select(part => Builtins.@int(part))]),
        };
        return negative ? -size : size;
    }

    // By halves, so that a long run of places does not take quadratic time.
    private static PyValue Base60(ReadOnlySpan<PyValue> places)
    {
        int low = places.Length / 2;
        return low == 0 ? places[0] : (Base60(places[..^low]) * Builtins.pow(60L, low)) + Base60(places[^low..]);
    }

    private static PyValue? ReadFloat(string text)
    {
        (bool negative, string digits) = SplitSign(text.ToLowerInvariant());
        if (digits.Length == 0 && !text.AsSpan().ContainsAny('-', '+'))
            return default;
        if (digits == ".nan")
            return math.nan;
        double size = digits == ".inf" ? math.inf : digits.Contains(':') ? Base60([.. digits.Split(':').Select(part => Builtins.@float(part))]) : Builtins.@float(digits);
        return negative ? -size : size;
    }

    private static double Base60(double[] places)
    {
        (double sum, PyValue unit) = (0, 1);
        for (int at = places.Length - 1; at >= 0; at--, unit *= 60)
            sum += places[at] * (double)unit;
        return sum;
    }

    private static PyValue? ReadTimestamp(string text)
    {
        Match match = Tags.TimestampPattern.Match(text);
        if (!match.Success)
            return default;
        int Field(string name) => match.Groups[name].Success ? int.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;

        if (!match.Groups["hour"].Success)
            return new date(Field("year"), Field("month"), Field("day"));
        int sign = match.Groups["zone"].ValueSpan.StartsWith('-') ? -1 : 1;
        timezone? zone = match.Groups["zone"].Success ? new(new timedelta(hours: Field("zoneHour"), minutes: sign * Field("zoneMinute"))) : null;
        int microsecond = int.Parse(match.Groups["fraction"].Value.PadRight(6, '0').AsSpan(0, 6), CultureInfo.InvariantCulture);
        return new datetime(Field("year"), Field("month"), Field("day"), Field("hour"), Field("minute"), Field("second"), microsecond, zone);
    }

    /// <summary>Python's base64 skips foreign characters and misplaced padding, where .NET's would refuse both.</summary>
    private static PyValue? ReadBinary(string text, out string? problem)
    {
        try
        {
            text.encode("ascii");
        }
        catch (UnicodeEncodeError error)
        {
            problem = $"failed to convert base64 data into ascii: {error.Message}";
            return default;
        }

        var digits = new StringBuilder(text.Length);
        int padding = 0;
        foreach (char character in text)
        {
            if (char.IsAsciiLetterOrDigit(character) || character is '+' or '/')
                (_, padding) = (digits.Append(character), 0);
            else if (character == '=' && digits.Length % 4 >= 2 && (digits.Length + padding) % 4 != 0)
                padding++;
        }

        problem = (digits.Length + padding) % 4 == 0 ? null : "failed to decode base64 data: " + (digits.Length % 4 == 1
            ? $"Invalid base64-encoded string: number of data characters ({digits.Length}) cannot be 1 more than a multiple of 4"
            : "Incorrect padding");
        return problem is null ? PyBytes.Own(Convert.FromBase64String(digits.Append('=', padding).ToString())) : default(PyValue?);
    }
}
