using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// Finds the widest stable member of a family of sets that grow with an angle from 0 to 90 degrees. The boundary locus suggests
/// the angle in floating point, and exact tests of the edges on either side of it confirm it; failing that, they bisect.
/// </summary>
internal abstract class AngleSearch(RootBranches branches)
{
    private const double Resolution = 1e-7;
    private const double Narrowest = 1e-4;
    private const int LocusSamples = 180;

    // Next to 0 and infinity, rounding leaves the direction of a locus point uncertain.
    private const double NearestOnLocus = 1e-6;
    private const double FarthestOnLocus = 1e6;

    protected RootBranches Branches => branches;

    protected abstract string SetName { get; }

    protected abstract string UndecidedReason { get; }

    /// <param name="refutesEveryAngle">Whether to try to prove that no set is stable, where the narrowest that is tried is not.</param>
    public Extent Run(bool refutesEveryAngle = true)
    {
        var margin = Math.Clamp(1e5 * branches.Error, Resolution, 0.5);
        var narrowest = Math.Max(Narrowest, margin);
        var guess = Math.Max(narrowest, Estimate());
        var (stable, unstable) = (Math.Max(narrowest, guess - margin), Math.Min(90, guess + margin));
        for (var step = 32 * margin; FindUnstable(Tangent(stable)) is { } point; step *= 32)
        {
            if (stable == narrowest)
            {
                var isRefuted = !branches.Phi.IsExact || (refutesEveryAngle && FailsAtEveryAngle());
                var verdict = isRefuted ? Refusal(point) : new(null, UndecidedReason, StabilityWitness.At(branches.Polynomial, point));
                return new(verdict, null);
            }

            (stable, unstable) = (Math.Max(narrowest, guess - step), stable);
        }

        for (var step = 32 * margin; unstable < 90 && IsStable(unstable); step *= 32)
        {
            (stable, unstable) = (unstable, Math.Min(90, guess + step));
        }

        return new(StabilityVerdict.Yes, Size(stable <= guess && guess <= unstable ? guess : Bisect(stable, unstable)));
    }

    /// <summary>The angle at which the sets reach a point.</summary>
    protected abstract double AngleOf(Complex z);

    /// <summary>The figure by which the set at an angle is known.</summary>
    protected abstract double Size(double degrees);

    /// <summary>The edge in the upper (side 1) or lower (side -1) half-plane of the set whose angle has this tangent.</summary>
    protected abstract StabilityLine Edge(Rational tangent, int side);

    /// <summary>
    /// The extreme coefficients of the pivots along an edge are integer polynomials in the tangent or its inverse. Past Cauchy's
    /// bound on their roots they keep their signs, so one very narrow set speaks for all narrower ones.
    /// </summary>
    protected virtual bool FailsAtEveryAngle()
    {
        var phi = branches.Polynomial;
        Surd[] terms = [.. phi.Phi.Coefficients.SelectMany(eta => eta.Coefficients)];
        var sumOfWholeTerms = terms.Select(term => term.Real.Abs() + term.Imaginary.Abs()).Sum() * terms.CommonDenominator();
        var rowBits = sumOfWholeTerms.Magnitude() + phi.DegreeInZ + 3;
        var isGaussian = terms.All(term => term.Real.IsRational && term.Imaginary.IsRational);
        return isGaussian && Edges(Rational.Dyadic(1, -2 * phi.Steps * rowBits)).Any(edge => edge.FailsAtAnEnd);
    }

    private static Rational Tangent(double degrees)
    {
        var tangent = Math.Tan(double.DegreesToRadians(degrees));
        return Perturbation.Round(Rational.FromDouble(tangent), Math.ILogB(tangent) - 34).RationalPart;
    }

    // No one point refutes every set, and in a very narrow one a root leaves the circle by too little for a reader to check.
    private StabilityVerdict Refusal(Surd inNarrowest)
    {
        var witness = StabilityWitness.At(branches.Polynomial, FindUnstable(new(1, 100)) ?? inNarrowest)!;
        return new(false, $"{witness.Description}, and every {SetName} holds such a point", witness);
    }

    private double Bisect(double stable, double unstable)
    {
        if (unstable - stable < Resolution)
        {
            return stable;
        }

        var middle = (stable + unstable) / 2;
        return IsStable(middle) ? Bisect(middle, unstable) : Bisect(stable, middle);
    }

    private bool IsStable(double degrees) => FindUnstable(Tangent(degrees)) is null;

    // The maximum principle carries stability from the edges to the set between them, if it holds no pole.
    private Surd? FindUnstable(Rational tangent)
    {
        var degrees = double.RadiansToDegrees(Math.Atan(tangent.ToDouble()));
        var onEdge = Edges(tangent).Select(edge => edge.FindUnstable());
        var polesInside = branches.LeftPoles.Where(pole => AngleOf(pole) < degrees);
        var nearPole = polesInside.Select(Surd? (pole) => PoleNeighbourhood.UnstablePoint(branches.Polynomial, pole));
        return onEdge.Concat(nearPole).FirstOrDefault(point => point is not null);
    }

    // With real coefficients the lower edge mirrors the upper one.
    private IEnumerable<StabilityLine> Edges(Rational tangent)
    {
        int[] sides = branches.Polynomial.IsReal ? [1] : [1, -1];
        return sides.Select(side => Edge(tangent, side));
    }

    // The least angle on the locus: a grid in theta, then ever finer grids round the best point.
    private double Estimate()
    {
        var surface = new RootSurface(branches.Polynomial);
        var (centre, step, reach) = (Math.PI, Math.PI / LocusSamples, LocusSamples);
        for (; step > 1e-9; (step, reach) = (step / 3, 3))
        {
            var grid = Enumerable.Range(-reach, 2 * reach).Select(j => centre + ((j + 0.5) * step));
            centre = grid.MinBy(theta => LeastAngle(surface, theta));
        }

        return LeastAngle(surface, centre);
    }

    private double LeastAngle(RootSurface surface, double theta)
    {
        var points = surface.PointsWithRoot(Complex.FromPolarCoordinates(1, theta));
        return points.Where(z => z.Magnitude is > NearestOnLocus and < FarthestOnLocus).Select(AngleOf).Append(90).Min();
    }
}

/// <summary>Whether some member of a family of sets is stable, and the size of the largest.</summary>
internal sealed record Extent(StabilityVerdict Verdict, double? Size)
{
    /// <summary>Searches only if a necessary condition holds.</summary>
    public static Extent After(StabilityVerdict necessary, Func<Extent> search) =>
        necessary.Holds == true ? search() : new(necessary, null);
}
