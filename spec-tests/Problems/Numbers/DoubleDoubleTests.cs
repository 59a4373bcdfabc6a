using OdeConformance.Algebra;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Problems;

// The expected values are from mpmath at 36 digits.
public class DoubleDoubleTests
{
    [Theory]
    [InlineData("0.7", "2.01375270747047652162454938858306527", "0.644217687237691053672614351398720183", "0.764842187284488426255859990191864909", "0.610725964389208616543758876490236094")]
    [InlineData("-3.3", "0.0368831674012400054456037047415154963", "0.157745694143248382011654277602482371", "-0.987479769908864883936591051102853311", "-1.27656176168370884247838863484037093")]
    [InlineData("2.5", "12.1824939607034734380701759511679662", "0.598472144103956494051854702186162272", "-0.801143615546933714833502790467351664", "1.19028994968253173292773377482931834")]
    [InlineData("4", "54.5981500331442390781102612028608784", "-0.756802495307928251372639094511829094", "-0.653643620863611914639168183097750381", "1.32581766366803246505923921042847563")]
    [InlineData("1E2", "2.68811714181613544841262555158001359e+43", "-0.506365641109758793656557610459785432", "0.862318872287683934101938513950842535", "1.56079666010823138102498157543047189")]
    public void Elementary_functions_have_thirty_digits(string argument, string exp, string sin, string cos, string atan)
    {
        var x = DoubleDouble.Parse(argument);
        Agree(exp, DoubleDouble.Exp(x));
        Agree(argument, DoubleDouble.Log(DoubleDouble.Parse(exp)));
        Agree(sin, DoubleDouble.Sin(x));
        Agree(cos, DoubleDouble.Cos(x));
        Agree(atan, DoubleDouble.Atan(x));
    }

    [Fact]
    public void Roots_and_surds_have_thirty_digits()
    {
        Agree("0.836660026534075547978172025785187489", DoubleDouble.Sqrt((DoubleDouble)7 / 10));
        Agree("1.58113883008418966599944677221635927", Scalar.From<DoubleDouble>(Surd.Sqrt(new Rational(5, 2))));
        Assert.Equal(Math.Sqrt(2.5), Scalar.From<Float64>(Surd.Sqrt(new Rational(5, 2))).Value);
        Assert.Equal(new Complex<Float64>(3, -2), Scalar.ComplexFrom<Float64>(3 - 2 * Surd.I));
    }

    [Fact]
    public void Cancellation_leaves_the_low_parts_exact()
    {
        var (small, smaller) = (Math.ScaleB(1, -60), Math.ScaleB(1, -140));
        Assert.Equal(smaller, ((DoubleDouble)1 + small + ((DoubleDouble)(-1) + smaller) - small).Value);
        Assert.Equal(Math.ScaleB(1, -104), DoubleDouble.Epsilon);
    }

    [Fact]
    public void The_edges_of_the_range_behave_as_for_doubles()
    {
        Assert.Equal(0, DoubleDouble.Sqrt(0).Value);
        Assert.Equal(0, DoubleDouble.Exp(-1e300).Value);
        Assert.False(double.IsFinite(DoubleDouble.Exp(1e300).Value));
        Assert.True(double.IsNaN(DoubleDouble.Sqrt(-1).Value));
        Assert.Equal(0, DoubleDouble.Parse("1e-999999999999").Value);
        Assert.Throws<FormatException>(() => DoubleDouble.Parse("1,5"));
    }

    [Theory]
    [InlineData(" -1.234567890123456789012345678901e-7 ", "-1.234567890123456789012345678901e-7")]
    [InlineData("250", "2.500000000000000000000000000000e2")]
    [InlineData("0", "0")]
    [InlineData("NaN", "NaN")]
    public void Printing_shows_31_digits(string text, string printed) => Assert.Equal(printed, DoubleDouble.Parse(text).ToString());

    private static void Agree(string expected, DoubleDouble actual) => Assert.InRange((actual / DoubleDouble.Parse(expected) - 1).Magnitude, 0, 3e-30);
}
