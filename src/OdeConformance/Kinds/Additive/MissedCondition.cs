using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>An order condition that a pair misses, as an equation for its entries.</summary>
/// <param name="method">The pair.</param>
/// <param name="orders">Its order conditions.</param>
/// <param name="failure">The condition.</param>
/// <param name="embedded">Whether it is one of the embedded formula.</param>
/// <param name="entryError">The relative error of the sound entries; 0 if they are exact.</param>
internal sealed class MissedCondition(
    AdditiveMethod method, AdditiveOrders orders, OrderCondition failure, bool embedded, double entryError)
{
    private const double LargestEntry = 1e6;
    private const double NegligibleImaginaryPart = 1e-6;

    // A true repair leaves no more than this share of the residual.
    private const double ShareLeft = 1e-3;

    // Newton's iteration takes a simple root from double precision to this error in so many steps.
    private const double RootError = 1e-40;
    private const int NewtonSteps = 4;
    private const int WorkingBits = 400;

    private RootedTree Tree => failure.Tree;

    public bool IsMetBy(Candidate candidate) => Math.Abs(Residual(candidate.Changes).ToDouble()) <= ShareLeft * failure.Residual;

    /// <summary>The ways to meet the condition by giving some entries one new value.</summary>
    public IEnumerable<Candidate> Solve(params Position[] unknowns)
    {
        // Each vertex brings one factor, so the residual is a polynomial of no higher degree than the tree's order.
        Surd[] points = [.. Enumerable.Range(0, Tree.Order + 1).Select(x => (Surd)x)];
        var values = points.Select(x => Residual(WithNode([.. unknowns.Select(position => new Change(position, x))])));
        var residual = Lagrange.Basis(points).Zip(values, (basis, value) => value * basis).Sum();
        foreach (var (root, rootError) in RealRoots(residual))
        {
            var slope = Math.Abs(residual.Derivative().Evaluate(root).ToDouble());
            var error = entryError == 0 ? rootError : Math.Min(1, entryError * (1 + orders.Sensitivity(Tree, embedded)) / slope);
            var settings = unknowns.Select(position => Candidate.Setting(method, position, root, error)).ToList();
            yield return new(WithNode([.. settings.SelectMany(setting => setting.Changes)]), settings[0].Slips);
        }
    }

    private static IEnumerable<(Surd Root, double Error)> RealRoots(Polynomial<Surd> p) => p.Degree switch
    {
        < 1 => [],
        1 => [(-p[0] / p[1], 0)],
        _ => Roots.Of(p)
            .Where(root => Math.Abs(root.Imaginary) <= NegligibleImaginaryPart * (1 + root.Magnitude) && root.Magnitude < LargestEntry)
            .Select(root => (Polished(p, root.Real), RootError)),
    };

    private static Surd Polished(Polynomial<Surd> p, double guess)
    {
        Surd x = Rational.FromDouble(guess);
        for (var step = 0; step < NewtonSteps && p.Derivative().Evaluate(x) is { IsZero: false } slope; step++)
        {
            x = Perturbation.Round(x - (p.Evaluate(x) / slope), -WorkingBits);
        }

        return x;
    }

    // A node that was the sum of its row stays so.
    private ImmutableArray<Change> WithNode(ImmutableArray<Change> changes)
    {
        var (position, value) = changes[0];
        var (half, plain) = PairHalf.Locate(position.Part);
        if (plain != TableauPart.A || orders.BrokenRowsOf(half).Contains(position.Row))
        {
            return changes;
        }

        var sum = half.Of(method).A[position.Row].SetItem(position.Column, value).Total();
        return changes.Add(new(new(half.Own(TableauPart.C), 0, position.Row), sum));
    }

    private Surd Residual(IEnumerable<Change> changes)
    {
        List<HalfEntries<Surd>> halves = [.. orders.Entries.Select(entries => entries.Map(entry => entry))];
        foreach (var (position, value) in changes)
        {
            var (half, plain) = PairHalf.Locate(position.Part);
            halves[half.Index].Row(plain, position.Row)[position.Column] = value.Value;
        }

        return (new ColouredStages<Surd>(halves, 0, 1).ElementaryWeight(Tree, embedded) * (Rational)Tree.Density) - 1;
    }
}
