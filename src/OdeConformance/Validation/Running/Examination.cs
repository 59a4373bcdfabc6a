using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;
using OdeConformance.Problems;

namespace OdeConformance.Validation;

/// <summary>One subject in one kind of stepping, and the measurements that several checks share. Each is made when first needed.</summary>
internal sealed class Examination
{
    /// <summary>How closely a table read from doubles is known.</summary>
    public static readonly Reading Precision = new(1e-13);

    private const int UsualSteps = 32;
    private readonly Lazy<Scheme> _scheme;
    private readonly Lazy<OrderMeasurement> _order;
    private readonly Lazy<Refinement[]> _refinements;
    private readonly Lazy<Refinement> _waveLadder;

    public Examination(Runner runner, Stepping mode, Claims claims)
    {
        (Runner, Mode, Claims) = (runner, mode, claims);
        _scheme = new(() => IsFixed ? new FixedSchemeReader(runner, claims.Order).Read() : AdaptiveSchemeReader.Read(runner, Usual.Rtol));
        _order = new(MeasureOrder);
        _refinements = new(Refine);
        _waveLadder = new(() => Refinement.InTolerances(runner, "cosine-growth", Probes.Wave()));
    }

    public Runner Runner { get; }

    public Stepping Mode { get; }

    public Claims Claims { get; }

    public bool IsFixed => Mode == Stepping.Fixed;

    /// <summary>The first solve, without which no other check is worth running.</summary>
    public Trial Basic => field ??= Runner.Solve(Probes.Dahlquist(-1), IsFixed ? Usual : Resolution.Within(1e-3));

    public Scheme Scheme => _scheme.Value;

    public OrderMeasurement Order => _order.Value;

    public IReadOnlyList<Refinement> Refinements => _refinements.Value;

    /// <summary>The runs of <see cref="Probes.Wave"/> at each tolerance.</summary>
    public Refinement WaveLadder => _waveLadder.Value;

    /// <summary>A resolution that is fine enough to show a fault, and that even a first-order method can afford.</summary>
    public Resolution Usual => IsFixed ? Resolution.InSteps(UsualSteps) : Resolution.Within(Affordable(1e-6).Request.Rtol);

    /// <summary>How far apart two sound runs at the usual resolution may be, beyond their truncation errors.</summary>
    public double Slack => !IsFixed ? 300 * Usual.Rtol : Scheme.Iterates ? 1e-2 : 1e-6;

    /// <summary>
    /// The table or formula that the subject uses. One that was only glimpsed counts if the subject keeps that
    /// method's order throughout.
    /// </summary>
    public Method? Method => field ??= Scheme.Method
        ?? (GlimpsedOrder is { } order && order == MeasuredOrder ? Scheme.Glimpse!.ToMethod() : null);

    /// <summary>The catalogue method that was read.</summary>
    public Comparison? Match => Method is { } method ? field ??= Recognition.Find(method, Claims.Method ?? Runner.Info.Name) : null;

    /// <summary>Whether the subject says that it is not zero-stable, and is right. Nothing that takes many steps can then be asked of it.</summary>
    public bool AdmitsDivergence => IsFixed && Claims.ZeroStable == false && Scheme.Formula is { } formula && LinearStability.Of(formula, Precision).ZeroStable.Holds == false;

    /// <summary>The observed order on the last problem, whose error is the least likely to cancel by chance.</summary>
    public double? Rate => Refinements.Select(series => series.Rate).LastOrDefault(rate => rate is not null);

    /// <summary>The entries whose repair would restore the claims or the row sums.</summary>
    public IReadOnlyList<Suspect> Suspects => field ??= Method is { } method ? Diagnosis.Of(method, Claims with { EmbeddedOrder = null }) : Scheme.Pair?.Diagnose(Claims.Order).Suspects ?? [];

    /// <summary>The order as a number; null if it varies or only a bound is known.</summary>
    public int? MeasuredOrder => Order switch
    {
        { Varies: true } => null,
        { Overall.Breach: null } => Scheme.Method is { } method && OrderAnalysis.Of(method).Main is { IsLowerBound: false } known ? known.Order : null,
        { IsUpperBound: true } when Scheme.Formula is null => Refinements.Select(series => series.SteadyOrder).Append(Order.Overall.Order).Min(),
        _ => Order.Overall.Order,
    };

    private int? GlimpsedOrder => Scheme.Glimpse is { } table ? field ??= OrderAnalysis.Of(table.ToMethod()).Order : null;

    /// <summary>The parts of a result that the checks have already paid for.</summary>
    public ConformanceResult AddTo(ConformanceResult result) => result with
    {
        Identified = result.Identified ?? (_scheme.IsValueCreated && (Scheme.Glimpse is null || _order.IsValueCreated) ? Match?.Known.Name ?? Scheme.Pair?.Name : null),
        Order = result.Order ?? (_order.IsValueCreated && (_refinements.IsValueCreated || !Order.IsUpperBound || Scheme.Formula is not null) ? MeasuredOrder : null),
        Convergence = [.. result.Convergence, .. _refinements.IsValueCreated ? Refinements.Select(series => series.Series) : []],
    };

    public Trial Solve(Probe probe) => Runner.Solve(probe, Usual);

    /// <summary>The run of the wave at the tightest tolerance, down to a limit, that takes little work.</summary>
    public Trial Affordable(double tightest) =>
        WaveLadder.Rungs.Where((trial, i) => i < 2 || (trial.Evaluations <= (i == 2 ? 2500 : 700) && trial.Request.Rtol > tightest / 2)).Last();

    private OrderMeasurement MeasureOrder()
    {
        int highest = Math.Max(12, (Claims.Order ?? 0) + 1);
        if (Scheme.Tableau is { } tableau)
        {
            // The table has been confirmed, so it can stand in where the subject cannot take one step of a large system.
            Runner runner = IsFixed && Runner.MaxDimension >= TreeProblem.LargestSystem ? Runner : Runner.StandIn(tableau);
            RungeKuttaOrder analysis = OrderAnalysis.Of(Scheme.Method!).Tableau!;
            RootedTree[] hints = [.. analysis.Main.Failures.Concat(analysis.Autonomous.Failures).Select(failure => failure.Tree)];
            return new FixedTreeProbe(runner, 1, highest) { Hints = hints }.Measure();
        }

        if (!IsFixed)
        {
            return new AdaptiveTreeProbe(Runner, Resolution.Within(Affordable(1e-7).Request.Rtol), Math.Min(highest, 14)).Measure(Rate, GlimpsedOrder);
        }

        int pastStart = 1 + (12 * (1 + ((Math.Max(Claims.Order ?? 0, Scheme.Formula?.Steps ?? 0) + 1) / 12)));
        int steps = Scheme.HasMemory ? pastStart : Scheme.Iterates ? 1 : 3;
        OrderMeasurement measured = new FixedTreeProbe(Runner, steps, highest)
        {
            IsShallow = Scheme.HasMemory && Scheme.Iterates,
            IsDirect = !Scheme.Iterates,
            Noise = Scheme.Formula is null ? DifferenceNoise.Of(Runner, Usual) : 0,
        }.Measure();

        // Parasitic roots can make a formula's own error pass for its starter's, which would put the order one too high.
        return measured.Overall is { Breach: { IsOneOff: true } breach, Rounding: null } && Scheme.Formula is { } formula && OrderAnalysis.Of(formula).Order == breach.Tree.Order - 1
            && new OrderLimit(breach.Tree.Order - 1, breach with { IsOneOff = false }) is var limit
            ? measured with { Overall = limit, Autonomous = measured.Autonomous is null ? null : limit }
            : measured;
    }

    private Refinement[] Refine()
    {
        bool isScalar = Runner.MaxDimension == 1;
        if (!IsFixed)
        {
            Problem second = isScalar ? ProblemCatalogue.Get("rational") with { End = 10 } : ProblemCatalogue.Get("pendulum");
            return [WaveLadder, Refinement.InTolerances(Runner, second.Name, Probe.Of(second))];
        }

        Problem[] problems = [ProblemCatalogue.Get("cosine-growth"), ProblemCatalogue.Get("rational"), .. isScalar ? [] : new[] { ProblemCatalogue.Get("pendulum") with { End = 3 } }];
        return [.. problems.Select(problem => Refinement.InSteps(Runner, problem.Name, Probe.Of(problem), Scheme.HasMemory ? 16 : 4))];
    }
}
