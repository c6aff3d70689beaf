#:property PublishAot=false

// For generate_codecs.py: prints "page code character" for each one- and two-byte code of the given code pages.
using System.Globalization;
using System.Text;

using var output = new StreamWriter(Console.OpenStandardOutput());
foreach (string page in args)
{
    int number = int.Parse(page, CultureInfo.InvariantCulture);
    Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(number, EncoderFallback.ExceptionFallback, new DecoderReplacementFallback("??"))!;
    foreach (int code in Enumerable.Range(0, 0x100).Concat(Enumerable.Range(0x8000, 0x8000)))
    {
        if (encoding.GetString(code <= 0xFF ? [(byte)code] : [(byte)(code >> 8), (byte)code]) is [var character])
            output.WriteLine($"{page} {code} {(int)character}");
    }
}
