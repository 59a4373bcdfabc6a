using static OdeConformance.Validation.Term;

namespace OdeConformance.Validation;

/// <summary>Reads the method of a subject that takes fixed steps.</summary>
internal sealed class FixedSchemeReader(Runner runner, int? claimedOrder)
{
    /// <summary>The relative difference up to which a table or a formula accounts for an answer.</summary>
    private const double Agreement = 1e-9;

    private const double IteratedAgreement = 1e-5;

    private const double RoundingsInLongRun = 2000;

    // More than any starter covers.
    private const int ManySteps = 24;
    private const double StepSize = 0.75;

    // About two periods to a step, so that slopes at nearby times differ plainly.
    private const double RoughFrequency = 17;

    // Enough to show a predictor, and so little that a restart is not forgotten by the end of a run.
    private const double WeakDamping = 0.05;

    // An iteration with a fixed count is an explicit table too. With more stages than this at each node, the implicit one is meant.
    private const int FewestSweeps = 4;

    private readonly Probe _fingerprint = Probes.Fingerprint(runner.MaxDimension);
    private Hindrance _whyUnread = Hindrance.ScriptedRunRefused;

    public Scheme Read()
    {
        // The steps are the same in both runs, so that rounding cannot add one to either.
        Trial many = Run(ManySteps), one = Run(1);
        Probe rest = Probe.Of([.. _fingerprint.Y0.Select(_ => (Term)0)]) with { T1 = many.Request.T1, Y0 = _fingerprint.Y0 };
        bool iterates = runner.Fixed(rest, ManySteps).Evaluations != many.Evaluations;

        // On y' = g(t) an iteration is exact, so that stopping halfway changes the answer only if the steps share more than y.
        var scheme = new Scheme { Iterates = iterates, HasMemory = HasMemory(Cos(2.3 * Time)) };
        if (runner.HasTwoParts)
        {
            return new PairReader(runner, isFixed: true).AddTo(scheme);
        }

        if (!runner.ShowsOneFormula)
        {
            return scheme with { WhyUnread = Hindrance.TwoFormulas };
        }

        // Only on a chain does an iteration end at the exact stages.
        double agreement = scheme.Iterates && _fingerprint.Y0.Length == 1 ? IteratedAgreement : Agreement;
        bool mayBeExplicit = !scheme.Iterates && many.Jacobians == 0;
        FirstStep? first = Candidates(mayBeExplicit).FirstOrDefault(step => Explains(step, one, agreement));
        if (first?.Tableau is { } table && table.Stages > FewestSweeps * table.C.Distinct().Count())
        {
            first = Candidates(mayBeExplicit: false).FirstOrDefault(step => Explains(step, one)) ?? first;
        }

        // In single precision what one step hands to the next can hide in the rounding, unless the steps are far too long.
        Trial[] runs = first is { Tableau.IsExplicit: true } && runner.Arithmetic.IsSingle ? [many, RoughRun()] : [many];

        // Where steps share nothing, the first one settles it: a loose iteration stops early in some of many.
        if (first is not null && (scheme is { Iterates: true, HasMemory: false } || runs.All(run => Explains(first, run))))
        {
            return scheme with { Tableau = first.Tableau };
        }

        if (first is { Tableau.IsExplicit: true } && runs.All(run => Explains(first, run, reuseLastSlope: true)))
        {
            return scheme with { StaleSlope = new(Run(2), StepSize, AfterRejection: false) };
        }

        // A predictor leaves a trace only where f depends on y. So do an iteration's guess and a kept Jacobian, which are no memory.
        if (scheme.HasMemory || (mayBeExplicit && HasMemory(Cos(2.3 * Time) - (WeakDamping * State(0)))))
        {
            return new FormulaReader(runner, claimedOrder)
                .AddTo(scheme with { HasMemory = true, Starter = first?.Tableau, WhyUnread = Hindrance.NoLinearFormula });
        }

        if (scheme.Iterates && TaggedStep() is { } tagged && Agree(tagged.Solve(one.Probe.F, one.Request), one.Y, Agreement))
        {
            return scheme with { Tableau = tagged };
        }

        if (scheme.Iterates || many.Jacobians == 0)
        {
            return scheme with { WhyUnread = _whyUnread };
        }

        return new RosenbrockReader(runner, isFixed: true).AddTo(scheme) ?? scheme with { WhyUnread = Hindrance.UsesJacobianInFormula };
    }

    /// <summary>Whether two states differ by less than a tolerance, which is relative where they are above 1.</summary>
    public static bool Agree(IReadOnlyList<double> y, IReadOnlyList<double> z, double tolerance) =>
        Trial.Distance(y, z) < tolerance * Math.Max(1, y.Select(Math.Abs).DefaultIfEmpty().Max());

    private bool Explains(FirstStep step, Trial trial, double agreement = Agreement, bool reuseLastSlope = false)
    {
        SolveRequest inParts = trial.Request with { Steps = trial.Request.Steps * (int)Math.Round(1 / step.Size) };
        MeasuredTableau table = step.Tableau;
        double[] predicted = reuseLastSlope ? table.SolveReusingLastSlope(trial.Probe.F, inParts) : table.Solve(trial.Probe.F, inParts);
        return Agree(predicted, trial.Y, Math.Max(agreement, RoundingsInLongRun * runner.Arithmetic.Epsilon));
    }

    private Trial Run(int steps) => runner.Fixed(_fingerprint with { T1 = StepSize * steps }, steps);

    private Trial RoughRun() =>
        runner.Fixed(Probe.Of(Cos(RoughFrequency * Time) - State(0)) with { T1 = 2 * StepSize, IsContrived = true }, 2);

    private IEnumerable<FirstStep> Candidates(bool mayBeExplicit)
    {
        // A subject may split each step into equal parts, as step doubling does, but not into more than this.
        const double ShortestPart = 0.01;
        foreach (Sharing sharing in Enum.GetValues<Sharing>().Where(each => mayBeExplicit || each >= Sharing.ByTime))
        {
            Measurement<SlopeTrace> read = SlopeTrace.Read(runner, Disguise.None, sharing);
            if (read.ValueOrNull is not { } trace)
            {
                _whyUnread = _whyUnread == Hindrance.TableDoesNotPredictRun ? _whyUnread : read.Obstacle!.Kind;
                continue;
            }

            _whyUnread = Hindrance.TableDoesNotPredictRun;
            FirstStep?[] steps = [sharing < Sharing.ByTime ? FirstStep.Candidates(trace).FirstOrDefault() : null, FirstStep.Whole(trace)];

            // Two Euler steps are as much a two-stage table, and are that for a subject that claims a higher order.
            bool prefersWhole = steps[0]?.Stages.Length == 1 && claimedOrder > 1;
            foreach (FirstStep? step in prefersWhole ? steps.Reverse() : steps)
            {
                if (step is { Size: > ShortestPart and <= 1 })
                {
                    yield return step;
                }
            }
        }
    }

    /// <summary>An implicit table whose stages share a time, with each other or with an evaluation that is no stage.</summary>
    private MeasuredTableau? TaggedStep()
    {
        Trial OneStep(Probe probe) => runner.Solve(probe, Resolution.InSteps(1), Disguise.Allowance);
        StageWeights? weights = runner.Arithmetic.IsSingle ? null : StageWeights.Read(runner, new(runner), OneStep);
        return weights is { Whole: { } step } && weights.Tableau(step) is { IsExplicit: false } table ? table : null;
    }

    // Whether stopping halfway changes the answer. Both parts are odd, or leapfrog would pass for the midpoint rule.
    private bool HasMemory(Term slope)
    {
        Trial Part(int from, int to, double y) =>
            runner.Fixed(Probe.Of(slope) with { T0 = from, T1 = to, Y0 = [y] }, to - from).Completed();
        Trial half = Part(0, ManySteps - 1, 0);
        Trial whole = Part(0, 2 * ManySteps, 0), rest = Part(ManySteps - 1, 2 * ManySteps, half.Y[0]);
        return !Agree(whole.Y, rest.Y, Math.Max(1e-6, RoundingsInLongRun * runner.Arithmetic.Epsilon));
    }
}
