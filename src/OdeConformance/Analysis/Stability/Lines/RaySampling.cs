using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>For a polynomial too large for a <see cref="StabilityLine"/>: single points can still refute stability, though never prove it.</summary>
internal static class RaySampling
{
    public const string UndecidedReason = "the characteristic polynomial is too large for a whole line to be decided";

    private const int Octaves = 20;

    /// <summary>No, if the first point that looks unstable in floating point, or else a far one, fails the exact test; otherwise undecided.</summary>
    public static StabilityVerdict Refute(RootBranches branches, params Surd[] directions)
    {
        var points = Enumerable.Range(0, Octaves).SelectMany(power => directions.Select(direction => direction * Rational.Dyadic(1, power))).ToList();
        var likely = points.FirstOrDefault(z => branches.Polynomial.SpectralRadius(z.ToComplex()) > 1.001, points[^1]);
        return new[] { likely, points[^1] }.Distinct().Where(z => !StabilityLine.IsStableAt(branches, z)).Select(z => StabilityWitness.At(branches.Polynomial, z)).FirstOrDefault() is { } witness
            ? StabilityVerdict.Unless(witness)
            : new(null, UndecidedReason);
    }
}
