using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>
/// Answers by formula, with the error and the work that a test chooses. It knows systems whose components rest or are multiples of
/// exp(sin t) from t = 0, and lines.
/// </summary>
internal sealed record PricedSolver : ISubject
{
    private const double LoosestTolerance = 0.1;

    /// <summary>The error relative to the initial value, given the tolerance in force. Unless set, it is that tolerance.</summary>
    public Func<SolveRequest, double, double> Error { get; init; } = (_, tolerance) => tolerance;

    /// <summary>The evaluations, given the tolerance in force. Unless set, they are ten for each digit.</summary>
    public Func<SolveRequest, double, int> Work { get; init; } = (_, tolerance) => (int)Math.Round(-10 * Math.Log10(tolerance));

    public Features Supports { get; init; }

    public SubjectInfo Info => new("priced", Stepping.Adaptive) { Supports = Supports };

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        double[] y = [.. request.Y0], slope = system.Evaluate(request.T0, y);
        if (request.T0 != 0)
        {
            return SolveOutcome.Done(request.T1, Table.Combine(y, request.T1 - request.T0, [1], [slope]));
        }

        int moving = Array.FindIndex(slope, rate => rate != 0);
        double tolerance = Math.Min(LoosestTolerance, Math.Max(request.Rtol, request.AtolOf(moving) / Math.Abs(y[moving])));
        for (int calls = Work(request, tolerance); calls > 1; calls--)
        {
            system.Evaluate(request.T0, y);
        }

        double[] answer = [.. y.Zip(slope, (value, rate) => rate == 0 ? value : value * Math.Exp(rate / value * Math.Sin(request.T1)))];
        answer[moving] += y[moving] * Error(request, tolerance);
        return SolveOutcome.Done(request.T1, answer);
    }
}
