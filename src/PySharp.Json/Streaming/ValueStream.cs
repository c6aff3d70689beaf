using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Parses values out of text that arrives in pieces. A subclass says which values; this class feeds it.</summary>
internal abstract class ValueStream(TextWindow window, JSONDecoder options)
{
    // Where the parser's mark was, once the window has moved past it.
    private TextPlace _markPlace;
    private bool _isSpent;

    protected enum Step
    {
        Value,
        NeedMore,
        Done,
    }

    protected TextWindow Window => window;

    protected JsonParser Parser { get; } = new() { Options = options };

    public PyIterator<PyValue> Iterate() => new(Values(), "generator");

    /// <summary>Like <see cref="Iterate"/>, a second loop goes on where the first stopped, and gives nothing after an error.</summary>
    public async IAsyncEnumerable<PyValue> IterateAsync([EnumeratorCancellation] CancellationToken cancellation)
    {
        while (!_isSpent)
        {
            cancellation.ThrowIfCancellationRequested();
            _isSpent = true;
            Step step = Advance(out PyValue value);
            if (step == Step.NeedMore)
                PrepareRead();
            _isSpent = step == Step.Done;
            if (step == Step.Value)
                yield return value;
            else if (step == Step.NeedMore)
                await window.ReadAsync(cancellation).ConfigureAwait(false);
        }
    }

    /// <summary>Goes on with the text at hand.</summary>
    protected abstract Step Advance(out PyValue value);

    /// <summary>Bytes that are not valid have come. Returning goes on after them.</summary>
    protected virtual void OnBadBytes(UnicodeDecodeError error) => throw error;

    /// <summary>Runs the parser to its next event, and raises a fault.</summary>
    protected ParseEvent Parse(out PyValue value)
    {
        ParseEvent result = Parser.Run(window.Text, window.IsFinal, out value);
        return result != ParseEvent.Fault ? result : throw Error(Parser.FaultMessage, Parser.FaultOffset);
    }

    /// <summary>Skips whitespace between tokens, and tells whether any text is left.</summary>
    protected bool SkipToText() => (Parser.Position = JsonChars.SkipWhitespace(window.Text, Parser.Position)) < window.Text.Length;

    protected JSONDecodeError Error(string message, int offset) =>
        offset < 0 ? new(message, "", _markPlace) : new(message, "", window.PlaceOf(offset)) { Surroundings = window.Around(offset) };

    private IEnumerable<PyValue> Values()
    {
        for (Step step; (step = Advance(out PyValue value)) != Step.Done;)
        {
            if (step == Step.Value)
            {
                yield return value;
                continue;
            }

            PrepareRead();
            window.Read();
        }
    }

    private void PrepareRead()
    {
        MakeRoom();
        if (!window.IsStuck)
            return;
        OnBadBytes(window.PassBadBytes());
        MakeRoom();
    }

    private void MakeRoom()
    {
        int dropped = window.Droppable(Parser.Position);
        if (Parser.Mark >= 0 && Parser.Mark < dropped)
            _markPlace = window.PlaceOf(Parser.Mark);
        Parser.Mark = Math.Max(-1, Parser.Mark - dropped);
        Parser.Position -= dropped;
        window.MakeRoom(dropped);
    }
}
