using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>The disguises under which an adaptive subject takes long steps on the tree problem, and how it behaves in them.</summary>
/// <param name="Disguises">Those that it finishes, the most telling first. There is at least one.</param>
/// <param name="LongestGap">The longest gap between its calls under the first, as a share of the interval.</param>
/// <param name="Iterates">Whether its work in a step depends on the problem, so that its answers may carry an iteration's error.</param>
internal sealed record LongSteps(IReadOnlyList<Disguise> Disguises, double LongestGap, bool Iterates)
{
    // A run with more evaluations has not been fooled.
    private const int FewEvaluations = 2500;

    private const double MoreCalls = 1.15;
    private const int MostTimesInStep = 6;

    // Below the first step of most solvers, so that it is taken in one.
    private const double SingleStepSpan = 1.0 / (1 << 21);

    /// <summary>Whether a component that is small beside atol is out of its sight, as it is not for relative control.</summary>
    public bool HeedsAtol => Disguises[0].Offset == 0;

    /// <summary>Whether it asks for the Jacobian in its last step, as one does that keeps neither that nor its factors.</summary>
    public bool RenewsJacobian { get; private init; }

    /// <summary>The first disguise, over an interval that most solvers take in one step.</summary>
    public Disguise FirstStep => Disguises[0] with { Span = SingleStepSpan };

    /// <summary>The initial value for a component that the controller is meant to see.</summary>
    public double Offset => HeedsAtol ? 0 : 1;

    public static Measurement<LongSteps> Of(Examination examination)
    {
        Runner runner = examination.Runner;

        // Products of up to a dozen components have to stay clear of underflow, so these are larger than scripted slopes.
        var tiny = new Disguise(runner.Arithmetic.IsSingle ? 1e-12 : 1e-18, Offset: 0, Resolution.Within(1e-5), Span: 1);
        var boundless = new Disguise(Size: 1, Offset: 1, Boundless.Ordinary, Span: 1);
        var loose = new Disguise(Size: 1, Offset: 1, Resolution.Within(0.05), Span: 1);
        Disguise[] bySize = runner.Info.Tolerances == ToleranceSupport.Relative ? [] : [tiny];

        List<(Disguise Disguise, Trial Calm)> usable = [];
        foreach (Disguise disguise in bySize.Concat([boundless, loose]))
        {
            Trial trial = Run(runner, disguise, [TreeProblem.Quadrature(disguise == loose ? 2 : 6)]).Trial;
            if (trial.IsFinite && trial.Evaluations < FewEvaluations)
            {
                usable.Add((disguise, trial));
            }
        }

        if (usable is not [var (_, calm), ..])
        {
            return new Obstacle(Hindrance.NoLongSteps);
        }

        return new LongSteps([.. usable.Select(each => each.Disguise)], calm.Gaps().Max(), IteratesIn(calm, examination.HardRun))
        {
            RenewsJacobian = calm.JacobianCalls is [.., var last]
                && calm.Calls.Skip(last.CallsBefore).DistinctBy(call => call.T).Count() <= MostTimesInStep,
        };
    }

    /// <summary>Runs the system of some trees in a disguise.</summary>
    public static (TreeProblem Problem, Trial Trial) Run(
        Runner runner, Disguise disguise, IReadOnlyList<RootedTree> trees, double[]? outputShares = null)
    {
        var problem = new TreeProblem(trees, disguise.Span, _ => disguise.Size, disguise.Offset);
        Resolution resolution = disguise.Resolution with { At = [.. (outputShares ?? []).Select(share => share * disguise.Span)] };
        return (problem, runner.Solve(problem.Probe with { IsUnusual = true }, resolution, Disguise.Allowance));
    }

    /// <summary>Runs a problem on which an iteration has much to correct.</summary>
    public static Trial RunHardProblem(Runner runner)
    {
        Term y = Term.State(0);
        Probe nonlinear = Probe.Of((4 * Term.Cos(3 * Term.Time)) + 6 - (y * y * y)) with { T1 = 3, Y0 = [1] };
        return runner.Solve(nonlinear, Resolution.Within(1e-3), Disguise.Allowance);
    }

    /// <summary>An iteration comes back to one time more often on a hard problem than in a run with nothing to correct.</summary>
    public static bool WorksHarder(Trial hardRun, Trial calm) => CallsPerTime(hardRun) > MoreCalls * CallsPerTime(calm);

    private static bool IteratesIn(Trial calm, Trial hardRun)
    {
        double easy = CallsPerTime(calm), hard = CallsPerTime(hardRun);
        return Math.Max(easy / hard, hard / easy) > MoreCalls || (hard >= 1.9 && calm.Jacobians == 0) || RepeatsEveryTime(calm);
    }

    private static double CallsPerTime(Trial trial) => trial.Calls
        .Where(call => trial.Share(call.T) is > 0 and < 1)
        .CountBy(call => call.T)
        .Select(time => time.Value)
        .DefaultIfEmpty(1)
        .Average();

    // No stage of a Rosenbrock method shares its time with another, except at the ends of the step.
    private static bool RepeatsEveryTime(Trial trial) => trial.Calls
        .Where(call => trial.Share(call.T) > 0)
        .GroupBy(call => call.T)
        .All(time => time.Count() > 1);
}
