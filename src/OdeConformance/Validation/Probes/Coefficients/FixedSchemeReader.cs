using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>Reads the method of a subject that takes fixed steps.</summary>
internal sealed class FixedSchemeReader(Runner runner, int? claimedOrder)
{
    /// <summary>The relative difference up to which a table or a formula accounts for an answer.</summary>
    public const double Agreement = 1e-9;

    private const double IteratedAgreement = 1e-5;

    // More than any starter covers.
    private const int ManySteps = 24;
    private const double StepSize = 0.75;

    // An iteration with a fixed count is an explicit table too. With more stages than this at each node, the implicit one is meant.
    private const int FewestSweeps = 4;

    private readonly Probe _fingerprint = Probes.Fingerprint(runner.MaxDimension);

    public Scheme Read()
    {
        Trial many = Run(ManySteps), one = Run(1);
        Trial idle = runner.Fixed(Probe.Of([.. _fingerprint.Y0.Select(_ => (Term)0)]) with { Y0 = _fingerprint.Y0 }, ManySteps);
        var scheme = new Scheme { Iterates = idle.Evaluations != many.Evaluations, HasMemory = HasMemory() };

        // Only on a chain does an iteration end at the exact stages.
        double agreement = scheme.Iterates && _fingerprint.Y0.Length == 1 ? IteratedAgreement : Agreement;
        FirstStep? first = Candidates(mayBeExplicit: !scheme.Iterates && many.Jacobians == 0).FirstOrDefault(step => Explains(step, one, agreement));
        if (first?.Tableau is { } table && table.Stages > FewestSweeps * table.C.Distinct().Count())
        {
            first = Candidates(mayBeExplicit: false).FirstOrDefault(step => Explains(step, one)) ?? first;
        }

        // Where steps share nothing, the first one settles it: a loose iteration stops early in some of many.
        if (first is not null && (scheme is { Iterates: true, HasMemory: false } || Explains(first, many)))
        {
            return scheme with { Tableau = first.Tableau };
        }

        if (first is { Tableau.IsExplicit: true } && Explains(first, many, reuseLastSlope: true))
        {
            return scheme with { StaleSlope = new(Run(2), StepSize, AfterRejection: false) };
        }

        return scheme.HasMemory ? new FormulaReader(runner, claimedOrder).AddTo(scheme with { Starter = first?.Tableau }) : scheme;
    }

    public static bool Agree(IReadOnlyList<double> y, IReadOnlyList<double> z, double tolerance = Agreement) =>
        Trial.Distance(y, z) < tolerance * Math.Max(1, y.Select(Math.Abs).DefaultIfEmpty().Max());

    private static bool Explains(FirstStep step, Trial trial, double agreement = Agreement, bool reuseLastSlope = false) =>
        Agree(step.Tableau.Solve(trial.Probe.F, trial.Request with { Steps = trial.Request.Steps * (int)Math.Round(1 / step.Size) }, reuseLastSlope), trial.Y, agreement);

    private Trial Run(int steps) => runner.Fixed(_fingerprint with { T1 = StepSize * steps }, steps);

    // A subject may split each step into equal parts, as step doubling does.
    private IEnumerable<FirstStep> Candidates(bool mayBeExplicit) =>
        from sharing in Enum.GetValues<Sharing>().Where(each => mayBeExplicit || each >= Sharing.ByTime)
        let trace = SlopeTrace.Read(runner, Resolution.InSteps(1), 1, 1, sharing)
        where trace is not null
        from step in new[] { sharing < Sharing.ByTime ? FirstStep.Candidates(trace, 1).FirstOrDefault() : null, FirstStep.Whole(trace, 1) }
        where step is { Size: > 0.01 and <= 1 }
        select step;

    // On y' = g(t) an iteration is exact, so that stopping halfway changes the answer only if the steps share more than y.
    // Both parts are odd, or leapfrog would pass for the midpoint rule.
    private bool HasMemory()
    {
        Trial Part(int from, int to, double y) => runner.Fixed(Probe.Of(Cos(2.3 * Time)) with { T0 = from, T1 = to, Y0 = [y] }, to - from);
        Trial half = Part(0, ManySteps - 1, 0).Completed();
        return !Agree(Part(0, 2 * ManySteps, 0).Completed().Y, Part(ManySteps - 1, 2 * ManySteps, half.Y[0]).Completed().Y, 1e-6);
    }
}
