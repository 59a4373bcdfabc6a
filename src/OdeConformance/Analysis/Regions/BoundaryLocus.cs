using System.Numerics;

namespace OdeConformance.Analysis;

/// <summary>
/// Traces every z at which some root is exp(i theta) (Sand and Østerby 1979, section 2). Each theta gives one point on each
/// branch, and an interval of theta is halved until all branches are straight on it.
/// </summary>
internal sealed class BoundaryLocus
{
    private const int FirstSteps = 32;
    private const int MostSamples = 50_000;
    private const double ShortestStep = 1e-14;
    private const double Horizon = 1e12;

    private static readonly Complex Infinity = 1e100;

    private readonly RootSurface surface;
    private readonly Func<Complex, double> tolerance;
    private readonly List<Sample> samples = [];

    private BoundaryLocus(RootSurface surface, Func<Complex, double> tolerance) => (this.surface, this.tolerance) = (surface, tolerance);

    /// <summary>The arcs of the locus, each in the direction of rising theta. A branch that passes through infinity is cut there.</summary>
    /// <param name="surface">The roots.</param>
    /// <param name="tolerance">How far the locus may stray from a chord near a given point.</param>
    public static IReadOnlyList<LocusPoint[]> Trace(RootSurface surface, Func<Complex, double> tolerance)
    {
        var locus = new BoundaryLocus(surface, tolerance);
        var evenly = Enumerable.Range(1, FirstSteps).Select(k => (double)k / FirstSteps);
        var fastest = surface.LimitRoots.Select(root => ((root.Phase / Math.Tau) + 1) % 1);
        locus.samples.Add(locus.Solve(0));
        foreach (var turn in evenly.Union(fastest).Order())
        {
            locus.ExtendTo(locus.Solve(turn));
        }

        return [.. Enumerable.Range(0, surface.Branches).SelectMany(locus.Arcs)];
    }

    private static bool IsInSight(Complex z) => z.Magnitude < Horizon;

    /// <summary>Orders the points so that each continues the branch that it is nearest to, inner branches choosing first.</summary>
    private static Sample Continue(Sample previous, Sample next)
    {
        var free = next.Points.ToList();
        var ordered = new Complex[free.Count];
        foreach (var (branch, z) in previous.Points.Index().OrderBy(point => point.Item.Magnitude))
        {
            ordered[branch] = free.MinBy(candidate => (candidate - z).Magnitude);
            free.Remove(ordered[branch]);
        }

        return next with { Points = ordered };
    }

    private Sample Solve(double turn)
    {
        // These are exact at the half and whole turn, so that the branches close and meet the real axis exactly.
        var finite = surface.PointsWithRoot(new Complex(double.CosPi(2 * turn), double.SinPi(2 * turn)));
        return new Sample(turn, [.. finite, .. Enumerable.Repeat(Infinity, surface.Branches - finite.Length)]);
    }

    private void ExtendTo(Sample end)
    {
        if (samples.Count > MostSamples)
        {
            throw new InputException("cannot draw the boundary locus: in double precision it is lost in rounding errors.");
        }

        var start = samples[^1];
        var middle = Continue(start, Solve((start.Turn + end.Turn) / 2));
        end = Continue(middle, end);
        if (Enumerable.Range(0, surface.Branches).All(branch => IsStraight(start.Points[branch], middle.Points[branch], end.Points[branch])))
        {
            samples.AddRange(middle, end);
        }
        else if (end.Turn - start.Turn > ShortestStep)
        {
            ExtendTo(middle);
            ExtendTo(end);
        }
        else
        {
            // Branches either meet here, and stay joined, or leap through infinity without having reached the horizon.
            end = Continue(start, end);
            samples.AddRange(middle with { Points = [.. start.Points.Zip(end.Points, (a, b) => IsLeap(a, b) ? Infinity : a)] }, end);
        }
    }

    private static bool IsLeap(Complex a, Complex b) => (a - b).Magnitude > 1 + (a.Magnitude / 100);

    private bool IsStraight(Complex start, Complex middle, Complex end) =>
        !(IsInSight(start) || IsInSight(middle) || IsInSight(end)) || (middle - ((start + end) / 2)).Magnitude <= tolerance(middle);

    private IEnumerable<LocusPoint[]> Arcs(int branch) =>
        samples.Select(sample => new LocusPoint(Math.Tau * sample.Turn, sample.Points[branch])).Runs(point => IsInSight(point.Z));

    private readonly record struct Sample(double Turn, Complex[] Points);
}

/// <summary>A point z at which exp(i theta) is a root.</summary>
internal readonly record struct LocusPoint(double Theta, Complex Z);
