using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>The orders of a table whose elementary weights a <see cref="TreeScheme"/> gives.</summary>
internal abstract class SchemeOrders : MethodOrders
{
    private readonly Method method;
    private readonly TreeScheme scheme;
    private readonly Tolerance tolerance;
    private readonly TableValues<Surd> entries;
    private readonly ITreeWeights<Surd> exact;
    private readonly ITreeWeights<Uncertain> uncertain;

    // Long ratios would make huge ones, so a rounded table is evaluated to a fixed number of places.
    private readonly ITreeWeights<FixedPoint>? rounded;

    protected SchemeOrders(Method method, TreeScheme scheme, Tolerance tolerance)
    {
        (this.method, this.scheme, this.tolerance, entries) = (method, scheme, tolerance, TableValues.Of(method));
        (exact, uncertain) = (scheme.Weights(entries), scheme.Weights(entries.WithErrors()));
        rounded = tolerance.IsExact
            ? null
            : scheme.Weights(entries.Map(entry => FixedPoint.From(entry.Approximate(FixedPoint.Bits)), number => FixedPoint.From(number)));
    }

    public override OrderResult Main => field ??= Sharpened(Search(SchemeFormula.Main, NodesMatter));

    public override OrderResult Autonomous => field ??= NodesMatter ? Search(SchemeFormula.Main, withTime: false) : Main;

    public override OrderResult? Embedded => field ??= SearchIfAny(SchemeFormula.Embedded);

    public override OrderResult? AnyMatrix => field ??= SearchIfAny(SchemeFormula.AnyMatrix);

    /// <summary>The nodes that are not what the other entries imply.</summary>
    public IReadOnlyList<Position> BrokenNodes =>
        field ??= [.. Gaps.Where(gap => !tolerance.Accepts(gap.Size, () => 2)).Select(gap => gap.Node)];

    public override IReadOnlyList<int> BrokenRows => field ??= [.. BrokenNodes.Select(node => node.Column).Distinct()];

    public override bool NodesAreRowSums => BrokenNodes.Count == 0;

    // Where every node is as implied, t has the weight of a leaf.
    private bool NodesMatter => Gaps.Count > 0;

    private List<(Position Node, double Size)> Gaps => field ??=
    [
        .. from node in Position.All(method)
           where node.Part.IsNodes
           let gap = Implied(node) - entries[node]
           where !gap.IsZero
           select (node, Math.Max(double.Epsilon, Math.Abs(gap.ToDouble()) / Math.Max(1, uncertain.Implied(node).Error))),
    ];

    public Surd Implied(Position node) => exact.Implied(node);

    public Surd Weight(RootedTree tree, SchemeFormula formula) =>
        rounded is null ? exact.Weight(tree, formula) : rounded.Weight(tree, formula).ToRational();

    /// <summary>The Euclidean norm of the error coefficients of the first order that fails; null if that is undecided.</summary>
    public double? PrincipalErrorNorm()
    {
        if (Main is not { IsLowerBound: false } found)
        {
            return null;
        }

        // Published norms leave out the trees with t, so these count only where they alone limit the order.
        var trees = RootedTree.OfOrder(found.Order + 1, found.Failures.All(failure => failure.Tree.HasTime), scheme.Colours);
        double Error(RootedTree tree) => (uncertain.Weight(tree, SchemeFormula.Main).Value - (1 / (double)tree.Density)) / tree.Symmetry;
        return Math.Sqrt(trees.Sum(tree => Math.Pow(Error(tree), 2)));
    }

    // The bound on a sensitivity ignores cancellation, and so can hide that the last digits of a table are noise. Stability must
    // know of that, so the trees of R(z) are measured against their true derivatives.
    private OrderResult Sharpened(OrderResult found)
    {
        const double Step = 1e-7, PlainRounding = 100;
        if (tolerance.IsExact || found.Accuracy.Residual <= PlainRounding * tolerance.Written)
        {
            return found;
        }

        var values = entries.Map(entry => entry.ToDouble(), number => (double)number);
        var centre = scheme.Weights(values);
        var neighbours = (
            from position in Position.All(method)
            where !entries[position].IsZero
            let moved = values[position] + (Step * Uncertain.OfEntry(entries[position]).Error)
            select scheme.Weights(values.With([(position, moved)]))).ToList();
        Accuracy OfTall(int order)
        {
            var tall = RootedTree.Tall(order);
            var shift = neighbours.Sum(moved => Math.Abs(moved.Weight(tall, SchemeFormula.Main) - centre.Weight(tall, SchemeFormula.Main)));
            var residual = Condition(tall, SchemeFormula.Main, target: 1).Residual;
            return new(residual, residual / Math.Max(1, (double)tall.Density * shift / Step));
        }

        return found with { Accuracies = [.. found.Accuracies.Select((accuracy, k) => Accuracy.Worst([accuracy, OfTall(k + 1)]))] };
    }

    private OrderResult? SearchIfAny(SchemeFormula formula) => scheme.Formulas.Contains(formula) ? Search(formula, NodesMatter) : null;

    private OrderResult Search(SchemeFormula formula, bool withTime)
    {
        // A tree stands for its spurious trees too, and is judged by the worst of them.
        OrderCondition Worst(RootedTree tree) => scheme.SpuriousTrees(tree, formula)
            .Select(spurious => Condition(spurious, formula, target: 0))
            .Prepend(Condition(tree, formula, target: 1))
            .MaxBy(condition => condition.Residual);
        double Sensitivity(RootedTree tree) => (double)tree.Density * uncertain.Weight(tree, formula).Error;
        var search = new OrderSearch([new(Worst, Sensitivity)], tolerance) { Colours = scheme.Colours, WithTime = withTime };
        var found = search.Run();

        // Nodes that are off only by rounding limit the accuracy, but are no part of the story of the next order.
        return withTime && NodesAreRowSums && (search with { WithTime = false }).Run() is var plain && plain.Order == found.Order
            ? plain with { Accuracies = found.Accuracies }
            : found;
    }

    private OrderCondition Condition(RootedTree tree, SchemeFormula formula, int target)
    {
        var residual = rounded is null
            ? SizeOf((exact.Weight(tree, formula) * (Rational)tree.Density) - target)
            : SizeOf(new FixedPoint((rounded.Weight(tree, formula).Units * tree.Density) - (FixedPoint.One.Units * target)));
        return new(tree, 0, residual, _ => Weight(tree, formula));
    }

    private static double SizeOf(Surd error) => error.IsZero ? 0 : Math.Max(double.Epsilon, error.ToComplex().Magnitude);

    // The last places hold only what the arithmetic has cut off.
    private static double SizeOf(FixedPoint error)
    {
        const int NoisyBits = 140;
        return Math.ScaleB((double)(BigInteger.Abs(error.Units) >> NoisyBits), NoisyBits - FixedPoint.Bits);
    }
}
