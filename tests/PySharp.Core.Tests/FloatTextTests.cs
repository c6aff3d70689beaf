using System.Globalization;

namespace PySharp.Core.Tests;

public class FloatTextTests
{
    [Fact]
    public void EveryReprReadsBackAndIsNoLongerThanDotNets()
    {
        var random = new System.Random(1);
        IEnumerable<double> powersOfTwo = range(-1074, 1024).Select(exponent => Math.ScaleB(1, exponent));
        IEnumerable<double> anyBits = range(100_000).Select(_ => BitConverter.Int64BitsToDouble(random.NextInt64(0x7FF0_0000_0000_0000)));
        foreach (double value in powersOfTwo.Concat(anyBits))
        {
            string ours = repr(value), theirs = value.ToString("R", CultureInfo.InvariantCulture);
            Assert.Equal(value, double.Parse(ours, CultureInfo.InvariantCulture));

            // .NET's own text does not read back for a few powers of two.
            if (double.Parse(theirs, CultureInfo.InvariantCulture) == value)
                Assert.InRange(SignificantDigits(ours), 1, SignificantDigits(theirs));
        }
    }

    private static int SignificantDigits(string text) => text.Split('e', 'E')[0].Replace(".", "", StringComparison.Ordinal).Trim('0').Length;
}
