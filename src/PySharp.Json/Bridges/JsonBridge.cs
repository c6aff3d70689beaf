using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace PySharp;

/// <summary>
/// Converts between <see cref="PyValue"/> and System.Text.Json's documents and contracts. Each conversion copies, and keeps
/// ints of any size and the difference between 1 and 1.0.
/// </summary>
public static class JsonBridge
{
    // Our own limit on nesting has applied by the time that System.Text.Json sees the text.
    private static readonly JsonDocumentOptions AnyDepth = new() { MaxDepth = int.MaxValue };

    /// <summary>The element's value.</summary>
    /// <exception cref="ValueError">The element is undefined.</exception>
    public static PyValue ToPyValue(this JsonElement element)
    {
        if (element.ValueKind == JsonValueKind.Undefined)
            throw new ValueError("the JsonElement is undefined");
        try
        {
            return json.loads(JsonMarshal.GetRawUtf8Value(element));
        }
        catch (JSONDecodeError)
        {
            // The document was allowed comments or trailing commas, which writing it again drops.
            return Rewrite(element.WriteTo);
        }
    }

    /// <summary>The node's value. A null is None.</summary>
    public static PyValue ToPyValue(this JsonNode? node)
    {
        if (node is null or JsonValue)
            return node is JsonValue leaf ? LeafValue(leaf) : default(PyValue);

        using Recursion.Scope scope = Recursion.Enter();
        if (node is JsonArray items)
            return new PyList(items.Select(ToPyValue));
        PyDict dict = [];
        foreach ((string key, JsonNode? value) in node.AsObject())
            dict[key] = value.ToPyValue();
        return dict;
    }

    /// <summary>An object of your own type as the dicts and lists that its contract describes. A double stays a float.</summary>
    public static PyValue ToPyValue<T>(T obj, JsonTypeInfo<T> typeInfo) =>
        json.loads(JsonSerializer.SerializeToUtf8Bytes(obj, PythonContracts.For(RequireContract(typeInfo))));

    /// <summary>Binds the value to your own type.</summary>
    /// <exception cref="JsonException">The value does not fit the type.</exception>
    public static T? Deserialize<T>(this PyValue value, JsonTypeInfo<T> typeInfo)
    {
        RequireContract(typeInfo);

        // The caller's own contract is used whenever it can be, which is unless a NaN or an infinity had to be quoted.
        string text = new JSONEncoder { QuotesConstants = true }.Dumps(value);
        bool mayHaveConstants = text.Contains("NaN\"", StringComparison.Ordinal) || text.Contains("Infinity\"", StringComparison.Ordinal);
        return JsonSerializer.Deserialize(text, mayHaveConstants && text != json.dumps(value) ? PythonContracts.For(typeInfo) : typeInfo);
    }

    /// <inheritdoc cref="Deserialize{T}(PyValue, JsonTypeInfo{T})"/>
    public static T? Deserialize<T>(this PyObject value, JsonTypeInfo<T> typeInfo) => Deserialize((PyValue)value, typeInfo);

    /// <summary>The value as a node. None is null.</summary>
    /// <exception cref="ValueError">It holds NaN or an infinity, which System.Text.Json's documents cannot.</exception>
    public static JsonNode? ToJsonNode(this PyValue value) => JsonNode.Parse(json.dumps(value, allow_nan: false), documentOptions: AnyDepth);

    /// <inheritdoc cref="ToJsonNode(PyValue)"/>
    public static JsonNode? ToJsonNode(this PyObject value) => ToJsonNode((PyValue)value);

    /// <summary>The value as an element, which needs no disposing.</summary>
    /// <exception cref="ValueError">It holds NaN or an infinity, which System.Text.Json's documents cannot.</exception>
    public static JsonElement ToJsonElement(this PyValue value) => JsonElement.Parse(json.dumps(value, allow_nan: false), AnyDepth);

    /// <inheritdoc cref="ToJsonElement(PyValue)"/>
    public static JsonElement ToJsonElement(this PyObject value) => ToJsonElement((PyValue)value);

    /// <summary>A node's or an element's value. Any other object is left as it is.</summary>
    internal static PyValue Unwrap(PyValue value) => value.Reference switch
    {
        JsonNode node => node.ToPyValue(),
        JsonElement element => element.ToPyValue(),
        JsonDocument document => document.RootElement.ToPyValue(),
        _ => value,
    };

    internal static void WriteTo(Utf8JsonWriter writer, string text)
    {
        using JsonDocument document = JsonDocument.Parse(text, AnyDepth);
        document.WriteTo(writer);
    }

    // System.Text.Json writes the double 1.0 as 1, so floats are taken out as they are.
    private static PyValue LeafValue(JsonValue leaf) => leaf.TryGetValue(out JsonElement element) ? element.ToPyValue() : leaf.GetValue<object>() switch
    {
        var held and (string or bool or double or float or Half or int or long) => PyValue.From(held),
        _ => Rewrite(writer => leaf.WriteTo(writer)),
    };

    private static PyValue Rewrite(Action<Utf8JsonWriter> write)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(bytes, new JsonWriterOptions { MaxDepth = int.MaxValue }))
            write(writer);
        return json.loads(bytes.WrittenSpan);
    }

    private static JsonTypeInfo<T> RequireContract<T>(JsonTypeInfo<T>? typeInfo) => typeInfo ?? throw new TypeError("typeInfo must be a JsonTypeInfo, not None");
}
