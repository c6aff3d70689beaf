namespace PySharp;

/// <summary>Values that stand back to back, with or without whitespace between them.</summary>
internal sealed class DocumentStream(TextWindow window, JSONDecoder options) : ValueStream(window, options)
{
    protected override Step Advance(out PyValue value)
    {
        value = default;
        if (Parser.IsBetweenDocuments && !SkipToText())
            return Window.IsFinal ? Step.Done : Step.NeedMore;
        return Parse(out value) == ParseEvent.Value ? Step.Value : Step.NeedMore;
    }
}
