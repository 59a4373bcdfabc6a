using OdeConformance.Algebra;
using OdeConformance.Problems;
using RealMatrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace OdeConformance.Properties.Problems;

/// <summary>f = A u + B sin(u) + g cos(t), which has the Lipschitz constant |A| + |B| everywhere.</summary>
internal sealed class SineField(RealMatrix a, RealMatrix b, double[] g) : OdeSystem
{
    public double LipschitzConstant => MatrixNorms.Operator(a) + MatrixNorms.Operator(b);

    public static SineField Draw(Draws draws, int size) => new(draws.Matrix(size), draws.Matrix(size), draws.Vector(size));

    /// <summary>The field with g changed by a vector.</summary>
    public SineField Plus(double[] change) => new(a, b, [.. g.Zip(change, (x, y) => x + y)]);

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        var (cos, sines) = (T.Cos(t), Array.ConvertAll(y.ToArray(), T.Sin));
        for (var i = 0; i < y.Length; i++)
        {
            dydt[i] = g[i] * cos;
            for (var j = 0; j < y.Length; j++)
            {
                dydt[i] += a[i, j] * y[j] + b[i, j] * sines[j];
            }
        }
    }
}

/// <summary>A field in the plane whose components are polynomials in u1, u2 and t, with all the monomials of <see cref="Powers"/>.</summary>
internal sealed class PolynomialField(double[][] coefficients) : OdeSystem
{
    private static readonly int[][] Powers = [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1], [2, 0, 0], [1, 1, 0], [0, 1, 1], [1, 2, 0]];

    /// <summary>The field with the moduli of the coefficients. At (r, r) and time T, it and its Jacobian bound this one's on the box within.</summary>
    public PolynomialField Majorant => new([.. coefficients.Select(row => row.Select(Math.Abs).ToArray())]);

    public static PolynomialField Draw(Draws draws) => new(draws.Rows(2, Powers.Length));

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        static T Power(T x, int n) => n == 0 ? 1 : x * Power(x, n - 1);
        dydt.Clear();
        for (var k = 0; k < Powers.Length; k++)
        {
            var monomial = Power(y[0], Powers[k][0]) * Power(y[1], Powers[k][1]) * Power(t, Powers[k][2]);
            dydt[0] += coefficients[0][k] * monomial;
            dydt[1] += coefficients[1][k] * monomial;
        }
    }
}

/// <summary>A sine field shifted so that a chosen cubic curve solves it: f = F(u - p(t)) + p'(t), with F(0) = 0.</summary>
internal sealed class FieldWithSolution(SineField sines, double[][] curve) : OdeSystem, IClosedForm
{
    public double LipschitzConstant => sines.LipschitzConstant;

    /// <summary>A bound on the length of p'' for t from 0 to 1.</summary>
    public double Curvature => Math.Sqrt(curve.Sum(p => Math.Pow(2 * Math.Abs(p[2]) + 6 * Math.Abs(p[3]), 2)));

    public static FieldWithSolution Draw(Draws draws, int size) => new(new(draws.Matrix(size), draws.Matrix(size), new double[size]), draws.Rows(size, 4));

    /// <summary>The problem whose solution is the curve, from a time up to t = 1.</summary>
    public Problem From(double start) => new(this, 1, [.. curve.Select(p => Value<Float64>(p, start).Value)]) { Start = start };

    public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
    {
        sines.Evaluate<T>(0, [.. y.ToArray().Zip(curve, (u, p) => u - Value(p, t))], dydt);
        for (var i = 0; i < y.Length; i++)
        {
            dydt[i] += curve[i][1] + t * (2 * curve[i][2] + t * 3 * curve[i][3]);
        }
    }

    public DoubleDouble[]? Flow(DoubleDouble t0, DoubleDouble[] y0, DoubleDouble t) =>
        y0.SequenceEqual(curve.Select(p => Value(p, t0))) ? [.. curve.Select(p => Value(p, t))] : null;

    private static T Value<T>(double[] p, T t)
        where T : struct, IScalar<T> => p[0] + t * (p[1] + t * (p[2] + t * p[3]));
}
