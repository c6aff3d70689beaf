namespace PySharp.Core.Tests;

public class RecursionTests
{
    public static TheoryData<string> Operations => ["repr", "equal", "less", "hash"];

    [Theory]
    [MemberData(nameof(Operations))]
    public void TheLimitIsAThousandLevels(string operation)
    {
        Assert.Null(RunOnStack(16 << 20, operation, 1000));
        Assert.IsType<RecursionError>(RunOnStack(16 << 20, operation, 1001));
    }

    [Theory]
    [MemberData(nameof(Operations))]
    public void ASmallStackRaisesRatherThanOverflows(string operation) => Assert.IsType<RecursionError>(RunOnStack(256 << 10, operation, 100_000));

    private static PyValue Nested(int depth) => range(depth - 1).Aggregate((PyValue)new PyTuple([0]), (inner, _) => new PyTuple([inner]));

    private static Exception RunOnStack(int stackSize, string operation, int depth)
    {
        Exception raised = null;
        var thread = new Thread(() => raised = Record.Exception(() => operation switch
        {
            "repr" => repr(Nested(depth)),
            "equal" => Nested(depth) == Nested(depth),
            "less" => Nested(depth) < Nested(depth),
            _ => hash(Nested(depth)),
        }), stackSize);
        thread.Start();
        thread.Join();
        return raised;
    }
}
