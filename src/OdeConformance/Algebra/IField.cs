using System.Numerics;

namespace OdeConformance.Algebra;

/// <summary>A subfield of the complex numbers that is closed under conjugation.</summary>
internal interface IField<T> : IRing<T>, IDivisionOperators<T, T, T>
    where T : IField<T>
{
    /// <summary>-1, 0 or 1. Defined for real values only.</summary>
    int Sign { get; }

    T Conjugate();

    Complex ToComplex();
}
