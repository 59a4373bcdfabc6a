using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>Reads the method of a subject that takes fixed steps.</summary>
internal sealed class FixedSchemeReader(Runner runner, int? claimedOrder)
{
    /// <summary>The relative difference up to which a table or a formula accounts for an answer.</summary>
    public const double Agreement = 1e-9;

    // More than any starter covers.
    private const int ManySteps = 24;

    private readonly Probe _fingerprint = Probes.Fingerprint(runner.MaxDimension);

    public Scheme Read()
    {
        Trial many = Run(ManySteps), one = Run(1);
        Trial idle = runner.Fixed(Probe.Of([.. _fingerprint.Y0.Select(_ => (Term)0)]) with { Y0 = _fingerprint.Y0 }, ManySteps);
        var scheme = new Scheme { Iterates = idle.Evaluations != many.Evaluations, HasMemory = HasMemory() };
        var candidates = Candidates(scheme.Iterates, many.Jacobians > 0).Where(step => Explains(step, one)).ToList();
        if (candidates.FirstOrDefault(step => Explains(step, many)) is { } repeated)
        {
            return scheme with { Tableau = repeated.Tableau };
        }

        if (candidates.FirstOrDefault(step => step.Tableau.IsExplicit && Explains(step, many, reuseLastSlope: true)) is { } stale)
        {
            return scheme with { Starter = stale.Tableau, StaleSlope = new(Run(2), 0.75, AfterRejection: false) };
        }

        // Without memory in the quadrature, a formula may still be a one-step pair such as Euler and the trapezoidal rule in PEC mode.
        return scheme.HasMemory ? new FormulaReader(runner, claimedOrder).AddTo(scheme with { Starter = candidates.FirstOrDefault()?.Tableau }) : scheme;
    }

    public static bool Agree(IReadOnlyList<double> y, IReadOnlyList<double> z, double tolerance = Agreement) =>
        Trial.Distance(y, z) < tolerance * Math.Max(1, y.Select(Math.Abs).DefaultIfEmpty().Max());

    private static bool Explains(FirstStep step, Trial trial, bool reuseLastSlope = false) =>
        Agree(step.Tableau.Solve(trial.Probe.F, trial.Request with { Steps = trial.Request.Steps * (int)Math.Round(1 / step.Size) }, reuseLastSlope), trial.Y);

    private Trial Run(int steps) => runner.Fixed(_fingerprint with { T1 = 0.75 * steps }, steps);

    // A subject may split each step into equal parts, as step doubling does.
    private IEnumerable<FirstStep> Candidates(bool iterates, bool usesJacobian)
    {
        bool isExplicit = !iterates && !usesJacobian;
        if (SlopeTrace.Read(runner, Resolution.InSteps(1), 1, 1, byTime: !isExplicit) is not { } trace)
        {
            return [];
        }

        FirstStep?[] steps = [isExplicit ? FirstStep.Earliest(trace, 1) : null, FirstStep.Whole(trace, 1)];
        return steps.OfType<FirstStep>().Where(step => step.Size is > 0.01 and <= 1);
    }

    // On y' = g(t) an iteration is exact, so that stopping halfway changes the answer only if the steps share more than y.
    // Both parts are odd, or leapfrog would pass for the midpoint rule.
    private bool HasMemory()
    {
        Trial Part(int from, int to, double y) => runner.Fixed(Probe.Of(Cos(2.3 * Time)) with { T0 = from, T1 = to, Y0 = [y] }, to - from);
        Trial half = Part(0, ManySteps - 1, 0).Completed();
        return !Agree(Part(0, 2 * ManySteps, 0).Completed().Y, Part(ManySteps - 1, 2 * ManySteps, half.Y[0]).Completed().Y, 1e-6);
    }
}
