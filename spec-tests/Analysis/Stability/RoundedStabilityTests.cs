using System.Globalization;
using System.Text.Json.Nodes;
using OdeConformance.Algebra;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using OdeConformance.Reporting;
using static OdeConformance.TestSupport.Formulas;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>
/// A rounded table gets the verdicts of the method that it was made from, as far as its entries as written bear them out.
/// </summary>
public sealed class RoundedStabilityTests
{
    public static TheoryData<string, int> Tables => Pairs("gauss-2 gauss-5 radau-iia-4 radau-ia-3 lobatto-iiia-4 lobatto-iiib-4 lobatto-iiic-3 butcher-i-3 sdirk-2-3 sdirk-5-4 tr-bdf2 dormand-prince cash-karp", 8, 17);

    public static TheoryData<string, int> MultistepTables => Pairs("bdf-2 bdf-3 bdf-6 bdf-7 ab-3 ab-5 am-5 simpson nystrom-4 hamming enright-2 j4 j5 jeltsch-wedge jeltsch-strip pade-3-3", 10, 17);

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_rounded_tableau_keeps_its_verdicts(string name, int digits)
    {
        var exact = (RungeKuttaMethod)Catalogue.Get(name);
        var rounded = new RungeKuttaMethod(name, exact.A.Select(row => Rounded(row, digits)), Rounded(exact.B, digits));
        AssertSameStability(LinearStability.Of(exact), LinearStability.Of(rounded, Reading.ToDigits(digits)), digits);
    }

    [Theory]
    [InlineData("prince-dormand-8-7", 17)]
    [InlineData("rkc-30", 40)]
    public void The_stability_polynomial_of_a_long_explicit_table_is_right_to_its_digits(string name, int digits)
    {
        var method = Catalogue.Get(name);
        var exact = RootBranches.Of(method, Reading.Exact).Phi.Centre[0];
        var rounded = RootBranches.Of(method, Reading.ToDigits(digits)).Phi.Centre[0];
        var errors = exact.Coefficients.Select((term, k) => ((rounded[k] / term) - 1).Abs().ToDouble());
        Assert.Equal(exact.Degree, rounded.Degree);
        Assert.All(errors, error => Assert.InRange(error, 0, Math.Pow(10, -digits)));
    }

    [Fact]
    public void A_tiny_stage_beside_large_ones_keeps_its_share_of_the_polynomial()
    {
        // The result depends on stages 5, 4 and 1 alone, so R = 1 + z + z^2 + 1e-60 z^3.
        var method = ButcherTableaux.Printed("0; 1; 0, 1; 1/10^60; 0, 0, 0, 1", "0, 0, 0, 0, 1");
        var phi = RootBranches.Of(method, Reading.ToDigits(10)).Phi.Centre;
        Near.Relative(1e-60, (-phi[0][3] / phi[1][0]).ToDouble(), 1e-10);
    }

    [Fact]
    public void The_pole_of_an_unused_stage_cancels_in_a_rounded_table()
    {
        var method = ButcherTableaux.Printed("1/3; 1/7, 1/3; 1/11, 1/13, 1/17; 1/19, 1/23, 0, 1/3", "1/5, 1/5, 0, 3/5");
        Assert.Equal(3, RootBranches.Of(method, Reading.ToDigits(17)).Phi.Centre.Leading.Degree);
    }

    [Theory]
    [MemberData(nameof(MultistepTables))]
    public void A_rounded_multistep_formula_keeps_its_order_and_verdicts(string name, int digits)
    {
        // The awkward scale leaves no coefficient exact.
        var (exact, reading) = (Named(name), Reading.ToDigits(digits));
        var rounded = Rounded(exact, digits, Fraction("10/7") / exact.Rho.Leading);
        AssertSameStability(exact.Stability, LinearStability.Of(rounded, reading), digits);
        var accuracy = MultistepOrder.Of(rounded, reading);
        Assert.Equal(exact.Accuracy.Order, accuracy.Order);
        Assert.Equal(MultistepOrder.Residuals(rounded).Take(accuracy.Order + 1).Max(), accuracy.Residual);
        Assert.InRange(accuracy.Residual, 0, reading.RelativeError);
        Near.Relative(exact.Accuracy.ErrorConstant!.Value.ToDouble(), accuracy.ErrorConstant!.Value.ToDouble(), 1e-5);
    }

    [Theory]
    [InlineData("3/125 -41/250 -43/50 1", "279/250")]
    [InlineData("0 -1 1", "1")]
    [InlineData("-1 0 0 0 1", "0 0 0 0 4")]
    public void Roots_that_cross_the_circle_together_still_end_an_interval(string alpha, string beta)
    {
        foreach (var digits in new[] { 10, 11, 12, 13 })
        {
            var (exact, rounded) = (Of(alpha, beta).Stability, LinearStability.Of(Rounded(Of(alpha, beta), digits, Fraction("10/11")), Reading.ToDigits(digits)));
            AssertSameStability(exact, rounded, digits);
        }
    }

    [Fact]
    public void Taken_digit_for_digit_the_same_tables_go_wrong()
    {
        var bdf = Rounded(Named("bdf-3"), 10, 1);
        Assert.Equal((-1, 3), (bdf.Accuracy.Order, MultistepOrder.Of(bdf, Reading.ToDigits(10)).Order));
        var tables = Enumerable.Range(3, 3).Select(s => (RungeKuttaMethod)Catalogue.Get($"gauss-{s}")).Select(gauss => new RungeKuttaMethod("", gauss.A.Select(row => Rounded(row, 17)), Rounded(gauss.B, 17)));
        Assert.Contains(tables, table => LinearStability.Of(table).AStable.Holds == false);
    }

    [Fact]
    public void Noise_in_place_of_zeros_neither_refutes_A_stability_nor_is_ignored()
    {
        var exact = (RungeKuttaMethod)Catalogue.Get("lobatto-iiia-3");
        Coefficient[] noise = [Rational.FromDouble(-3e-17), Rational.FromDouble(1e-17), Rational.FromDouble(2e-17)];
        var computed = new RungeKuttaMethod("", [noise, .. exact.A.Skip(1).Select(row => Rounded(row, 17))], Rounded(exact.B, 17));
        var stability = LinearStability.Of(computed, Reading.ToDigits(16));
        Assert.Equal((2, (2, 2), true), (stability.Poles.Count, stability.PadeEntry, stability.IStable.Holds));

        // As written there is a third pole, far out on the left, so nothing bounds R on the half-plane.
        Assert.Null(stability.AStable.Holds);
    }

    [Theory]
    [InlineData("499999999/1000000000", 16, false)]
    [InlineData("499999999/1000000000", 8, true)]
    [InlineData("4999/10000", 7, false)]
    [InlineData("2/5", 1, false)]
    public void A_miss_counts_only_if_the_digits_can_show_it(string theta, int digits, bool isAStable) =>
        Assert.Equal(isAStable, LinearStability.Of(new RungeKuttaMethod("theta", [[Fraction(theta)]], [1]), Reading.ToDigits(digits)).AStable.Holds);

    [Fact]
    public void The_tiny_true_coefficients_of_a_long_table_survive()
    {
        // Horner's rule for the Taylor polynomial of degree 35 as a tableau. Its last coefficient is 1e-40, and E starts at y^36.
        const int S = 35;
        var rows = Enumerable.Range(0, S).Select(i => Rounded([.. Enumerable.Range(0, i).Select(j => (Coefficient)(j == i - 1 ? new Rational(1, S + 1 - i) : 0))], 17));
        var stability = LinearStability.Of(new RungeKuttaMethod("taylor", rows, [.. new Coefficient[S - 1], 1]), Reading.ToDigits(16));
        var exact = Named("taylor-35").Stability;
        Assert.Equal((S, 0), stability.PadeEntry);
        Near.Relative(exact.RealInterval, stability.RealInterval, 1e-9);
        Near.Relative(1 / (double)Integers.Factorial(S), stability.Function!.Numerator.Leading.ToDouble(), 1e-14);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(9)]
    public void Rounding_does_not_cut_a_Chebyshev_interval_where_it_touches(int s)
    {
        // Euler steps of the lengths that give T_s(1 + z/s^2), which is stable on [-2s^2, 0].
        Coefficient[] lengths = [.. Enumerable.Range(0, s).Select(j => (Coefficient)Rational.FromDouble(1 / (s * s * (1 - Math.Cos((j + 0.5) * Math.PI / s)))))];
        var method = new RungeKuttaMethod("chebyshev", Enumerable.Range(0, s).Select(i => lengths.Take(i)), lengths);
        var interval = Assert.Single(LinearStability.Of(method, Reading.ToDigits(15)).RealSet);
        Near.Relative(-2 * s * s, interval.Lower, 1e-12);
        Assert.InRange(LinearStability.Of(method).RealInterval, 1, (2 * s * s) - 1);
    }

    [Fact]
    public void A_narrow_gap_that_rounding_cannot_explain_stays()
    {
        // 1 + z + z^2/8 touches -1 at z = -4; with a smaller last coefficient it dips below.
        var method = new RungeKuttaMethod("dip", [[], [Fraction("1249999/10000000")]], [0, 1]);
        Assert.Equal(2, LinearStability.Of(method, Reading.ToDigits(12)).RealSet.Count);
        Assert.Single(LinearStability.Of(method, Reading.ToDigits(6)).RealSet);
    }

    [Fact]
    public void A_pole_on_the_left_is_harmless_if_its_stage_is_unused_and_undecided_if_a_zero_was_meant_to_cancel_it()
    {
        var unused = new RungeKuttaMethod("unused", [[Fraction("-1/3")], [0, 1]], [0, 1]);
        Assert.Equal((true, (0, 1)), LinearStability.Of(unused, Reading.ToDigits(12)) is var found ? (found.LStable.Holds, found.PadeEntry) : default);

        var factor = Rising("1 1/7");
        var cancelling = Rounded(MultiderivativeFamilies.OneStep("", factor * Rising("1 1/3"), factor * Rising("1 -2/3")), 12, 1);
        Assert.Equal(
            (false, null),
            (cancelling.Stability.AStable.Holds, LinearStability.Of(cancelling, Reading.ToDigits(12)).AStable.Holds));
    }

    [Fact]
    public void Rounded_roots_on_the_circle_are_simple_or_double_as_they_were_meant()
    {
        var pair = Rising("1 -2/3 1");
        bool? IsZeroStable(Polynomial<Surd> rho) => LinearStability.Of(Rounded(Of(rho.Coefficients, Row("1")), 12, Fraction("1/7")), Reading.ToDigits(12)).ZeroStable.Holds;
        Assert.True(IsZeroStable(pair * Rising("-1 1") * Rising("1/3 1")));
        Assert.False(IsZeroStable(pair * pair * Rising("-1 1")));
    }

    [Fact]
    public void Complex_Rosenbrock_and_predictor_corrector_methods_can_be_read_as_rounded_too()
    {
        foreach (var method in "ehle-rosenbrock calahan hamming-pmecme".Split(' ').Select(Catalogue.Get))
        {
            AssertSameStability(LinearStability.Of(method), LinearStability.Of(method, Reading.ToDigits(14)), 14);
        }

        Assert.All(["gauss-9", "lawson-rk4-pade-2-2"], name => Assert.True(LinearStability.Of(Catalogue.Get(name), Reading.ToDigits(14)).IsExact));
    }

    [Fact]
    public void Noise_that_covers_a_pole_beside_the_axis_does_not_make_a_table_A_stable()
    {
        // Collocation at crowded nodes, to six digits. Its large entries leave every coefficient of E within the noise.
        Rational[] nodes = [new(3, 10), new(11, 20), new(4, 5), new(9, 10), 1];
        var basis = nodes.Select(node => Polynomial<Rational>.FromRoots(nodes.Where(other => other != node)))
            .Select((product, j) => (1 / product.Evaluate(nodes[j]) * product).Integral()).ToList();
        Coefficient[][] a = [.. nodes.Select(node => basis.Select(weight => (Coefficient)weight.Evaluate(node)).ToArray())];
        var exact = LinearStability.Of(new RungeKuttaMethod("exact", a, a[^1]));
        var rounded = MethodAnalysis.Of(new RungeKuttaMethod("rounded", a.Select(row => Rounded(row, 6)), Rounded(a[^1], 6)), digits: 5);
        Assert.Equal((false, false, false), (exact.AStable.Holds, rounded.AStable, rounded.LStable));
        Assert.Equal(exact.AlphaDegrees!.Value, rounded.AlphaDegrees!.Value, 0.05);
        Assert.Null(rounded.Stability.PadeEntry);
    }

    // |R| tends to (1 - theta)/theta, which exceeds 1 by about 4 (1/2 - theta).
    [Theory]
    [InlineData("1/2", 8, true, 0.0)]
    [InlineData("499999999/1000000000", 8, true, 1e-7)]
    [InlineData("499998/1000000", 6, true, 1e-5)]
    [InlineData("49999/100000", 4, null, null)]
    [InlineData("4995/10000", 4, false, null)]
    public void A_yes_comes_with_a_bound_and_no_large_miss_is_excused(string theta, int digits, bool? holds, double? bound)
    {
        var verdict = LinearStability.Of(new RungeKuttaMethod("theta", [[Fraction(theta)]], [1]), Reading.ToDigits(digits)).AStable;
        Assert.Equal((holds, bound), (verdict.Holds, verdict.Bound));
    }

    [Fact]
    public void The_JSON_has_a_bound_for_each_yes_of_a_rounded_table_only()
    {
        var theta = new RungeKuttaMethod("theta", [[Fraction("499999999/1000000000")]], [1]);
        var json = AnalysisJson.Write([MethodAnalysis.Of(theta, digits: 8), MethodAnalysis.Of(theta, digits: 0)]);
        var methods = JsonNode.Parse(json)!["methods"]!;
        var bounds = methods[0]!["stabilityBounds"]!;
        Assert.Equal((0, 1e-7, null), ((double?)bounds["zeroStable"], (double?)bounds["aStable"], (double?)bounds["lStable"]));
        Assert.Null(methods[1]!["stabilityBounds"]);
    }

    [Fact]
    public void A_function_that_rounding_leaves_unbounded_is_undecided_and_its_interval_is_finite()
    {
        // The trapezoidal rule with its weights off by 1e-12 has R = (1 + z/2 + 1e-12 z^2)/(1 - z/2), which is 1 at z = -1e12.
        var (half, slip) = (Fraction("1/2"), Fraction("1/1000000000000"));
        var stability = LinearStability.Of(new RungeKuttaMethod("", [[], [half, half]], [half - slip, half + slip]), Reading.ToDigits(12));
        Assert.Null(stability.AStable.Holds);
        Assert.Null(stability.AlphaDegrees);
        Near.Relative(1e12, stability.RealInterval, 1e-6);
        Assert.Equal(double.PositiveInfinity, stability.RealSegment.Possible);
    }

    [Theory]
    [InlineData("0.29289322", "0.41421356", Verdict.Pass, "1e-7")]
    [InlineData("0.292893", "0.414214", Verdict.Fail, "--digits 6")]
    public void A_rounded_diagonal_is_seen_or_suggested_though_the_order_holds_exactly(
        string gamma, string below, Verdict verdict, string hint)
    {
        var (diagonal, half) = (EntryParser.Parse(gamma), EntryParser.Parse("0.5"));
        var sdirk = new RungeKuttaMethod("sdirk", [[diagonal], [EntryParser.Parse(below), diagonal]], [half, half]);
        var result = Assert.Single(MethodAnalysis.Of(sdirk, new() { LStable = true }).ClaimResults);
        Assert.Equal(verdict, result.Verdict);
        Assert.Contains(hint, result.Detail, StringComparison.Ordinal);
    }

    [Fact]
    public void The_multiple_pole_of_a_rounded_diagonal_stays_real()
    {
        var gamma = EntryParser.Parse("0.117318819358521");
        var rows = Enumerable.Range(0, 9).Select(i => Enumerable.Repeat(EntryParser.Parse("0.0557014605974616"), i).Append(gamma));
        var poles = MethodAnalysis.Of(new RungeKuttaMethod("sdirk", rows, rows.Last())).Stability.Poles;
        Assert.Equal(9, poles.Count);
        Assert.All(poles, pole => Assert.InRange((pole - (1 / 0.117318819358521)).Magnitude, 0, 1e-14));
    }

    [Fact]
    public void An_interval_that_rounding_cuts_short_is_given_as_written_beside_the_one_that_was_meant()
    {
        // 1 + z + z^2/8 is stable up to -8. With 0.124975 it dips to -1.0004, from the first root of 2 + z + 0.124975 z^2 on.
        var method = new RungeKuttaMethod("dip", [[], [Fraction("124975/1000000")]], [0, 1]);
        var segment = LinearStability.Of(method, Reading.ToDigits(5)).RealSegment;
        Near.Relative((1 - Math.Sqrt(1 - (8 * 0.124975))) / (2 * 0.124975), segment.Length, 1e-3);
        Near.Relative(8, segment.Possible!.Value, 1e-3);
    }

    private static TheoryData<string, int> Pairs(string names, params int[] digits)
    {
        TheoryData<string, int> pairs = [];
        Array.ForEach(names.Split(' '), name => Array.ForEach(digits, count => pairs.Add(name, count)));
        return pairs;
    }

    private static IEnumerable<Coefficient> Rounded(IEnumerable<Coefficient> row, int digits) => row.Select(entry => Rounded(entry.Value, digits));

    private static MultistepMethod Rounded(MultistepMethod method, int digits, Surd scale) =>
        new(method.Name, method.Alpha.Select(entry => Rounded(scale * entry.Value, digits)), method.Beta.Select(row => row.Select(entry => Rounded(scale * entry.Value, digits))));

    private static Coefficient Rounded(Surd value, int digits)
    {
        var scale = value.IsZero ? 1 : EntryParser.Parse(string.Create(CultureInfo.InvariantCulture, $"1e{digits - 1 - Math.Floor(Math.Log10(Math.Abs(value.ToDouble())))}")).Value.RationalPart;
        return (value.Approximate(100) * scale).ToFixedPoint(0) / scale;
    }

    private static void AssertSameStability(LinearStability exact, LinearStability rounded, int digits)
    {
        static bool?[] Verdicts(LinearStability s) => [.. new[] { s.ZeroStable, s.IStable, s.AStable, s.LStable, s.A0Stable, s.AZeroStable, s.StifflyStable, s.StifflyStableUpToAxis }.Select(verdict => verdict.Holds)];
        static double[] Figures(LinearStability s) =>
            [s.RealInterval, s.ImaginaryInterval, s.AlphaDegrees ?? -1, s.StiffAbscissa ?? -1, .. s.RealSet.Concat(s.ImaginarySet).SelectMany(interval => new[] { interval.Lower, interval.Upper })];
        Assert.Equal((true, false), (exact.IsExact, rounded.IsExact));
        Assert.Equal(Verdicts(exact), Verdicts(rounded));
        Assert.Equal((exact.DampingOrder, exact.PadeEntry), (rounded.DampingOrder, rounded.PadeEntry));
        Assert.Equal(Figures(exact), Figures(rounded), (expected, actual) => expected == actual || Math.Abs((actual / expected) - 1) < Math.Pow(10, 5 - digits));
    }
}
