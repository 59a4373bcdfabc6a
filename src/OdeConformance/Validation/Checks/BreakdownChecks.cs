using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>Problems that have no solution up to the end. The right answer is to say so.</summary>
internal static class BreakdownChecks
{
    private const string Expected = "a reported failure";

    // Whether a NaN gets through can depend on where the steps fall.
    private static readonly double[] OtherTolerances = [1e-3, 1e-4, 1e-8];

    public static Finding NotANumber(Examination examination)
    {
        Probe probe = Probe.Of(Switch(0.5, -1 * State(0), double.NaN)) with { Y0 = [1] };
        const string Task = "when f is NaN past t = 0.5";
        if (examination.IsFixed)
        {
            // Without error control there is nothing to reject, and a NaN that comes through hides nothing.
            Trial trial = examination.Solve(probe);
            return trial.IsDone && !trial.IsFinite ? Finding.Pass($"{Task} the NaN shows in its answer") : Judge(trial, Task);
        }

        IEnumerable<double> tolerances = OtherTolerances.Select(tightest => examination.Affordable(tightest).Request.Rtol).Prepend(examination.Usual.Rtol).Distinct();
        return Finding.Gravest(tolerances.Select(tolerance => Judge(examination.Runner.Solve(probe, Resolution.Within(tolerance)), Task)));
    }

    public static Finding BlowUp(Examination examination)
    {
        // Unlike that of y' = y^2, this solution has no real continuation that a solver could step onto.
        Probe probe = Probe.Of(State(0) * State(0) * State(0)) with { Y0 = [1] };
        Trial trial = examination.Runner.Solve(probe, examination.IsFixed ? examination.Usual : Resolution.Within(Math.Max(1e-4, examination.Usual.Rtol)));
        const string Task = "on y' = y^3, which blows up at t = 0.5,";
        return examination.IsFixed && trial.IsDone ? Finding.Pass($"{Task} it ends; fixed steps cannot be expected to notice")
            : trial.Outcome.Status == SolveStatus.OverBudget && IsCreeping(trial) ? Finding.Warn($"{Task} it is still creeping towards it after {trial.Evaluations} evaluations", trial.Reproduce(Expected))
            : Judge(trial, Task);
    }

    // Control per unit step needs millions of sound steps to get near enough to a singularity to give up.
    private static bool IsCreeping(Trial trial) =>
        trial.Calls.Count > 1000 && trial.Calls.TakeLast(1000).All(call => double.IsFinite(call.Y[0]))
        && trial.Calls.TakeLast(100).Min(call => call.T) > trial.Calls.SkipLast(900).TakeLast(100).Max(call => call.T);

    private static Finding Judge(Trial trial, string task) => trial.Outcome.Status switch
    {
        SolveStatus.Failed => Finding.Pass($"{task} it reports a failure"),
        SolveStatus.Done when trial.IsFinite && trial.Outcome.T < 0.6 => Finding.Warn($"{task} it stops early and says so only through the time reached", trial.Reproduce(Expected)),
        SolveStatus.Done => Finding.Fail($"{task} it {trial.Ending} as a success", trial.Reproduce(Expected)),
        _ => Finding.FailOrWarn(trial.Outcome.Status == SolveStatus.OverBudget, $"{task} it {trial.Ending}", trial.Reproduce(Expected)),
    };
}
