using OdeConformance.Analysis;

namespace OdeConformance.Validation;

/// <summary>An order condition that a subject misses.</summary>
/// <param name="Tree">Its tree.</param>
/// <param name="Residual">The least relative error that explains what was seen; NaN if it is known from the coefficients alone.</param>
/// <param name="Steps">The fixed steps in the run that shows it.</param>
/// <param name="IsOneOff">Whether the error is made once, as by a starter, and not in every step. That costs one order less.</param>
internal sealed record Breach(RootedTree Tree, double Residual, int Steps = 1, bool IsOneOff = false)
{
    public double Size => Math.Abs(Residual);
}

/// <summary>How closely the conditions of one order hold.</summary>
/// <param name="Bound">The most that any is missed by; infinite if one could not be tried.</param>
/// <param name="Rounding">One that is certainly missed, though by no more than short coefficients explain.</param>
internal sealed record Rung(double Bound, Breach? Rounding = null);

/// <summary>How far one family of order conditions holds.</summary>
/// <param name="Rungs">One for each order from 1 at which no condition is seen to fail.</param>
/// <param name="Breach">The condition that ends them; null if none was found.</param>
internal sealed record OrderLimit(IReadOnlyList<Rung> Rungs, Breach? Breach)
{
    public int Order => Rungs.Count;

    /// <summary>The condition that holds least closely up to an order, beyond noise.</summary>
    public Breach? RoundingThrough(int order) => Rungs.Take(order).Select(rung => rung.Rounding).MaxBy(rounding => rounding?.Size ?? 0);

    /// <summary>The highest order through which every condition is known to hold within a limit that depends on the order.</summary>
    public int KnownThrough(Func<int, double> limit) => Rungs.TakeWhile((rung, i) => rung.Bound <= limit(i + 1)).Count();

    /// <summary>The limit of both families together. At equal orders it is this one's breach that is kept.</summary>
    public OrderLimit And(OrderLimit other)
    {
        static Rung Worse(Rung x, Rung y) =>
            new(Math.Max(x.Bound, y.Bound), (y.Rounding?.Size ?? 0) > (x.Rounding?.Size ?? 0) ? y.Rounding : x.Rounding);

        bool endsHere = Breach is not null && (other.Breach is null || Order <= other.Order);
        OrderLimit ending = endsHere ? this : other;
        int order = ending.Breach is null ? Math.Min(Order, other.Order) : ending.Order;
        return new([.. Enumerable.Range(0, order).Select(i => Worse(At(i), other.At(i)))], ending.Breach);
    }

    private Rung At(int index) => Rungs.ElementAtOrDefault(index) ?? new(double.PositiveInfinity);
}

/// <summary>The order of a subject.</summary>
/// <param name="Overall">On all problems.</param>
/// <param name="Autonomous">On problems that do not depend on t; null if those could not be told apart.</param>
internal sealed record OrderMeasurement(OrderLimit Overall, OrderLimit? Autonomous)
{
    /// <summary>A condition that it misses on an easy problem and meets on a hard one, which shows that its order varies.</summary>
    public Breach? Variation { get; init; }

    /// <summary>Whether the trees bear out the table that was glimpsed in an implicit adaptive subject.</summary>
    public bool BearsOutGlimpse { get; init; }

    public bool Varies => Variation is not null;

    /// <summary>Whether the conditions of the order that fails are seen to hold far better without t.</summary>
    public bool DependsOnTime =>
        Overall.Breach is { } breach && Autonomous?.Rungs.ElementAtOrDefault(Overall.Order)?.Bound < Math.Min(breach.Size, 1) / 3;
}
