using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>The simultaneous iteration of Ehrlich and Aberth, started from the Newton polygon (Bini 1996).</summary>
internal static class Aberth
{
    private const int MostSweeps = 500;

    // Roots beyond the range of a double are sought at its edge.
    private const double LargestLog = 700;

    /// <summary>Finds all roots of a polynomial whose first and last coefficients are not zero.</summary>
    /// <param name="logSizes">The logarithm of the modulus of each coefficient, from the constant term up.</param>
    /// <param name="newton">p/p' at a point, and whether that step is the last that can help.</param>
    public static Complex[] Solve(double[] logSizes, Func<Complex, (Complex Step, bool IsLast)> newton) =>
        Refine(StartingPoints(logSizes), newton);

    /// <summary>Moves distinct guesses, one for each root, to the roots.</summary>
    public static Complex[] Refine(IEnumerable<Complex> guesses, Func<Complex, (Complex Step, bool IsLast)> newton)
    {
        Complex[] roots = [.. guesses];
        var settled = new bool[roots.Length];
        for (var sweep = 0; sweep < MostSweeps && settled.Contains(false); sweep++)
        {
            for (var i = 0; i < roots.Length; i++)
            {
                if (!settled[i])
                {
                    (var step, settled[i]) = newton(roots[i]);
                    var next = roots[i] - (step / (1 - (step * Repulsion(roots, i))));
                    roots[i] = Complex.IsFinite(next) ? next : roots[i];
                }
            }
        }

        return roots;
    }

    /// <summary>1/z with one real division, where the range of a double allows.</summary>
    public static Complex Reciprocal(Complex z)
    {
        var square = (z.Real * z.Real) + (z.Imaginary * z.Imaginary);
        return double.IsNormal(square) ? Complex.Conjugate(z) * (1 / square) : 1 / z;
    }

    private static Complex Repulsion(Complex[] roots, int i)
    {
        var sum = Complex.Zero;
        for (var j = 0; j < roots.Length; j++)
        {
            sum += j == i ? 0 : Reciprocal(roots[i] - roots[j]);
        }

        return sum;
    }

    /// <summary>Each edge of the upper convex hull of (k, log |a_k|) gives a circle with as many roots as the edge is wide.</summary>
    public static Complex[] StartingPoints(double[] logSizes)
    {
        var points = new Complex[logSizes.Length - 1];
        for (int from = 0, to; from < points.Length; from = to)
        {
            to = points.Length;
            for (var k = to - 1; k > from; k--)
            {
                to = Slope(logSizes, from, k) > Slope(logSizes, from, to) ? k : to;
            }

            var radius = Math.Exp(Math.Clamp(-Slope(logSizes, from, to), -LargestLog, LargestLog));
            for (var k = from; k < to; k++)
            {
                // The turn keeps the points from being symmetric about the real axis, which the iteration would preserve.
                points[k] = Complex.FromPolarCoordinates(radius, (Math.Tau * k / (to - from)) + from + 0.7);
            }
        }

        return points;
    }

    private static double Slope(double[] heights, int from, int to) => (heights[to] - heights[from]) / (to - from);
}
