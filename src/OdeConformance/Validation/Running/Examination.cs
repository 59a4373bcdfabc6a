using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Validation;

/// <summary>One subject in one kind of stepping, and the measurements that several checks share. Each is made when first needed.</summary>
internal sealed class Examination(Runner runner, Stepping mode, Claims claims, ConformanceOptions options)
{
    private const int UsualSteps = 32;

    // The evaluations that the wave may take for its tolerance to be used all over. The third rung gets more, to have some accuracy.
    private const int CheapWave = 700;
    private const int CheapThirdWave = 2500;

    private Measurement<OrderMeasurement>? _order;
    private Measurement<Identity>? _identity;
    private Measurement<Refinement[]>? _refinements;
    private Measurement<SecondOrderScheme>? _secondOrder;
    private Measurement<SecondOrderMeasurement>? _secondOrderOrder;
    private double? _differenceNoise;

    public Runner Runner => runner;

    public Stepping Mode => mode;

    public Claims Claims => claims;

    public bool IsFixed => mode == Stepping.Fixed;

    public bool IsSecondOrder => runner.Info.Form == ProblemForm.SecondOrder;

    /// <summary>The first solve, without which no other check is worth running. Its answer also shows a subject's precision.</summary>
    public Trial Basic => field ??= FirstSolve();

    /// <summary>The same request again.</summary>
    public Trial BasicAgain => field ??= runner.Solve(Basic.Probe, BasicResolution);

    public Resolution BasicResolution => IsFixed ? Resolution.InSteps(UsualSteps) : Resolution.Within(1e-3);

    /// <summary>A resolution that is fine enough to show a fault, and that even a first-order method can afford.</summary>
    public Resolution Usual => IsFixed ? Resolution.InSteps(UsualSteps) : Resolution.Within(Affordable(1e-6).Request.Rtol);

    /// <summary>A split subject with all of f as its explicit part, which makes it an ordinary one.</summary>
    public Examination ExplicitPart => field ??= Sharing(1, Claims.None with { Order = claims.Order });

    /// <summary>A split subject with all of f as its implicit part, to which its claims of stability apply.</summary>
    public Examination ImplicitPart => field ??= Sharing(0, claims with { Method = null });

    /// <summary>The split subject of which this is a part; otherwise itself.</summary>
    public Examination Whole { get => field ?? this; private init; }

    public Measurement<Scheme> Scheme => field ??= Measurement<Scheme>.Of(() => IsSecondOrder ? SecondOrder.Value.Scheme : ReadScheme());

    public Measurement<SecondOrderScheme> SecondOrder =>
        _secondOrder ??= Measurement<SecondOrderScheme>.Of(() => SecondOrderScheme.Of(this));

    public Measurement<SecondOrderMeasurement> SecondOrderOrder =>
        _secondOrderOrder ??= Measurement<SecondOrderMeasurement>.Of(() => SecondOrderMeasurement.Of(this));

    /// <summary>What was read of a second-order subject, and its order, if a check has paid for them.</summary>
    public (SecondOrderScheme? Scheme, SecondOrderLimit? Limit) SecondOrderIfMeasured =>
        (_secondOrder?.ValueOrNull, _secondOrderOrder?.ValueOrNull?.Overall);

    public Measurement<Identity> Identity => _identity ??= Measurement<Identity>.Of(() => Validation.Identity.Of(this));

    public Measurement<OrderMeasurement> Order => _order ??= IsSecondOrder
        ? new Obstacle(Hindrance.NoSecondOrderForm)
        : Measurement<OrderMeasurement>.Of(() => new OrderProbe(this).Measure());

    /// <summary>The runs of <see cref="Probes.Wave"/> at each tolerance.</summary>
    public Measurement<Refinement> WaveLadder =>
        field ??= Measurement<Refinement>.Of(() => Refinement.InTolerances(runner, "cosine-growth", Probes.Wave()));

    /// <summary>The documented problems under refinement.</summary>
    public Measurement<Refinement[]> Refinements =>
        _refinements ??= Measurement<Refinement[]>.Of(() => IsSecondOrder ? RefineInSecondOrder() : Refine());

    /// <summary>A run under error control whose calls show whether the subject iterates.</summary>
    public Trial HardRun => field ??= Validation.LongSteps.RunHardProblem(runner);

    public Measurement<LongSteps> LongSteps => field ??= Measurement<LongSteps>.Of(() => Validation.LongSteps.Of(this));

    public Measurement<Landing> Landing => field ??= Measurement<Landing>.Of(() => Validation.Landing.Of(runner, LongSteps.Value));

    public Measurement<HalfPlaneResponse> HalfPlane => field ??= Measurement<HalfPlaneResponse>.Of(() => HalfPlaneResponse.Of(this));

    public Measurement<StiffResponse> Stiff => field ??= Measurement<StiffResponse>.Of(() => StiffResponse.Of(this));

    public Measurement<ToleranceResponse> RelativeTolerance =>
        field ??= Measurement<ToleranceResponse>.Of(() => ToleranceResponse.Of(this, isRelative: true));

    public Measurement<ToleranceResponse> AbsoluteTolerance =>
        field ??= Measurement<ToleranceResponse>.Of(() => ToleranceResponse.Of(this, isRelative: false));

    public StepRuns StepRuns => field ??= new(this);

    public Measurement<Peer> Peer => field ??= Measurement<Peer>.Of(() => Validation.Peer.Of(this));

    public Measurement<Reuse> Recovery => field ??= Measurement<Reuse>.Of(() => Reuse.AfterFailure(this));

    /// <summary>An explicit table takes no differences, though a node that is slightly wrong looks like one.</summary>
    public double DifferenceNoise => _differenceNoise ??=
        IsSecondOrder || Scheme.ValueOrNull?.Tableau is { IsExplicit: true } ? 0 : Validation.DifferenceNoise.Of(runner, Usual);

    /// <summary>A problem that is symmetric about t = 0.</summary>
    public Trial Unmirrored => field ??= Solve(Probes.Retimed(0, 1));

    /// <summary>Its mirror image, which runs backward.</summary>
    public Trial Mirrored => field ??= Solve(Probes.Retimed(0, -1));

    /// <summary>Whether backward requests are worth drawing. A subject that cannot run backward is told so once.</summary>
    public bool RunsBackward => runner.Info.Backward && Mirrored.Error < Math.Max(1e-4, 100 * Unmirrored.Error);

    public bool HasVariableOrder => (IsSecondOrder ? SecondOrderOrder.ValueOrNull?.Overall.Varies : Order.ValueOrNull?.Varies) == true;

    /// <summary>The order, if a check has paid for it.</summary>
    public OrderMeasurement? OrderIfMeasured => _order?.ValueOrNull;

    /// <summary>The method, if a check has paid for it.</summary>
    public Measurement<Identity>? IdentityIfMeasured => _identity;

    /// <summary>The refinements, if a check has paid for them.</summary>
    public IReadOnlyList<Refinement> RefinementsIfMeasured => _refinements?.ValueOrNull ?? [];

    public Trial Solve(Probe probe) => runner.Solve(probe, Usual);

    /// <summary>The random choices of a check in this kind of stepping.</summary>
    public Draws DrawsFor(string check) => new(options, $"{check} {mode}");

    /// <summary>The run of the wave at the tightest tolerance, down to a limit, that takes little work.</summary>
    public Trial Affordable(double tightest)
    {
        bool IsAffordable(Trial trial, int rung) =>
            rung < 2 || (trial.Evaluations <= (rung == 2 ? CheapThirdWave : CheapWave) && trial.Request.Rtol > tightest / 2);
        return WaveLadder.Value.Rungs.Where(IsAffordable).Last();
    }

    private Examination Sharing(double explicitShare, Claims ofPart) =>
        new(runner.With(runner.Posing with { ExplicitShare = explicitShare }), mode, ofPart, options) { Whole = this };

    private Scheme ReadScheme() =>
        IsFixed ? new FixedSchemeReader(runner, claims.Order).Read() : new AdaptiveSchemeReader(this, Usual.Rtol).Read();

    private Refinement[] RefineInSecondOrder()
    {
        Probe pendulum = Probe.Of(ProblemCatalogue.Get("pendulum") with { End = 3 }) with { IsSecondOrder = true };
        if (!IsFixed)
        {
            return [WaveLadder.Value, Refinement.InTolerances(runner, "pendulum", pendulum).Value];
        }

        (string Name, Probe Probe)[] problems =
            [("oscillator", Probes.Oscillator with { T1 = 3 }), ("cosine-growth", Probes.Wave() with { T1 = 3 }), ("pendulum", pendulum)];
        int fewestSteps = Scheme.Value.HasMemory ? 16 : 4;
        return [.. problems.Select(problem => Refinement.InSteps(runner, problem.Name, problem.Probe, fewestSteps))];
    }

    private Trial FirstSolve()
    {
        Probe first = runner.Info.Form == ProblemForm.SecondOrder ? Probes.Oscillator : Probes.Dahlquist(-1);
        Trial trial = runner.Solve(first, BasicResolution);
        if (trial.Error < 0.1 && Arithmetic.FitsSingle(trial.Y[0]))
        {
            runner.Arithmetic = Arithmetic.Single;
        }

        return trial;
    }

    private Refinement[] Refine()
    {
        bool isScalar = runner.MaxDimension == 1;
        Problem rational = ProblemCatalogue.Get("rational"), pendulum = ProblemCatalogue.Get("pendulum");
        if (!IsFixed)
        {
            Problem second = isScalar ? rational with { End = 10 } : pendulum;
            return [WaveLadder.Value, Refinement.InTolerances(runner, second.Name, Probe.Of(second)).Value];
        }

        List<Problem> problems = [ProblemCatalogue.Get("cosine-growth"), rational];
        if (!isScalar)
        {
            problems.Add(pendulum with { End = 3 });
        }

        int fewestSteps = Scheme.Value.HasMemory ? 16 : 4;
        return [.. problems.Select(problem => Refinement.InSteps(runner, problem.Name, Probe.Of(problem), fewestSteps))];
    }
}
