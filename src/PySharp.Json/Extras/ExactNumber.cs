using System.Globalization;

namespace PySharp;

/// <summary>A decimal that is to be written as a JSON number, digit for digit.</summary>
internal sealed class ExactNumber(decimal value)
{
    public override string ToString() => value.ToString(CultureInfo.InvariantCulture);
}
