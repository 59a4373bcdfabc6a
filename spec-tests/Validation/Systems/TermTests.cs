using OdeConformance.Validation;
using static OdeConformance.Validation.Term;

namespace OdeConformance.SpecTests.Validation;

public class TermTests
{
    [Fact]
    public void Only_a_sum_inside_a_product_is_bracketed()
    {
        Assert.Equal("2*(t + y)", Written(2 * (Time + State(0))));
        Assert.Equal("2*t + y + 3", Written((2 * Time) + State(0) + 3));
        Assert.Equal("cos(t + 0.5)*y", Written(Cos(Time + 0.5) * State(0)));
    }

    [Fact]
    public void A_negative_term_is_written_as_a_subtraction() => Assert.Equal("t - 0.5*y", Written(Time + (-0.5 * State(0))));

    [Theory]
    [InlineData(1, "y")]
    [InlineData(-1, "-y")]
    public void A_factor_of_one_is_left_out(double factor, string expected) => Assert.Equal(expected, Written(factor * State(0)));

    [Theory]
    [InlineData(1, 3)]
    [InlineData(1.5, 3)]
    [InlineData(2, 7)]
    public void A_switch_is_evaluated_as_it_is_written(double t, double expected)
    {
        Term jump = Switch(1.5, 3, 7);

        Assert.Equal("(t <= 1.5 ? 3 : 7)", Written(jump));
        Assert.Equal([expected], Probe.Of(jump).F.Evaluate(t, [0]));
    }

    private static string Written(Term term) => term.Write(_ => "y");
}
