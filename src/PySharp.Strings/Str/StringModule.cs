namespace PySharp;

/// <summary>Python's <c>string</c> module, as static members of C#'s <see langword="string"/>.</summary>
public static class StringModule
{
    extension(string)
    {
        /// <summary>The letters a to z.</summary>
        public static string ascii_lowercase => "abcdefghijklmnopqrstuvwxyz";

        /// <summary>The letters A to Z.</summary>
        public static string ascii_uppercase => "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

        /// <summary>The letters a to z, then A to Z.</summary>
        public static string ascii_letters => string.ascii_lowercase + string.ascii_uppercase;

        /// <summary>The digits 0 to 9.</summary>
        public static string digits => "0123456789";

        /// <summary>The hexadecimal digits, in both cases.</summary>
        public static string hexdigits => "0123456789abcdefABCDEF";

        /// <summary>The digits 0 to 7.</summary>
        public static string octdigits => "01234567";

        /// <summary>The visible ASCII characters that are neither letters nor digits.</summary>
        public static string punctuation => "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

        /// <summary>Space, tab, line feed, carriage return, vertical tab and form feed.</summary>
        public static string whitespace => " \t\n\r\v\f";

        /// <summary>The digits, letters, punctuation and whitespace.</summary>
        public static string printable => string.digits + string.ascii_letters + string.punctuation + string.whitespace;

        /// <summary>Splits the text, capitalizes each word, and joins them again.</summary>
        public static string capwords(string s, string? sep = null) => (sep ?? " ").join(s.split(sep).Select(StrMethods.capitalize));
    }
}
