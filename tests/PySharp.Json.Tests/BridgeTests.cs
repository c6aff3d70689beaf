using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace PySharp.Json.Tests;

public partial class BridgeTests
{
    private const string Text = """{"big": 123456789012345678901234567890, "floats": [1.0, -0.0, 1e+22], "text": "\u00e9<", "none": null}""";

    [Fact]
    public void NodesAndElementsLoseNothing()
    {
        PyValue value = json.loads(Text);
        Assert.Equal(Text, json.dumps(value.ToJsonNode().ToPyValue()));
        Assert.Equal(Text, json.dumps(((PyDict)value).ToJsonElement().ToPyValue()));
        Assert.Equal("é<", (string)value.ToJsonNode()["text"]);
        Assert.Null(PyValue.None.ToJsonNode());
        Assert.Throws<ValueError>(() => json.loads("NaN").ToJsonNode());
        Assert.Throws<ValueError>(() => default(JsonElement).ToPyValue());
    }

    [Fact]
    public void BuiltNodesAndLenientDocumentsConvert()
    {
        var node = new JsonObject { ["a"] = new JsonArray(1.0, 1, double.NaN, 2.50m, 'c', null), ["id"] = Guid.Empty };
        Assert.Equal("""{"a": [1.0, 1, NaN, 2.5, "c", null], "id": "00000000-0000-0000-0000-000000000000"}""", json.dumps(node));
        var lenient = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        Assert.Equal("[[1.0]]", json.dumps(new[] { JsonElement.Parse("[1.0, /* one */]", lenient) }));
    }

    [Fact]
    public void TheConverterServesPropertiesAndBodies()
    {
        var options = new JsonSerializerOptions(JsonSerializerDefaults.Web) { Converters = { new PyValueConverter() } };
        Assert.Equal(Text, json.dumps(JsonSerializer.Deserialize<PyValue>(Text, options)));
        Assert.Equal(Text, json.dumps(JsonSerializer.Deserialize<PyDict>(Text, options)));
        Assert.Equal("""{"1":["\u003C",1.0]}""", JsonSerializer.Serialize(new PyDict { [1] = ["<", 1.0] }, options));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<PyValue>(new string('1', 5000), options));
        Assert.Throws<ValueError>(() => JsonSerializer.Serialize<PyValue>(double.NaN, options));

        Envelope envelope = JsonSerializer.Deserialize("""{"body": [2.0, null]}""", Contracts.Default.Envelope);
        Assert.Equal("""{"body":[2.0,null]}""", JsonSerializer.Serialize(envelope, Contracts.Default.Envelope));
        Assert.True(JsonSerializer.Deserialize("""{"body": null}""", Contracts.Default.Envelope).Body.IsNone);
    }

    [Fact]
    public void ARecordIsDumpedWithPythonsBytes()
    {
        const string Expected = """{"sensor_name": "Zo\u00eb", "count": 3, "values": [1.0, -0.0, 1e+16, 1e-05, NaN], "limit": 2.0, "by_level": {"1.0": 0.5}, "quoted": "4"}""";
        var reading = new Reading("Zoë", 3, [1, -0.0, 1e16, 0.00001, double.NaN], 2, new() { [1] = 0.5f }, 4);
        Assert.Equal(Expected, json.dumps(JsonBridge.ToPyValue(reading, Contracts.Default.Reading)));
        Assert.Equal(Expected, json.dumps(JsonBridge.ToPyValue(json.loads(Expected).Deserialize(Contracts.Default.Reading), Contracts.Default.Reading)));
        Assert.Equal("""{"body": [NaN]}""", json.dumps(JsonBridge.ToPyValue(new Envelope([double.NaN]), Contracts.Default.Envelope)));
        Assert.Throws<JsonException>(() => new PyDict { ["count"] = "three" }.Deserialize(Contracts.Default.Reading));
    }

    internal sealed record Reading(
        string SensorName, int Count, double[] Values, double? Limit, Dictionary<double, float> ByLevel,
        [property: JsonNumberHandling(JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString)] double Quoted);

    internal sealed record Envelope([property: JsonConverter(typeof(PyValueConverter))] PyValue Body);

    [JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
    [JsonSerializable(typeof(Reading))]
    [JsonSerializable(typeof(Envelope))]
    internal sealed partial class Contracts : JsonSerializerContext;
}
