using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using OdeConformance.Analysis;
using OdeConformance.Integration;
using OdeConformance.Methods;
using OdeConformance.Problems;
using OdeConformance.Reporting;
using static OdeConformance.SpecTests.Kinds.AdditivePairs;
using static OdeConformance.TestSupport.ButcherTableaux;

namespace OdeConformance.SpecTests.Kinds;

public sealed class AdditiveTests
{
    [Fact]
    public void Two_colours_give_the_known_numbers_of_trees()
    {
        // A root of either colour over a forest: a(n + 1) is twice the Euler transform of a at n.
        Assert.Equal([2, 4, 14, 52, 214, 916], Enumerable.Range(1, 6).Select(n => RootedTree.OfOrder(n, colours: 2).Distinct().Count()));
        Assert.Equal(916, RootedTree.OfOrder(6, colours: 2).Length);
    }

    [Theory]
    [InlineData(Midpoints, 2, 1)]
    [InlineData(Mismatched, 1, null)]
    [InlineData(Ars443, 3, null)]
    public void The_coupled_order_is_proved(string file, int order, int? embedded)
    {
        var analysis = MethodAnalysis.Of(MethodFile.Parse(file));

        Assert.Equal((order, embedded, true), (analysis.Order, analysis.EmbeddedOrder, analysis.IsExact));
    }

    [Theory]
    [InlineData("rk4", 4, null)]
    [InlineData("dormand-prince", 5, 4)]
    [InlineData("gauss-2", 4, null)]
    public void A_tableau_paired_with_itself_keeps_its_orders(string name, int order, int? embedded)
    {
        var analysis = MethodAnalysis.Of(new AdditiveMethod(name, Named(name), Named(name)));

        Assert.Equal((order, embedded), (analysis.Order, analysis.EmbeddedOrder));
    }

    [Fact]
    public void Each_half_has_its_own_order_and_stability_in_the_report()
    {
        var pair = JsonNode.Parse(AnalysisJson.Write([MethodAnalysis.Of(MethodFile.Parse(Mismatched))]))!["methods"]![0]!;
        static (int, bool) Figures(JsonNode? method) => ((int)method!["order"]!, (bool)method["aStable"]!);

        Assert.Equal([(1, true), (2, false), (2, true)], new[] { pair, pair["explicit"], pair["implicit"] }.Select(Figures));
    }

    [Fact]
    public void A_stage_at_the_wrong_time_lowers_the_order_only_where_f_depends_on_t()
    {
        var analysis = MethodAnalysis.Of(MethodFile.Parse(Midpoints).With("implicit.c[2]", "1/3"), new() { Order = 2 });

        Assert.Equal((1, 2), (analysis.Order, analysis.AutonomousOrder));
        Assert.Equal(new("implicit.c[2]", "1/3", "1/2"), analysis.Suspects[0]);
    }

    [Theory]
    [InlineData(16, Verdict.Pass)]
    [InlineData(11, Verdict.Warn)]
    [InlineData(7, Verdict.Fail)]
    public void A_rounded_pair_has_the_order_it_was_built_for_and_keeps_its_claim_only_with_enough_digits(int digits, Verdict verdict)
    {
        var analysis = MethodAnalysis.Of(MethodFile.Parse(Rounded(Ars443, digits)));

        Assert.Equal((3, false, verdict), (analysis.Order, analysis.IsExact, analysis.ClaimResults[0].Verdict));
    }

    [Theory]
    [InlineData("11/18", "11/13", "explicit.a[3,1]")]
    [InlineData("-5/6", "5/6", "explicit.a[4,2]")]
    [InlineData("1/6", "1/9", "implicit.a[3,2]")]
    [InlineData("-1/2", "-1/3", "implicit.a[4,2]")]
    public void A_wrong_entry_is_named_with_its_half(string meant, string typed, string entry)
    {
        var slipped = Ars443.Replace($"\"{meant}\"", $"\"{typed}\"", StringComparison.Ordinal);

        Assert.Equal(new(entry, typed, meant), MethodAnalysis.Of(MethodFile.Parse(slipped)).Suspects[0]);
        Assert.Contains(MethodAnalysis.Of(MethodFile.Parse(Rounded(slipped, 16))).Suspects, suspect => suspect.Entry == entry);
    }

    [Fact]
    public void A_weight_that_is_wrong_in_both_halves_is_one_repair()
    {
        var slipped = MethodFile.Parse(Midpoints.Replace("\"b\": [0, 1]", "\"b\": [0, 7]", StringComparison.Ordinal));

        Assert.Equal(
            [new("explicit.b[2]", "7", "1"), new Suspect("implicit.b[2]", "7", "1")],
            MethodAnalysis.Of(slipped, new() { Order = 2 }).Repairs[0].Suspects);
    }

    [Theory]
    [InlineData(Midpoints, 2)]
    [InlineData(Mismatched, 1)]
    [InlineData(Ars443, 3)]
    public void The_reference_integrator_converges_with_the_coupled_order(string file, int order)
    {
        // The solution is 1/(1 + t^2), and an arbitrary multiple of y is taken implicitly.
        var system = OdeSystem.From((t, y, dydt) => dydt[0] = -2 * t * y[0] * y[0]);
        var integrator = TimeIntegratorFactory.Create(MethodFile.Parse(file));
        double Error(int steps) =>
            integrator.Integrate(system, 0, 2, [1], new FixedSteps(steps), new() { LinearPart = [-3] }).End()[0] - 0.2;

        Assert.Equal(order, Math.Log2(Error(1000) / Error(2000)), 0.1);
    }

    [Fact]
    public void A_stiff_problem_is_solved_with_long_steps_and_under_error_control()
    {
        var stiff = OdeSystem.From((_, y, dydt) => dydt[0] = -1e6 * (y[0] - 1));
        var decay = OdeSystem.From((_, y, dydt) => dydt[0] = -y[0] * y[0]);
        static TimeIntegrator Of(string file) => TimeIntegratorFactory.Create(MethodFile.Parse(file));

        Assert.Equal(1, Of(Ars443).Integrate(stiff, 0, 1, [2], new FixedSteps(10)).End()[0], 1e-6);
        Assert.Equal(0.5, Of(Midpoints).Integrate(decay, 0, 1, [1], new AdaptiveSteps(1e-6, 0)).End()[0], 1e-6);
    }

    [Theory]
    [InlineData("\"implicit\"", "\"IMPLICIT\"", true)]
    [InlineData("\"implicit\"", "\"second\"", false)]
    [InlineData("\"bhat\"", "\"b_hat\"", false)]
    [InlineData("\"bhat\"", "\"dense\"", false)]
    [InlineData("\"b\": [0, 1],", "", false)]
    [InlineData("\"b\":", "\"order\": 2, \"b\":", false)]
    [InlineData("\"b\":", "\"claims\": {\"order\": 2}, \"b\":", false)]
    [InlineData("\"b\":", "\"year\": 1997, \"b\":", true)]
    public void The_reader_and_the_schema_agree(string text, string replacement, bool isAccepted)
    {
        var file = Midpoints.Replace(text, replacement, StringComparison.Ordinal);

        Assert.Equal(isAccepted, MethodSchema.Accepts(file));
        Assert.Equal(isAccepted ? null : typeof(InputException), Record.Exception(() => MethodFile.Parse(file))?.GetType());
    }

    [Fact]
    public void Halves_of_different_sizes_are_refused() => Assert.Throws<InputException>(() =>
        MethodFile.Parse("""{"kind": "additive", "explicit": {"A": [[], [1]], "b": [1, 0]}, "implicit": {"A": [[1]], "b": [1]}}"""));

    private static string Rounded(string file, int digits) => Regex.Replace(file, @"(\d+)/(\d+)", ratio =>
    {
        double Part(int group) => double.Parse(ratio.Groups[group].Value, CultureInfo.InvariantCulture);
        return (Part(1) / Part(2)).ToString($"G{digits}", CultureInfo.InvariantCulture);
    });
}
