using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.SpecTests.Analysis.RegionChecks;

namespace OdeConformance.SpecTests.Analysis;

public sealed class FactoredFunctionTests
{
    [Theory]
    [InlineData("1 1/2 1/12", "1 -1/2 1/12", 2)]
    [InlineData("1 1 1/2 1/6 1/24", "1", 4)]
    [InlineData("1", "1 -1 1/2 -1/6", 3)]
    [InlineData("1 2/5 1/20", "1 -3/5 3/20 -1/60", 3)]
    public void A_value_is_taken_as_often_as_the_degree_says(string top, string bottom, int degree)
    {
        var function = new StabilityFunction(Rising(top), Rising(bottom));
        foreach (var value in new Complex[] { new(0.6, 0.8), new(0, -50), new(-0.01, 0.01) })
        {
            var points = new FactoredFunction(function).Solve(value);

            Assert.Equal(degree, points.DistinctBy(z => (Math.Round(z.Real, 3), Math.Round(z.Imaginary, 3))).Count());
            Assert.All(points, z => Assert.InRange(((function.At(z) / value) - 1).Magnitude, 0, 1e-11));
        }
    }

    [Fact]
    public void A_polynomial_whose_last_coefficients_are_below_the_range_of_a_double_is_still_solved()
    {
        // T_s(1 + z/s^2) ends in 6e-371 z^s, and is 1/2 where s arccos(1 + z/s^2) is pi/3 from a multiple of 2 pi.
        const int S = 100;
        Polynomial<Surd> x = new(1, new Rational(1, S * S)), previous = Polynomial<Surd>.One, chebyshev = x;
        for (var degree = 1; degree < S; degree++)
        {
            (previous, chebyshev) = (chebyshev, ((Surd)2 * x * chebyshev) - previous);
        }

        var points = new FactoredFunction(new(chebyshev, Polynomial<Surd>.One)).Solve(0.5).OrderBy(z => z.Real);

        var expected = Enumerable.Range(0, S).Select(k => S * S * (Math.Cos(((Math.PI / 3) + (Math.Tau * k)) / S) - 1)).Order();
        Assert.All(points.Zip(expected), pair => Assert.InRange((pair.First - pair.Second).Magnitude, 0, 1e-7));
        Assert.Equal(S, points.Count());
    }

    [Fact]
    public void The_limit_at_infinity_is_taken_once_less()
    {
        var trapezoidal = new FactoredFunction(new(Rising("1 1/2"), Rising("1 -1/2")));

        Assert.Empty(trapezoidal.Solve(-1));
        Assert.InRange(Assert.Single(trapezoidal.Solve(1)).Magnitude, 0, 1e-13);
    }

    [Fact]
    public void A_first_guess_at_which_the_function_overflows_still_converges()
    {
        // The farthest guess for 1e300 (1 + z/1000)^10 = -1e300 has modulus 10,000.
        var power = From(1, 10).Aggregate(new Polynomial<Surd>((Surd)((Rational)10).Pow(300)), (product, _) => product * Rising("1 1/1000"));
        var points = new FactoredFunction(new(power, Polynomial<Surd>.One)).Solve(-1e300);

        Assert.All(points, z => Assert.InRange((Complex.Pow(1 + (z / 1000), 10) + 1).Magnitude, 0, 1e-10));
    }

    [Fact]
    public void A_zero_or_a_pole_may_lie_at_the_origin()
    {
        Assert.Equal(6, new FactoredFunction(new(Rising("0 1 1"), Rising("1"))).At(2));
        Assert.Equal(1.5, new FactoredFunction(new(Rising("1 1"), Rising("0 1"))).At(2));
    }

    // z^2 and z^2/(2 - z^2) are 1 at 1 and -1.
    [Theory]
    [InlineData("1", 1)]
    [InlineData("1", -1)]
    [InlineData("2 0 -1", 1)]
    [InlineData("2 0 -1", -1)]
    public void Each_point_continues_the_nearby_one_in_its_place(string bottom, int first)
    {
        var points = new FactoredFunction(new(Rising("0 0 1"), Rising(bottom))).Solve(1, [1.1 * first, -0.9 * first]);

        AssertClose([first, -first], points.Select(z => z.Real), 1e-12);
    }

    [Fact]
    public void A_nearby_point_at_which_the_function_overflows_is_drawn_in()
    {
        var square = (Surd)((Rational)10).Pow(300) * Rising("1 2 1");

        AssertClose([1, -3], new FactoredFunction(new(square, Rising("1"))).Solve(4e300, [1e5, -3]).Select(z => z.Real), 1e-9);
    }
}
