using System.Numerics;

namespace OdeConformance.Problems;

/// <summary>
/// A number in which a right-hand side can be evaluated: a double, a <see cref="DoubleDouble"/>, a complex number or a
/// truncated Taylor series. A double converts implicitly, so write <c>2 * y[0]</c>, and <c>(T)1 / 3</c> for a
/// constant that a double cannot hold.
/// </summary>
/// <typeparam name="T">The number type itself.</typeparam>
public interface IScalar<T> :
    IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>,
    IDivisionOperators<T, T, T>, IUnaryNegationOperators<T, T>
    where T : struct, IScalar<T>
{
    /// <summary>The relative spacing of the numbers: 2^-52 for a double.</summary>
    static abstract double Epsilon { get; }

    /// <summary>The nearest double, for comparisons: the real part of a complex number, the first term of a series.</summary>
    double Value { get; }

    /// <summary>The absolute value, as a double; of the first term, for a series.</summary>
    double Magnitude { get; }

    /// <summary>Converts a double exactly.</summary>
    static abstract implicit operator T(double value);

    /// <summary>x y + z, which for a double is rounded only once.</summary>
    static virtual T MultiplyAdd(T x, T y, T z) => x * y + z;

    /// <summary>The square root.</summary>
    static abstract T Sqrt(T x);

    /// <summary>The exponential function.</summary>
    static abstract T Exp(T x);

    /// <summary>The natural logarithm.</summary>
    static abstract T Log(T x);

    /// <summary>The sine.</summary>
    static abstract T Sin(T x);

    /// <summary>The cosine.</summary>
    static abstract T Cos(T x);

    /// <summary>The inverse tangent.</summary>
    static abstract T Atan(T x);
}
