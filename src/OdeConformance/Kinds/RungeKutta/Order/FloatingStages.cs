using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.Kinds;

/// <summary>A tableau's stage vectors in double precision: for norms, sensitivities and searches, never for a proof.</summary>
internal sealed class FloatingStages(double[][] a, double[] c) : StageWeights<double[]>
{
    // A table given to a fixed number of places has small entries that are no better, in absolute terms, than one of this size.
    private const double SmallestScale = 0.1;

    // Without the zeros at their ends, which are half of an explicit table.
    private readonly int[] rowLengths = Array.ConvertAll(a, row => row.AsSpan().LastIndexOfAnyExcept(0.0) + 1);

    public double[][] A { get; } = a;

    public override double[] Ones { get; } = [.. c.Select(_ => 1.0)];

    public override double[] Nodes { get; } = c;

    public static FloatingStages Of(RungeKuttaMethod method) => new([.. method.A.Select(row => Doubles(row))], Doubles(method.C));

    public static double[] Doubles(IEnumerable<Coefficient> row) => row.Doubles();

    /// <summary>The sum over the entries of u. Its order is fixed, so that the last digit is the same on every processor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> u, ReadOnlySpan<double> v)
    {
        var pairs = MemoryMarshal.Cast<double, Vector128<double>>(u);
        var otherPairs = MemoryMarshal.Cast<double, Vector128<double>>(v)[..pairs.Length];
        var sums = Vector128<double>.Zero;
        for (var i = 0; i < pairs.Length; i++)
        {
            sums += pairs[i] * otherPairs[i];
        }

        return sums[0] + sums[1] + (u.Length % 2 == 1 ? u[^1] * v[u.Length - 1] : 0);
    }

    public override double[] Apply(double[] v)
    {
        var product = new double[A.Length];
        for (var i = 0; i < A.Length; i++)
        {
            product[i] = Dot(A[i].AsSpan(0, rowLengths[i]), v);
        }

        return product;
    }

    public override double[] Multiply(double[] u, double[] v)
    {
        var product = new double[u.Length];
        for (var i = 0; i < u.Length; i++)
        {
            product[i] = u[i] * v[i];
        }

        return product;
    }

    /// <summary>The Euclidean norm of the error coefficients (Phi - 1/gamma)/sigma of the trees of an order up to 19.</summary>
    public double ErrorNorm(double[] weights, int order, bool withTime) =>
        Math.Sqrt(SquaredErrors(new(this, ApplyTransposed, weights), order, withTime, exactScale: 1));

    /// <summary>The most that gamma Phi can move, to first order, per unit of relative error in every entry.</summary>
    public double Sensitivity(double[] weights, RootedTree tree)
    {
        var byA = Array.ConvertAll(A, row => new double[row.Length]);
        var byC = new double[A.Length];
        AddGradient(tree, weights, byA, byC);
        return tree.RoundedDensity * (Effect(weights, Of(tree)) + Effect(Nodes, byC) + A.Zip(byA, Effect).Sum());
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

    // Trees with a large child are not made. They are the trees of that child's order, under the row past the trunk and with their
    // exact weights 1/gamma scaled.
    private static double SquaredErrors(WeightRow<double[]> row, int order, bool withTime, double exactScale)
    {
        const int LargestChild = WeightRow<double[]>.LargestKeptChild;
        var sum = 0.0;
        foreach (var tree in RootedTree.Each(order, withTime).TakeWhile(tree => (tree.Branch?.Order ?? 0) <= LargestChild))
        {
            var (u, v) = row.Factors(tree);
            var error = (Dot(u, v) - (exactScale / tree.RoundedDensity)) / tree.Symmetry;
            sum += error * error;
        }

        foreach (var trunk in RootedTree.UpTo(Math.Max(0, order - LargestChild - 1), withTime))
        {
            var scalePastTrunk = exactScale * trunk.Order / (order * trunk.RoundedDensity);
            sum += SquaredErrors(row.Past(trunk), order - trunk.Order, withTime, scalePastTrunk) / (trunk.Symmetry * trunk.Symmetry);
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

        var below = Of(branch);
        for (var i = 0; i < A.Length; i++)
        {
            AddMultiple(byA[i], share[i], below);
        }

        AddGradient(branch, ApplyTransposed(share), byA, byC);
    }

    private double[] ApplyTransposed(double[] v)
    {
        var product = new double[A.Length];
        for (var i = 0; i < A.Length; i++)
        {
            AddMultiple(product, v[i], A[i]);
        }

        return product;
    }

    private static void AddMultiple(double[] sum, double factor, double[] v)
    {
        for (var j = 0; j < sum.Length; j++)
        {
            sum[j] += factor * v[j];
        }
    }
}
