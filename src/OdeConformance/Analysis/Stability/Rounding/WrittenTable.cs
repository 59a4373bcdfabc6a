using System.Collections.Concurrent;
using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>A rounded table taken digit for digit, for statements that owe nothing to a guess at what was meant.</summary>
internal sealed class WrittenTable(Method method, Allowance allowance)
{
    // Rounding by e parts a double root by a few times the square root of e.
    private const double DoubleRootSpread = 10;

    // A narrower stretch may be the island round a pole that a zero was meant to cancel.
    private const double Wide = 0.99;

    private readonly Lazy<CharacteristicPolynomial?> polynomial = new(() => PolynomialOf(method));
    private readonly ConcurrentDictionary<Rational, RootStability> atExcess = new();

    public Allowance Allowance => allowance;

    /// <summary>False where the exact polynomial would take minutes. Then nothing else may be asked.</summary>
    public bool IsWithinReach => polynomial.Value is not null;

    public CharacteristicPolynomial Polynomial => polynomial.Value!;

    /// <summary>The exact analysis in which a point is stable if no root has a modulus above 1 + excess.</summary>
    public RootStability Within(Rational excess) =>
        atExcess.GetOrAdd(excess, _ => new(RootBranches.Of(InWholeNumbers(Polynomial.AtHeight(1 + excess)))) { RefutesEveryAngle = false });

    /// <summary>A refusal in terms of the table as written, or null if its witness is stable there.</summary>
    public StabilityVerdict? Confirm(StabilityVerdict proposal)
    {
        if (proposal is not { Holds: false, Witness: { Point: { } z } proposed })
        {
            return null;
        }

        if (Polynomial.IsStableAt(z))
        {
            return HasDoubleRootOnCircle(z) ? proposal : null;
        }

        var witness = StabilityWitness.At(Polynomial, z)!;
        return new(false, proposal.Reason.Replace(proposed.Description, witness.Description, StringComparison.Ordinal), witness);
    }

    /// <summary>A point of an axis, short of the horizon, where solutions plainly grow.</summary>
    public Surd? PlainlyUnstablePoint(PlaneAxis axis)
    {
        var lenient = Within(Rational.FromDouble(Allowance.PlainExcess));
        if (lenient.IsTooLarge)
        {
            return null;
        }

        var (line, horizon) = (lenient.Line(axis), (Rational)(long)Math.Min(allowance.Horizon, long.MaxValue / 2));
        var stretch = line.Forward.FirstOrDefault(piece =>
            !piece.IsStable && piece.Lower < Math.Min(horizon.ToDouble(), Wide * piece.Upper));
        return stretch is null ? default(Surd?) : line.PointAt(stretch.Sample < horizon ? stretch.Sample : horizon);
    }

    /// <summary>Whether every root tends to a limit of at most this modulus at infinity.</summary>
    public bool EndsWithin(Rational radius)
    {
        var limit = Polynomial.AtPower(Polynomial.DegreeInZ);
        if (limit.Degree < Polynomial.Steps)
        {
            return false;
        }

        return radius.IsZero ? limit.Valuation == limit.Degree : SchurCohn.MeetsRootCondition(limit.Stretch(radius));
    }

    private static CharacteristicPolynomial? PolynomialOf(Method method)
    {
        try
        {
            return InWholeNumbers(RootBranches.Of(method, Reading.Exact).Polynomial);
        }
        catch (InputException)
        {
            return null;
        }
    }

    // Reducing long fractions would cost more than all the rest.
    private static CharacteristicPolynomial InWholeNumbers(CharacteristicPolynomial polynomial)
    {
        Surd whole = polynomial.Phi.Coefficients.SelectMany(eta => eta.Coefficients).CommonDenominator();
        return new(polynomial.Phi.Map(eta => whole * eta));
    }

    private bool HasDoubleRootOnCircle(Surd z)
    {
        var (roots, spread) = (Roots.Of(Polynomial.At(z)), DoubleRootSpread * Math.Sqrt(Math.Max(allowance.Error, 1e-16)));
        return roots.Any(root => root.Magnitude > 1 - spread && roots.Count(other => Complex.Abs(other - root) < spread) > 1);
    }
}
