using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>The orders of a Runge-Kutta method's formulas under one tolerance. Each is found when first asked for.</summary>
internal sealed class RungeKuttaOrder(RungeKuttaMethod method, Tolerance tolerance = default) : MethodOrders
{
    // More digits than this only lower a residual that is already negligible.
    private const int MostWorkingDigits = 120;

    // Only a gross failure of the quadrature formula may cap the order.
    private static readonly Reading Coarsest = Reading.ToDigits(3);

    public override OrderResult Main => field ??= WithRowSums(method.B, Search(method.B) with
    {
        ReducedThrough = NodesAreRowSums ? Simplifying.ReducedThrough : 0,
        QuadratureOrder = NodesAreRowSums && !tolerance.IsExact ? SimplifyingConditions.Of(method, Coarsest).B : int.MaxValue,
    });

    public override OrderResult Autonomous => field ??= NodesAreRowSums ? Main : (Search(method.B) with { WithTime = false }).Run();

    public override OrderResult? Embedded =>
        field ??= method.BHat is { } weights ? AsWritten.WithRowSums(weights, AsWritten.Search(weights)) : null;

    public override OrderResult? Dense => field ??= method.Dense is { } rows ? AsWritten.DenseSearch(rows).Run() : null;

    /// <summary>B, C, D and E, exact or to the tolerance.</summary>
    public SimplifyingConditions Simplifying => field ??= tolerance.IsExact
        ? SimplifyingConditions.Of(Exact)
        : SimplifyingConditions.Of(method, new Reading(tolerance.EntryError));

    public override IReadOnlyList<int> BrokenRows => field ??= UsesDefinition && Simplifying.C > 0
        ? []
        : [.. Enumerable.Range(0, method.Stages).Where(i => !tolerance.Accepts(RowErrors[i], () => 2))];

    public override bool NodesAreRowSums => !BrokenRows.Intersect(UsedStages).Any();

    public Tolerance Tolerance => tolerance;

    /// <summary>The conditions on the weights b.</summary>
    public Formula MainFormula => field ??= Formula(method.B, 0);

    private bool UsesDefinition => tolerance.IsExact && method.Definition is not null;

    // A definition covers A and b alone, so other weights are read with the entries, which may be approximations.
    private RungeKuttaOrder AsWritten => field ??= !UsesDefinition ? this : new(
        method.WithWeights(method.B),
        WrittenPrecision.Approximations(method) is { } digits ? Tolerance.Lenient(Reading.ToDigits(digits)) : Tolerance.None);

    private ExactStages Exact => field ??= ExactStages.Of(method);

    private FloatingStages Floating => field ??= FloatingStages.Of(method);

    private LimbStages Limbs => field ??= new(method, (int)Math.Clamp(-Math.Log10(tolerance.Written), 17, MostWorkingDigits));

    private IReadOnlyList<int> UsedStages =>
        field ??= TableauStructure.UsedStages(method, [method.B, method.BHat ?? [], .. method.Dense ?? []]);

    private double[] RowErrors => field ??= [.. method.A.Select((row, i) => RowError(row, method.C[i].Value))];

    public override KindFindings Findings(MethodAnalysis analysis) => new RungeKuttaFindings(method, this, analysis);

    /// <summary>The order from every tree, with no appeal to the simplifying conditions.</summary>
    public OrderResult ByTrees() => Search(method.B).Run();

    /// <summary>
    /// The Euclidean norm of the error coefficients of the first order that fails; null where those trees are too many.
    /// Published norms leave out the trees with t, so these count only where they alone limit the order.
    /// </summary>
    public double? PrincipalErrorNorm()
    {
        var withTime = Autonomous.Order > Main.Order;
        return Main.IsLowerBound || Main.Order >= OrderSearch.HighestOrder(withTime)
            ? null
            : Floating.ErrorNorm(FloatingStages.Doubles(method.B), Main.Order + 1, withTime);
    }

    /// <summary>The coefficient of z^(p+1) in exp(z) - R(z), p being the order.</summary>
    public Surd ErrorConstant()
    {
        var condition = MainFormula.Condition(RootedTree.Tall(Main.Order + 1));
        return condition.Expected - condition.Weight();
    }

    private static double RowError(ImmutableArray<Coefficient> row, Surd node) => row.Values().Sum() - node is { IsZero: false } error
        ? Math.Max(double.Epsilon, Math.Abs(error.ToDouble()) / Math.Max(1, FloatingStages.Doubles(row).Sum(Math.Abs)))
        : 0;

    private OrderSearch Search(ImmutableArray<Coefficient> weights) =>
        new([Formula(weights, 0)], tolerance) { WithTime = !NodesAreRowSums };

    // The row after the last is zero: a polynomial of degree n cannot have order n + 1.
    private OrderSearch DenseSearch(ImmutableArray<ImmutableArray<Coefficient>> rows) =>
        new([.. rows.Add([.. new Coefficient[method.Stages]]).Select((row, k) => Formula(row, k + 1))], tolerance)
        {
            WithTime = !NodesAreRowSums,
            ReducedThrough = Simplifying.C + 1,
        };

    // Nodes that miss the row sums only by rounding are not worth the trees with time, but they do limit the accuracy.
    private OrderResult WithRowSums(ImmutableArray<Coefficient> weights, OrderSearch search)
    {
        var result = WithinQuadrature(weights, search.Run());
        if (tolerance.IsExact || !NodesAreRowSums || result.Order < 2)
        {
            return result;
        }

        var error = UsedStages.Max(i => RowErrors[i]);
        return result with { Accuracies = result.Accuracies.SetItem(1, Accuracy.Worst([result.Accuracies[1], new(error, error / 2)])) };
    }

    // At high orders the residual of a power of c is tiny whether or not its condition holds. That of a Legendre polynomial is not,
    // so it has to confirm the order. A miss above the table's rounding but within the limit for claims decides nothing.
    private OrderResult WithinQuadrature(ImmutableArray<Coefficient> weights, OrderResult result)
    {
        if (tolerance.IsExact || result.Order <= OrderSearch.CheapOrder)
        {
            return result;
        }

        var formula = method.WithWeights(weights);
        int QuadratureOrder(double error) => Math.Max(OrderSearch.CheapOrder, SimplifyingConditions.Of(formula, new Reading(error)).B);
        var confirmed = QuadratureOrder(tolerance.EntryError);
        if (confirmed >= result.Order)
        {
            return result;
        }

        var isUndecided = QuadratureOrder(Math.Max(tolerance.EntryError, tolerance.Floor)) > confirmed;
        return new(result.Accuracies[..confirmed], [Formula(weights, 0).Condition(RootedTree.Bushy(confirmed + 1))], isUndecided);
    }

    private Formula Formula(ImmutableArray<Coefficient> weights, int power)
    {
        if (tolerance.IsExact)
        {
            var (stages, values) = (Exact, UsesDefinition ? Exact.B : weights.Values());
            return new(tree => OrderCondition.Exact(tree, power, values.Dot(stages.Of(tree))), _ => 0);
        }

        var (floating, doubles) = (Floating, FloatingStages.Doubles(weights));
        var rounded = new RoundedFormula(Limbs, weights.Values(), power);
        return new(rounded.Condition, tree => floating.Sensitivity(doubles, tree));
    }
}
