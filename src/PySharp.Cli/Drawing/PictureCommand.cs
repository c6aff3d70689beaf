using System.CommandLine;

namespace PySharp.Cli.Drawing;

/// <summary>A command that shows a picture, and can save it as SVG.</summary>
internal abstract class PictureCommand : Command
{
    protected PictureCommand(Terminal terminal, string name, string description)
        : base(name, description)
    {
        var svg = new Option<string?>("--svg") { Description = "Also write the picture to this SVG file.", HelpName = "file" };
        Add(svg);
        SetAction(parsed =>
        {
            Picture picture;
            try
            {
                picture = Draw(parsed);
            }
            catch (PyException error)
            {
                // What Python would print is part of the lesson.
                terminal.Error.WriteLine($"{PyValue.From(error).TypeName}: {error.Message}");
                return Dispatcher.Failure;
            }

            if (parsed.GetValue(svg) is { } path)
            {
                using var file = Builtins.open(path, "w", encoding: "utf-8", newline: "\n");
                file.write(picture.ToSvg());
            }

            terminal.Show(picture);
            return 0;
        });
    }

    protected abstract Picture Draw(ParseResult parsed);
}
