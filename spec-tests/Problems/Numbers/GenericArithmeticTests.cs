using System.Numerics;
using OdeConformance.Problems;
using Series = OdeConformance.Problems.Taylor<OdeConformance.Problems.Float64>;

namespace OdeConformance.SpecTests.Problems;

public class GenericArithmeticTests
{
    [Theory]
    [InlineData(0.3, 0.8)]
    [InlineData(-1.5, 0.2)]
    [InlineData(-2, 0)]
    [InlineData(2, -3)]
    public void Complex_functions_agree_with_the_base_library(double real, double imaginary)
    {
        var (x, z) = (new Complex<Float64>(real, imaginary), new Complex(real, imaginary));
        Complex[] expected = [Complex.Sqrt(z), Complex.Exp(z), Complex.Log(z), Complex.Sin(z), Complex.Cos(z), Complex.Atan(z), (z - 2) / (-z * z + 1)];
        foreach (var (wanted, actual) in expected.Zip(Functions(x)))
        {
            Assert.InRange((wanted - new Complex(actual.Value, actual.Imaginary.Value)).Magnitude, 0, 1e-14);
        }

        Assert.Equal(z.Magnitude, x.Magnitude, 1e-15);
    }

    [Fact]
    public void Complex_numbers_keep_extended_precision_and_the_whole_range()
    {
        var x = new Complex<DoubleDouble>(-3, 4);
        Assert.InRange((Complex<DoubleDouble>.Sqrt(x) - new Complex<DoubleDouble>(1, 2)).Magnitude, 0, 1e-30);
        Assert.Equal(0, Complex<DoubleDouble>.Sqrt(0).Magnitude);
        Assert.InRange((1e200 * x / (1e200 * x) - 1).Magnitude, 0, 1e-30);
    }

    [Fact]
    public void Taylor_coefficients_are_those_of_Cauchys_integral()
    {
        const int Points = 64;
        const double Radius = 0.2;
        var series = Functions(new Series(0.5, 1, -0.25, 0, 0));
        var circle = Enumerable.Range(0, Points).Select(j => Complex.FromPolarCoordinates(Radius, 2 * Math.PI * j / Points)).ToArray();
        var values = circle.Select(s => 0.5 + s - 0.25 * s * s).Select(x => Functions(new Complex<Float64>(x.Real, x.Imaginary))).ToArray();
        for (var f = 0; f < series.Length; f++)
        {
            for (var k = 0; k < 5; k++)
            {
                var mean = circle.Select((s, j) => (new Complex(values[j][f].Value, values[j][f].Imaginary.Value) / Complex.Pow(s, k)).Real).Average();
                Assert.Equal(mean, series[f][k].Value, 1e-11);
            }
        }
    }

    [Fact]
    public void A_cleared_series_is_zero() => Assert.Equal(1, Series.Exp(default).Value);

    [Fact]
    public void Elimination_pivots_and_exposes_a_singular_matrix()
    {
        var factors = new LuFactorization<Float64>(3);
        Float64[] x = [8, 8, -7];
        ((Float64[])[1e-20, 1, 2, 1, 2, 1, -4, 0, -1]).CopyTo(factors.Matrix, 0);
        factors.Factor();
        factors.Solve(x);
        Assert.Equal([1, 2, 3], x.Select(entry => Math.Round(entry.Value, 13)));

        factors.FactorIdentityMinus(0.5, [2, 0, 0, 0, 1, 0, 0, 0, 1]);
        factors.Solve(x);
        Assert.False(Vectors.AreFinite<Float64>(x));
    }

    [Fact]
    public void Elimination_takes_the_largest_pivot_of_every_column()
    {
        // In the second column the tiny entry would be chosen if it were compared with any entry but the pivot so far.
        var factors = new LuFactorization<Float64>(3);
        Float64[] x = [1, 5, 3];
        ((Float64[])[1, 0, 0, 0, 1, 1, 0, 1e-20, 1]).CopyTo(factors.Matrix, 0);
        factors.Factor();
        factors.Solve(x);
        Assert.Equal([1, 2, 3], x.Select(entry => entry.Value));
    }

    [Fact]
    public void The_identity_less_a_multiple_is_factored_in_one_call()
    {
        // I - M/2 has the rows (0, -2) and (-3, -3).
        var factors = new LuFactorization<Float64>(2);
        Float64[] x = [-4, -9];
        factors.FactorIdentityMinus(0.5, [2, 4, 6, 8]);
        factors.Solve(x);
        Assert.Equal([1, 2], x.Select(entry => entry.Value));
    }

    [Fact]
    public void Every_scalar_can_multiply_and_add()
    {
        static double Of<T>()
            where T : struct, IScalar<T> => T.MultiplyAdd(6, 3, 2).Value;
        Assert.Equal([20, 20, 20], [Of<Float64>(), Of<DoubleDouble>(), Of<Series>()]);
    }

    [Fact]
    public void A_generic_system_differentiates_itself()
    {
        var (jacobian, dfdt) = (new Float64[4], new Float64[2]);
        new Forced().Jacobian<Float64>(2, [3, 5], jacobian);
        new Forced().TimeDerivative<Float64>(2, [3, 5], dfdt);
        Assert.Equal([10, 6, 0, 1], jacobian.Select(entry => entry.Value));
        Assert.Equal([15, 4], dfdt.Select(entry => entry.Value));

        // y2' = y2 + t^2 through (0, 1) is 3 exp(t) - t^2 - 2t - 2.
        var series = AutomaticDerivatives.SolutionSeries<Float64>(new Forced(), 0, [0, 1], 4);
        Assert.Equal([1, 1, 0.5, 0.5, 0.125], series.Select(term => term[1].Value));
    }

    [Fact]
    public void A_system_of_doubles_refuses_what_it_cannot_do()
    {
        var system = OdeSystem.From((_, y, dydt) => dydt[0] = y[0]);
        Assert.Throws<InputException>(() => system.Evaluate<DoubleDouble>(0, [1], new DoubleDouble[1]));
        Assert.EndsWith("without a Jacobian.", Assert.Throws<InputException>(() => system.Jacobian<Float64>(0, [1], new Float64[1])).Message, StringComparison.Ordinal);
        Assert.EndsWith("without a time derivative.", Assert.Throws<InputException>(() => system.TimeDerivative<Float64>(0, [1], new Float64[1])).Message, StringComparison.Ordinal);
        Assert.True(system is DelegateSystem { HasJacobian: false, HasTimeDerivative: false });
        Assert.Throws<ArgumentNullException>(() => OdeSystem.From(null!));
    }

    private static T[] Functions<T>(T x)
        where T : struct, IScalar<T> => [T.Sqrt(x), T.Exp(x), T.Log(x), T.Sin(x), T.Cos(x), T.Atan(x), (x - 2) / (-x * x + 1)];

    private sealed class Forced : OdeSystem
    {
        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt) => (dydt[0], dydt[1]) = (t * y[0] * y[1], y[1] + t * t);
    }
}
