using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>A commutative ring that contains the rationals.</summary>
internal interface IRing<T> :
    IAdditionOperators<T, T, T>,
    ISubtractionOperators<T, T, T>,
    IMultiplyOperators<T, T, T>,
    IUnaryNegationOperators<T, T>,
    IEquatable<T>
    where T : IRing<T>
{
    static abstract T Zero { get; }

    static abstract T One { get; }

    bool IsZero { get; }

    static abstract T From(Rational value);
}
