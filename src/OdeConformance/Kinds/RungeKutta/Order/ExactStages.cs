using System.Collections.Immutable;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>
/// A tableau's stage vectors in exact arithmetic. For a method with a <see cref="NodeDefinition"/> a vector holds the coefficients
/// of a polynomial modulo the node polynomial, which keeps everything rational; otherwise it holds the stage values themselves.
/// </summary>
internal sealed class ExactStages : StageWeights<ImmutableArray<Surd>>
{
    private readonly Polynomial<Surd>? nodePolynomial;

    /// <summary>Takes the entries as they are written, whether or not the method has a definition.</summary>
    public ExactStages(RungeKuttaMethod method)
    {
        (A, B, Nodes) = (method.A.Values(), method.B.Values(), method.C.Values());
        Ones = [.. B.Select(_ => Surd.One)];
        Gram = new(B.Length, B.Length, (i, j) => i == j ? B[i] : 0);
    }

    private ExactStages(NodeDefinition definition)
    {
        nodePolynomial = definition.NodePolynomial.Map(Surd.From);
        A = definition.A.Map(Surd.From);
        B = [.. definition.Weights.Select(Surd.From)];
        (Ones, Nodes) = (Reduce(Polynomial<Surd>.One), Reduce(Polynomial<Surd>.X));
        Surd[] moments = [.. Powers().Take(2 * B.Length).Select(power => B.Dot(power))];
        Gram = new(B.Length, B.Length, (i, j) => moments[i + j]);
    }

    public Matrix<Surd> A { get; }

    public ImmutableArray<Surd> B { get; }

    /// <summary>The matrix of the form (u, v) -> b.(u * v): diag(b) in the basis of stage values.</summary>
    public Matrix<Surd> Gram { get; }

    public override ImmutableArray<Surd> Ones { get; }

    public override ImmutableArray<Surd> Nodes { get; }

    /// <summary>Uses the method's definition where it has one.</summary>
    public static ExactStages Of(RungeKuttaMethod method) => method.Definition is { } definition ? new(definition) : new(method);

    /// <summary>Phi: the tree's coefficient in the numerical solution, to be compared with 1/gamma.</summary>
    public Surd ElementaryWeight(RootedTree tree) => B.Dot(Of(tree));

    /// <summary>1, c, c^2, and so on without end.</summary>
    public IEnumerable<ImmutableArray<Surd>> Powers()
    {
        for (var power = Ones; ; power = Multiply(Nodes, power))
        {
            yield return power;
        }
    }

    public override ImmutableArray<Surd> Apply(ImmutableArray<Surd> v) => A.Apply(v);

    public override ImmutableArray<Surd> Multiply(ImmutableArray<Surd> u, ImmutableArray<Surd> v) =>
        nodePolynomial is null ? [.. u.Zip(v, (x, y) => x * y)] : Reduce(new Polynomial<Surd>(u) * new Polynomial<Surd>(v));

    private ImmutableArray<Surd> Reduce(Polynomial<Surd> values)
    {
        var remainder = values % nodePolynomial!;
        return [.. B.Select((_, k) => remainder[k])];
    }
}
