namespace PySharp.Tests;

public class ConfigParserTests
{
    [Fact]
    public void AFallbackDecidesTheResultsType()
    {
        ConfigParser config = Parse("[s]\nn = 7\nflag = on");
        long present = config.getint("s", "n"), replaced = config.getint("s", "x", fallback: 3), viaSection = config["s"].getint("x", 4);
        Assert.Equal((7, 3, 4), (present, replaced, viaSection));
        Assert.Null(config.getfloat("none", "x", fallback: null));
        Assert.Null(config.get("s", "x", fallback: null));
        Assert.True(config["s"].getboolean("flag"));
        Assert.Equal("x", Assert.Throws<NoOptionError>(() => config.get("s", "X")).option);
    }

    [Fact]
    public void SectionsCanBeAssignedAndCopied()
    {
        var config = new ConfigParser { optionxform = name => name };
        config["a"] = new() { ["Key"] = "1" };
        config["b"] = new PyDict { ["n"] = 2.5 };
        config["c"] = new Dictionary<string, string> { ["x"] = "y" };
        config["d"] = config["a"];
        config["a"] = config["a"];
        config["d"]["Key"] = "2";
        config["e"] = [];
        var file = new StringWriter();
        config.write(file, space_around_delimiters: false);
        Assert.Equal("[a]\nKey=1\n\n[b]\nn=2.5\n\n[c]\nx=y\n\n[d]\nKey=2\n\n[e]\n\n", file.ToString());
        Assert.Equal("{'Key': '1'}", repr(dict(config["a"])));
        Assert.Equal(6, len(config));
    }

    [Fact]
    public void InterpolationCanBeTurnedOffOrReplaced()
    {
        Assert.Throws<InterpolationSyntaxError>(() => Parse("[s]\nk = 5%")["s"]["k"]);
        Assert.Equal("5%", Parse("[s]\nk = 5%", new(interpolation: null))["s"]["k"]);
        Assert.Equal("s.k=5", Parse("[s]\nk = 5", new(interpolation: new Labelling()))["s"]["k"]);
    }

    [Fact]
    public void ReadSkipsMissingFilesButLoadDoesNot()
    {
        string path = Path.GetTempFileName(), missing = path + ".missing";
        try
        {
            File.WriteAllText(path, "\uFEFF[s]\n");
            var config = new ConfigParser();
            Assert.Equal(path, Assert.Throws<MissingSectionHeaderError>(() => config.read(path)).source);
            Assert.Equal([path], config.read([missing, path], encoding: "utf-8-sig"));
            Assert.Throws<FileNotFoundError>(() => config.Load(missing));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void ParsingErrorsListEveryBadLine() =>
        Assert.Equal([(2, "x\n"), (4, "y")], Assert.Throws<ParsingError>(() => Parse("[s]\nx\nk=1\ny")).errors);

    [Fact]
    public void RepeatedReferencesAreExpandedOnce()
    {
        string levels = string.Concat(range(10).Select(n => $"k{n + 1} = {string.Concat(Enumerable.Repeat($"%(k{n})s", 50))}\n"));
        Assert.Equal("", Parse("[s]\nk0 =\n" + levels)["s"]["k10"]);
    }

    private static ConfigParser Parse(string text, ConfigParser config = null)
    {
        config ??= new ConfigParser();
        config.read_string(text);
        return config;
    }

    private sealed class Labelling : Interpolation
    {
        public override string before_get(RawConfigParser parser, string section, string option, string value, IReadOnlyDictionary<string, string> defaults) =>
            $"{section}.{option}={defaults[option]}";
    }
}
