namespace OdeConformance.Validation;

/// <summary>Reduces a request that shows a fault to a small one that still does.</summary>
internal static class Shrinking
{
    /// <summary>Takes the first simpler case that fails alike, again and again, until none does or the attempts are used up.</summary>
    /// <param name="failure">The result of the case that failed.</param>
    /// <param name="simpler">The results of the simpler forms of a result's case, each run only when it is reached.</param>
    /// <param name="failsAlike">Whether a result shows the same fault.</param>
    /// <param name="attempts">The most cases to run.</param>
    public static T Smallest<T>(T failure, Func<T, IEnumerable<T>> simpler, Func<T, bool> failsAlike, int attempts)
        where T : class
    {
        bool IsLast(T result)
        {
            attempts--;
            return failsAlike(result);
        }

        while (attempts > 0 && simpler(failure).Take(attempts).FirstOrDefault(IsLast) is { } smaller)
        {
            failure = smaller;
        }

        return failure;
    }
}
