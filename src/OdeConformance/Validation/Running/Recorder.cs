using System.Diagnostics;

namespace OdeConformance.Validation;

/// <summary>One evaluation of f.</summary>
internal sealed record Call(double T, double[] Y, double[] Slope);

/// <summary>Stands between a subject and f for one solve: keeps its calls, and ends the solve at its budget.</summary>
/// <param name="system">The right-hand side.</param>
/// <param name="dimension">The number of components.</param>
/// <param name="budget">The most evaluations.</param>
/// <param name="budgetOnceLost">The most evaluations at t = NaN for a subject that never comes back to a real time.</param>
/// <param name="cancellationToken">Ends the solve at its next call.</param>
internal sealed class Recorder(IRightHandSide system, int dimension, int budget, int budgetOnceLost, CancellationToken cancellationToken)
    : IRightHandSide
{
    // Of a longer run only the start and the end are looked at.
    private const int FirstCallsKept = 20_000;
    private const int LastCallsKept = 2_000;

    private readonly List<Call> _calls = [];
    private readonly Lock _lock = new();
    private long _lastCall = Stopwatch.GetTimestamp();
    private int _callsAtNaN;
    private bool _cameBack;

    public int Evaluations { get; private set; }

    public int Jacobians { get; private set; }

    public bool IsExhausted { get; private set; }

    /// <summary>Whether the solve was ended because the subject's time had become NaN for good.</summary>
    public bool IsLost { get; private set; }

    public TimeSpan Silence => Stopwatch.GetElapsedTime(Volatile.Read(ref _lastCall));

    public double[] Evaluate(double t, ReadOnlySpan<double> y)
    {
        lock (_lock)
        {
            Admit(y.Length);
            WatchClock(t);
            double[] slope = system.Evaluate(t, y);
            Keep(new Call(t, [.. y], slope));
            return [.. slope];
        }
    }

    public Linearization Linearize(double t, ReadOnlySpan<double> y)
    {
        lock (_lock)
        {
            Admit(y.Length);
            Jacobians++;
            return system.Linearize(t, y);
        }
    }

    /// <summary>A copy, since a subject that was given up on may still be calling.</summary>
    public Call[] Calls()
    {
        lock (_lock)
        {
            return [.. _calls];
        }
    }

    private void Keep(Call call)
    {
        _calls.Add(call);
        if (_calls.Count == FirstCallsKept + (2 * LastCallsKept))
        {
            _calls.RemoveRange(FirstCallsKept, LastCallsKept);
        }
    }

    // One that goes back to a real time has noticed its failures, and is likely to be counting them.
    private void WatchClock(double t)
    {
        if (!double.IsNaN(t))
        {
            _cameBack |= _callsAtNaN > 0;
        }
        else if (++_callsAtNaN > budgetOnceLost && !_cameBack)
        {
            IsLost = true;
            throw new OperationCanceledException("The solve has lost its time.");
        }
    }

    private void Admit(int components)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (Evaluations >= budget)
        {
            IsExhausted = true;
            throw new OperationCanceledException("The solve is past its budget of evaluations.");
        }

        if (components != dimension)
        {
            throw new ArgumentException($"f was called with {Wording.Count(components, "component")} in a system of {dimension}.");
        }

        Evaluations++;
        Volatile.Write(ref _lastCall, Stopwatch.GetTimestamp());
    }
}
