using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Drives a one-step method with equal steps.</summary>
internal sealed record FixedSolver(Stepper Step, Claims Claims, Fault Fault = Fault.None) : ISubject
{
    public int? MaxDimension { get; init; }

    public SubjectInfo Info => new("fixed", Stepping.Fixed) { Claims = Claims, MaxDimension = MaxDimension };

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        var (t0, t1, steps) = (request.T0, request.T1, request.Steps!.Value);
        double h = (t1 - t0) / steps, t = t0;
        double[] y = [.. request.Y0];
        double[]? slope = null;
        for (int n = 0; Fault == Fault.SumsTheSteps ? (t1 - t) * h > 0 : Fault == Fault.LoopsWhileBeforeEnd ? t < t1 - (h / 2) : n < steps; n++)
        {
            Attempt attempt = Step(system, Fault == Fault.AssumesStartAtZero ? n * h : t, y, h, slope);
            (y, slope) = (attempt.Y, Fault == Fault.ReusesLastSlope ? attempt.LastSlope : null);
            t = Fault == Fault.SumsTheSteps ? t + h : t0 + ((n + 1) * h);
        }

        return SolveOutcome.Done(t1, y);
    }
}
