namespace PySharp.NumPy.Tests;

public class LongSumTests
{
    /// <summary>The totals are NumPy's. Any other order of addition changes their last digits.</summary>
    [Theory]
    [InlineData(8191, -12.785954559133714)]
    [InlineData(8192, -12.831226762408212)]
    [InlineData(8193, -12.732171578931219)]
    [InlineData(100003, -78.54419721884703)]
    public void ASumOfWholePiecesHasNumPysBits(int count, double total) => Assert.Equal(total, (double)(new RandomState(1).rand(count) - 0.5).sum());
}
