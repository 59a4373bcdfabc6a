using System.Diagnostics;

namespace OdeConformance.Validation;

/// <summary>Stands between a subject and f for one solve: keeps its calls, and ends the solve at its budget.</summary>
/// <param name="probe">The problem.</param>
/// <param name="form">The form in which the subject sees it.</param>
/// <param name="budget">The most evaluations.</param>
/// <param name="budgetOnceLost">The most evaluations at t = NaN for a subject that never comes back to a real time.</param>
/// <param name="cancellationToken">Ends the solve at its next call.</param>
internal sealed class Recorder(Probe probe, ProblemForm form, int budget, int budgetOnceLost, CancellationToken cancellationToken)
    : IRightHandSide
{
    private readonly IRightHandSide _system = probe.In(form);
    private readonly int _arguments = form == ProblemForm.SecondOrder ? probe.Y0.Length / 2 : probe.Y0.Length;
    private readonly CallLog<Call> _calls = new();
    private readonly CallLog<Call> _idleCalls = new();
    private readonly CallLog<Call> _eventCalls = new();
    private readonly CallLog<JacobianCall> _jacobianCalls = new();
    private readonly Lock _lock = new();
    private long _lastCall = Stopwatch.GetTimestamp();
    private int _callsAtNaN;
    private bool _cameBack;

    /// <summary>The calls of every kind.</summary>
    public int Evaluations { get; private set; }

    public bool IsExhausted { get; private set; }

    /// <summary>Whether the solve was ended because the subject's time had become NaN for good.</summary>
    public bool IsLost { get; private set; }

    public TimeSpan Silence => Stopwatch.GetElapsedTime(Volatile.Read(ref _lastCall));

    public double[] Evaluate(double t, ReadOnlySpan<double> y) => Slope(null, t, y);

    public double[] EvaluatePart(SplitPart part, double t, ReadOnlySpan<double> y) => Slope(part, t, y);

    public double[] EvaluateEvents(double t, ReadOnlySpan<double> y)
    {
        lock (_lock)
        {
            Admit("g", y.Length, probe.Y0.Length);
            double[] values = _system.EvaluateEvents(t, y);
            _eventCalls.Add(new(t, [.. y], values));
            return [.. values];
        }
    }

    public Linearization Linearize(double t, ReadOnlySpan<double> y)
    {
        lock (_lock)
        {
            Admit("f", y.Length, _arguments);
            _jacobianCalls.Add(new(t, [.. y], _calls.Count));
            return _system.Linearize(t, y);
        }
    }

    /// <summary>The solve, with copies of its calls, since a subject that was given up on may still be calling.</summary>
    public Trial Record(SolveRequest request, SolveOutcome outcome)
    {
        lock (_lock)
        {
            return new(probe, request, outcome, _calls.Kept())
            {
                Evaluations = Evaluations - _idleCalls.Count,
                Jacobians = _jacobianCalls.Count,
                JacobianCalls = _jacobianCalls.Kept(),
                EventCalls = _eventCalls.Kept(),
                IdleCalls = _idleCalls.Kept(),
            };
        }
    }

    private double[] Slope(SplitPart? part, double t, ReadOnlySpan<double> y)
    {
        lock (_lock)
        {
            Admit("f", y.Length, _arguments);
            WatchClock(t);
            double[] slope = part is null ? _system.Evaluate(t, y) : _system.EvaluatePart(part.Value, t, y);
            (part is not null && part == probe.IdlePart ? _idleCalls : _calls).Add(new(t, [.. y], slope) { Part = part });

            // The subject may write to its copy. Without AsSpan the compiler would make that through LINQ, at every call of f.
            return [.. slope.AsSpan()];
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

    private void Admit(string function, int components, int dimension)
    {
        cancellationToken.ThrowIfCancellationRequested();
        if (Evaluations >= budget)
        {
            IsExhausted = true;
            throw new OperationCanceledException("The solve is past its budget of evaluations.");
        }

        if (components != dimension)
        {
            throw new ArgumentException($"{function} was called with {Wording.Count(components, "component")} in a system of {dimension}.");
        }

        Evaluations++;
        Volatile.Write(ref _lastCall, Stopwatch.GetTimestamp());
    }
}
