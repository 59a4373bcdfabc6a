using System.Numerics;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

public sealed class LinearStabilityTests
{
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData("rk4", 4, 0)]
    [InlineData("gauss-9", 9, 9)]
    [InlineData("radau-ia-5", 4, 5)]
    [InlineData("lobatto-iiib-4", 3, 3)]
    [InlineData("lobatto-iiic-6", 4, 6)]
    [InlineData("butcher-iii-4", 4, 2)]
    [InlineData("ehle-rosenbrock", 1, 2)]
    [InlineData("lawson-rk4-pade-1-3", 1, 3)]
    public void Every_kind_of_one_step_method_finds_its_Pade_entry_exactly(string name, int numerator, int denominator)
    {
        var stability = Analyse(name);
        Assert.Equal((true, (numerator, denominator), denominator - numerator), (stability.IsExact, stability.PadeEntry, stability.DampingOrder));
        Assert.Equal((Pade.Numerator(numerator, denominator).Map(Surd.From), Pade.Denominator(numerator, denominator).Map(Surd.From)), (stability.Function!.Numerator, stability.Function.Denominator));
        Assert.Equal((denominator - numerator is 0 or 1 or 2, denominator - numerator is 1 or 2), (stability.AStable.Holds, stability.LStable.Holds));
    }

    [Theory]
    [InlineData("tr-bdf2")]
    [InlineData("dormand-prince")]
    [InlineData("bdf-2")]
    public void Other_methods_have_no_Pade_entry(string name) => Assert.Null(Analyse(name).PadeEntry);

    [Fact]
    public void A_stability_function_is_reduced_and_knows_its_poles_zeros_and_limit()
    {
        var shared = Rising("3 1");
        var r = new StabilityFunction(shared * Rising("12 5"), shared * Rising("12 -7 1"));
        Assert.Equal("(1 + 5/12 z)/(1 - 7/12 z + 1/12 z^2)", r.ToString());
        Assert.Equal<Complex>([3, 4, -2.4], [.. r.Poles, .. r.Zeros]);
        Assert.Equal((0, Rising("0 0 0 0 1/144"), Fraction("17/6")), (r.AtInfinity, r.E, r.At((Surd)1)));
        Assert.Equal(0, (r.At(Surd.I).ToComplex() - r.At(Complex.ImaginaryOne)).Magnitude, 1e-15);
        Assert.Equal([null, -1, 1 - Surd.Sqrt(3)], "rk4 gauss-3 sdirk-2-3".Split(' ').Select(name => StabilityFunction.Of(Catalogue.Get(name)).AtInfinity));
        Assert.Equal("1 + z", StabilityFunction.Of(Catalogue.Get("euler")).ToString());
        Assert.Throws<ArgumentException>(() => StabilityFunction.Of(Named("bdf-2")));
        Assert.Throws<ArgumentOutOfRangeException>(() => new StabilityFunction(shared, new()));
        Assert.Throws<ArgumentOutOfRangeException>(() => new CharacteristicPolynomial(new(shared)));
    }

    [Fact]
    public void The_exponential_itself_is_L_stable_and_has_no_polynomial()
    {
        var stability = Analyse("lawson-rk4");
        Assert.True(stability is { LStable.Holds: true, AlphaDegrees: 90, Function: null, Polynomial: null, DampingOrder: null, PadeEntry: null });
        Assert.Equal([new(-Infinity, 0), new(-Infinity, Infinity)], [.. stability.RealSet, .. stability.ImaginarySet]);
        Assert.Contains("exp(z)", Assert.Throws<InputException>(() => CharacteristicPolynomial.Of(Catalogue.Get("lawson-rk4"))).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Each_refusal_names_a_point_that_a_reader_can_check()
    {
        Assert.Equal("|R(z)| = 1.375 at z = -3", Analyse("rk4").AStable.Reason);
        Assert.Equal("|R(z)| = 1.5052 at z = 3i", Analyse("rk4").IStable.Reason);
        Assert.Equal("a root has modulus 1.04359 at z = i", Analyse("bdf-3").LStable.Reason);
        Assert.Equal("a multiple root lies on the unit circle at z = 0", Of("1 -2 1", "1").Stability.AStable.Reason);
        Assert.Equal("|R(z)| = 57.3273 at z = -0.8 - 3.7i", Analyse("pade-0-6").AStable.Reason);
        Assert.Equal("the step has no solution (a pole) at z = -1", Quotient("1", "1 1").AStable.Reason);
        Assert.Equal("|R(z)| = 1 + 4.0e-9 at z = i", Quotient("1 50000001/100000000", "1 -1/2").IStable.Reason);
        var limit = Analyse("sdirk-2-3").LStable;
        Assert.Equal(("|R(z)| tends to 0.732051 at infinity", null, -Infinity), (limit.Reason, limit.Witness!.Point, limit.Witness.Z.Real));
        Assert.Equal("the largest modulus of a root tends to 0.5 at infinity", Of("0 -1 1", "1/5 0 4/5").Stability.LStable.Reason);
    }

    [Fact]
    public void An_island_of_instability_far_smaller_than_a_double_can_resolve_is_found()
    {
        // Backward Euler times (z^2 + 2z + 3 + 1e-40)/(z^2 + 2z + 3), scaled to R(0) = 1.
        var (near, pole) = (Rising("3 2 1") + new Polynomial<Surd>(new Rational(1, 10).Pow(40)), Rising("3 2 1"));
        var stability = LinearStability.Of(new StabilityFunction(3 / near[0] * near, pole * Rising("1 -1")));
        Assert.Equal((true, false), (stability.IStable.Holds, stability.AStable.Holds));
        var z = stability.AStable.Witness!.Point!.Value;
        Assert.Equal((-1, false), (z.Real.Sign, stability.IsStableAt(z)));
        Assert.Equal(double.RadiansToDegrees(Math.Atan(Math.Sqrt(2))), stability.AlphaDegrees!.Value, 1e-6);
        Assert.Equal(1, stability.StiffAbscissa!.Value, 1e-7);
    }

    [Fact]
    public void Stable_intervals_need_not_start_at_zero()
    {
        var (milne, seven) = (Analyse("milne-pece"), Analyse("bdf-7"));
        Assert.Equal([(-0.844270, -0.3)], milne.RealSet.Select(Round));
        Assert.Equal([(-Infinity, -8.242643), (46.019048, Infinity)], seven.RealSet.Select(Round));
        Assert.Equal((0, 0), (milne.RealInterval, seven.RealInterval));

        // E(y) for the Taylor polynomial of degree 5 is -y^6 (y^4 - 15 y^2 + 40)/14400.
        var (inner, outer) = (Math.Sqrt((15 - Math.Sqrt(65)) / 2), Math.Sqrt((15 + Math.Sqrt(65)) / 2));
        Assert.Equal([Round(new(-outer, -inner)), Round(new(inner, outer))], Analyse("taylor-5").ImaginarySet.Select(Round));
    }

    [Fact]
    public void Touching_the_circle_spoils_only_the_strict_notions()
    {
        // R = 1 + z + z^2/8 touches -1 at z = -4. The second function touches -1 at z = -2 and is stable on the whole axis.
        Assert.Equal([new(-8, 0)], Quotient("1 1 1/8", "1").RealSet);
        var touching = Quotient("1 3/2", "1 1/2 1/2");
        Assert.Equal((Infinity, false, -2), (touching.RealInterval, touching.A0Stable.Holds, touching.A0Stable.Witness!.Z));
        Assert.Equal((false, null), (touching.AZeroStable.Holds, touching.AlphaDegrees));
    }

    [Fact]
    public void A_double_root_at_one_irrational_point_of_the_axis_is_found()
    {
        // The trapezoidal root meets the fixed roots of z^2 + z + 1 at y^2 = 12.
        var shared = Rising("1 1 1");
        var stability = Of((shared * Rising("-1 1")).Coefficients, (shared * Rising("1/2 1/2")).Coefficients).Stability;
        var y = Math.Sqrt(12);
        Assert.Equal([new(-Infinity, -y), new(-y, y), new(y, Infinity)], stability.ImaginarySet);
        Assert.Equal((false, y), (stability.AStable.Holds, stability.ImaginaryInterval));
        Assert.StartsWith("a multiple root lies on the unit circle at z = 3.4641", stability.AStable.Reason, StringComparison.Ordinal);
        Assert.Equal((false, "a root has modulus 1 at z = -1"), (stability.A0Stable.Holds, stability.A0Stable.Reason));
        Assert.Equal(90, stability.AlphaDegrees!.Value, 1e-6);
    }

    [Fact]
    public void Complex_coefficients_make_the_two_halves_of_the_plane_differ()
    {
        // 1/(1 - (1 + i) z) is unstable on the disc through 0 with centre (1 - i)/2.
        foreach (var side in new[] { 1, -1 })
        {
            var stability = LinearStability.Of(new StabilityFunction(Rising("1"), new(1, -1 - (side * Surd.I))));
            Assert.Equal([new(-Infinity, Math.Min(0, -side)), new(Math.Max(0, -side), Infinity)], stability.ImaginarySet);
            Assert.Equal((0, false, -side), (stability.ImaginaryInterval, stability.StifflyStableUpToAxis.Holds, Math.Sign(stability.IStable.Witness!.Z.Imaginary)));
            Assert.Equal(stability.IStable.Witness, stability.StifflyStableUpToAxis.Witness);
            Assert.Equal(45, stability.AlphaDegrees!.Value, 1e-6);
            Assert.Equal(Math.Sqrt(0.5) - 0.5, stability.StiffAbscissa!.Value, 1e-9);
        }
    }

    [Theory]
    [InlineData("bdf-2", 0, true)]
    [InlineData("bdf-3", 1.0 / 12, false)]
    [InlineData("bdf-4", 2.0 / 3, false)]
    [InlineData("bdf-5", 2.327119, true)]
    [InlineData("bdf-6", 6.075, true)]
    public void BDF_is_stiffly_stable_with_Gears_abscissas(string name, double abscissa, bool reachesAxis)
    {
        var stability = Analyse(name);
        Assert.Equal((true, reachesAxis), (stability.StifflyStable.Holds, stability.StifflyStableUpToAxis.Holds));
        Assert.Equal(abscissa, stability.StiffAbscissa!.Value, 5e-7);
    }

    [Theory]
    [InlineData("cryer")]
    [InlineData("jeltsch-tangent")]
    [InlineData("jeltsch-strip")]
    public void A_stable_negative_axis_is_proved_to_lie_in_no_stable_sector(string name)
    {
        var stability = Analyse(name);
        Assert.Equal((true, false, false, null), (stability.A0Stable.Holds, stability.AZeroStable.Holds, stability.StifflyStable.Holds, stability.AlphaDegrees));
        var z = stability.AZeroStable.Witness!.Point!.Value;
        Assert.Equal((-100, false), (z.Real / z.Imaginary, stability.IsStableAt(z)));
    }

    [Fact]
    public void An_angle_that_is_only_approached_at_infinity_is_found_and_leaves_no_half_plane()
    {
        var stability = Analyse("jeltsch-wedge");
        Assert.Equal(double.RadiansToDegrees(Math.Atan(4 * Math.Sqrt(2))), stability.AlphaDegrees!.Value, 2e-7);
        Assert.Equal((false, null, -100), (stability.StifflyStable.Holds, stability.StiffAbscissa, stability.StifflyStable.Witness!.Z.Real));
    }

    [Fact]
    public void A_sector_too_narrow_to_find_is_undecided_not_denied()
    {
        // Cryer's sigma, with its double root moved to -1 + 1e-14, has a sector of about 1e-7 radians or less.
        var root = Fraction("-99999999999999/100000000000000");
        var sigma = Polynomial<Surd>.FromRoots(root, root);
        var nearlyCryer = Of(Row("0 -1 1"), (1 / sigma.Evaluate(1) * sigma).Coefficients).Stability;
        Assert.Equal((true, null, null), (nearlyCryer.A0Stable.Holds, nearlyCryer.AZeroStable.Holds, nearlyCryer.StifflyStable.Holds));
        Assert.Contains("not ruled out", nearlyCryer.AZeroStable.Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void Square_roots_in_the_coefficients_are_analysed_exactly()
    {
        // R = 1 + z + z^2/sqrt(2) returns to 1 at z = -sqrt(2), and E = (sqrt(2) - 1) y^2 - y^4/2.
        var stability = LinearStability.Of(new RungeKuttaMethod("", [[], [1 / Surd.Sqrt(2)]], [0, 1]));
        Assert.True(stability.IsExact);
        Near.Relative(Math.Sqrt(2), stability.RealInterval, 1e-15);
        Near.Relative(Math.Sqrt(2 * (Math.Sqrt(2) - 1)), stability.ImaginaryInterval, 1e-15);
    }

    [Fact]
    public void A_pivot_that_vanishes_at_a_point_of_interpolation_does_no_harm()
    {
        // The first pivot of zeta^3 - z/12 is 1 - t^2/144.
        var stability = LinearStability.Of(new CharacteristicPolynomial(new(Rising("0 -1/12"), new(), new(), Rising("1"))));
        Assert.Equal([new(-12, 12), new(-12, 12)], [.. stability.RealSet, .. stability.ImaginarySet]);
    }

    [Fact]
    public void Entries_beyond_the_range_of_a_double_get_the_right_verdicts()
    {
        Surd huge = (Rational)BigInteger.Pow(10, 400);
        Assert.False(Of([huge, 0, 1], [1]).Stability.ZeroStable.Holds);
        Assert.False(LinearStability.Of(Of([1, 1 / huge], [1]), Reading.ToDigits(16)).AStable.Holds);
        Assert.True(LinearStability.Of(new RungeKuttaMethod("", [[huge]], [huge])).LStable.Holds);
    }

    private static LinearStability Analyse(string name) => LinearStability.Of(Catalogue.Get(name));

    private static LinearStability Quotient(string numerator, string denominator) => LinearStability.Of(new StabilityFunction(Rising(numerator), Rising(denominator)));

    private static (double, double) Round(StableInterval interval) => (Math.Round(interval.Lower, 6), Math.Round(interval.Upper, 6));
}
