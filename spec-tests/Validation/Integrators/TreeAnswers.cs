using OdeConformance.Analysis;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Takes no steps: it recognises the tree of each component, and returns the exact value with a given relative error.</summary>
internal sealed record TreeAnswers(Func<RootedTree, SolveRequest, double> Residual) : ISubject
{
    public int? MaxDimension { get; init; }

    /// <summary>Answers the problems that do not start from zero, and so are no tree problems.</summary>
    public Func<SolveRequest, SolveOutcome> Otherwise { get; init; } = _ => SolveOutcome.Failed("no tree problem");

    public List<(RootedTree Tree, SolveRequest Request)> Asked { get; } = [];

    public SubjectInfo Info => new("trees", Stepping.Fixed | Stepping.Adaptive) { MaxDimension = MaxDimension };

    public SolveOutcome Solve(SolveRequest request, IRightHandSide system, CancellationToken cancellationToken)
    {
        if (request.Y0.Any(value => value != 0))
        {
            return Otherwise(request);
        }

        // Each slope is a monomial, so at 1 its logarithmic derivatives count the children.
        double[] y = [.. request.Y0.Select(_ => 1.0)], slopes = system.Evaluate(1, y);
        Linearization derivatives = system.Linearize(1, y);
        List<RootedTree> trees = [];
        for (int k = 0; k < y.Length; k++)
        {
            IEnumerable<RootedTree> Copies(RootedTree child, double derivative) => Enumerable.Repeat(child, (int)Math.Round(derivative / slopes[k]));
            trees.Add(RootedTree.Join(trees.Zip(derivatives.Jacobian[k], Copies).SelectMany(copies => copies).Concat(Copies(RootedTree.Time, derivatives.TimeDerivative[k]))));
            y[k] = request.T1 * system.Evaluate(request.T1, y)[k] / trees[k].Order;
        }

        Asked.AddRange(trees.Select(tree => (tree, request)));
        return SolveOutcome.Done(request.T1, y.Zip(trees, (exact, tree) => exact * (1 + Residual(tree, request))));
    }
}
