namespace OdeConformance.SpecTests.Validation;

/// <summary>Stands for a caller with one thread, such as a window's, on which work that is posted back would deadlock.</summary>
internal sealed class CountingContext : SynchronizationContext
{
    private int _posts;

    public static int PostsOf(Action work)
    {
        var (before, counting) = (Current, new CountingContext());
        SetSynchronizationContext(counting);
        try
        {
            work();
            return counting._posts;
        }
        finally
        {
            SetSynchronizationContext(before);
        }
    }

    public override void Post(SendOrPostCallback d, object? state)
    {
        Interlocked.Increment(ref _posts);
        base.Post(d, state);
    }
}
