namespace PySharp.Cli.Json;

internal enum InputLayout
{
    Single,
    Lines,
    BackToBack,
}

/// <summary>One run of <c>pysharp json</c>. A null path is the standard stream.</summary>
internal sealed record JsonJob(string? InPath, string? OutPath, string? Encoding, InputLayout Layout, JSONEncoder Encoder)
{
    public int Run(Terminal terminal)
    {
        try
        {
            using Stream input = InPath is null ? terminal.Input : SystemErrors.OpenFile(InPath, FileMode.Open, FileAccess.Read);
            IEnumerable<PyValue> values = Read(input);
            if (OutPath is null)
            {
                Write(values, terminal.Output, terminal.UseColor, isLive: !input.CanSeek);
                return 0;
            }

            AtomicFile.Write(OutPath, file =>
            {
                Write(values, file, useColor: false, isLive: !input.CanSeek);

                // Windows does not replace a file that is open.
                input.Dispose();
            });
            return 0;
        }
        catch (ValueError error)
        {
            foreach (string line in ErrorReport.Lines(error, Layout))
                terminal.Error.WriteLine(line);
            return Dispatcher.Failure;
        }
    }

    private PyIterator<PyValue> Read(Stream input)
    {
        if (Layout == InputLayout.Single)
            return Builtins.iter(new[] { new JSONDecoder().decode(JsonFile.Decode(ByteDocument.ReadRest(input), Encoding)) });
        if (Encoding is null)
            return Layout == InputLayout.Lines ? json.iterlines(input) : json.iterload(input);
        TextReader text = EncodingDetection.OpenText(input, Encoding, newline: "");
        return Layout == InputLayout.Lines ? json.iterlines(text) : json.iterload(text);
    }

    /// <summary>With live input, such as a log that is being followed, each value is sent on at once.</summary>
    private void Write(IEnumerable<PyValue> values, Stream target, bool useColor, bool isLive)
    {
        var output = new BufferedStream(target, 1 << 16);
        Action<ReadOnlySpan<char>> sink = Sinks.For(output);
        try
        {
            foreach (PyValue value in values)
            {
                if (useColor)
                    sink(Colors.Paint(Encoder.Dumps(value)));
                else
                    Encoder.Dump(value, sink);
                sink("\n");
                if (isLive)
                    output.Flush();
            }
        }
        finally
        {
            output.Flush();
        }
    }
}
