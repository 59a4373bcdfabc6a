using static OdeConformance.Validation.Term;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>What a step inherits from the attempt before it.</summary>
internal static class RejectionChecks
{
    // A subject that asks for a Jacobian this often, as a Rosenbrock method does, keeps no old factorisation.
    private const int MostCallsPerStep = 8;

    private static readonly double[] Kinks = [0.37, 0.61, 0.83];

    public static Finding FirstSlope(Examination examination) => examination.Scheme switch
    {
        { StaleSlope: { } stale } => Finding.Fail(
            stale.AfterRejection
                ? $"after rejecting the step from t = {Rough(stale.Time)}, it tries again with a slope of the rejected step in place of f(t, y)"
                : $"the step from t = {Rough(stale.Time)} begins with the last stage of the step before, which is not f(t, y): the last row of A is not b, or its node is not 1",
            stale.Trial.Reproduce("each step to begin with f(t, y)") with { Observed = $"another slope at t = {Number(stale.Time)}" }),
        { Tableau.IsExplicit: true } => Finding.Pass("every step begins with the slope at its start"),
        _ => Finding.Skip("it is not an explicit Runge-Kutta method with a readable table"),
    };

    public static Finding RejectedSteps(Examination examination) => Finding.Gravest([() => Accuracy(examination), () => Bookkeeping(examination)]);

    // An estimate can be blind to one kink, and a step can end on one by luck.
    internal static Finding Accuracy(Examination examination)
    {
        Trial yardstick = examination.Affordable(1e-7);
        double tolerance = yardstick.Request.Rtol, allowed = 1000 * Math.Max(tolerance, yardstick.Error / 10);
        Trial[] trials = [..
            from kink in Kinks
            let probe = Probe.Of(Switch(kink, 1, 1 + (20 * (Time + -kink)))) with { Solution = t => [t + (10 * (t - kink) * (t - kink))] }
            select examination.Runner.Solve(probe, Resolution.Within(tolerance)).Completed()];
        Trial best = trials.MinBy(trial => trial.Error)!, worst = trials.MaxBy(trial => trial.Error)!;

        // A subject that never rejects is a poor yardstick for itself.
        bool neverRejects = worst.Error > 100 * tolerance && NeverRejects(examination);
        return neverRejects || best.Error > allowed
            ? Finding.FailOrWarn(neverRejects, $"it accepts a bad step at a kink in f: the error is {Rough(worst.Error)} at the tolerance {Number(tolerance)}", worst.Reproduce())
            : Finding.Pass($"it crosses a kink in f with an error of {Rough(best.Error)} at the tolerance {Number(tolerance)}");
    }

    // A subject that rejects the step across a violent change in f goes back to times that it does not visit when there is no change.
    private static bool NeverRejects(Examination examination)
    {
        IEnumerable<double> Times(Term slope) => examination.Runner.Solve(Probe.Of(slope), examination.Usual, SlopeTrace.Budget).Calls.Select(call => call.T);
        HashSet<double> calm = [.. Times(1)];

        // A step notices only a change that comes before its last stage, so the changes lie close enough for some to do that.
        return Enumerable.Range(1, 20).Select(k => Math.Pow(0.83, k)).All(kink => calm.IsSupersetOf(Times(Switch(kink, 1, 50 * Cos((7 * State(0)) + (9 * Time)))).Where(t => t < kink)));
    }

    /// <summary>
    /// Beside a component that forces rejections runs one too small for the controller to see, which the formula integrates exactly.
    /// Any error in it comes from what a rejected step left behind, which for a Newton iteration may be a harmless old factorisation.
    /// </summary>
    internal static Finding Bookkeeping(Examination examination)
    {
        if (examination.Runner.MaxDimension == 1)
        {
            return Finding.Skip("it takes a single component");
        }

        const double Small = 1e-12;
        int order = examination.Order is { Varies: false, Overall.Order: > 1 } ? 2 : 1;
        Trial Run(Term driver) => examination.Solve(Probe.Of(driver, order == 1 ? Small : 2 * Small * Time) with { T1 = 2, Y0 = [0.7, 0] }).Completed();
        double exact = Small * Math.Pow(2, order);
        Trial calm = Run(0.1), stormy = Run(AdaptiveSchemeReader.Kinked);
        double Miss(Trial trial) => Trial.Distance([trial.Y[1] / exact], [1]);
        return Miss(stormy) > Math.Max(1e-7, 1000 * Miss(calm))
            ? Finding.FailOrWarn(
                stormy.Jacobians == 0 || MostCallsPerStep * stormy.Jacobians > stormy.Evaluations,
                $"a component that it otherwise integrates exactly is off by a relative {Rough(Miss(stormy))} in a run with rejected steps: something of a rejected step is kept",
                stormy.Reproduce($"y2 = {Number(exact)}"))
            : Finding.Pass("rejected steps leave no trace");
    }
}
