using OdeConformance.Problems;

namespace OdeConformance.Validation;

/// <summary>
/// Judges an integrator on problems of the caller's choice: the error must fall at the claimed order, and follow the tolerances.
/// The limits are wide, but they assume a problem that is smooth, not stiff, and well resolved by 32 steps.
/// </summary>
public sealed class AccuracyJudge
{
    private const double ErrorConstant = 100;
    private const double ReferenceTolerance = 1e-14;

    // Below this an error may be that of a Newton iteration or of rounded coefficients, which other checks judge.
    private const double LeastError = 1e-7;

    // A rate is steady if two halvings agree on it this well, and too low if it is this far below the order.
    private const double SteadyRate = 0.1;
    private const double Shortfall = 0.7;

    private static readonly int[] StepCounts = [32, 64, 128];

    private readonly Runner _runner;
    private readonly int _order;

    /// <summary>A judge of one subject. Of the options it uses the claims and the budgets.</summary>
    public AccuracyJudge(ISubject subject, ConformanceOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(subject);
        options ??= new();
        _runner = new(subject, options, CancellationToken.None);
        _order = subject.Info.Claims.OverriddenBy(options.Claims).Order ?? 1;
    }

    private double Tolerance => Math.Max(1e-6, _runner.Arithmetic.TightestTolerance);

    private double NoiseFloor => _runner.Arithmetic.AboveNoise(LeastError);

    /// <summary>What went wrong on a problem. Null if nothing did, or if the subject has hung too often to be asked again.</summary>
    /// <remarks>A second-order subject is given q'' = f(t, q) with the problem's f, from rest at the problem's initial value.</remarks>
    /// <exception cref="InputException">The problem's solution does not reach its end, or its system runs in doubles only.</exception>
    public Reproduction? FindFault(Problem problem)
    {
        ArgumentNullException.ThrowIfNull(problem);
        if (_runner.HasGivenUp)
        {
            return null;
        }

        Posed posed = _runner.Info.Form == ProblemForm.SecondOrder
            ? Posed.AsAcceleration(problem, _runner)
            : new(problem, problem.ToString(), _runner);
        return (_runner.Info.Stepping.HasFlag(Stepping.Fixed) ? FaultInOrder(posed) : null)
            ?? (_runner.Info.Stepping.HasFlag(Stepping.Adaptive) ? FaultInTolerance(posed) : null);
    }

    private Reproduction? FaultInOrder(Posed posed)
    {
        var runs = new List<Run>();
        foreach (int steps in StepCounts)
        {
            runs.Add(posed.Solve(Resolution.InSteps(steps)));
            if (!double.IsFinite(runs[^1].Error))
            {
                return runs[^1].Fault();
            }
        }

        // Where two terms of the error cancel the rate dips too, but it does not stay the same from one halving to the next.
        double first = Math.Log2(runs[0].Error / runs[1].Error), second = Math.Log2(runs[1].Error / runs[2].Error);
        bool isSteady = runs[2].Error > NoiseFloor && Math.Abs(first - second) < SteadyRate;
        string remark = $", with an error that falls at order {Wording.Rough(Math.Round(second, 1))} and not {Wording.Number(_order)}";
        return isSteady && second < _order - Shortfall ? runs[2].Fault(remark) : null;
    }

    // Controlling the error per step of a method of order p gives a global error of tol^(p/(p+1)).
    private Reproduction? FaultInTolerance(Posed posed)
    {
        Run run = posed.Solve(Resolution.Within(Tolerance));
        bool isTooSlowToJudge = run.Trial.Hangs && _order == 1 && !_runner.HasGivenUp;
        return isTooSlowToJudge || run.Error <= ErrorConstant * Math.Pow(Tolerance, _order / (_order + 1.0)) ? null : run.Fault();
    }

    // The error is relative to the solution where that exceeds 1, and infinite without a finite answer.
    private sealed record Run(Trial Trial, double Error)
    {
        public Reproduction Fault(string remark = "") =>
            Trial.Reproduce() with { Observed = Trial.IsDone ? Wording.Vector(Trial.Y) + remark : Trial.Outcome.Message };
    }

    private sealed class Posed(Problem problem, string equations, Runner runner)
    {
        private readonly double[] _exact = [.. problem.PreciseSolutionAt(problem.End, ReferenceTolerance).Select(y => y.Value)];

        public static Posed AsAcceleration(Problem problem, Runner runner)
        {
            Probe motion = new Probe(problem.System, problem.ToString(), [.. problem.InitialState]).AsAcceleration();
            return new(new Problem(motion.System, problem.End, motion.Y0) { Start = problem.Start }, motion.Equations, runner);
        }

        // The runner may shift the problem to suit the subject, so the solution and the request are taken from the trial.
        public Run Solve(Resolution resolution)
        {
            var probe = new Probe(problem.System, equations, [.. problem.InitialState])
            {
                T0 = problem.Start,
                T1 = problem.End,
                IsSecondOrder = problem.System is Motion,
                Solution = _ => _exact,
            };
            Trial trial = runner.Solve(probe, resolution);
            return new Run(trial, trial.Error / Math.Max(1, trial.Exact.Max(Math.Abs)));
        }
    }
}
