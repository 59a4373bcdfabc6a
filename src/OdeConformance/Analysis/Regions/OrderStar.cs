using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>The set where |R(z)| exceeds |exp(z)| (Wanner, Hairer and Nørsett 1978).</summary>
internal sealed class OrderStar
{
    private const int Cells = 300;

    /// <summary>Below this, R exp(-z) - 1 is mostly rounding error, and is summed from its exact series instead.</summary>
    private const double Cancellation = 1e-7;

    private readonly FactoredFunction function;
    private readonly Complex[] denominator;
    private readonly Complex[] defect;

    /// <summary>The star of the table that was meant: terms of R - exp that vanish within the reading are left out.</summary>
    public OrderStar(StabilityFunction function, Reading reading)
    {
        var (p, q) = (function.Numerator, function.Denominator);
        (this.function, denominator) = (new FactoredFunction(function), Horner.Round(q));

        // The series of P exp(-z/2) - Q exp(z/2) has far less cancellation than that of P - Q exp(z).
        var terms = (2 * (p.Degree + q.Degree)) + 20;
        var half = Polynomial<Surd>.Generate(terms, k => new Rational(1, Integers.Factorial(k) << k));
        var series = (p * half.Reflect()) - (q * half);
        double Size(int power) => Enumerable.Range(0, power + 1).Sum(k => (Magnitude(p[k]) + Magnitude(q[k])) * Magnitude(half[power - k]));
        var noise = Math.Min(1000 * reading.RelativeError, Cancellation);
        var vanishing = Enumerable.Range(0, terms).TakeWhile(k => Magnitude(series[k]) <= noise * Size(k)).Count();
        defect = [.. Enumerable.Range(0, terms + 1).Select(k => k < vanishing ? 0 : series[k].ToComplex())];
    }

    /// <summary>The parts of the star that lie in a window.</summary>
    public IReadOnlyList<RegionPiece> Fingers(Window window) =>
        [.. Partition.Cut(window, ZeroCurves.Of(Excess, window, Cells), 1e-4 * window.ShortSide).Where(piece => Excess(piece.Centre) > 0)];

    /// <summary>Positive on the star. It has the sign of log |R exp(-z)|, but keeps its size where that is flat.</summary>
    public double Excess(Complex z)
    {
        var logarithm = Complex.Log(function.At(z)) - z;
        var gap = Complex.Exp(logarithm) - 1;
        if (gap.Magnitude < Cancellation)
        {
            return Math.Cos((Horner.Evaluate(defect, z) / (Horner.Evaluate(denominator, z) * Complex.Exp(z / 2))).Phase);
        }

        return Math.Tanh(logarithm.Real) / double.MinNumber(1, gap.Magnitude);
    }

    private static double Magnitude(Surd value) => value.ToComplex().Magnitude;
}
