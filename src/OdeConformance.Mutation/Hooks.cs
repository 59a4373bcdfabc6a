using System.Runtime.CompilerServices;

namespace OdeConformance.Mutation;

/// <summary>What instrumented code calls. It is public for that code alone, and is in no package.</summary>
public static class Hooks
{
    private const int MostMutants = 1 << 17;

    // Only watched mutants leave the inlined path, so mutated code runs at nearly its usual speed.
    private static readonly bool[] Watched = new bool[MostMutants];
    private static volatile bool surveying;
    private static volatile bool stopping;
    private static int epoch = 1;

    /// <summary>Stands in for Stryker's own switch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsActive(int mutant) => Watched[mutant] && Reach(mutant);

    /// <summary>Ends a loop once its test has run out of time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Poll()
    {
        if (stopping)
        {
            Abort();
        }
    }

    /// <summary>Whether a type's static fields were set since the last fresh start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsFresh(int state) => state == epoch;

    /// <summary>
    /// Runs a type's initializer as the runtime would: once, with other threads waiting. A negative state is the thread at work.
    /// </summary>
    public static void Renew(ref int state, Action initialize)
    {
        var mine = -Environment.CurrentManagedThreadId;
        for (var seen = Volatile.Read(ref state); seen != epoch && seen != mine; seen = Volatile.Read(ref state))
        {
            if (seen < 0 || Interlocked.CompareExchange(ref state, mine, seen) != seen)
            {
                Poll();
                Thread.Sleep(1);
                continue;
            }

            var reached = 0;
            try
            {
                initialize();
                reached = epoch;
            }
            finally
            {
                Volatile.Write(ref state, reached);
            }
        }
    }

    /// <summary>Forgets every static value, as a new process would, and turns on one mutant or none.</summary>
    internal static void Start(int? mutant)
    {
        (surveying, stopping) = (false, false);
        epoch++;
        Array.Clear(Watched);
        if (mutant is { } id)
        {
            Watched[id] = true;
        }
    }

    /// <summary>Starts afresh with no mutant on, noting those that are reached.</summary>
    internal static void StartSurvey()
    {
        Start(null);
        surveying = true;
        Array.Fill(Watched, true);
    }

    internal static int[] Reached() => [.. Enumerable.Range(0, MostMutants).Where(mutant => !Watched[mutant])];

    internal static void Stop()
    {
        stopping = true;
        Array.Fill(Watched, true);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Reach(int mutant)
    {
        Poll();
        if (surveying)
        {
            Watched[mutant] = false;
            return false;
        }

        // An endless recursion then fails its test instead of ending the process.
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return true;
    }

    private static void Abort() => throw new TimeoutException("The test ran out of time.");
}
