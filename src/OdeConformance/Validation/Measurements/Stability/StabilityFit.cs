using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Kinds;
using OdeConformance.Methods;
using Matrix = MathNet.Numerics.LinearAlgebra.Matrix<double>;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace OdeConformance.Validation;

/// <summary>
/// Fits a rational stability function to single steps of a subject whose table cannot be read, such as a Rosenbrock method.
/// </summary>
internal static class StabilityFit
{
    /// <summary>The error allowed for in the samples: that of a difference Jacobian.</summary>
    public const double Noise = 1e-7;

    private const double AlmostZero = 1e-3;
    private const int HighestDegree = 6;

    /// <summary>A method with the subject's stability function; null if none of low degree fits.</summary>
    /// <param name="step">One step of the subject on y' = zy.</param>
    /// <param name="isScalar">Whether it takes only real z.</param>
    public static Method? Of(Func<Complex, Trial> step, bool isScalar)
    {
        List<(Complex Z, Complex R)> samples = [];
        foreach (int k in Enumerable.Range(0, 16))
        {
            Complex z = 0.25 * Math.Pow(1.35, k) * (isScalar ? -1 : new Complex(-0.2, 1));
            if (step(z) is not { IsFinite: true } trial)
            {
                return null;
            }

            samples.Add((z, new Complex(trial.Y[0], trial.Y.ElementAtOrDefault(1)) / trial.Request.Y0[0]));
        }

        var fits =
            from total in Enumerable.Range(1, 2 * HighestDegree)
            from poles in Enumerable.Range(0, total + 1)
            where Math.Max(poles, total - poles) <= HighestDegree
            select Fit(samples, total - poles, poles);
        if (fits.FirstOrDefault(fit => fit is not null) is not var (p, q))
        {
            return null;
        }

        // A coefficient that is almost but not quite zero betrays a slip, whose effect on the next one may be below the noise.
        bool isBlurred = p.Zip(q).Any(pair => Math.Abs(pair.First) > Noise && Math.Abs(pair.First) < AlmostZero * Math.Abs(pair.Second));
        static Polynomial<Surd> Exact(double[] coefficients) =>
            new(coefficients.Select(value => Measured.Coefficient(value, Noise * Math.Abs(value)).Value));
        return isBlurred ? null : MultiderivativeFamilies.OneStep("fitted", Exact(p), Exact(q));
    }

    // P(z) - R Q(z) = 0 is linear in the coefficients, once both constant terms are 1.
    private static (double[] P, double[] Q)? Fit(List<(Complex Z, Complex R)> samples, int zeros, int poles)
    {
        Complex[][] rows = [.. samples.Select(sample => (Complex[])
        [
            .. Enumerable.Range(1, zeros).Select(k => Complex.Pow(sample.Z, k)),
            .. Enumerable.Range(1, poles).Select(k => -sample.R * Complex.Pow(sample.Z, k)),
            sample.R - 1,
        ])];
        static IEnumerable<double>[] Parts(Complex[] row) => [row.Select(entry => entry.Real), row.Select(entry => entry.Imaginary)];
        Matrix system = Matrix.Build.DenseOfRows(rows.SelectMany(Parts));
        Vector fitted = system.RemoveColumn(zeros + poles).QR().Solve(system.Column(zeros + poles));
        double[] p = [1, .. fitted.Take(zeros)], q = [1, .. fitted.Skip(zeros)];
        static Complex At(double[] coefficients, Complex z) =>
            coefficients.Reverse().Aggregate(Complex.Zero, (sum, next) => (sum * z) + next);
        bool IsOnCurve((Complex Z, Complex R) sample) =>
            ((At(p, sample.Z) / At(q, sample.Z)) - sample.R).Magnitude < Noise * (1 + sample.R.Magnitude);
        return samples.TrueForAll(IsOnCurve) ? (p, q) : null;
    }
}
