using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// For a polynomial too large for a <see cref="StabilityLine"/>: single points can still refute stability, though never prove it.
/// </summary>
internal static class RaySampling
{
    public const string UndecidedReason = "the characteristic polynomial is too large for a whole line to be decided";

    private const int Octaves = 20;
    private const double ClearlyUnstableRadius = 1.001;

    /// <summary>
    /// No, if the first point that looks unstable in floating point, or else a far one, fails the exact test; otherwise undecided.
    /// </summary>
    public static StabilityVerdict Refute(RootBranches branches, params Surd[] directions)
    {
        var distances = Enumerable.Range(0, Octaves).Select(power => Rational.Dyadic(1, power));
        var points = distances.SelectMany(distance => directions.Select(direction => direction * distance)).ToList();
        var farthest = points[^1];
        var likely = points.FirstOrDefault(z => branches.Polynomial.SpectralRadius(z.ToComplex()) > ClearlyUnstableRadius, farthest);
        var unstable = new[] { likely, farthest }.Distinct().Where(z => !StabilityLine.IsStableAt(branches, z));
        var witness = unstable.Select(z => StabilityWitness.At(branches.Polynomial, z)).FirstOrDefault();
        return witness is null ? new(null, UndecidedReason) : StabilityVerdict.Unless(witness);
    }
}
