namespace OdeConformance.TestSupport;

/// <summary>Measures work by the memory that it takes, which no clock disturbs.</summary>
internal static class Allocations
{
    /// <summary>Asserts that a value is at hand: reading it takes no more memory than boxing it does.</summary>
    public static void AssertAtHand<T>(Func<T> read)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        _ = read();
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200);
    }
}
