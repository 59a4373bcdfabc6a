using System.Numerics;
using OdeConformance.Algebra;

namespace OdeConformance.Analysis;

/// <summary>
/// By how much a table as written may miss a kind of stability and still be said to have it. Every bound is 0 or a power of ten.
/// </summary>
/// <param name="Error">The relative error of the entries.</param>
internal sealed record Allowance(double Error)
{
    /// <summary>Growth by this share in a step is plain instability, however few digits the table has.</summary>
    public const double PlainExcess = 1e-3;

    // With this excess a solution takes 70,000 steps to double. No table is allowed more.
    private const int FewestPlaces = 5;

    // Tables are often padded with noise, so each is allowed what a claim of order is.
    private const int PlacesAlwaysAllowed = 8;

    // Cancellation among large entries can magnify their error a thousandfold.
    private const int PlacesLostToCancellation = 3;

    // No computation in double precision would notice a smaller bound.
    private const int MostPlaces = 16;

    private const double NearestHorizon = 100;

    /// <summary>The smallest bound that is tried after 0.</summary>
    public Rational Smallest => Excess(FirstPlace);

    public Rational Largest => Excess(LastPlace);

    /// <summary>Beyond this |z|, a term that rounding left in place of 0 can outgrow the true ones.</summary>
    public double Horizon => Math.Max(NearestHorizon, 1 / Math.Sqrt(Error));

    private int FirstPlace => Math.Clamp((int)Math.Floor(-Math.Log10(Error)), FewestPlaces, MostPlaces);

    private int LastPlace => Math.Clamp(FirstPlace - PlacesLostToCancellation, FewestPlaces, PlacesAlwaysAllowed);

    /// <summary>The least bound that passes a test, which larger ones must pass too; null if none that is allowed does.</summary>
    public Rational? Least(Func<Rational, bool> suffices) => suffices(0) ? Rational.Zero : LeastPositive(suffices);

    /// <summary>The same, where 0 is not worth trying.</summary>
    public Rational? LeastPositive(Func<Rational, bool> suffices)
    {
        for (var places = FirstPlace; places >= LastPlace; places--)
        {
            if (suffices(Excess(places)))
            {
                return Excess(places);
            }

            if (places == FirstPlace && !suffices(Largest))
            {
                break;
            }
        }

        return null;
    }

    private static Rational Excess(int places) => new(1, BigInteger.Pow(10, places));
}
