namespace PySharp;

/// <summary>HZ (RFC 1843): ASCII, with GB 2312 between <c>~{</c> and <c>~}</c>.</summary>
internal sealed class HzCodec() : MultibyteCodecBase("hz", maxBytesPerChar: 4)
{
    private const byte Tilde = (byte)'~';

    private bool _readsChinese;
    private bool _writesChinese;

    public override int ReadStates => 2;

    public override int ReadState
    {
        get => _readsChinese ? 1 : 0;
        set => _readsChinese = value != 0;
    }

    public override void RestartWriting(bool atStart) => _writesChinese = false;

    protected override int EndWriting(Span<byte> target) => Switch(toChinese: false, target);

    protected override int Read(ReadOnlySpan<byte> source, out int point)
    {
        point = NoCharacter;
        switch (source)
        {
            case [>= 0x80, ..]:
                return Illegal(1);
            case [not Tilde, ..] when !_readsChinese:
                point = source[0];
                return 1;
            case [_]:
                return Incomplete;
            case [Tilde, Tilde or (byte)'\n', ..] when !_readsChinese:
                point = source[1] == Tilde ? Tilde : NoCharacter;
                return 2;
            case [Tilde, var brace, ..] when brace == (_readsChinese ? '}' : '{'):
                _readsChinese = !_readsChinese;
                return 2;
            default:
                return source[0] != Tilde && (point = CharacterSet.Gb2312.Read(source)) >= 0 ? 2 : Illegal(1);
        }
    }

    protected override int Write(int point, Span<byte> target)
    {
        bool isChinese = point >= 0x80;
        int code = isChinese ? CharacterSet.Gb2312.CodeOf(point) : point;
        if (code < 0)
            return 0;
        int length = Switch(isChinese, target);
        return length + (isChinese ? CharacterSet.Gb2312.Write(code, target[length..]) : Put(target[length..], code == Tilde ? "~~"u8 : [(byte)code]));
    }

    private int Switch(bool toChinese, Span<byte> target)
    {
        if (_writesChinese == toChinese)
            return 0;
        _writesChinese = toChinese;
        return Put(target, toChinese ? "~{"u8 : "~}"u8);
    }
}
