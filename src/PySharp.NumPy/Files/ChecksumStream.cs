namespace PySharp;

/// <summary>Computes the CRC-32 of what is read through it. .NET's zip reader does not check it, and would hand over damaged numbers.</summary>
internal sealed class ChecksumStream(Stream source) : Stream
{
    private static readonly uint[] Table = [.. Enumerable.Range(0, 256).Select(value => Enumerable.Range(0, 8)
        .Aggregate((uint)value, (remainder, _) => (remainder >> 1) ^ ((remainder & 1) * 0xEDB88320)))];

    public uint Checksum { get; private set; }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        int count = source.Read(buffer);
        uint remainder = ~Checksum;
        foreach (byte value in buffer[..count])
            remainder = (remainder >> 8) ^ Table[(byte)(remainder ^ value)];
        Checksum = ~remainder;
        return count;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
