using OdeConformance.Problems;
using OdeConformance.Validation;

namespace OdeConformance.Xunit;

/// <summary>Judges a subject on one generated problem. Its limits are wide, since any sound method must pass on any problem.</summary>
internal sealed class AccuracyJudge(ISubject subject, ConformanceOptions options)
{
    private const double ErrorConstant = 100;

    // Below this an error may be that of a Newton iteration or of rounded coefficients, which other checks judge.
    private const double LeastError = 1e-7;

    private static readonly int[] StepCounts = [32, 64, 128];

    private readonly Runner _runner = new(subject, options, CancellationToken.None);
    private readonly int _order = subject.Info.Claims.OverriddenBy(options.Claims).Order ?? 1;

    private double Tolerance => Math.Max(1e-6, _runner.Arithmetic.TightestTolerance);

    private double NoiseFloor => _runner.Arithmetic.AboveNoise(LeastError);

    /// <summary>What went wrong, or null if nothing did.</summary>
    public Reproduction? FindFault(GeneratedProblem problem)
    {
        if (_runner.HasGivenUp)
        {
            return null;
        }

        double[] exact = [.. ReferenceSolver.Advance(problem, 0, [.. problem.Y0.Select(value => (DoubleDouble)value)], 1, 1e-14).Select(value => value.Value)];
        var trial = new Trial(problem, exact, _runner);
        return (subject.Info.Stepping.HasFlag(Stepping.Fixed) ? FaultInOrder(trial) : null)
            ?? (subject.Info.Stepping.HasFlag(Stepping.Adaptive) ? FaultInTolerance(trial) : null);
    }

    private Reproduction? FaultInOrder(Trial trial)
    {
        var runs = new List<Run>();
        foreach (int steps in StepCounts)
        {
            runs.Add(trial.Solve(trial.Request with { Steps = steps }));
            if (!double.IsFinite(runs[^1].Error))
            {
                return trial.Fault(runs[^1], "");
            }
        }

        // Where two terms of the error cancel the rate dips too, but it does not stay the same from one halving to the next.
        double first = Math.Log2(runs[0].Error / runs[1].Error), second = Math.Log2(runs[1].Error / runs[2].Error);
        bool isSteady = runs[2].Error > NoiseFloor && Math.Abs(first - second) < 0.1;
        return isSteady && second < _order - 0.7
            ? trial.Fault(runs[2], $", with an error that falls at order {Wording.Rough(Math.Round(second, 1))} and not {Wording.Number(_order)}")
            : null;
    }

    // Controlling the error per step of a method of order p gives a global error of tol^(p/(p+1)).
    private Reproduction? FaultInTolerance(Trial trial)
    {
        Run run = trial.Solve(trial.Request with { Rtol = Tolerance, Atol = Tolerance });
        bool isTooSlowToJudge = run.Outcome.Status == SolveStatus.OverBudget && _order == 1 && !_runner.HasGivenUp;
        return isTooSlowToJudge || run.Error <= ErrorConstant * Math.Pow(Tolerance, _order / (_order + 1.0)) ? null : trial.Fault(run, "");
    }

    // The error is relative to the solution where that exceeds 1, and NaN for a solve that is not done.
    private sealed record Run(SolveRequest Request, SolveOutcome Outcome, double Error);

    private sealed class Trial(GeneratedProblem problem, double[] exact, Runner runner)
    {
        public SolveRequest Request => new(0, 1, problem.Y0);

        public Run Solve(SolveRequest request)
        {
            SolveOutcome outcome = runner.Solve(new Probe(problem, "", [.. problem.Y0]), new Resolution(request.Steps, request.Rtol, request.Atol)).Outcome;
            double error = outcome.Y.Zip(exact, (found, wanted) => Math.Abs(found - wanted)).DefaultIfEmpty(double.NaN).Aggregate(Math.Max);
            return new Run(request, outcome, error / Math.Max(1, exact.Max(Math.Abs)));
        }

        public Reproduction Fault(Run run, string remark) => new(
            problem.ToString(),
            run.Request,
            Wording.Vector(exact),
            run.Outcome.Status == SolveStatus.Done ? Wording.Vector(run.Outcome.Y) + remark : run.Outcome.Message);
    }
}
