using OdeConformance.Reporting;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class WordingTests
{
    [Theory]
    [InlineData(1e20, "1e20")]
    [InlineData(2.5e-7, "2.5e-7")]
    [InlineData(-1e-12, "-1e-12")]
    [InlineData(0.1 + 0.2, "0.30000000000000004")]
    public void A_number_is_written_as_it_would_be_typed(double value, string text) => Assert.Equal(text, Wording.Number(value));

    [Theory]
    [InlineData(Math.PI, "3.14")]
    [InlineData(-12_351, "-12400")]
    public void A_rough_figure_has_three_digits(double value, string text) => Assert.Equal(text, Wording.Rough(value));

    [Fact]
    public void A_rough_zero_has_no_sign() => Assert.Equal("0", Wording.Rough(double.NegativeZero));

    [Fact]
    public void Only_a_vector_of_several_components_has_brackets() => Assert.Equal(("0.5", "(1, -2)"), (Wording.Vector([0.5]), Wording.Vector([1, -2])));

    [Fact]
    public void An_adaptive_reproduction_gives_both_tolerances_and_the_output_times()
    {
        var request = new SolveRequest(0, 2, [1]) { Rtol = 0.001, Atol = 1e-9, At = [0.5, 1.5] };

        Assert.Equal(
            "y' = 1, from y(0) = 1 to t = 2 with rtol = 0.001, atol = 1e-9, output at (0.5, 1.5): expected 3, got 4",
            new Reproduction("y' = 1", request, "3", "4").ToString());
    }

    [Fact]
    public void Evidence_without_a_reproduction_is_the_detail() =>
        Assert.Equal("it has order 4", CheckWording.EvidenceAndSuspects(new("order", Verdict.Pass, "it has order 4")));

    [Fact]
    public void The_reproduction_and_each_suspect_get_a_line_of_their_own()
    {
        var reproduction = new Reproduction("y' = 2*t", new(0, 1, [0]) { Steps = 1 }, "1", "0");
        var check = new CheckResult("order", Verdict.Fail, "it has order 1") { Reproduction = reproduction, Suspects = [new("c[2]", "0", "1")] };

        Assert.Equal(["it has order 1", $"reproduce: {reproduction}", "Suspect c[2]: found 0, suggested 1."], CheckWording.EvidenceAndSuspects(check).Split('\n'));
    }
}
