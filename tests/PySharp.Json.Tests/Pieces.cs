namespace PySharp.Json.Tests;

/// <summary>A stream that cannot seek, and gives its data in reads of the sizes that a function picks.</summary>
internal sealed class Pieces(byte[] data, Func<int> nextSize) : Stream
{
    public int Given { get; private set; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    public static Pieces Of(string text, int size = 1) => new(System.Text.Encoding.UTF8.GetBytes(text), () => size);

    public override int Read(byte[] buffer, int offset, int count)
    {
        count = Math.Min(Math.Min(count, nextSize()), data.Length - Given);
        Array.Copy(data, Given, buffer, offset, count);
        Given += count;
        return count;
    }

    public override void Flush() => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
