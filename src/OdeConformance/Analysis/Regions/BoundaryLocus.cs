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

    private static readonly Complex Infinity = 1e100;

    private readonly RootSurface surface;
    private readonly Fineness fineness;
    private readonly List<Sample> samples = [];

    private BoundaryLocus(RootSurface surface, Fineness fineness) => (this.surface, this.fineness) = (surface, fineness);

    /// <summary>The arcs of the locus, each in the direction of rising theta. A branch is cut where it passes the horizon.</summary>
    /// <exception cref="InputException">Double precision cannot follow the locus that finely.</exception>
    public static IReadOnlyList<LocusPoint[]> Trace(RootSurface surface, Fineness fineness)
    {
        var locus = new BoundaryLocus(surface, fineness);
        var evenly = Enumerable.Range(1, FirstSteps).Select(k => (double)k / FirstSteps);
        var fastest = surface.LimitRoots.Select(root => ((root.Phase / Math.Tau) + 1) % 1);
        locus.samples.Add(locus.Solve(0));
        foreach (var turn in evenly.Union(fastest).Order())
        {
            locus.ExtendTo(locus.Solve(turn));
        }

        return [.. Enumerable.Range(0, surface.Branches).SelectMany(locus.Arcs)];
    }

    private static InputException Lost() => new("cannot draw the boundary locus: in double precision it is lost in rounding errors.");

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
        var zeta = new Complex(double.CosPi(2 * turn), double.SinPi(2 * turn));
        var finite = surface.PointsWithRoot(zeta, samples.Count == 0 ? null : Array.FindAll(samples[^1].Points, z => z != Infinity));
        return new Sample(turn, [.. finite, .. Enumerable.Repeat(Infinity, surface.Branches - finite.Length)]);
    }

    private void ExtendTo(Sample end)
    {
        if (samples.Count > MostSamples)
        {
            throw Lost();
        }

        var start = samples[^1];
        var middle = Continue(start, Solve((start.Turn + end.Turn) / 2));
        end = Continue(middle, end);
        bool IsBranchStraight(int branch) => IsStraight(start.Points[branch], middle.Points[branch], end.Points[branch]);
        if (Enumerable.Range(0, surface.Branches).All(IsBranchStraight))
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
            samples.AddRange(middle with { Points = [.. start.Points.Zip(end.Points, Bridge)] }, end);
        }
    }

    private Complex Bridge(Complex from, Complex to)
    {
        var branchesMeet = (to - from).Magnitude < 1;
        if (branchesMeet)
        {
            return from;
        }

        var leapsOutOfFocus = fineness.Focus.DistanceTo(from) > 0 && fineness.Focus.DistanceTo(to) > 0;
        return leapsOutOfFocus ? Infinity : throw Lost();
    }

    private bool IsInSight(Complex z) => z.Magnitude < fineness.Horizon;

    private bool IsStraight(Complex start, Complex middle, Complex end) =>
        !(IsInSight(start) || IsInSight(middle) || IsInSight(end))
        || (middle - ((start + end) / 2)).Magnitude <= fineness.Near(middle, (end - start).Magnitude);

    private IEnumerable<LocusPoint[]> Arcs(int branch) =>
        samples.Select(sample => new LocusPoint(Math.Tau * sample.Turn, sample.Points[branch])).Runs(point => IsInSight(point.Z));

    private readonly record struct Sample(double Turn, Complex[] Points);
}

/// <summary>How closely a locus is followed.</summary>
/// <param name="Focus">Where it matters most.</param>
/// <param name="Tolerance">How far the locus may stray from a chord there.</param>
/// <param name="Growth">The share of its distance from the focus by which it may stray further.</param>
/// <param name="Horizon">The modulus beyond which it is not followed at all.</param>
internal readonly record struct Fineness(Window Focus, double Tolerance, double Growth, double Horizon)
{
    /// <summary>The strictest tolerance within a radius of a point.</summary>
    public double Near(Complex z, double radius) => Tolerance + (Growth * Math.Max(0, Focus.DistanceTo(z) - radius));
}

/// <summary>A point z at which exp(i theta) is a root.</summary>
internal readonly record struct LocusPoint(double Theta, Complex Z);
