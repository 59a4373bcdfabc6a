using System.Numerics;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class StabilityFitTests
{
    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(0, 1, 1)]
    [InlineData(1, 1, 1)]
    [InlineData(1, 2, 2)]
    [InlineData(6, 0, 2)]
    [InlineData(0, 6, 2)]
    public void A_rational_function_is_recovered_with_its_degrees(int zeros, int poles, int maxDimension)
    {
        Complex R(Complex z) => Complex.Pow(1 + (z / 2), zeros) / Complex.Pow(1 - (z / 4), poles);

        CharacteristicPolynomial fitted = CharacteristicPolynomial.Of(Fit(z => R(z), maxDimension)!);

        Assert.Equal((zeros, poles), (fitted.Function!.Numerator.Degree, fitted.Function.Denominator.Degree));
        Assert.Equal(R(Complex.ImaginaryOne).Magnitude, fitted.SpectralRadius(Complex.ImaginaryOne), 1e-6);
    }

    [Fact]
    public void Nothing_is_fitted_above_degree_six() => Assert.Null(Fit(z => 1 + Complex.Pow(z / 2, 7), 2));

    [Fact]
    public void Nothing_is_fitted_to_a_function_with_a_jump() => Assert.Null(Fit(z => (z.Magnitude < 2 ? 1 : 1.0001) / (1 - z), 2));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void The_samples_lie_in_the_upper_left_quadrant_and_are_real_only_for_a_scalar_solver(int maxDimension)
    {
        List<Complex> asked = [];

        Fit(
            z =>
            {
                asked.Add(z);
                return 1 / (1 - z);
            },
            maxDimension);

        Assert.NotEmpty(asked);
        Assert.All(asked, z => Assert.Equal((-1, maxDimension - 1), (Math.Sign(z.Real), Math.Sign(z.Imaginary))));
    }

    private static Method? Fit(Func<Complex, Complex?> r, int maxDimension) =>
        StabilityFit.Of(Disguises.Tableless(Claims.None, maxDimension).WithStabilityFunction(r).UnderExamination().Runner);
}
