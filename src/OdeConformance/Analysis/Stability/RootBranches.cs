using System.Collections.Immutable;
using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>
/// The roots zeta(z) of a method under a reading: its characteristic polynomial, rid of factors in z alone, with its uncertainty.
/// </summary>
internal sealed class RootBranches
{
    /// <summary>Beyond this the noise would hide even the leading coefficients, and every method would look stable.</summary>
    public const double CoarsestError = 5e-4;

    private readonly Lazy<ImmutableArray<Complex>> leftPoles;

    private RootBranches(Ensemble<Polynomial<Polynomial<Surd>>> phi, double error)
    {
        (Phi, Error) = (phi, error);
        var cleaned = phi.Cleaned();
        var isHarmless = cleaned == phi.Centre || (cleaned.Degree == phi.Centre.Degree && LookAlike(new(cleaned), new(phi.Centre), error));
        Polynomial = new(isHarmless ? cleaned : phi.Centre);
        leftPoles = new(FindLeftPoles);
        IsTooLarge = !Effort.AllowsLines(this);
    }

    public Ensemble<Polynomial<Polynomial<Surd>>> Phi { get; }

    /// <summary>The relative error of the entries.</summary>
    public double Error { get; }

    /// <summary>The polynomial without the coefficients that vanish within the precision, unless they plainly move its roots.</summary>
    public CharacteristicPolynomial Polynomial { get; }

    /// <summary>Whether a whole line would take minutes to decide.</summary>
    public bool IsTooLarge { get; }

    /// <summary>The points with Re z &lt; 0 at which a root is infinite. Their number is exact.</summary>
    public ImmutableArray<Complex> LeftPoles => leftPoles.Value;

    public static RootBranches Of(CharacteristicPolynomial polynomial) => new(WithoutFactorInZ(new([polynomial.Phi])), 0);

    public static RootBranches Of(Method method, Reading reading)
    {
        if (reading.IsExact || MethodTheory.Of(method).HasExactTestEquation)
        {
            return Of(new(TestEquation.Apply(method, Perturbation.None)));
        }

        var asWritten = new Perturbation(Math.Min(reading.RelativeError, CoarsestError), 0);
        var seeds = Enumerable.Range(0, Ensemble.Neighbours + 1);
        var phi = WithoutFactorInZ(new([.. seeds.Select(seed => TestEquation.Apply(method, asWritten with { Seed = seed }))]));
        var bits = asWritten.BitsOfPolynomial(phi.Centre.Coefficients.Max(eta => eta.Degree));
        return new(phi.Select(member => member.Map(eta => eta.Map(c => Perturbation.Round(c, c.Magnitude() - bits)))), asWritten.Error);
    }

    /// <summary>Whether the two polynomials are proportional, to within their noise.</summary>
    public bool AreThoseOf(RootBranches other)
    {
        var (own, others) = (Phi.Members, other.Phi.Members);
        var pairs = new Ensemble<(Polynomial<Polynomial<Surd>> P, Polynomial<Polynomial<Surd>> Q)>(
            [.. Enumerable.Range(0, Math.Max(own.Length, others.Length)).Select(k => (own[k % own.Length], others[k % others.Length]))]);
        bool Agree(int power) => pairs.Select(pair => (pair.P[power] * pair.Q.Leading) - (pair.Q[power] * pair.P.Leading)).Cleaned().IsZero;
        return Phi.Centre.Degree == other.Phi.Centre.Degree && Enumerable.Range(0, Phi.Centre.Degree).All(Agree);
    }

    private static Ensemble<Polynomial<Polynomial<Surd>>> WithoutFactorInZ(Ensemble<Polynomial<Polynomial<Surd>>> phi)
    {
        var factor = new CharacteristicPolynomial(phi.Centre).FactorInZ;
        return phi.Select(member => member.Map(eta => eta / (1 / factor[factor.Valuation] * factor)));
    }

    private static bool LookAlike(CharacteristicPolynomial first, CharacteristicPolynomial second, double error)
    {
        const int MostOctaves = 30;
        var octaves = Math.Min(MostOctaves, Math.ILogB(new Allowance(error).Horizon));
        var points = Enumerable.Range(0, octaves + 1).Select(octave => Math.ScaleB(1, octave) * new Complex(-1, 1));
        return !points.Select(z => (First: first.SpectralRadius(z), Second: second.SpectralRadius(z)))
            .Any(radii => Math.Abs(radii.First - radii.Second) > Allowance.PlainExcess * Math.Max(1, radii.First));
    }

    private ImmutableArray<Complex> FindLeftPoles()
    {
        var leading = Polynomial.Phi.Leading;
        var count = RouthHurwitz.Count(leading).Left;
        return count > 0 ? [.. Roots.Of(leading).Take(count).Where(pole => !IsCancelled(pole))] : [];
    }

    // Rounding parts a pole from the zero that was meant to cancel it.
    private bool IsCancelled(Complex pole)
    {
        var reach = 64 * Error * pole.Magnitude;
        bool VanishesNearby(Polynomial<Surd> eta) => eta.IsZero || Roots.Of(eta).Any(zero => (zero - pole).Magnitude <= reach);
        return !Phi.IsExact && Polynomial.Phi.Coefficients.All(VanishesNearby);
    }
}
