using OdeConformance.Algebra;

namespace OdeConformance.Problems;

/// <summary>Rounds exact numbers to scalars, keeping up to 31 digits.</summary>
internal static class Scalar
{
    /// <summary>A floor for divisors, high enough that a <see cref="DoubleDouble"/> of this size still has all its digits.</summary>
    public const double Tiny = 1e-280;

    /// <summary>A real surd, or a rational.</summary>
    public static T From<T>(Surd value)
        where T : struct, IScalar<T>
    {
        var ratio = value.Approximate(120);
        return From<T>(DoubleDouble.FromRatio(ratio.Numerator, ratio.Denominator));
    }

    public static T From<T>(DoubleDouble value)
        where T : struct, IScalar<T> => (T)value.Value + (value - value.Value).Value;

    public static Complex<T> ComplexFrom<T>(Surd value)
        where T : struct, IScalar<T> => new(From<T>(value.Real), From<T>(value.Imaginary));
}
