using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.Properties.Analysis;

public sealed class DampingTheorems(ITestOutputHelper output) : ClaimTests(output)
{
    private static Arbitrary<MultistepMethod> Methods => TheoremFormulas.WithDerivatives.Given(TheoremFormulas.MeetsConditionA);

    [Theorem]
    [Trait("Claim", "jeltsch/def-2-damping-order")]
    public Property The_damping_order_is_the_rate_at_which_the_largest_root_decays()
    {
        double[] rates = [.. "bdf-1 am-2 ab-1 bdf-3".Split(' ').Select(name => MeasuredRate(Named(name).Characteristic))];
        Assert.All(rates.Zip([1, 0, -1, 1.0 / 3]), pair => Assert.Equal(pair.Second, pair.First, 1e-4));
        Evidence($"Backward Euler, trapezoidal rule, forward Euler and BDF3: {rates[0]:F4}, {Math.Abs(rates[1]):F4}, {rates[2]:F4}, {rates[3]:F4}.");
        return Prop.ForAll(Methods, method => Assert.Equal(method.Characteristic.DampingOrder!.Value.ToDouble(), MeasuredRate(method.Characteristic), 0.01));
    }

    [Theorem]
    [Trait("Claim", "jeltsch/thm-4")]
    public Property The_least_slope_of_the_Puiseux_diagram_is_that_rate()
    {
        var reach = new Reach("a fractional rate", 0.15);
        Evidence($"Agreement to 0.01 between z = -1e12 and -1e15, for up to 4 steps and 3 derivatives.");
        return Prop.ForAll(Methods, method =>
        {
            reach.Count(!LeastSlope(method.Characteristic).IsInteger);
            Assert.Equal(LeastSlope(method.Characteristic).ToDouble(), MeasuredRate(method.Characteristic), 0.01);
        });
    }

    [Theorem]
    [Trait("Claim", "jeltsch/cor-1")]
    public Property Only_the_top_points_of_the_diagram_matter()
    {
        Rational?[] orders = [.. new[] { Named("j4"), Named("j5"), Of("0 0 -1 1", "1") }.Select(method => method.Characteristic.DampingOrder)];
        Assert.Equal([1, new(1, 2), new(-1, 3)], orders);
        Evidence($"J4, J5 and y_(n+3) - y_(n+2) = h f_n have damping orders {string.Join(", ", orders)}.");
        return Prop.ForAll(Methods, method => LeastSlope(method.Characteristic) == method.Characteristic.DampingOrder);
    }

    [Theorem]
    [Trait("Claim", "jeltsch/fig-2")]
    public Property The_highest_line_of_slope_eps_passes_through_the_last_top_point_and_another()
    {
        Evidence($"Exact for up to 4 steps and 3 derivatives.");
        return Prop.ForAll(Methods, method =>
        {
            var phi = method.Characteristic;
            var intercepts = phi.Phi.Coefficients.Index().Where(eta => !eta.Item.IsZero).Select(eta => eta.Item.Degree - (eta.Index * phi.DampingOrder!.Value)).ToList();
            return intercepts[^1] == intercepts.Max() && intercepts[^1] == intercepts[..^1].Max();
        });
    }

    [Theorem(200)]
    [Trait("Claim", "jeltsch/thm-5")]
    public Property The_damping_order_is_at_most_l_over_k()
    {
        Reach equal = new("equality", 0.05), less = new("strict inequality");
        Evidence($"Exact, with equality just when no point lies above the line from (0, 0) to (k, l).");
        return Prop.ForAll(Methods, method =>
        {
            var phi = method.Characteristic;
            var (k, l) = (phi.Steps, phi.DegreeInZ);
            var isOptimal = phi.Phi[k].Degree == l && phi.Phi[0].Degree == 0 && Enumerable.Range(1, k - 1).All(i => phi.Phi[i].Degree <= i * l / k);
            return equal.Count(phi.DampingOrder == new Rational(l, k)) == isOptimal && less.Count(phi.DampingOrder < new Rational(l, k)) != isOptimal;
        });
    }

    [Theorem(20)]
    [Trait("Claim", "jeltsch/eq-3-4")]
    public Property Solutions_grow_like_the_largest_root_with_one_polynomial_factor()
    {
        // BDF2 has the double root 1/2 at z = -1/2. The printed formula has the factor pi(n) = n twice.
        bool Solves(Func<int, Surd> y) => LinearRecurrence.Solve(_ => Named("bdf-2").Characteristic.At(new Rational(-1, 2)), [y(0), y(1)], 9)[9] == y(9);
        Assert.True(Solves(n => n * Rational.Dyadic(1, -n)));
        Assert.False(Solves(n => n * n * Rational.Dyadic(1, -n)));
        Evidence($"Over 1000 steps the growth rate is within 0.02 of the largest root. At a double root n/2^n is a solution, and n^2/2^n is not.");
        return Prop.ForAll(Methods, Points.ToArbitrary(), Numbers.Between(0.5, 1).ArrayOf(4).ToArbitrary(), (method, z, start) =>
            Assert.Equal(Math.Log(method.Characteristic.SpectralRadius(z)), GrowthRate(method, z, start, 1000), 0.02));
    }

    [Theorem(60)]
    [Trait("Claim", "jeltsch/lemma-1")]
    public Property Solutions_decay_exactly_where_all_roots_are_inside_the_circle()
    {
        var j4 = Named("j4").Characteristic;
        Assert.Equal(Rising("-1 -8 29"), j4.At(-1));
        Assert.Equal((4 + (3 * Math.Sqrt(5))) / 29, j4.SpectralRadius(-1), 1e-15);
        Assert.Equal(double.PositiveInfinity, Named("bdf-2").Characteristic.SpectralRadius(1.5));
        Evidence($"For J4 at z = -1 the largest modulus is {j4.SpectralRadius(-1):F10}.");
        Reach decaying = new("decay", 0.15), growing = new("growth");
        var methods = Gen.OneOf(TheoremFormulas.WithDerivatives, Gen.Elements("j4", "j5", "enright-2", "bdf-3").Select(Named)).Given(TheoremFormulas.MeetsConditionA);
        return Prop.ForAll(methods, Points.Select(z => new Complex(-Math.Abs(z.Real), z.Imaginary)).ToArbitrary(), Numbers.Between(0.5, 1).ArrayOf(4).ToArbitrary(), (method, z, start) =>
        {
            var (radius, rate) = (method.Characteristic.SpectralRadius(z), GrowthRate(method, z, start, 200));
            return (!decaying.Count(radius < 0.95) || rate < 0) & (!growing.Count(radius > 1.05) || (rate > 0 && method.Stability.AStable.Holds == false));
        });
    }

    private static Gen<Complex> Points => Numbers.Between(-2.001, 2.002).Two().Select(pair => new Complex(pair.Item1, pair.Item2));

    private static double MeasuredRate(CharacteristicPolynomial phi) => Math.Log10(phi.SpectralRadius(-1e12) / phi.SpectralRadius(-1e15)) / 3;

    private static Rational LeastSlope(CharacteristicPolynomial phi) =>
        phi.PuiseuxSet.Where(point => point.Zeta < phi.Steps).Min(point => new Rational(phi.Phi.Leading.Degree - point.Z, phi.Steps - point.Zeta));

    // The run is scaled back to size 1 every 25 steps, so that it can neither overflow nor underflow.
    private static double GrowthRate(MultistepMethod method, Complex z, double[] start, int steps)
    {
        const int Leg = 25;
        var (values, growth) = (start.Select((x, j) => Complex.FromPolarCoordinates(x, j)).ToArray(), 0.0);
        for (var n = 0; n < steps; n += Leg)
        {
            var reached = method.RunAt(z, Leg + method.Steps - 1, j => values[j])[Leg..];
            var size = reached.Max(Complex.Abs);
            (values, growth) = (Array.ConvertAll(reached, y => y / size), growth + Math.Log(size));
        }

        return growth / steps;
    }
}
