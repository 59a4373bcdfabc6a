using System.Collections.Immutable;
using System.Numerics;
using System.Runtime.CompilerServices;
using OdeConformance.Algebra;
using OdeConformance.Methods;

namespace OdeConformance.Analysis;

/// <summary>The factor R(z) = P(z)/Q(z) by which a one-step method multiplies the solution of y' = lambda y, where z = h lambda.</summary>
public sealed class StabilityFunction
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

    /// <summary>P, which shares no factor with Q.</summary>
    public Polynomial<Surd> Numerator { get; }

    /// <summary>Q.</summary>
    public Polynomial<Surd> Denominator { get; }

    /// <summary>E(y) = |Q(iy)|^2 - |P(iy)|^2, which is nowhere negative exactly when the method is I-stable (Nørsett 1975).</summary>
    public Polynomial<Surd> E => SquaredModulusOnAxis(Denominator) - SquaredModulusOnAxis(Numerator);

    /// <summary>The zeros of Q, repeated by multiplicity.</summary>
    public ImmutableArray<Complex> Poles => poles.Value;

    /// <summary>The zeros of P, repeated by multiplicity.</summary>
    public ImmutableArray<Complex> Zeros => zeros.Value;

    /// <summary>The limit at infinity, or null if R is unbounded there.</summary>
    public Surd? AtInfinity => Numerator.Degree > Denominator.Degree ? default(Surd?) : Numerator[Denominator.Degree] / Denominator.Leading;

    /// <summary>The function of a one-step method, with its entries taken digit for digit.</summary>
    /// <exception cref="ArgumentException">The method has more than one step.</exception>
    /// <exception cref="InputException">The function is exp(z) itself, or the method is too large.</exception>
    public static StabilityFunction Of(Method method) =>
        CharacteristicPolynomial.Of(method).Function ?? throw new ArgumentException($"{method} is not a one-step method.", nameof(method));

    /// <summary>The exact value.</summary>
    /// <exception cref="DivideByZeroException">The point is a pole.</exception>
    [OverloadResolutionPriority(1)]
    public Surd At(Surd z) => Numerator.Evaluate(z) / Denominator.Evaluate(z);

    /// <summary>The value in floating point.</summary>
    public Complex At(Complex z) => Horner.Evaluate(rounded.Value.Top, z) / Horner.Evaluate(rounded.Value.Bottom, z);

    /// <summary>Such as <c>(1 + 1/2 z)/(1 - 1/2 z)</c>.</summary>
    public override string ToString() => Denominator == Polynomial<Surd>.One ? $"{Numerator}" : $"({Numerator})/({Denominator})";

    private static Polynomial<Surd> SquaredModulusOnAxis(Polynomial<Surd> p) => p.Stretch(Surd.I) * p.Stretch(Surd.I).Conjugate();
}
