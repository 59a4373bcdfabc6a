using OdeConformance.Kinds;
using OdeConformance.Methods;
using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>
/// Reads an implicit table or an additive pair from the step with which an adaptive subject chooses to begin. Stages are told apart
/// by their tags, so they may share a time with each other, with a step of twice the length, or with an evaluation that is no stage.
/// </summary>
internal sealed class OpeningStepReader(Examination examination)
{
    // A few stages can pass for a step by coincidence, but not many can.
    private const int MostCandidates = 4;

    private const double End = 3;
    private const double ControlledEnd = 8;
    private const double Tolerance = 3e-3;
    private const double Agreement = 1e-9;
    private const double ErrorsInRun = 10;

    private Runner Runner => examination.Runner;

    private Trial Confirmation => field ??= Run(ShallowProblem() with { T1 = End });

    // The few long steps of the other run may all be a starter's.
    private Trial Controlled => field ??=
        Runner.Solve(ShallowProblem() with { T1 = ControlledEnd, IsContrived = true }, Resolution.Within(Tolerance), Disguise.Allowance);

    /// <summary>The table of a subject that has one part; null if no implicit one accounts for its steps.</summary>
    public MeasuredTableau? Tableau() => (
        from step in FirstSteps()
        let table = step.Weights.Tableau(step.Step)
        where !table.IsExplicit && IsEveryStep(table.ToMethod(), step.Weights, step.Step)
        select table).FirstOrDefault();

    /// <summary>The tables of a split subject and the error of an entry; null if no pair accounts for its steps.</summary>
    public (AdditiveMethod Pair, double Error)? Pair() => (
        from step in FirstSteps()
        let pair = step.Weights.Pair(step.Step)
        where pair.Explicit.IsExplicit && !pair.Implicit.IsExplicit && IsEveryStep(pair, step.Weights, step.Step)
        select ((AdditiveMethod, double)?)(pair, step.Weights.ErrorIn(step.Step))).FirstOrDefault();

    private IEnumerable<(StageWeights Weights, StageWeights.Step Step)> FirstSteps()
    {
        if (Runner.Arithmetic.IsSingle || !Confirmation.IsFinite)
        {
            return [];
        }

        // The first call after the start may only be choosing the step. The second is within a small factor of the step's end.
        double[] times = [.. Confirmation.Calls.Select(call => call.T).Where(t => t > 0).Distinct().Take(2)];
        var script = new SplitScript(Runner) { Unit = times.LastOrDefault(End), End = End };
        return StageWeights.Read(Runner, script, Run) is { } weights
            ? weights.FirstSteps().Take(MostCandidates).Select(step => (weights, step))
            : [];
    }

    private bool IsEveryStep(Method table, StageWeights weights, StageWeights.Step step)
    {
        double agreement = Math.Max(Agreement, ErrorsInRun * weights.ErrorIn(step));
        bool Explains(Trial trial) => trial.IsFinite && new StepChain(trial, Runner.StandIn(table), weights.Nodes(step), agreement).Holds();
        return Explains(Confirmation) && SolvesItsStages() && Explains(Controlled);
    }

    // A fixed number of sweeps is an explicit method, though it takes the same steps as an implicit one on the shallow problem.
    private bool SolvesItsStages() => Confirmation.Jacobians > 0 || LongSteps.WorksHarder(examination.HardRun, Confirmation);

    /// <summary>A problem whose stage equations any iteration solves in two corrections; in one dimension, Newton's does.</summary>
    private Probe ShallowProblem()
    {
        if (Runner.HasTwoParts)
        {
            return PairReader.Fingerprint(Runner.MaxDimension, isShallow: true);
        }

        return Runner.MaxDimension == 1
            ? Probes.Fingerprint(1)
            : Probe.Of(Probes.Ripple, Cos(State(0) + Time)) with { Y0 = [0.7, -0.4] };
    }

    private Trial Run(Probe probe) =>
        Runner.Solve(probe with { IsContrived = true, IsUnusual = true }, Boundless.Scripted, Disguise.Allowance);
}
