using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace PySharp;

/// <summary>
/// A user's contracts with Python's floats. System.Text.Json writes 1.0 as 1, which would come back as an int, and
/// refuses NaN. The text that these write is read only by our own parser.
/// </summary>
internal static class PythonContracts
{
    private static readonly ConditionalWeakTable<JsonSerializerOptions, JsonSerializerOptions> Derived = [];

    public static JsonTypeInfo<T> For<T>(JsonTypeInfo<T> typeInfo) => (JsonTypeInfo<T>)Derived.GetValue(typeInfo.Options, Derive).GetTypeInfo(typeof(T));

    public static bool Owns(JsonSerializerOptions options) => options.Converters is [.., FloatConverter<double>];

    private static JsonSerializerOptions Derive(JsonSerializerOptions given)
    {
        // The first converter for a type wins, so the user's own still do.
        var options = new JsonSerializerOptions(given)
        {
            Converters = { new PyValueConverter(), new FloatConverter<Half>(), new FloatConverter<float>(), new FloatConverter<double>() },
            TypeInfoResolver = given.TypeInfoResolver?.WithAddedModifier(KeepNumberHandling),
        };
        options.MakeReadOnly();
        return options;
    }

    // A custom converter is not told of an attribute that asks for a number in quotes.
    private static void KeepNumberHandling(JsonTypeInfo type)
    {
        foreach (JsonPropertyInfo property in type.Properties)
        {
            if ((property.NumberHandling ?? type.NumberHandling)?.HasFlag(JsonNumberHandling.WriteAsString) == true && property.PropertyType == typeof(double))
                property.CustomConverter ??= JsonMetadataServices.DoubleConverter;
        }
    }

    private sealed class FloatConverter<T> : JsonConverter<T> where T : IFloatingPointIeee754<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            reader.TokenType == JsonTokenType.String ? ReadAsPropertyName(ref reader, typeToConvert, options) : T.CreateTruncating(reader.GetDouble());

        public override T ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            T.TryParse(reader.GetString(), NumberStyles.Float, CultureInfo.InvariantCulture, out T? number) ? number : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            if (options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString))
                writer.WriteStringValue(Text(value));
            else
                writer.WriteRawValue(Text(value), skipInputValidation: true);
        }

        public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WritePropertyName(Text(value));

        private static string Text(T value) => json.dumps(double.CreateTruncating(value));
    }
}
