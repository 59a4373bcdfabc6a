using System.Diagnostics;

namespace OdeConformance.Validation;

/// <summary>One evaluation of f.</summary>
internal sealed record Call(double T, double[] Y, double[] Slope);

/// <summary>Stands between a subject and f for one solve: keeps every call, and ends the solve at its budget.</summary>
internal sealed class Recorder(IRightHandSide system, int dimension, int budget, CancellationToken cancellationToken) : IRightHandSide
{
    private readonly List<Call> _calls = [];
    private readonly Lock _lock = new();
    private long _lastCall = Stopwatch.GetTimestamp();

    public int Evaluations { get; private set; }

    public int Jacobians { get; private set; }

    public bool IsExhausted { get; private set; }

    public TimeSpan Silence => Stopwatch.GetElapsedTime(Volatile.Read(ref _lastCall));

    public double[] Evaluate(double t, ReadOnlySpan<double> y)
    {
        lock (_lock)
        {
            Admit(y.Length);
            double[] slope = system.Evaluate(t, y);
            _calls.Add(new Call(t, [.. y], slope));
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
