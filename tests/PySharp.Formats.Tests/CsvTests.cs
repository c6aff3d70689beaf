using System.Text;

namespace PySharp.Tests;

public class CsvTests
{
    [Fact]
    public void RowsComeFromAnyShapeOfData()
    {
        var file = new StringWriter();
        CsvWriter writer = csv.writer(file, lineterminator: "|", quoting: csv.QUOTE_NONNUMERIC);
        writer.writerow([1, 2.5]);
        writer.writerow(new[] { "a", null });
        writer.writerow(("b", 3, true));
        writer.writerow(["c", 1.50m]);
        writer.writerows(new List<(string, int)> { ("d", 4) });
        writer.writerows(Enumerable.Range(5, 1).Select(n => new[] { n }));
        writer.writerows([["e"], [6]]);
        Assert.Equal("1,2.5|\"a\",\"\"|\"b\",3,True|\"c\",1.50|\"d\",4|5|\"e\"|6|", file.ToString());
        Assert.Equal(4, writer.writerow(["😀"]));
    }

    [Fact]
    public void ARefusedRowWritesNothing()
    {
        var file = new StringWriter();
        Assert.Throws<csv.Error>(() => csv.writer(file, quoting: csv.QUOTE_NONE).writerow(["fine", "a,b"]));
        Assert.Equal("", file.ToString());
    }

    [Fact]
    public void AReaderTakesOnlyTheLinesItNeeds()
    {
        int taken = 0;
        CsvReader<string> reader = csv.reader(Enumerable.Range(0, int.MaxValue).Select(_ => ++taken switch { 1 => "\"a\n", 3 => "\"\n", _ => "b\n" }));
        Assert.Equal(["a\nb\n"], next(reader));
        Assert.Equal((3, 3L), (taken, reader.line_num));
    }

    [Fact]
    public void NullIsNoneButAnOmittedCharacterIsTheDialects()
    {
        Assert.Equal(["a,b"], next(csv.reader(["\"a,b\""])));
        Assert.Equal(["\"a", "b\""], next(csv.reader(["\"a,b\""], quotechar: null)));
        Assert.Equal(["a", "b"], next(csv.reader(["a\tb"], "excel-tab")));
        Assert.Equal([null, ""], next(csv.reader([";''"], new Dialect { delimiter = ";" }, quotechar: '\'', quoting: csv.QUOTE_NOTNULL)));
    }

    [Fact]
    public void FloatsNeedATypeThatHoldsThem()
    {
        Assert.Throws<TypeError>(() => csv.reader(["1"], quoting: csv.QUOTE_NONNUMERIC));
        Assert.Equal([1.0, 2.5], next(csv.reader<double>(["1,2.5"], quoting: csv.QUOTE_NONNUMERIC)));
    }

    [Fact]
    public void DictRowsAreIndependentAndFollowRenamedFields()
    {
        var reader = new DictReader(["a,b", "1,2", "3,4", "5,6"]);
        PyDict first = next(reader);
        first.delitem("a");
        first["c"] = 0;
        Assert.Equal("{'a': '3', 'b': '4'}", repr(next(reader)));
        reader.fieldnames[0] = "z";
        Assert.Equal("{'z': '5', 'b': '6'}", repr(next(reader)));
    }

    [Fact]
    public void DictWriterTakesDotNetDictionaries()
    {
        var file = new StringIO();
        var writer = new DictWriter(file, ["a", "b"], restval: "-", lineterminator: "\n");
        writer.writeheader();
        writer.writerows(new[] { new Dictionary<string, int> { ["b"] = 1 } });
        Assert.Equal("a,b\n-,1\n", file.getvalue());
    }

    [Fact]
    public void DialectsCanBeRegistered()
    {
        csv.register_dialect("pipes", delimiter: "|");
        csv.get_dialect("pipes").delimiter = ";";
        Assert.Contains("pipes", csv.list_dialects());
        Assert.Equal(["a", "b"], next(csv.reader(["a|b"], dialect: "pipes")));
        csv.unregister_dialect("pipes");
        Assert.Throws<csv.Error>(() => csv.get_dialect("pipes"));
    }

    [Fact]
    public void TheFieldLimitCanBeRaised()
    {
        string[] lines = [new string('x', 200_000)];
        Assert.Throws<csv.Error>(() => next(csv.reader(lines)));
        long old = csv.field_size_limit(sys.maxsize);
        try
        {
            Assert.Equal(lines, next(csv.reader(lines)));
        }
        finally
        {
            Assert.Equal(sys.maxsize, csv.field_size_limit(old));
        }
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    [InlineData("utf-32")]
    public void OwnEntryPointsDetectTheEncoding(string name)
    {
        MemoryStream Marked(string text) => new(Encoding.GetEncoding(name).GetBytes("\uFEFF" + text));
        Assert.Equal("[{'id': 'é\\r\\n'}]", repr(list(new DictReader(csv.OpenText(Marked("id\r\n\"é\r\n\"\r\n"))))));
        var config = new ConfigParser();
        config.Load(Marked("[s]\r\nk=é\r\n"));
        Assert.Equal("é", config["s"]["k"]);
    }
}
