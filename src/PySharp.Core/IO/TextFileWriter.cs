using System.Globalization;
using System.Text;

namespace PySharp;

/// <summary>A text file as a <see cref="TextWriter"/>. The file translates line ends, so this always writes <c>\n</c>.</summary>
internal sealed class TextFileWriter : TextWriter
{
    private readonly TextIOBase _file;

    // A caller that writes chars or chunks may split a surrogate pair, which cannot be encoded in halves.
    private char? _held;

    public TextFileWriter(TextIOBase file)
        : base(CultureInfo.InvariantCulture) => (_file, NewLine) = (file, "\n");

    public override Encoding Encoding => _file is TextIOWrapper text ? text.NearestEncoding : Encoding.Unicode;

    public override void Write(char value) => Write([value]);

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(string? value) => WriteAfterHeld(value);

    public override void Write(ReadOnlySpan<char> buffer)
    {
        if (buffer.IsEmpty)
            return;
        bool holds = char.IsHighSurrogate(buffer[^1]);
        WriteAfterHeld(holds ? buffer[..^1] : buffer);
        _held = holds ? buffer[^1] : null;
    }

    public override void Flush() => _file.flush();

    /// <summary>Writes half a pair whose other half did not come.</summary>
    public void Release()
    {
        if (_held is not null)
            WriteAfterHeld([]);
    }

    protected override void Dispose(bool disposing)
    {
        _file.Dispose();
        base.Dispose(disposing);
    }

    private void WriteAfterHeld(ReadOnlySpan<char> text)
    {
        if (_held is { } high)
            text = string.Concat([high], text);
        _held = null;
        _file.WriteText(text);
    }
}
