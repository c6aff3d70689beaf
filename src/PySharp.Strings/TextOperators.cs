using System.Runtime.CompilerServices;

namespace PySharp;

/// <summary>Python's <c>*</c> on strings, and its <c>%</c> on strings and bytes.</summary>
public static class TextOperators
{
    extension(string)
    {
        /// <summary>The text, repeated.</summary>
        public static string operator *(string text, long count) => (string)Operators.Apply(BinaryOp.Multiply, text, count);

        /// <summary>The text, repeated.</summary>
        public static string operator *(long count, string text) => (string)Operators.Apply(BinaryOp.Multiply, count, text);

        /// <summary>printf-style formatting, with a tuple, a mapping or one value.</summary>
        [OverloadResolutionPriority(1)]
        public static string operator %(string format, PyValue values) => (string)Operators.Apply(BinaryOp.Modulo, format, values);

        /// <summary>printf-style formatting, with a tuple, a mapping or one value.</summary>
        public static string operator %(string format, object? values) => (string)Operators.Apply(BinaryOp.Modulo, format, PyValue.From(values));
    }

    extension<T>(T) where T : PyByteSequence
    {
        /// <summary>printf-style formatting, with a tuple, a mapping or one value.</summary>
        public static T operator %(T format, object? values) => Operators.Apply(BinaryOp.Modulo, format, PyValue.From(values)).As<T>();
    }
}
