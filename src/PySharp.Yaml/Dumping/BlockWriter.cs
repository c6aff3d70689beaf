using System.Globalization;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace PySharp;

/// <summary>
/// Writes one document's content. YamlDotNet's emitter lays out the block collections, as PyYAML's would. It quotes, escapes
/// and folds text in other ways, though, so it is given a placeholder for everything inline, which is then filled in.
/// </summary>
internal sealed class BlockWriter(Page page, InlineWriter inline, DumpOptions options)
{
    // The emitter puts a "?" before a key of more than one character.
    private const char KeySlot = 'k', ValueSlot = 'v', PropertiesSlot = '&', Filler = '_';

    private static readonly Scalar SimpleKey = new($"{KeySlot}"), ExplicitKey = new($"{ValueSlot}{Filler}"), Value = new($"{ValueSlot}");
    private static readonly AnchorName Properties = new($"{Filler}");

    private readonly Queue<Shape> _slots = new();

    public void Write(Shape root)
    {
        if (!IsBlock(root))
        {
            inline.Write(root, null);
            return;
        }

        using var outline = new StringWriter(CultureInfo.InvariantCulture);
        var emitter = new Emitter(outline, new EmitterSettings(options.Indent, int.MaxValue, isCanonical: false, maxSimpleKeyLength: 1, newLine: "\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Outline(emitter, root, Value, 1);
        emitter.Emit(new DocumentEnd(isImplicit: true));

        // After "---", only a collection's anchor or tag can share the line.
        if (!inline.HasProperties(root))
            page.NewLine();
        FillIn(outline.ToString());
    }

    private bool IsBlock(Shape shape) => shape.Children.Length > 0 && !shape.IsFlow && !options.Canonical;

    private void Outline(Emitter emitter, Shape shape, Scalar placeholder, int depth)
    {
        if (!IsBlock(shape))
        {
            _slots.Enqueue(shape);
            emitter.Emit(placeholder);
            return;
        }

        Recursion.Check(depth);
        AnchorName anchor = inline.HasProperties(shape) ? Properties : default;
        if (!anchor.IsEmpty)
            _slots.Enqueue(shape);
        emitter.Emit(shape.IsMapping ? new MappingStart(anchor, default, true, MappingStyle.Block) : new SequenceStart(anchor, default, true, SequenceStyle.Block));
        for (int at = 0; at < shape.Children.Length; at++)
        {
            Shape child = shape.Children[at];
            Outline(emitter, child, !shape.IsMapping || at % 2 == 1 ? Value : inline.IsSimpleKey(child) ? SimpleKey : ExplicitKey, depth + 1);
        }

        emitter.Emit(shape.IsMapping ? new MappingEnd() : new SequenceEnd());
    }

    private void FillIn(string outline)
    {
        // Only indentation and indicators come before an entry on its line, so its column in the outline is its true one.
        int lineStart = 0, indent = 0;
        for (int at = 0; at < outline.Length; at++)
        {
            switch (outline[at])
            {
                case '\n':
                    page.NewLine();
                    lineStart = at + 1;
                    break;
                case KeySlot:
                    page.PadTo(indent = at - lineStart);
                    inline.Write(_slots.Dequeue(), indent, isSimpleKey: true);
                    page.Mark(":", spaceBefore: false);
                    at++;
                    break;
                case '-' or '?' or ':':
                    page.PadTo(indent = at - lineStart);
                    page.Mark(CodePoints.ToText(outline[at]));
                    break;
                case ValueSlot:
                    inline.Write(_slots.Dequeue(), indent);
                    break;
                case PropertiesSlot:
                    inline.WriteProperties(_slots.Dequeue());
                    break;
            }
        }
    }
}
