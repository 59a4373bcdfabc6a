using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Takes adaptive requests, but makes the same attempts whatever the errors are.</summary>
/// <param name="Step">The method.</param>
/// <param name="Shares">Each attempt as a share of the interval; negative if it is rejected. One past the end is interpolated back.</param>
internal sealed record PresetStepSolver(Stepper Step, params double[] Shares) : ISubject
{
    public Fault Fault { get; init; }

    /// <summary>Whether it calls f at each point that it reaches, as the driver of an explicit method does.</summary>
    public bool TakesFirstSlopes { get; init; } = true;

    public SubjectInfo Info { get; } = new("preset", Stepping.Adaptive);

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        double span = request.T1 - request.T0, reached = 0;
        double[] y = [.. request.Y0];
        double[]? FirstSlope() => TakesFirstSlopes ? system.Evaluate(request.T0 + (reached * span), y) : null;

        double[]? slope = FirstSlope();
        foreach (double share in Shares)
        {
            Attempt attempt = Step(system, request.T0 + (reached * span), y, Math.Abs(share) * span, slope);
            if (share < 0)
            {
                slope = Fault == Fault.KeepsSlopeOfRejectedStep ? attempt.LastSlope : slope;
                continue;
            }

            if (reached + share > 1)
            {
                return SolveOutcome.Done(request.T1, Table.Combine(y, (1 - reached) / share, [1, -1], [attempt.Y, y]));
            }

            (reached, y) = (reached + share, attempt.Y);
            slope = Fault == Fault.ReusesLastSlope ? attempt.LastSlope : FirstSlope();
        }

        return SolveOutcome.Done(request.T1, y);
    }
}
