using System.Globalization;
using System.Numerics;
using System.Text;

namespace PySharp.Conformance;

/// <summary>An ndarray as a case writes it.</summary>
internal sealed record ArrayLiteral(string DType, PyValue Shape, PyValue Values);

/// <summary>
/// Reads the cases' tagged JSON. It trusts its input, and is separate from PySharp.Json so that a fault there
/// cannot change the question as well as the answer.
/// </summary>
internal sealed class CaseJson(string text)
{
    private int _at;

    public static PyValue Read(string line) => new CaseJson(line).Value();

    public static string Quote(string answer) =>
        $"\"{string.Concat(answer.Select(c => c is < ' ' or > '~' or '"' or '\\' ? $"\\u{(int)c:x4}" : c.ToString()))}\"";

    private static PyValue Untag(PyDict pairs) => pairs.Count != 1 ? pairs : ((string)pairs.First().Key, pairs.First().Value) switch
    {
        ("$tuple", var items) => tuple(items),
        ("$set", var items) => set(items),
        ("$frozenset", var items) => frozenset(items),
        ("$dict", var items) => dict(items),
        ("$bytes", var latin1) => bytes(Encoding.Latin1.GetBytes((string)latin1)),
        ("$bytearray", var latin1) => bytearray(Encoding.Latin1.GetBytes((string)latin1)),
        ("$slice", var parts) => slice(parts[0], parts[1], parts[2]),
        ("$range", var parts) => range((BigInteger)parts[0], (BigInteger)parts[1], (BigInteger)parts[2]),
        ("$ellipsis", _) => Ellipsis,
        ("$array", var parts) => PyValue.From(new ArrayLiteral((string)parts[0], parts[1], parts[2])),
        ("$fn", var name) => PyValue.From(new NamedFunction((string)name)),
        _ => (PyValue)pairs,
    };

    private char Peek()
    {
        while (text[_at] is ' ' or ',' or ':')
            _at++;
        return text[_at];
    }

    private PyValue Value()
    {
        switch (Peek())
        {
            case '"':
                return Text();
            case '[':
                PyList items = [];
                for (_at++; Peek() != ']';)
                    items.append(Value());
                _at++;
                return items;
            case '{':
                PyDict pairs = [];
                for (_at++; Peek() != '}';)
                    pairs[Value()] = Value();
                _at++;
                return Untag(pairs);
            default:
                return Word();
        }
    }

    private PyValue Word()
    {
        string word = text[_at..text.IndexOfAny([',', ']', '}'], _at)];
        _at += word.Length;
        return word switch
        {
            "null" => None,
            "NaN" => math.nan,
            "true" => true,
            "false" => false,
            _ when word.AsSpan().ContainsAny(".eEI") => double.Parse(word, CultureInfo.InvariantCulture),
            _ => BigInteger.Parse(word, CultureInfo.InvariantCulture),
        };
    }

    private string Text()
    {
        var result = new StringBuilder();
        for (_at++; text[_at] != '"'; _at++)
        {
            if (text[_at] != '\\')
            {
                result.Append(text[_at]);
            }
            else if (text[++_at] == 'u')
            {
                result.Append((char)Convert.ToInt32(text.Substring(_at + 1, 4), 16));
                _at += 4;
            }
            else
            {
                result.Append(text[_at] switch { 'n' => '\n', 'r' => '\r', 't' => '\t', 'b' => '\b', 'f' => '\f', var same => same });
            }
        }

        _at++;
        return result.ToString();
    }
}
