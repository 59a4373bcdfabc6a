using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>An explicit pair with the barest controller: after each accepted step it tries all the rest. It keeps the slopes of every run.</summary>
internal sealed record BarePair(Table Table) : ISubject
{
    /// <summary>The first step's share of the interval, given the size of the first slope.</summary>
    public Func<double, double> FirstShare { get; init; } = _ => 0.125;

    public bool GivesUpOnRejection { get; init; }

    public List<List<double>> Runs { get; } = [];

    public SubjectInfo Info => new("bare", Stepping.Adaptive);

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        Runs.Add([]);
        var f = new Watched(system, Runs[^1]);
        bool isFirstSameAsLast = Table.A[^1].SequenceEqual(Table.B.SkipLast(1)) && Table.B[^1] == 0;
        double[] y = [.. request.Y0], slope = f.Evaluate(request.T0, y);
        for (double t = request.T0, h = (request.T1 - t) * FirstShare(slope.Max(Math.Abs)); h > 0;)
        {
            Attempt attempt = OneStepMethods.Explicit(Table)(f, t, y, h, slope);
            if (attempt.Error.Max(Math.Abs) > request.Atol)
            {
                h = GivesUpOnRejection ? 0 : h / 64;
            }
            else if (h == request.T1 - t)
            {
                return SolveOutcome.Done(request.T1, attempt.Y);
            }
            else
            {
                (t, y) = (t + h, attempt.Y);
                (slope, h) = (isFirstSameAsLast ? attempt.LastSlope : f.Evaluate(t, y), request.T1 - t);
            }
        }

        return SolveOutcome.Failed("step size underflow");
    }

    private sealed class Watched(IRightHandSide system, List<double> slopes) : IRightHandSide
    {
        public double[] Evaluate(double t, ReadOnlySpan<double> y)
        {
            double[] slope = system.Evaluate(t, y);
            slopes.Add(slope[0]);
            return slope;
        }

        public Linearization Linearize(double t, ReadOnlySpan<double> y) => system.Linearize(t, y);
    }
}
