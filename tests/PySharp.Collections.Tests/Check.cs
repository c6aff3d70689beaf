namespace PySharp.Collections.Tests;

internal static class Check
{
    public static void Repr(string expected, object actual) => Assert.Equal(expected, repr(actual));

    public static void Raises<TError>(string message, Action action) where TError : Exception => Assert.Equal(message, Assert.Throws<TError>(action).Message);

    public static void Raises<TError>(string message, Func<object> action) where TError : Exception => Assert.Equal(message, Assert.Throws<TError>(action).Message);

    /// <summary>Runs on a thread with a 256 KB stack, where an unguarded recursion would end the process.</summary>
    public static void RaisesRecursionError(Func<object> action)
    {
        Exception raised = null;
        var thread = new Thread(() => raised = Record.Exception(action), 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.IsType<RecursionError>(raised);
    }
}
