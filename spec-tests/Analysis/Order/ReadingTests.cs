using System.Globalization;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>How a table's precision is found, and what a claimed order needs of it.</summary>
public sealed class ReadingTests
{
    [Theory]
    [InlineData("gauss-2", 17, 4, false)]
    [InlineData("gauss-3", 10, 6, false)]
    [InlineData("gauss-10", 16, 20, false)]
    [InlineData("radau-iia-3", 12, 5, true)]
    [InlineData("radau-iia-9", 40, 17, true)]
    [InlineData("lobatto-iiic-4", 6, 6, true)]
    public void A_rounded_table_gets_the_verdicts_that_it_was_built_for(string name, int digits, int order, bool lStable)
    {
        var analysis = MethodAnalysis.Of(Named(name).Rounded(digits));
        Assert.Equal((false, Math.Min(digits, digits == 17 ? 16 : digits), order), (analysis.IsExact, analysis.Digits, analysis.Order));
        Assert.Equal((true, lStable, true, Named(name).Levels().C), (analysis.AStable, analysis.LStable, analysis.AlgebraicallyStable, analysis.StageOrder));
        Assert.InRange(analysis.Residual, Math.Pow(10, -digits - 2), Math.Pow(10, 1 + (order / 4.0) - digits));
    }

    [Theory]
    [InlineData("rk4", 30, Verdict.Pass)]
    [InlineData("dormand-prince", 16, Verdict.Pass)]
    [InlineData("dormand-prince", 12, Verdict.Warn)]
    [InlineData("rk4", 10, Verdict.Warn)]
    [InlineData("rk4", 8, Verdict.Fail)]
    [InlineData("rk4", 4, Verdict.Fail)]
    [InlineData("prince-dormand-8-7", 7, Verdict.Fail)]
    [InlineData("bdf-5", 17, Verdict.Pass)]
    [InlineData("adams-moulton-6", 11, Verdict.Warn)]
    [InlineData("adams-bashforth-3", 7, Verdict.Fail)]
    public void A_claimed_order_needs_eight_digits_and_warns_short_of_double_precision(string name, int digits, Verdict verdict)
    {
        var analysis = MethodAnalysis.Of(Catalogue.Get(name).Rounded(digits));
        Assert.Equal((Catalogue.Get(name).Claims.Order, verdict), (analysis.Order, analysis.ClaimResults[0].Verdict));
        Assert.Equal(verdict != Verdict.Fail, analysis.KeepsClaims);
    }

    [Fact]
    public void Single_precision_literals_fail_even_when_printed_as_doubles()
    {
        var analysis = MethodAnalysis.Of(Named("rk4").Rewritten(value => FormattableString.Invariant($"{(double)(float)value.ToDouble():R}")));
        Assert.Equal((4, 7, false), (analysis.Order, analysis.Digits, analysis.KeepsClaims));
        Assert.Equal(("too few digits", new Suspect("b[1]", "0.1666666716337204", "1/6")), (analysis.Repairs.Single().Cause, analysis.Suspects[0]));
    }

    [Theory]
    [InlineData("0.49999999999999994", 16)]
    [InlineData("0.49999999999999999999", 20)]
    [InlineData("0.6000000238418579", 7)]
    public void Only_a_number_that_uses_its_bits_is_taken_for_single_precision(string theta, int digits) => Assert.Equal(digits, MethodAnalysis.Of(Printed(theta, "1")).Digits);

    [Theory]
    [InlineData("R")]
    [InlineData("G9")]
    [InlineData("G12")]
    public void Single_precision_is_recognised_however_many_digits_are_printed(string format)
    {
        var analysis = MethodAnalysis.Of(Named("radau-iia-3").Rewritten(value => ((float)value.ToDouble()).ToString(format, CultureInfo.InvariantCulture)));
        Assert.Equal((7, 5, true, false), (analysis.Digits, analysis.Order, analysis.LStable, analysis.KeepsClaims));
    }

    [Fact]
    public void A_table_cut_at_six_places_has_six_digits_however_large_its_entries()
    {
        var analysis = MethodAnalysis.Of(Named("sdirk-3-4").Rewritten(value => FormattableString.Invariant($"{value.ToDouble():F6}")));
        Assert.Equal((6, 4, true), (analysis.Digits, analysis.Order, analysis.AlgebraicallyStable));
    }

    [Fact]
    public void A_point_that_is_stable_as_written_refutes_nothing()
    {
        // L-stable, with E(y) = y^6 (512 - 64 y^2 + 9 y^4)/9437184. At six digits the first term is lost in the noise.
        var analysis = MethodAnalysis.Of(Named("sdirk-5-4").Rewritten(value => FormattableString.Invariant($"{value.ToDouble():F6}")));
        Assert.Equal(
            (4, true, true, double.PositiveInfinity),
            (analysis.Order, analysis.AStable, analysis.LStable, analysis.ImaginaryInterval));
    }

    [Fact]
    public void A_tableau_multiplied_out_from_rounded_ratios_keeps_its_order()
    {
        // The five-stage, fourth-order scheme of Carpenter and Kennedy 1994, from its low-storage form.
        var method = MethodFile.Parse("""
            p = -567301805773/1357537059087; q = -2404267990393/2016746695238; r = -3550918686646/2091501179385; s = -1275806237668/842570457699
            a21 = 1432997174477/9575080441755; a32 = 5161836677717/13612068292357; a43 = 1720146321549/2090206949498
            a54 = 3134564353537/4481467310338; b5 = 2277821191437/14882151754819
            a31 = a21 + p*a32; a42 = a32 + q*a43; a41 = a21 + p*a42
            a53 = a43 + r*a54; a52 = a32 + q*a53; a51 = a21 + p*a52
            b4 = a54 + s*b5; b3 = a43 + r*b4; b2 = a32 + q*b3; b1 = a21 + p*b2
            """);
        Assert.True(MethodAnalysis.Of(method) is { Order: 4, IsExact: false, Residual: < 1e-20 });
    }

    [Fact]
    public void A_miss_in_the_last_of_many_digits_is_rounding_for_stability_too()
    {
        const string Weights = "0.50000000000000000001, 0.49999999999999999999";
        Assert.True(MethodAnalysis.Of(Printed($"0; {Weights}", Weights)) is { Order: 2, AStable: true, IsExact: false });
    }

    [Fact]
    public void A_short_parameter_does_not_turn_a_near_miss_into_the_next_order()
    {
        // The explicit half of ARK4(3)7L[2]SA (Kennedy and Carpenter 2019), whose embedded formula is tuned to come close to order 4.
        var method = MethodFile.Parse("""
            A = [0; 0.247; 0.06175 0.35990537495307723; 0.05301658458687121 0.3594926452932843 -0.07750922988015546
              0.0584171594478 -0.16313824817772324 -0.1973209097979841 0.3770419985279074
              0.538530322708108 -0.4549774689591667 1.256290562342994 -0.47828452721130055 -0.16155888888063494
              0.23221715782277083 0.23221715782277083 -6.809994375038098 7.3618585524244216 -1.374879077940698 1.3585805849088326]
            b = [0 0 0.5161107283174237 -0.1460635639385708 0.23473048589019332 0.27172234973095377 0.1235]
            bhat = [0 0 0.5175217461593482 -0.15173820706113939 0.23672007870234135 0.2754463821994498 0.12205]
            """);
        Assert.True(MethodAnalysis.Of(method) is { Order: 4, EmbeddedOrder: 3, Digits: 16 });
    }

    // Kværnø 2004, as SUNDIALS holds it. Its diagonal misses the root of the L-stability condition by 8e-12.
    [Theory]
    [InlineData(null, true)]
    [InlineData(15, false)]
    public void A_diagonal_with_fewer_digits_than_the_rest_limits_the_stability_verdicts(int? digits, bool lStable)
    {
        const string Weights = "0.308809969973036, 1.490563388254106, -1.235239879727145, 0.4358665215";
        var analysis = MethodAnalysis.Of(Printed($"0; 0.4358665215, 0.4358665215; 0.490563388419108, 0.073570090080892, 0.4358665215; {Weights}", Weights), digits: digits);
        Assert.Equal((3, lStable), (analysis.Order, analysis.LStable));
    }

    [Fact]
    public void A_residual_that_double_precision_accounts_for_breaks_no_claim()
    {
        // Weights of a billion magnify the rounding of a21 beyond 1e-8.
        var method = Printed("0; 0.3333333333333333; 1/3", "-1/2, 1000000000 + 3/2, -1000000000");
        var analysis = MethodAnalysis.Of(method, new() { Order = 2 });
        Assert.InRange(analysis.Residual, 2e-8, 1e-7);
        Assert.Equal(Verdict.Pass, analysis.ClaimResults[0].Verdict);
    }

    [Fact]
    public void Noise_in_the_last_digits_coarsens_the_reading()
    {
        var padded = Named("gauss-2").Rewritten(value => FormattableString.Invariant($"{value.ToDouble():F11}7318264"));
        var analysis = MethodAnalysis.Of(padded);
        Assert.Equal((4, true, true), (analysis.Order, analysis.AStable, analysis.AlgebraicallyStable));
        Assert.InRange(analysis.Orders.Reading.RelativeError, 1e-11, 1e-9);
    }

    [Theory]
    [InlineData("0.5", true, 2, true)]
    [InlineData("0.50000000000000000000", true, 2, true)]
    [InlineData("0.4999", true, 1, false)]
    [InlineData("0.49995", true, 1, false)]
    [InlineData("0.499999999999", true, 1, false)]
    [InlineData("0.500001", true, 1, true)]
    [InlineData("0.4873", true, 1, false)]
    [InlineData("1/2 - 1/10^20", true, 1, false)]
    [InlineData("0.49999999999999994", false, 2, true)]
    [InlineData("0.4999998765432", false, 1, false)]
    public void A_near_miss_is_no_rounding(string theta, bool exact, int order, bool aStable)
    {
        var analysis = MethodAnalysis.Of(Printed(theta, "1"));
        Assert.Equal((exact, order, aStable), (analysis.IsExact, analysis.Order, analysis.AStable));
    }

    [Fact]
    public void A_long_ratio_is_rounded_only_if_that_raises_the_order()
    {
        // 1 - 1/sqrt(2), from the Pell numbers.
        const string Gamma = "6625109/22619537";
        var rounded = MethodAnalysis.Of(Printed($"{Gamma}; 1 - {Gamma}, {Gamma}", $"1 - {Gamma}, {Gamma}"));
        Assert.Equal((false, 14, 2, true), (rounded.IsExact, rounded.Digits, rounded.Order, rounded.LStable));
        Assert.True(MethodAnalysis.Of(Printed($"0; {Gamma}", $"1 - 1/(2*({Gamma})), 1/(2*({Gamma}))")) is { IsExact: true, Order: 2 });
        Assert.True(MethodAnalysis.Of(Named("dormand-prince").With("bhat[5]", "-92098/339200")) is { IsExact: true, Order: 5, EmbeddedOrder: 0 });
    }

    [Fact]
    public void A_last_digit_off_is_rounding_in_a_table_of_rounded_ratios_and_a_slip_in_an_exact_one()
    {
        var rounded = MethodAnalysis.Of(Named("prince-dormand-8-7").With("b[1]", "14005451/335480065"));
        Assert.Equal((8, Verdict.Warn), (rounded.Order, rounded.ClaimResults[0].Verdict));

        var sound = RungeKuttaFamilies.Collocation("long ratios", [Number("13/101"), Number("50/103"), Number("95/107")]);
        var entry = sound.A[1][1].Value.RationalPart;
        var slipped = MethodAnalysis.Of(sound.With("a[2,2]", $"{entry.Numerator}/{entry.Denominator + 1}"), new() { Order = 3 });
        Assert.True(entry.Denominator > 100_000_000);
        Assert.Equal((true, 1, "a[2,2]"), (slipped.IsExact, slipped.Order, slipped.Suspects[0].Entry));
    }

    [Fact]
    public void Doubles_written_as_binary_fractions_are_rounded()
    {
        var analysis = MethodAnalysis.Of(Named("gauss-3").Rewritten(value => Rational.FromDouble(value.ToDouble()).ToString()));
        Assert.Equal((false, 6, true), (analysis.IsExact, analysis.Order, analysis.AStable));
    }

    [Theory]
    [InlineData("0; 0.6173", "0.1900210594524542362, 0.8099789405475457638", 19)]
    [InlineData("0; 0.6428571428571429", "0.222222, 0.777778", 6)]
    public void Short_decimals_among_long_ones_count_only_if_the_order_needs_them(string a, string b, int digits)
    {
        var analysis = MethodAnalysis.Of(Printed(a, b));
        Assert.Equal((2, digits), (analysis.Order, analysis.Digits));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(30, 1)]
    [InlineData(12, 4)]
    [InlineData(5, 4)]
    public void The_digits_can_be_given(int digits, int order)
    {
        var analysis = MethodAnalysis.Of(Named("gauss-2").Rounded(12).With("a[1,1]", "0.2500000000003"), digits: digits);
        Assert.Equal((digits == 0 ? null : digits, order), (analysis.Digits, analysis.Order));
    }

    [Fact]
    public void An_entry_that_was_computed_is_never_exact() => Assert.True(MethodAnalysis.Of(Named("sdirk-3-4"), digits: 0) is { IsExact: false, Order: 4 });

    [Fact]
    public void Too_few_digits_leave_an_order_undecided()
    {
        var analysis = MethodAnalysis.Of(Printed("0; 0.3333; 1/3", "-1/2, 1000 + 3/2, -1000"), new() { Order = 2 }, digits: 4);
        Assert.Equal((1, true, Verdict.Skip), (analysis.Order, analysis.OrderIsLowerBound, analysis.ClaimResults[0].Verdict));
        Assert.Equal("at least 1", analysis.Properties.Single(property => property.Name == "order").Value);
    }

    [Theory]
    [InlineData(0.16666666666666666, 0, "1/6")]
    [InlineData(-1.3816764132553607, 0, "-3544/2565")]
    [InlineData(3e-12, 1e-10, "0")]
    [InlineData(0.3333333333, 1e-9, "1/3")]
    [InlineData(-0.0386751345948129, 1e-9, "-0.038675135")]
    public void A_measured_entry_is_shown_as_a_fraction_where_that_is_no_coincidence(double value, double error, string text) =>
        Assert.Equal(text, Measured.Coefficient(value, error).ToString());
}
