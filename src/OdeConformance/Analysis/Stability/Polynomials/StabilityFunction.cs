using System.Collections.Immutable;
using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>The factor R(z) = P(z)/Q(z) by which a one-step method multiplies the solution of y' = lambda y, where z = h lambda.</summary>
internal sealed class StabilityFunction
{
    private readonly Lazy<ImmutableArray<Complex>> poles;
    private readonly Lazy<ImmutableArray<Complex>> zeros;
    private readonly Lazy<(Complex[] Top, Complex[] Bottom)> rounded;

    /// <summary>Cancels common factors, and scales the lowest term of the denominator to 1.</summary>
    public StabilityFunction(Polynomial<Surd> numerator, Polynomial<Surd> denominator)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(denominator.Degree);
        var shared = numerator.CommonFactor(denominator);
        shared *= denominator[denominator.Valuation] / shared[shared.Valuation];
        (Numerator, Denominator) = (numerator / shared, denominator / shared);
        poles = new(() => Roots.Of(Denominator));
        zeros = new(() => Roots.Of(Numerator));
        rounded = new(() => (Horner.Round(Numerator), Horner.Round(Denominator)));
    }

    public Polynomial<Surd> Numerator { get; }

    public Polynomial<Surd> Denominator { get; }

    /// <summary>E(y) = |Q(iy)|^2 - |P(iy)|^2, which is nowhere negative exactly when the method is I-stable (Nørsett 1975).</summary>
    public Polynomial<Surd> E => SquaredModulusOnAxis(Denominator) - SquaredModulusOnAxis(Numerator);

    public ImmutableArray<Complex> Poles => poles.Value;

    public ImmutableArray<Complex> Zeros => zeros.Value;

    /// <summary>The limit at infinity, or null if R is unbounded there.</summary>
    public Surd? AtInfinity => Numerator.Degree > Denominator.Degree ? default(Surd?) : Numerator[Denominator.Degree] / Denominator.Leading;

    /// <summary>The function of a one-step method, with its entries taken digit for digit.</summary>
    public static StabilityFunction Of(Method method) =>
        CharacteristicPolynomial.Of(method).Function ?? throw new ArgumentException($"{method} is not a one-step method.", nameof(method));

    public Surd At(Surd z) => Numerator.Evaluate(z) / Denominator.Evaluate(z);

    public Complex At(Complex z) => Horner.Evaluate(rounded.Value.Top, z) / Horner.Evaluate(rounded.Value.Bottom, z);

    public override string ToString() => Denominator == Polynomial<Surd>.One ? $"{Numerator}" : $"({Numerator})/({Denominator})";

    private static Polynomial<Surd> SquaredModulusOnAxis(Polynomial<Surd> p) => p.Stretch(Surd.I) * p.Stretch(Surd.I).Conjugate();
}
