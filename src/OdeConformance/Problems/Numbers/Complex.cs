namespace OdeConformance.Problems;

/// <summary>A complex number over a real scalar. The functions take their principal values.</summary>
internal readonly record struct Complex<T>(T Real, T Imaginary) : IScalar<Complex<T>>
    where T : struct, IScalar<T>
{
    public static double Epsilon => T.Epsilon;

    public static Complex<T> I => new(0, 1);

    public double Value => Real.Value;

    public double Magnitude => double.Hypot(Real.Value, Imaginary.Value);

    private T Norm => Real * Real + Imaginary * Imaginary;

    public static implicit operator Complex<T>(double value) => new(value, 0);

    public static Complex<T> operator +(Complex<T> x, Complex<T> y) => new(x.Real + y.Real, x.Imaginary + y.Imaginary);

    public static Complex<T> operator -(Complex<T> x, Complex<T> y) => new(x.Real - y.Real, x.Imaginary - y.Imaginary);

    public static Complex<T> operator -(Complex<T> x) => new(-x.Real, -x.Imaginary);

    public static Complex<T> operator *(Complex<T> x, Complex<T> y) =>
        new(x.Real * y.Real - x.Imaginary * y.Imaginary, x.Real * y.Imaginary + x.Imaginary * y.Real);

    public static Complex<T> operator /(Complex<T> x, Complex<T> y)
    {
        // A conjugate of unit size, so that the square of the modulus cannot overflow.
        var conjugate = new Complex<T>(y.Real / y.Magnitude, -y.Imaginary / y.Magnitude);
        var (numerator, denominator) = (x * conjugate, (y * conjugate).Real);
        return new(numerator.Real / denominator, numerator.Imaginary / denominator);
    }

    public static Complex<T> Sqrt(Complex<T> x) => x.Magnitude == 0 ? x : Exp(0.5 * Log(x));

    public static Complex<T> Exp(Complex<T> x) => new(T.Exp(x.Real) * T.Cos(x.Imaginary), T.Exp(x.Real) * T.Sin(x.Imaginary));

    public static Complex<T> Log(Complex<T> x)
    {
        var rough = Math.Atan2(x.Imaginary.Value, x.Real.Value);
        var turned = x * Exp(new(0, -rough));
        return new(0.5 * T.Log(x.Norm), rough + turned.Imaginary / turned.Real);
    }

    public static Complex<T> Sin(Complex<T> x) => 0.5 * I * (Exp(-I * x) - Exp(I * x));

    public static Complex<T> Cos(Complex<T> x) => 0.5 * (Exp(I * x) + Exp(-I * x));

    public static Complex<T> Atan(Complex<T> x) => 0.5 * I * (Log(1 - I * x) - Log(1 + I * x));
}
