using System.Globalization;
using OdeConformance.Analysis;
using OdeConformance.Methods;
using static OdeConformance.SpecTests.Kinds.Sources;

namespace OdeConformance.SpecTests.Analysis;

/// <summary>Each property has its key, its line and its claim. The methods are small enough to be worked out by hand.</summary>
public sealed class PropertyRegistryTests
{
    private const string Euler = "{'A':[[0]],'b':[1]}";
    private const string Heun = "{'A':[[],[1]],'b':[0.5,0.5],'bhat':[1,0]}";
    private const string Midpoint = "{'A':[[0.5]],'b':[1]}";
    private const string RoundedMidpoint = "{'A':[[0.5000000000000001]],'b':[1]}";
    private const string RoundedBackward = "{'A':[[1.000000000000001]],'b':[1]}";
    private const string Trapezoidal = "{'alpha':[-1,1],'beta':[0.5,0.5]}";
    private const string RoundedFormula = "{'alpha':[-1,1],'beta':[0.3333333333333333,0.6666666666666667]}";
    private const string Verlet = "{'kind':'splitting','drift':[0,1],'kick':[0.5,0.5]}";
    private const string Rosenbrock = "{'kind':'rosenbrock-w','alpha':[[]],'gamma':[[0.5]],'b':[1]}";

    // Verlet's method with twice the force, and the pair (1,2,1) of Ascher, Ruuth and Spiteri with three times the step.
    private const string DoubleKick = "{'kind':'splitting','drift':[0,1],'kick':[1,1]}";
    private const string Pair = "{'kind':'additive','explicit':{'A':[[],[3]],'b':[0,3]},'implicit':{'A':[[],[0,3]],'b':[0,3]}}";

    // Two copies of the backward Euler stage, with weights that add up to 1.
    private const string Doubled = "{'A':[[1.000000000000001],[0,1.000000000000001]],'b':[2,-1]}";

    // R = (1 + z/2 + z^2/2)/(1 - z/2).
    private const string Unbounded = "{'A':[[],[1,0.5]],'b':[0,1]}";

    [Fact]
    public void Every_key_is_in_the_manual_and_belongs_to_one_property()
    {
        var manual = File.ReadAllText(Repository.PathTo("docs/analysis.md"));
        var keys = KnownProperties.All.Select(property => property.Key).OfType<string>().ToList();

        Assert.Distinct(keys);
        Assert.All(keys, key => Assert.True(key.Length > 0 && manual.Contains($"`{key}`", StringComparison.Ordinal), key));
    }

    [Fact]
    public void Every_claim_has_words_of_its_own_and_a_member_of_its_own() => Assert.All(Claims.Fields, claim =>
    {
        var value = new object[] { 7, 7.0, true, "rk4" }.Single(claim.ValueType.IsInstanceOfType);
        var claims = claim.With(Claims.None, value);

        Assert.Same(claim, Assert.Single(Claims.Fields, other => other.IsMadeIn(claims)));
        Assert.Single(Claims.Fields, other => other.Subject == claim.Subject);
        Assert.NotEmpty(claim.Subject);
    });

    [Fact]
    public void The_SSP_coefficient_is_judged_after_stability_and_the_name_last()
    {
        var keys = Claims.Fields.Select(claim => claim.Key).ToList();

        Assert.Equal(keys.FindLastIndex(key => key.EndsWith("Stable", StringComparison.Ordinal)) + 1, keys.IndexOf("sspCoefficient"));
        Assert.Equal("method", keys[^1]);
    }

    [Fact]
    public void Every_claim_on_a_formula_that_the_method_lacks_is_answered_in_a_sentence() => Assert.All(
        Analyse(Euler, new() { EmbeddedOrder = 1, DenseOrder = 1, WOrder = 1 }).ClaimResults,
        result => Assert.Matches(@"^\S.*order 1 \w.*\S$", result.Detail));

    [Theory]
    [InlineData(Euler)]
    [InlineData(RoundedMidpoint)]
    [InlineData(RoundedFormula)]
    public void Every_line_has_a_name_and_a_value_and_no_gap(string source) => Assert.All(Analyse(source).Properties, line =>
    {
        Assert.All([line.Name, line.Value], Assert.NotEmpty);
        Assert.DoesNotMatch("^ |  | $", line.Evidence);
    });

    [Fact]
    public void An_R_without_poles_has_no_line_on_its_limit() => Assert.Null(KnownProperties.AtInfinity.Describe(Analyse(Euler), []));

    [Theory]
    [InlineData(Heun, "orderIsLowerBound", "False")]
    [InlineData(Heun, "autonomousOrder", "2")]
    [InlineData(Heun, "embeddedOrder", "1")]
    [InlineData(Heun, "denseOrder", "")]
    [InlineData(Heun, "firstSameAsLast", "False")]
    [InlineData(Heun, "embeddedLStable", "False")]
    [InlineData(Heun, "embeddedImaginaryInterval", "0")]
    [InlineData(Euler, "embeddedAStable", "")]
    [InlineData(Euler, "errorConstant", "0.5")]
    [InlineData(Euler, "dampingOrder", "")]
    [InlineData(Euler, "gStable", "")]
    [InlineData(Midpoint, "dampingOrder", "0")]
    [InlineData(Midpoint, "alphaDegrees", "90")]
    [InlineData(Midpoint, "stifflyAccurate", "False")]
    [InlineData(Midpoint, "jointRealInterval", "")]
    [InlineData(Midpoint, "jointImaginaryInterval", "")]
    [InlineData(Trapezoidal, "gStable", "True")]
    [InlineData(Trapezoidal, "bStable", "")]
    [InlineData(Trapezoidal, "symplectic", "")]
    [InlineData(Verlet, "realInterval", "")]
    [InlineData(Rosenbrock, "wOrder", "1")]
    [InlineData(Rosenbrock, "sspCoefficient", "")]
    public void A_key_has_its_value_or_none_where_it_does_not_apply(string source, string key, string value)
    {
        var datum = KnownProperties.All.Single(property => property.Key == key).Datum(Analyse(source));

        Assert.Equal(value, Convert.ToString(datum, CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData(Euler, "stage order", "1", "")]
    [InlineData(Euler, "weak stage order", "infinity", "")]
    [InlineData(Euler, "dispersion order", "2", "")]
    [InlineData(Heun, "principal error norm", "0.18634", "")]
    [InlineData(Euler, "R(z)", "1 + z", "")]
    [InlineData(Heun, "embedded R(z)", "1 + z", "")]
    [InlineData(Heun, "embedded real interval", "2", "z in (-2, 0)")]
    [InlineData(Midpoint, "dissipation order", "infinity", "")]
    [InlineData(Midpoint, "R(infinity)", "-1", "")]
    [InlineData(Unbounded, "R(infinity)", "infinity", "")]
    [InlineData(Midpoint, "symmetric", "yes", "")]
    [InlineData(Trapezoidal, "G-stable", "yes", "one-leg")]
    [InlineData(Rosenbrock, "W-order", "1", "")]
    [InlineData(Verlet, "imaginary interval", "2", "q'' = -w^2 q|wh in (0, 2)")]
    [InlineData(DoubleKick, "periodicity interval", "1.414213562", "")]
    [InlineData(Pair, "joint real interval", "0.3333", "")]
    [InlineData(Pair, "joint imag. interval", "0.3333", "")]
    [InlineData("bdf-3", "stiffly stable", "yes", "Re z < -0.08333")]
    [InlineData(RoundedMidpoint, "reading", "rounded to 16 digits", "")]
    public void A_line_has_its_name_and_its_value(string source, string name, string value, string evidence)
    {
        var line = Line(source, name);

        Assert.Equal(value, line.Value);
        AssertMentions(evidence, line.Evidence);
    }

    [Theory]
    [InlineData(RoundedMidpoint, "zero-stable", "|R| <= 1 at z = 0")]
    [InlineData(RoundedMidpoint, "A0-stable", "|R| <= 1 for real z < 0")]
    [InlineData(RoundedMidpoint, "A(alpha)-stable", "|R| <= 1 there")]
    [InlineData(RoundedMidpoint, "stiffly stable", "|R| <= 1 there")]
    [InlineData(RoundedMidpoint, "I-stable", "|R| <= 1 for Re z = 0")]
    [InlineData(RoundedMidpoint, "A-stable", "|R| <= 1 for Re z <= 0")]
    [InlineData(RoundedMidpoint, "real interval", "0); as written, |R| <= 1 there")]
    [InlineData(RoundedMidpoint, "algebraically stable", "eigenvalue of M is below 0")]
    [InlineData(RoundedMidpoint, "B-stable", "as written, no weight")]
    [InlineData(RoundedMidpoint, "symplectic", "conditions hold to")]
    [InlineData(RoundedBackward, "L-stable", "Re z <= 0, and |R| <= 1e-15 at infinity")]
    [InlineData(RoundedFormula, "G-stable", "<= 1 for Re z <= 0")]
    [InlineData(Doubled, "B-stable", "stages merged, no weight")]
    public void A_yes_for_a_rounded_table_says_what_is_proved_and_where(string source, string name, string proved) =>
        Assert.Contains(proved, Line(source, name).Evidence, StringComparison.Ordinal);

    [Theory]
    [InlineData("aStable", true)]
    [InlineData("realInterval", true)]
    [InlineData("embeddedAStable", true)]
    [InlineData("embeddedErrorNorm", false)]
    [InlineData("order", false)]
    public void Only_verdicts_of_stability_and_intervals_have_bounds(string key, bool hasBound) =>
        Assert.Equal(hasBound, KnownProperties.All.Single(property => property.Key == key).IsBounded);

    [Fact]
    public void An_interval_has_a_bound_only_if_the_table_is_rounded() => Assert.Equal(
        [null, 0.0], new[] { Midpoint, RoundedMidpoint }.Select(source => KnownProperties.RealInterval.Bound(Analyse(source))));

    [Theory]
    [InlineData(Euler, "wOrder", "W-order 1 cannot|rosenbrock-w")]
    [InlineData(Rosenbrock, "sspCoefficient", "SSP coefficient 1 cannot|Runge-Kutta")]
    [InlineData(Trapezoidal, "symplectic", "undecided|kind of method")]
    [InlineData("lawson-rk4-pade-1-1", "symmetric", "undecided|kind of method")]
    public void A_claim_that_does_not_apply_is_skipped_with_the_reason(string source, string key, string phrases)
    {
        var claim = Claims.Fields.Single(field => field.Key == key);
        var value = new object[] { 1, 1.0, true }.Single(claim.ValueType.IsInstanceOfType);

        var result = Assert.Single(Analyse(source, claim.With(Claims.None, value)).ClaimResults);

        Assert.Equal(Verdict.Skip, result.Verdict);
        AssertMentions(phrases, result.Detail);
    }

    // The properties after the one in question are not worked out.
    private static MethodProperty Line(string source, string name)
    {
        var analysis = Analyse(source);
        return KnownProperties.All.Select(property => property.Describe(analysis, [])).First(line => line?.Name == name)!;
    }
}
