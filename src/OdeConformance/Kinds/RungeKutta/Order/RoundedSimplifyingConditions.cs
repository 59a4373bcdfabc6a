using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Kinds;

/// <summary>
/// B, C, D and E for a rounded table. They are stated for the Legendre polynomials on [0, 1] instead of the powers of c, which
/// is equivalent. With powers, 20-stage Gauss misses B(41) by 1e-23; with Legendre polynomials every failure is plain to see.
/// </summary>
internal sealed class RoundedSimplifyingConditions : SimplifyingConditions
{
    private const double ArithmeticError = 1e-14;
    private const double LargestTolerance = 1e-3;
    private readonly FloatingStages stages;
    private readonly double[] b;
    private readonly double entryError;
    private readonly List<double[]> legendre;

    public RoundedSimplifyingConditions(RungeKuttaMethod method, Reading reading)
        : base(method.Stages)
    {
        stages = FloatingStages.Of(method);
        b = FloatingStages.Doubles(method.B);

        // A node that is a sum has the errors of all its terms.
        entryError = Math.Max(ArithmeticError, reading.RelativeError) * Math.Max(1, stages.A.Max(Size));
        legendre = [stages.Ones, [.. stages.Nodes.Select(c => (2 * c) - 1)]];
    }

    private IEnumerable<int> Indices => Enumerable.Range(0, b.Length);

    protected override bool HoldsB(int k) => Sums(Indices.Select(i => b[i] * P(k - 1)[i]), k == 1 ? 1 : 0, k, Size(b));

    protected override bool HoldsC(int k) =>
        Indices.All(i => Sums(Indices.Select(j => stages.A[i][j] * P(k - 1)[j]), Integral(k - 1, n => P(n)[i]), k, Size(stages.A[i])));

    protected override bool HoldsD(int k) => Indices.All(j => Sums(
        Indices.Select(i => b[i] * P(k - 1)[i] * stages.A[i][j]),
        b[j] * ((k == 1 ? 1 : 0) - Integral(k - 1, n => P(n)[j])),
        k,
        Math.Abs(b[j]) + Size(Indices.Select(i => b[i] * stages.A[i][j]))));

    protected override bool HoldsE(int k, int m) => Sums(
        Indices.Select(i => b[i] * P(k - 1)[i] * FloatingStages.Dot(stages.A[i], P(m - 1))),
        Integral(m - 1, n => n == k - 1 ? 1.0 / ((2 * n) + 1) : 0),
        k + m,
        Size(Indices.Select(i => b[i] * Size(stages.A[i]))));

    private static double Size(IEnumerable<double> terms) => terms.Sum(Math.Abs);

    // A linear functional of the integral of P_n from 0, given its values on the Legendre polynomials.
    private static double Integral(int n, Func<int, double> value) =>
        n == 0 ? (value(1) + value(0)) / 2 : (value(n + 1) - value(n - 1)) / ((4 * n) + 2);

    // An error in a node is magnified by the slope of P_n, which is at most n (n + 1).
    private bool Sums(IEnumerable<double> terms, double expected, int degree, double scale) =>
        Math.Abs(terms.Sum() - expected) <= (Math.Min(LargestTolerance, entryError * degree * (degree + 1)) * scale) + ArithmeticError;

    private double[] P(int n)
    {
        for (var k = legendre.Count - 1; k < n; k++)
        {
            var (x, last, beforeLast) = (legendre[1], legendre[k], legendre[k - 1]);
            legendre.Add([.. Indices.Select(i => ((((2 * k) + 1) * x[i] * last[i]) - (k * beforeLast[i])) / (k + 1))]);
        }

        return legendre[n];
    }
}
