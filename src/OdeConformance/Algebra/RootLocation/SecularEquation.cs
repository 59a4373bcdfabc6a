using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>
/// Improves guesses at the roots of a polynomial that is costly to evaluate (Bini and Robol 2014). Its values at the guesses b_i
/// give it the form prod (z - b_i) (1 + sum w_i/(z - b_i)), which is solved in double precision, and whose conditioning improves
/// as the guesses do.
/// </summary>
internal static class SecularEquation
{
    private const int MostRounds = 30;
    private const double CloseEnough = 1e-9;
    private const double Roundoff = 1e-15;

    /// <param name="guesses">Distinct points, one for each root.</param>
    /// <param name="logOfMonic">The logarithm of the polynomial over its leading coefficient.</param>
    public static Complex[] Improve(Complex[] guesses, Func<Complex, Complex> logOfMonic)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            var nodes = guesses;
            Complex[] weights = [.. nodes.Select((node, i) => Complex.Exp(logOfMonic(node) - LogOfDistances(nodes, i)))];
            var isClose = weights.Zip(nodes).All(pair => pair.First.Magnitude <= CloseEnough * pair.Second.Magnitude);
            if (isClose || !weights.All(Complex.IsFinite))
            {
                break;
            }

            // The form cannot be evaluated at its own nodes.
            guesses = Aberth.Refine(nodes.Select(node => node * new Complex(1, CloseEnough)), z => NewtonStep(nodes, weights, z));
        }

        return guesses;
    }

    private static Complex LogOfDistances(Complex[] nodes, int i) =>
        nodes.Where((_, j) => j != i).Aggregate(Complex.Zero, (sum, other) => sum + Complex.Log(nodes[i] - other));

    private static (Complex Step, bool IsLast) NewtonStep(Complex[] nodes, Complex[] weights, Complex z)
    {
        var (value, slope, ofProduct, size) = (Complex.One, Complex.Zero, Complex.Zero, 1.0);
        for (var i = 0; i < nodes.Length; i++)
        {
            var inverse = Aberth.Reciprocal(z - nodes[i]);
            var term = weights[i] * inverse;
            (value, slope, ofProduct) = (value + term, slope - (term * inverse), ofProduct + inverse);
            size += Math.Abs(term.Real) + Math.Abs(term.Imaginary);
        }

        var step = value / (slope + (value * ofProduct));
        return (step, !(value.Magnitude > Roundoff * nodes.Length * size && step.Magnitude > Roundoff * z.Magnitude));
    }
}
