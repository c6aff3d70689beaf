using System.Runtime.CompilerServices;

namespace PySharp;

public static partial class StrMethods
{
    /// <summary>The text with each code point looked up in a table. It gives a str, a code point, or None to delete. One that it lacks stays.</summary>
    [OverloadResolutionPriority(1)]
    public static string translate(this string self, PyValue table)
    {
        var result = new TextBuffer<char>(Self(self).Length);

        // A look-up costs far more than a copy, so ASCII that maps to one character is remembered. 0 is unknown.
        Span<int> known = stackalloc int[0x80];
        for (int at = 0, point; at < self.Length; at += CodePoints.Width(point))
        {
            point = Units.At<char>(self, at);
            if (point < known.Length && known[point] != 0)
            {
                result.Append(known[point]);
                continue;
            }

            PyValue target = Translation(table, point);
            if (target.FitsLong)
                result.Append((int)target.RawLong);
            else if (!target.IsNone)
                result.Append(target.RawString);
            if (point < known.Length)
                known[point] = target.FitsLong ? (int)target.RawLong : target.Reference is string and [var only] ? only : 0;
        }

        return result.ToText();
    }

    /// <inheritdoc cref="translate(string, PyValue)"/>
    public static string translate(this string self, object? table) => self.translate(PyValue.From(table));

    extension(string)
    {
        /// <summary>A table for <c>translate</c> that maps each character of <paramref name="x"/> to its partner in <paramref name="y"/>, and deletes those of <paramref name="z"/>.</summary>
        public static PyDict maketrans(string x, string y, string z = "")
        {
            int count = CodePoints.Length(Argument(y, " 2"));
            Argument(z, " 3");
            if (CodePoints.Length(x ?? throw new TypeError("first maketrans argument must be a string if there is a second argument")) != count)
                throw new ValueError("the first two maketrans arguments must have equal length");

            var table = new PyDict();
            foreach ((string source, string target) in CodePoints.Characters(x).Zip(CodePoints.Characters(y)))
                table[CodePoints.At(source, 0)] = CodePoints.At(target, 0);
            foreach (int point in CodePoints.Enumerate(z))
                table[point] = PyValue.None;
            return table;
        }

        /// <summary>A table for <c>translate</c> from a dict whose keys are characters or code points.</summary>
        public static PyDict maketrans(object x)
        {
            PyValue source = PyValue.From(x);
            if (source.Kind != PyKind.Dict)
                throw new TypeError("if you give only one argument to maketrans it must be a dict");

            var table = new PyDict();
            foreach ((PyValue key, PyValue value) in source.items())
                table[TableKey(key)] = value;
            return table;
        }
    }

    private static PyValue TableKey(PyValue key) =>
        key.IsInteger ? key
        : key.Kind != PyKind.Str ? throw new TypeError("keys in translate table must be strings or integers")
        : CodePoints.Length(key.RawString) != 1 ? throw new ValueError("string keys in translate table must be of length 1")
        : CodePoints.At(key.RawString, 0);

    private static PyValue Translation(PyValue table, int point)
    {
        PyValue target = LookUp(table, point);
        if (target.IsInteger && Integers.Saturate(target) is < 0 or > Unicode.MaxCodePoint)
            throw new ValueError("character mapping must be in range(0x110000)");
        return target.IsInteger || target.IsNone || target.Kind == PyKind.Str ? target : throw new TypeError("character mapping must return integer, None or str");
    }

    private static PyValue LookUp(PyValue table, int point)
    {
        // Exceptions are slow, so only a type that may define __missing__ or __getitem__ is left to raise one.
        if (table.Kind == PyKind.Dict && table.TypeName == "dict")
            return table.get(point, point);
        if (table.Kind is >= PyKind.Str and <= PyKind.Tuple && point >= Builtins.len(table))
            return point;
        try
        {
            return table[point];
        }
        catch (LookupError)
        {
            return point;
        }
    }
}
