using static PySharp.JsonChars;

namespace PySharp;

/// <summary>Why <see cref="JsonParser.Run"/> returned.</summary>
internal enum ParseEvent
{
    /// <summary>The text ended. Run again, with more text after what is left from the position on.</summary>
    NeedMore,
    Fault,
    Value,
    ArrayStart,
    ObjectStart,
    Key,
    ContainerEnd,
}

/// <summary>
/// The one JSON parser, for whole documents and for streams. It is a state machine that can stop at any char and go
/// on later, and its stack is on the heap, so nesting uses none of the thread's.
/// System.Text.Json's reader cannot give Python's errors, positions, constants or lone surrogates.
/// </summary>
internal sealed partial class JsonParser
{
    private State _state;
    private bool _isFinal;

    private enum State
    {
        Value,
        FirstItem,
        NextItem,
        FirstKey,
        NextKey,
        Colon,
        AfterValue,
        InString,
        InKey,
    }

    /// <summary>The hooks and <c>strict</c>. They may change between runs.</summary>
    public JSONDecoder Options { get; set; } = JSONDecoder.Plain;

    /// <summary>The offset of the first char that is still needed.</summary>
    public int Position { get; set; }

    /// <summary>The offset of the last comma or opening quote, which a later fault may point back at.</summary>
    public int Mark { get; set; }

    /// <summary>Containers down to this depth are not built: their starts, keys, items and ends come as events.</summary>
    public int EventDepth { get; set; }

    /// <summary>How many containers are open.</summary>
    public int Depth => _depth;

    public bool IsBetweenDocuments => _depth == 0 && _state == State.Value;

    public string FaultMessage { get; private set; } = "";

    public int FaultOffset { get; private set; }

    /// <summary>Parses from <see cref="Position"/> to the next event. <paramref name="result"/> is its value or key.</summary>
    public ParseEvent Run(ReadOnlySpan<char> text, bool isFinal, out PyValue result)
    {
        _isFinal = isFinal;
        result = default;
        int at = Position, end;
        Shape shape = _shape;
        PyValue value;
        switch (_state)
        {
            case State.FirstItem: goto FirstItem;
            case State.NextItem: goto NextItem;
            case State.FirstKey: goto FirstKey;
            case State.NextKey: goto NextKey;
            case State.Colon: goto Colon;
            case State.AfterValue: goto AfterValue;
            case State.InString: goto InString;
            case State.InKey: goto InKey;
        }

    Value:
        at = SkipWhitespace(text, at);
    ValueHere:
        switch (Peek(text, at))
        {
            case '"':
                end = SkipPlain(text, at + 1);
                if (Peek(text, end) != '"')
                {
                    BeginString(at++);
                    goto InString;
                }

                value = new PyValue(new string(text[(at + 1)..end]), PyKind.Str);
                at = end + 1;
                goto Complete;
            case '[':
                Open(isObject: false);
                at++;
                if (_depth <= EventDepth)
                    return Pause(ParseEvent.ArrayStart, State.FirstItem, at, shape);
                goto FirstItem;
            case '{':
                Open(isObject: true).Outer = shape;
                shape = _shapes.Root;
                at++;
                if (_depth <= EventDepth)
                    return Pause(ParseEvent.ObjectStart, State.FirstKey, at, shape);
                goto FirstKey;
            default:
                value = ReadScalar(text, at);
                if (_scalarEnd < 0)
                    return _scalarEnd == CutShort ? Pause(ParseEvent.NeedMore, State.Value, at, shape) : Fail(JsonFaults.ExpectingValue, at);
                at = _scalarEnd;
                goto Complete;
        }

    InString:
        if (ReadStringRest(text, at) is not ParseEvent.Value and var stringStop)
            return Pause(stringStop, State.InString, Position, shape);
        value = new PyValue(new string(Unescaped), PyKind.Str);
        at = Position;

    Complete:
        if (_depth <= EventDepth)
        {
            result = value;
            ForgetValues();
            return Pause(ParseEvent.Value, _depth == 0 ? State.Value : State.AfterValue, at, shape);
        }

        Push(value);

    AfterValue:
        at = SkipWhitespace(text, at);
        if (Peek(text, at) == ',')
        {
            Mark = at++;
            if (_inObject)
                goto NextKey;
            goto NextItem;
        }

        if (Peek(text, at) != (_inObject ? '}' : ']'))
            return Stop(text, State.AfterValue, at, shape, JsonFaults.ExpectingComma);

        // The closing bracket is at the position.
    Close:
        at++;
        bool isBuilt = _depth > EventDepth;
        value = !isBuilt ? default : _inObject ? BuildObject(shape) : BuildArray();
        if (_inObject)
            shape = _frames[_depth - 1].Outer;
        Close();
        if (isBuilt)
            goto Complete;
        return Pause(ParseEvent.ContainerEnd, _depth == 0 ? State.Value : State.AfterValue, at, shape);

    FirstItem:
        at = SkipWhitespace(text, at);
        if (Peek(text, at) == ']')
            goto Close;
        if (at < text.Length)
            goto ValueHere;
        return Stop(text, State.FirstItem, at, shape, JsonFaults.ExpectingValue);

    NextItem:
        at = SkipWhitespace(text, at);
        if (Peek(text, at) == ']')
            return Fail(JsonFaults.TrailingCommaInArray, Mark);
        if (at < text.Length)
            goto ValueHere;
        return Stop(text, State.NextItem, at, shape, JsonFaults.ExpectingValue);

    FirstKey:
        at = SkipWhitespace(text, at);
        if (Peek(text, at) == '"')
            goto Key;
        if (Peek(text, at) == '}')
            goto Close;
        return Stop(text, State.FirstKey, at, shape, JsonFaults.ExpectingKey);

    NextKey:
        at = SkipWhitespace(text, at);
        if (Peek(text, at) != '"')
            return Peek(text, at) == '}' ? Fail(JsonFaults.TrailingCommaInObject, Mark) : Stop(text, State.NextKey, at, shape, JsonFaults.ExpectingKey);

        // The key's opening quote is at the position.
    Key:
        if (Guess(shape) is { } guess && guess.IsAt(text, at + 1) && FollowsShape(shape) && _depth > EventDepth)
        {
            shape = guess;
            at += guess.Key.Length + 2;
            goto Colon;
        }

        BeginString(at++);

    InKey:
        if (ReadStringRest(text, at) is not ParseEvent.Value and var keyStop)
            return Pause(keyStop, State.InKey, Position, shape);
        at = Position;
        if (_depth <= EventDepth)
        {
            result = _shapes.Intern(Unescaped);
            return Pause(ParseEvent.Key, State.Colon, at, shape);
        }

        shape = AddKey(shape, Unescaped);

    Colon:
        at = SkipWhitespace(text, at);
        if (Peek(text, at) != ':')
            return Stop(text, State.Colon, at, shape, JsonFaults.ExpectingColon);
        at++;
        goto Value;
    }

    /// <summary>Gets ready for a new document, after a fault or an exception too.</summary>
    public void Reset()
    {
        _deepestCount = Math.Max(_deepestCount, _count);
        _state = State.Value;
        _count = _start = _depth = _digitsSeen = 0;
        _shape = _shapes.Root;
        ForgetValues();
    }

    private ParseEvent Pause(ParseEvent reason, State state, int at, Shape shape)
    {
        (_state, Position, _shape) = (state, at, shape);
        return reason;
    }

    /// <summary>The char at an offset is not what must come: a fault, unless it has yet to arrive.</summary>
    private ParseEvent Stop(ReadOnlySpan<char> text, State state, int at, Shape shape, string message) =>
        at >= text.Length && !_isFinal ? Pause(ParseEvent.NeedMore, state, at, shape) : Fail(message, at);

    private ParseEvent Fail(string message, int at)
    {
        (FaultMessage, FaultOffset) = (message, at);
        return ParseEvent.Fault;
    }
}
