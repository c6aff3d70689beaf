using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace PySharp;

/// <summary>Writes one pickle, choosing the instructions that Python would, so that the bytes are the same wherever the objects' identities are.</summary>
internal sealed partial class PickleWriter(int protocol, bool usesPython2Names, PickleAllowList? allowList)
{
    private readonly PickleOutput _output = new();
    private readonly Dictionary<Identity, int> _memo = [];
    private readonly ArrayBufferWriter<byte> _encoded = new();

    // Python keeps a single object for each class, and for each str or bytes of at most one byte.
    private readonly Dictionary<object, object> _singletons = [];
    private int _memoCount;
    private int _depth;

    private bool IsBinary => protocol > 0;

    public byte[] Run(PyValue value)
    {
        if (protocol >= 2)
            _output.Write(Opcode.Protocol, protocol, 1);
        if (protocol >= 4)
            _output.StartFrame();
        Write(value);
        _output.Write(Opcode.Stop);
        return _output.Finish();
    }

    private void Write(PyValue value)
    {
        _output.EndValue();
        switch (value.Kind)
        {
            case PyKind.None:
                _output.Write(Opcode.None);
                break;
            case PyKind.Bool when protocol >= 2:
                _output.Write(value.IsTrue ? Opcode.True : Opcode.False);
                break;
            case PyKind.Bool:
                _output.WriteLine(Opcode.IntLine, value.IsTrue ? "01" : "00");
                break;
            case PyKind.Int:
                WriteInt(value);
                break;
            case PyKind.Float when IsBinary:
                _output.Write(Opcode.Float8, BinaryPrimitives.ReverseEndianness(value.RawLong), 8);
                break;
            case PyKind.Float:
                _output.WriteLine(Opcode.FloatLine, FloatText.Repr(value.RawDouble));
                break;
            case PyKind.Str:
                WriteStr(value.RawString);
                break;
            default:
                WriteObject(value);
                break;
        }
    }

    private void WriteInt(PyValue value)
    {
        long number = value.RawLong;
        bool fitsInt32 = value.IsSmallInt && number == (int)number;
        if (fitsInt32 && IsBinary)
        {
            (Opcode opcode, int width) = number == (byte)number ? (Opcode.Int1, 1) : number == (ushort)number ? (Opcode.Int2, 2) : (Opcode.Int4, 4);
            _output.Write(opcode, number, width);
        }
        else if (protocol >= 2)
        {
            byte[] digits = value.RawBigInteger.ToByteArray();
            bool isShort = digits.Length <= byte.MaxValue;
            _output.WriteCounted(isShort ? Opcode.Long1 : Opcode.Long4, digits, isShort ? 1 : 4, mayLeaveFrame: false);
        }
        else
        {
            _output.WriteLine(fitsInt32 ? Opcode.IntLine : Opcode.LongLine, fitsInt32 ? Repr.Of(value) : Repr.Of(value) + "L");
        }
    }

    private void WriteStr(string text)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(_memo, new(text is [] or [<= '\xFF'] ? Singleton(text) : text), out bool isKnown);
        if (isKnown)
        {
            WriteRecall(index);
            return;
        }

        if (IsBinary)
        {
            _encoded.ResetWrittenCount();
            Codecs.Utf8.EncodeInto(_encoded, text, "surrogatepass");
            bool isShort = protocol >= 4 && _encoded.WrittenCount <= byte.MaxValue;
            _output.WriteCounted(isShort ? Opcode.Str1 : Opcode.Str4, _encoded.WrittenSpan, isShort ? 1 : 4);
        }
        else
        {
            _output.WriteLine(Opcode.StrLine, PickleLines.WriteStr(text));
        }

        index = WriteRemember();
    }

    private void WriteGlobal(GlobalName name)
    {
        object identity = Singleton(name);
        if (TryRecall(identity))
            return;
        if (protocol >= 4)
        {
            Write(name.Module);
            Write(name.Name);
            _output.Write(Opcode.Global);
        }
        else
        {
            (string module, string member) = usesPython2Names ? name.ToPython2() : name;
            if (protocol < 3 && !Ascii.IsValid(module + member))
                throw new PicklingError($"can't pickle global identifier '{member}' using pickle protocol {Repr.Of(protocol)}");
            _output.WriteLine(Opcode.GlobalLines, $"{module}\n{member}", Encoding.UTF8);
        }

        Remember(identity);
    }

    private object Singleton(object value) => CollectionsMarshal.GetValueRefOrAddDefault(_singletons, value, out _) ??= value;

    private bool TryRecall(object identity)
    {
        bool isKnown = _memo.TryGetValue(new(identity), out int index);
        if (isKnown)
            WriteRecall(index);
        return isKnown;
    }

    private void Remember(object identity) => _memo[new(identity)] = WriteRemember();

    private void WriteRecall(int index) => WriteIndex(index, Opcode.RecallLine, Opcode.Recall1, Opcode.Recall4);

    private int WriteRemember()
    {
        if (protocol >= 4)
            _output.Write(Opcode.RememberNext);
        else
            WriteIndex(_memoCount, Opcode.RememberLine, Opcode.Remember1, Opcode.Remember4);
        return _memoCount++;
    }

    private void WriteIndex(int index, Opcode asLine, Opcode inOneByte, Opcode inFourBytes)
    {
        if (!IsBinary)
            _output.WriteLine(asLine, Repr.Of(index));
        else if (index <= byte.MaxValue)
            _output.Write(inOneByte, index, 1);
        else
            _output.Write(inFourBytes, index, 4);
    }

    /// <summary>Compares by reference. As a struct it is inlined into the dictionary, where a comparer would be called.</summary>
    private readonly record struct Identity(object Target)
    {
        public bool Equals(Identity other) => ReferenceEquals(Target, other.Target);

        public override int GetHashCode() => RuntimeHelpers.GetHashCode(Target);
    }
}
