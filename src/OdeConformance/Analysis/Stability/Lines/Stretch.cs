using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>An open piece of a ray on which stability does not change, or a single unstable point between stable pieces.</summary>
/// <param name="From">The end nearer to the origin.</param>
/// <param name="To">The far end; null at infinity, and the near end again for a point.</param>
internal sealed record Stretch(RealRoot From, RealRoot? To)
{
    // A run that is shorter than this share of its distance from the origin is left out.
    private const double Sliver = 1e-9;

    private readonly Lazy<double> lower = new(From.ToDouble);
    private readonly Lazy<double> upper = new(() => To?.ToDouble() ?? double.PositiveInfinity);

    public bool IsStable { get; init; }

    /// <summary>A short decimal inside the piece; for an irrational point, the nearest double.</summary>
    public Rational Sample { get; } = SampleBetween(From, To);

    public double Lower => lower.Value;

    public double Upper => upper.Value;

    /// <summary>The runs of stable pieces along a ray.</summary>
    public static List<StableInterval> Intervals(IReadOnlyList<Stretch> ray)
    {
        var starts = ray.Where((stretch, i) => stretch.IsStable && (i == 0 || !ray[i - 1].IsStable));
        var ends = ray.Where((stretch, i) => stretch.IsStable && (i == ray.Count - 1 || !ray[i + 1].IsStable));
        var runs = starts.Zip(ends, (start, end) => new StableInterval(start.Lower, end.Upper));
        return [.. runs.Where(run => run.Lower < (1 - Sliver) * run.Upper)];
    }

    /// <summary>How far a ray is stable from its origin.</summary>
    public static double Reach(IReadOnlyList<Stretch> ray) =>
        ray.FirstOrDefault(stretch => !stretch.IsStable)?.Lower ?? double.PositiveInfinity;

    private static Rational SampleBetween(RealRoot from, RealRoot? to)
    {
        if (to is null)
        {
            return RealRoots.Beyond(from);
        }

        return to == from ? Rational.FromDouble(from.ToDouble()) : RealRoots.Between(from, to);
    }
}

/// <summary>An interval of an axis whose inner points are all stable. Its ends may be infinite.</summary>
internal readonly record struct StableInterval(double Lower, double Upper);
