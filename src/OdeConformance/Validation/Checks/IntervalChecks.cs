using static OdeConformance.Validation.Wording;

namespace OdeConformance.Validation;

/// <summary>Whether a subject covers just the interval that it was given. On y' = constant any error is one of bookkeeping.</summary>
internal static class IntervalChecks
{
    private static readonly double[] ShortSpans = [1e-9, 1e-16];

    public static Finding BasicSolve(Examination examination)
    {
        Trial trial = examination.Basic;
        return trial.Error < 0.1
            ? Finding.Pass($"it solves y' = -y with an error of {Rough(trial.Error)}")
            : Finding.Fail($"on y' = -y it {trial.Ending}", trial.Reproduce());
    }

    // In each case the sum of the steps falls short of the end, or passes it, by a rounding error.
    public static Finding EndPoint(Examination examination) => Finding.Gravest(
        from interval in new (double T0, double T1, int Steps)[] { (0, 1, 10), (0.1, 0.7, 21), (-1, 2, 49), (0, 10, 100) }
        let trial = examination.Runner.Solve(Probes.Line(interval.T0, interval.T1), examination.IsFixed ? Resolution.InSteps(interval.Steps) : examination.Usual)
        select trial.Outcome.Status == SolveStatus.Failed
            ? Finding.Skip($"on y' = 1 it {trial.Ending}")
            : Judge(trial, Math.Max(1e-6, 10 * trial.Request.Rtol), 1e-10, "it ends at the requested time with the right value"));

    public static Finding EvaluationRange(Examination examination) => Finding.Gravest(
        from probe in new[] { Probes.Wave() with { T1 = 0.7 }, Probes.Wave() with { T1 = 1e-8 } }
        let trial = examination.Solve(probe)
        let outside = trial.Calls.FirstOrDefault(call => Math.Abs((call.T / probe.T1) - 0.5) > 0.5 + 1e-9)
        select outside is null
            ? Finding.Pass("it calls f only inside the interval")
            : Finding.Warn(
                $"it calls f at t = {Rough(outside.T)}, outside [0, {Number(probe.T1)}], where f may not be defined",
                trial.Reproduce("no call outside the interval") with { Observed = $"a call at t = {Number(outside.T)}" }));

    public static Finding OneStep(Examination examination) => Finding.Gravest(
        from steps in Enumerable.Range(1, 5)
        select Judge(examination.Runner.Fixed(Probes.Line(0, 1), steps), 1e-6, 1e-10, "it takes from one to five steps correctly"));

    public static Finding Empty(Examination examination) => Finding.Gravest(
        from t in new[] { 0.0, 1 }
        select Judge(examination.Solve(Probes.Line(t, t)), 1e-12, 0, "it returns the initial value"));

    public static Finding Short(Examination examination) => Finding.Gravest(
        from span in ShortSpans
        select Short(examination, span));

    // Times here are 2.4e-7 apart, so a sound solver may be a few percent out.
    public static Finding Far(Examination examination) =>
        Judge(examination.Solve(Probes.Line(1.7e9, 1.7e9 + 1e-3, 1000)), 0.1, 0.1, "it crosses an interval of length 0.001 at t = 1.7e9");

    // Missing a change as small as the span breaks no tolerance, so a miss is confirmed with a steep slope. That cannot come first:
    // its rounding errors, taken per unit step, are beyond any tolerance.
    private static Finding Short(Examination examination, double span)
    {
        const string Success = "it crosses intervals of length 1e-9 and 1e-16";
        Trial gentle = examination.Solve(Probe.Of(1) with { T1 = span, Solution = t => [t] });
        Finding finding = Judge(gentle, 0.1 * span, 0.1, Success);
        return gentle.IsDone && finding.Verdict == Verdict.Fail ? Judge(examination.Solve(Probes.Line(0, span, Math.Round(1 / span))), 0.1, 0.1, Success) : finding;
    }

    /// <summary>A refusal is legal; a wrong answer, a hang or a crash is not.</summary>
    private static Finding Judge(Trial trial, double errorAllowed, double shareOfSpanAllowed, string success)
    {
        var (t0, t1, steps) = (trial.Request.T0, trial.Request.T1, trial.Request.Steps);
        string task = $"on {trial.Probe.Equations} from t = {Number(t0)} to {Number(t1)}{(steps is null ? "" : $" in {Count(steps.Value, "step")}")}";
        return trial.Error <= errorAllowed && Math.Abs(trial.Outcome.T - t1) <= shareOfSpanAllowed * (t1 - t0)
            ? Finding.Pass(success)
            : Finding.FailOrWarn(
                trial.Outcome.Status != SolveStatus.Failed,
                $"{task} it {trial.Ending}{(trial.IsDone ? $" as a success, instead of {Vector(trial.Exact)} at the end" : "")}",
                trial.Reproduce());
    }
}
