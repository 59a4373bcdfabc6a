namespace OdeConformance.Validation;

/// <summary>One run of the checks on one subject.</summary>
internal sealed class Examination(ISubject subject, ConformanceOptions options, CancellationToken cancellationToken)
{
    private readonly Runner _runner = new(subject, options, cancellationToken);

    public Finding BasicSolve()
    {
        var request = new SolveRequest(0, 1, [1]);
        request = subject.Info.Stepping.HasFlag(Stepping.Fixed) ? request with { Steps = 32 } : request with { Rtol = 1e-4, Atol = 1e-4 };
        SolveOutcome outcome = _runner.Solve(request, new Decay()).Outcome;
        string observed = outcome.Status == SolveStatus.Done ? Wording.Vector(outcome.Y) : outcome.Message;
        return outcome.Status == SolveStatus.Done && Math.Abs(outcome.Y[0] - Math.Exp(-1)) < 0.05
            ? Finding.Pass($"y' = -y gives {observed}")
            : Finding.Fail($"y' = -y is not solved: {observed}", new Reproduction("y' = -y", request, Wording.Number(Math.Exp(-1)), observed));
    }

    public ConformanceResult Conclude(IReadOnlyList<CheckResult> checks) =>
        new(subject.Info.Name, checks) { Claims = subject.Info.Claims.OverriddenBy(options.Claims), Evaluations = _runner.Evaluations };

    private sealed class Decay : IRightHandSide
    {
        public double[] Evaluate(double t, ReadOnlySpan<double> y) => [-y[0]];

        public Linearization Linearize(double t, ReadOnlySpan<double> y) => new([[-1]], [0]);
    }
}
