using System.Collections.Immutable;
using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>
/// Phi(zeta, z) = sum_i eta_i(z) zeta^i: on y' = lambda y with z = h lambda, the method has the solution zeta^n exactly when
/// Phi(zeta, z) = 0. It is rho - z sigma for a linear multistep method and Q zeta - P for a one-step method.
/// </summary>
public sealed class CharacteristicPolynomial
{
    private readonly Lazy<(Complex[][] InZ, Complex[][] InZeta)> rounded;

    /// <summary>Takes a polynomial in zeta whose coefficients are polynomials in z.</summary>
    internal CharacteristicPolynomial(Polynomial<Polynomial<Surd>> phi)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(phi.Degree, 1);
        Phi = phi;
        rounded = new(() =>
        {
            var unit = 1 / phi.Leading[phi.Leading.Valuation];
            var inZ = phi.Coefficients.Select(eta => Horner.Round(unit * eta));
            var inZeta = Enumerable.Range(0, DegreeInZ + 1).Select(j => Horner.Round(unit * AtPower(j)));
            return ([.. inZ], [.. inZeta]);
        });
    }

    /// <summary>A polynomial in zeta, whose coefficients eta_i are polynomials in z.</summary>
    public Polynomial<Polynomial<Surd>> Phi { get; }

    /// <summary>The degree k in zeta.</summary>
    public int Steps => Phi.Degree;

    /// <summary>The degree l in z.</summary>
    public int DegreeInZ => Phi.Coefficients.Max(eta => eta.Degree);

    internal bool IsReal => Phi.Coefficients.All(eta => eta.IsReal);

    /// <summary>The only root, -eta_0/eta_1, of a one-step method; null for other methods.</summary>
    public StabilityFunction? Function => Steps == 1 ? new(-Phi[0], Phi[1]) : null;

    /// <summary>The greatest factor that depends on z alone. It has no bearing on the roots zeta.</summary>
    internal Polynomial<Surd> FactorInZ => Phi.Coefficients.Aggregate(Polynomial<Surd>.Zero, (shared, eta) => shared.CommonFactor(eta));

    /// <summary>The greatest factor that depends on zeta alone; constant under Jeltsch's condition (A).</summary>
    internal Polynomial<Surd> FactorInZeta =>
        Enumerable.Range(0, DegreeInZ + 1).Select(AtPower).Aggregate((shared, sigma) => shared.CommonFactor(sigma));

    /// <summary>The exponents of the monomials zeta^i z^j (Jeltsch, Definition 3).</summary>
    internal ImmutableArray<(int Zeta, int Z)> PuiseuxSet =>
        [.. Phi.Coefficients.SelectMany((eta, i) => Enumerable.Range(0, eta.Degree + 1).Where(j => !eta[j].IsZero).Select(j => (i, j)))];

    /// <summary>
    /// The exponent eps with which the largest root behaves like |z|^-eps at infinity: the least slope towards the last top point
    /// of the Puiseux diagram (Jeltsch, Corollary 1). Null if every root is identically zero.
    /// </summary>
    internal Rational? DampingOrder =>
        Enumerable.Range(0, Steps)
            .Where(i => !Phi[i].IsZero)
            .Min(i => (Rational?)new Rational(Phi.Leading.Degree - Phi[i].Degree, Steps - i));

    /// <summary>The polynomial of a method, with its entries taken digit for digit.</summary>
    /// <exception cref="InputException">The method applies the exponential itself, and so has no such polynomial.</exception>
    public static CharacteristicPolynomial Of(Method method)
    {
        var polynomial = new CharacteristicPolynomial(TestEquation.Apply(method, Perturbation.None));
        return MethodTheory.Of(method).IsRecurrence ? polynomial : Of(polynomial.Function!);
    }

    internal static CharacteristicPolynomial Of(StabilityFunction function) => new(new(-function.Numerator, function.Denominator));

    /// <summary>The coefficient of z^j: rho for j = 0, and -sigma_j after it.</summary>
    internal Polynomial<Surd> AtPower(int j) => Phi.Map(eta => eta[j]);

    /// <summary>Phi(., z).</summary>
    public Polynomial<Surd> At(Surd z) => Phi.Map(eta => eta.Evaluate(z));

    /// <summary>Phi(r zeta, z), which is stable where the roots of Phi are below r (Sand and Østerby 1979, section 13).</summary>
    internal CharacteristicPolynomial AtHeight(Rational r) =>
        new(Polynomial<Polynomial<Surd>>.Generate(Steps, i => Phi[i] * (Surd)r.Pow(i)));

    /// <summary>The coefficient C_q of z^q in Phi(exp(z), z), the defect of the true solution: 0 up to the order of the method.</summary>
    public Surd Defect(int q) => DefectTerms(q, 0).Sum();

    /// <summary>The terms of C_q when the expansion is taken a number of steps after the oldest value.</summary>
    internal IEnumerable<Surd> DefectTerms(int q, Rational centre) =>
        from point in PuiseuxSet
        where point.Z <= q
        let power = q - point.Z
        select Phi[point.Zeta][point.Z] * ((point.Zeta - centre).Pow(power) / Integers.Factorial(power));

    /// <summary>Whether the step can be solved at z and all its solutions stay bounded: the root condition, decided exactly.</summary>
    public bool IsStableAt(Surd z) => At(z) is var p && p.Degree == Steps && SchurCohn.MeetsRootCondition(p);

    /// <summary>The k roots zeta in floating point. Those lost where eta_k vanishes are infinite.</summary>
    public Complex[] RootsAt(Complex z)
    {
        var roots = Roots.Of(Array.ConvertAll(rounded.Value.InZ, eta => Horner.Evaluate(eta, z)));
        return [.. roots, .. Enumerable.Repeat(new Complex(double.PositiveInfinity, 0), Steps - roots.Length)];
    }

    /// <summary>The largest modulus of a root.</summary>
    public double SpectralRadius(Complex z) => RootsAt(z).Max(Complex.Abs);

    /// <summary>The finite z at which zeta is a root: points of the boundary locus when |zeta| = 1.</summary>
    public Complex[] LocusAt(Complex zeta) => Roots.Of(Array.ConvertAll(rounded.Value.InZeta, sigma => Horner.Evaluate(sigma, zeta)));

    /// <summary>Rising powers of zeta.</summary>
    public override string ToString() => Phi.ToString("zeta");
}
