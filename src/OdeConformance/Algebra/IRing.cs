using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>A commutative ring that contains the rationals.</summary>
public interface IRing<T> :
    IAdditionOperators<T, T, T>,
    ISubtractionOperators<T, T, T>,
    IMultiplyOperators<T, T, T>,
    IUnaryNegationOperators<T, T>,
    IEquatable<T>
    where T : IRing<T>
{
    /// <summary>The neutral element of addition.</summary>
    static abstract T Zero { get; }

    /// <summary>The neutral element of multiplication.</summary>
    static abstract T One { get; }

    /// <summary>Whether this is exactly zero.</summary>
    bool IsZero { get; }

    /// <summary>A fraction as an element of the ring.</summary>
    static abstract T From(Rational value);
}
