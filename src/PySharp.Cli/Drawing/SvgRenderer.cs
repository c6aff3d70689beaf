using System.Xml;
using System.Xml.Linq;

namespace PySharp.Cli.Drawing;

internal static class SvgRenderer
{
    private const int ColumnWidth = 9;
    private const int LineHeight = 24;
    private const int Margin = 16;

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    public static string ToSvg(this Picture picture)
    {
        int width = (picture.Lines.Max(line => line.Sum(stroke => stroke.Width)) * ColumnWidth) + (2 * Margin);
        int height = (picture.Lines.Count * LineHeight) + (2 * Margin);

        // The picture brings its own background, so that it can be read on a dark page too.
        XElement root = Element("svg", ("width", width), ("height", height), ("viewBox", $"0 0 {width} {height}"), ("font-family", "Menlo, Consolas, 'DejaVu Sans Mono', monospace"), ("font-size", 15));
        root.Add(new XAttribute(XNamespace.Xml + "space", "preserve"), "\n", Element("rect", ("width", width), ("height", height), ("rx", 8), ("fill", "#fff")), "\n");
        foreach ((int row, Stroke[] line) in picture.Lines.Index())
        {
            int x = Margin;
            foreach (Stroke stroke in line)
            {
                root.Add(Shapes(stroke, x, Margin + (row * LineHeight)));
                x += stroke.Width * ColumnWidth;
            }

            root.Add("\n");
        }

        return root.ToString(SaveOptions.DisableFormatting).ReplaceLineEndings("\n") + "\n";
    }

    private static IEnumerable<XElement> Shapes(Stroke stroke, int x, int y)
    {
        int width = stroke.Width * ColumnWidth;
        if (stroke.Ink is Ink.Cell or Ink.PickedCell)
        {
            (string fill, string edge) = stroke.Ink == Ink.Cell ? ("#f6f8fa", "#d0d7de") : ("#ffd866", "#9a6700");
            yield return Element("rect", ("x", x + 1), ("y", y + 1), ("width", width - 2), ("height", LineHeight - 2), ("rx", 3), ("fill", fill), ("stroke", edge));
        }

        if (stroke.Text.Trim().Length == 0)
            yield break;

        // Text that fills its columns starts at their left edge; a cell's or a ruler's is centred.
        bool fills = stroke.PlainText == stroke.Text;
        XElement text = Element("text", ("x", fills ? x : x + (width / 2)), ("y", y + 17), ("fill", stroke.Ink switch { Ink.Faint => "#6e7781", Ink.Code => "#0550ae", _ => "#1f2328" }));
        text.SetAttributeValue("text-anchor", fills ? null : "middle");
        text.SetAttributeValue("font-weight", stroke.Ink is Ink.Strong or Ink.PickedCell ? "bold" : null);
        text.Add(string.Concat(stroke.Text.EnumerateRunes().Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " ")));
        yield return text;
    }

    private static XElement Element(string name, params (string Name, object Value)[] attributes) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
