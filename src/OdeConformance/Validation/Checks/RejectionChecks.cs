using static OdeConformance.Validation.Term;
using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>What a step inherits from the attempt before it.</summary>
internal static class RejectionChecks
{
    public static Finding FirstSlope(Examination examination) => examination.Scheme switch
    {
        { StaleSlope: { } stale } => Finding.Fail(
            stale.AfterRejection
                ? $"after rejecting the step from t = {Rough(stale.Time)}, it tries again with a slope of the rejected step in place of f(t, y)"
                : $"the step from t = {Rough(stale.Time)} begins with the last stage of the step before, which is not f(t, y): the last row of A is not b",
            stale.Trial.Reproduce("each step to begin with f(t, y)") with { Observed = $"another slope at t = {Number(stale.Time)}" }),
        { Tableau.IsExplicit: true } => Finding.Pass("every step begins with the slope at its start"),
        _ => Finding.Skip("it is not an explicit Runge-Kutta method with a readable table"),
    };

    public static Finding RejectedSteps(Examination examination) => Finding.Gravest([Accuracy(examination), Bookkeeping(examination)]);

    // An estimate can be blind to one kink, so only a large error at each of three counts.
    private static Finding Accuracy(Examination examination)
    {
        Trial yardstick = examination.Affordable(1e-7);
        double allowed = 1000 * Math.Max(yardstick.Request.Rtol, yardstick.Error / 10);
        Trial? trial = null;
        foreach (double kink in new[] { 0.37, 0.61, 0.83 })
        {
            Probe probe = Probe.Of(Switch(kink, 1, 1 + (20 * (Time + -kink)))) with { Solution = t => [t + (10 * (t - kink) * (t - kink))] };
            trial = examination.Runner.Solve(probe, Resolution.Within(yardstick.Request.Rtol)).Completed();
            if (trial.Error <= allowed)
            {
                return Finding.Pass($"it crosses a kink in f with an error of {Rough(trial.Error)} at the tolerance {Number(trial.Request.Rtol)}");
            }
        }

        return Finding.FailOrWarn(
            examination.Scheme.NeverRejects,
            $"it accepts a bad step at a kink in f: the error is {Rough(trial!.Error)} at the tolerance {Number(trial.Request.Rtol)}",
            trial.Reproduce());
    }

    /// <summary>
    /// Beside a component that forces rejections runs one too small for the controller to see, which the formula integrates exactly.
    /// Any error in it comes from what a rejected step left behind, which for a Newton iteration may be a harmless old factorisation.
    /// </summary>
    private static Finding Bookkeeping(Examination examination)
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
                stormy.Jacobians == 0,
                $"a component that it otherwise integrates exactly is off by a relative {Rough(Miss(stormy))} in a run with rejected steps: something of a rejected step is kept",
                stormy.Reproduce($"y2 = {Number(exact)}"))
            : Finding.Pass("rejected steps leave no trace");
    }
}
