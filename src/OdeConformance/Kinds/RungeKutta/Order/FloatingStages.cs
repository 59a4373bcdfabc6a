using System.Numerics;
using System.Runtime.CompilerServices;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>A tableau's stage vectors in double precision: for norms, sensitivities and searches, never for a proof.</summary>
internal sealed class FloatingStages(double[][] a, double[] c) : StageWeights<double[]>
{
    // A table given to a fixed number of places has small entries that are no better, in absolute terms, than one of this size.
    private const double SmallestScale = 0.1;

    public double[][] A { get; } = a;

    public override double[] Ones { get; } = [.. c.Select(_ => 1.0)];

    public override double[] Nodes { get; } = c;

    public static FloatingStages Of(RungeKuttaMethod method) => new([.. method.A.Select(row => Doubles(row))], Doubles(method.C));

    public static double[] Doubles(IEnumerable<Coefficient> row) => row.Doubles();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(double[] u, double[] v)
    {
        var (sums, i) = (Vector<double>.Zero, 0);
        for (; i + Vector<double>.Count <= u.Length; i += Vector<double>.Count)
        {
            sums += new Vector<double>(u, i) * new Vector<double>(v, i);
        }

        var sum = Vector.Sum(sums);
        for (; i < u.Length; i++)
        {
            sum += u[i] * v[i];
        }

        return sum;
    }

    public override double[] Apply(double[] v) => Array.ConvertAll(A, row => Dot(row, v));

    public override double[] Multiply(double[] u, double[] v)
    {
        var product = new double[u.Length];
        for (var i = 0; i < u.Length; i++)
        {
            product[i] = u[i] * v[i];
        }

        return product;
    }

    /// <summary>The Euclidean norm of the error coefficients (Phi - 1/gamma)/sigma over some trees.</summary>
    public double ErrorNorm(double[] weights, IEnumerable<RootedTree> trees) =>
        Math.Sqrt(trees.Sum(tree => Math.Pow((Dot(weights, Of(tree)) - (1 / (double)tree.Density)) / tree.Symmetry, 2)));

    /// <summary>The most that gamma Phi can move, to first order, per unit of relative error in every entry.</summary>
    public double Sensitivity(double[] weights, RootedTree tree)
    {
        var byA = Array.ConvertAll(A, row => new double[row.Length]);
        var byC = new double[A.Length];
        AddGradient(tree, weights, byA, byC);
        return (double)tree.Density * (Effect(weights, Of(tree)) + Effect(Nodes, byC) + A.Zip(byA, Effect).Sum());
    }

    private static double Effect(double[] entries, double[] gradient)
    {
        var sum = 0.0;
        for (var i = 0; i < entries.Length; i++)
        {
            sum += entries[i] == 0 ? 0 : Math.Max(Math.Abs(entries[i]), SmallestScale) * Math.Abs(gradient[i]);
        }

        return sum;
    }

    // Reverse-mode differentiation of adjoint . Of(tree).
    private void AddGradient(RootedTree tree, double[] adjoint, double[][] byA, double[] byC)
    {
        if (tree is not { Trunk: { } trunk, Branch: { } branch })
        {
            return;
        }

        AddGradient(trunk, Multiply(adjoint, AsChild(branch)), byA, byC);
        var share = Multiply(adjoint, Of(trunk));
        if (branch.IsTime)
        {
            AddMultiple(byC, 1, share);
            return;
        }

        var (below, passedDown) = (Of(branch), new double[A.Length]);
        for (var i = 0; i < A.Length; i++)
        {
            AddMultiple(byA[i], share[i], below);
            AddMultiple(passedDown, share[i], A[i]);
        }

        AddGradient(branch, passedDown, byA, byC);
    }

    private static void AddMultiple(double[] sum, double factor, double[] v)
    {
        for (var j = 0; j < sum.Length; j++)
        {
            sum[j] += factor * v[j];
        }
    }
}
