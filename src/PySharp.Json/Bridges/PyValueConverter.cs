using System.Text.Json;
using System.Text.Json.Serialization;

namespace PySharp;

/// <summary>
/// Lets System.Text.Json read and write a <see cref="PyValue"/>, as a property or as an ASP.NET Core body.
/// The layout and escaping are the serializer's. NaN needs <see cref="JsonNumberHandling.AllowNamedFloatingPointLiterals"/>.
/// </summary>
public sealed class PyValueConverter : JsonConverter<PyValue>
{
    /// <inheritdoc/>
    public override bool HandleNull => true;

    /// <inheritdoc/>
    public override PyValue Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using JsonDocument document = JsonDocument.ParseValue(ref reader);
        try
        {
            return document.RootElement.ToPyValue();
        }
        catch (PyException error)
        {
            // A web server answers this type, and no other, with "bad request".
            throw new JsonException(error.Message, error);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, PyValue value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(options);
        if (PythonContracts.Owns(options))
        {
            writer.WriteRawValue(json.dumps(value), skipInputValidation: true);
            return;
        }

        bool named = options.NumberHandling.HasFlag(JsonNumberHandling.AllowNamedFloatingPointLiterals);
        JsonBridge.WriteTo(writer, new JSONEncoder(allow_nan: named) { QuotesConstants = true }.Dumps(value));
    }

    /// <inheritdoc/>
    public override PyValue ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => reader.GetString();

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, PyValue value, JsonSerializerOptions options)
    {
        ArgumentNullException.ThrowIfNull(writer);
        ArgumentNullException.ThrowIfNull(options);
        using var keys = new JsonWriter(new JSONEncoder());
        writer.WritePropertyName(keys.KeyText(value)!);
    }
}
