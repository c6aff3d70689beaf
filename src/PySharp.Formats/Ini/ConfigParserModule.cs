using System.Globalization;

namespace PySharp;

/// <summary>The constants and the base exception of Python's <c>configparser</c> module. See <see cref="ConfigParser"/>.</summary>
public static class configparser
{
    /// <summary>The usual name of the section that the others inherit from.</summary>
    public const string DEFAULTSECT = "DEFAULT";

    /// <summary>How deep references may nest.</summary>
    public const int MAX_INTERPOLATION_DEPTH = 10;

    /// <summary>The name of the options before the first header, under <c>allow_unnamed_section</c>.</summary>
    public const string UNNAMED_SECTION = "<UNNAMED_SECTION>";

    /// <summary>The base of the module's exceptions.</summary>
    public class Error : PyException
    {
        /// <summary>Creates the exception.</summary>
        public Error(string msg = "")
            : base(msg)
        {
        }

        private protected Error(string message, PyTuple args)
            : base(message, args, null)
        {
        }

        /// <summary>The message.</summary>
        public string message => Message;

        private protected static string AlreadyExists(string what, string? source, int? lineno) => source is null
            ? $"{char.ToUpperInvariant(what[0])}{what[1..]} already exists"
            : $"While reading from {Repr.Of(source)}{(lineno is null ? "" : string.Create(CultureInfo.InvariantCulture, $" [line {lineno,2}]"))}: {what} already exists";
    }
}
