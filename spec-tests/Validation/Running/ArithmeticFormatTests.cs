using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class ArithmeticFormatTests
{
    // The 32-bit number nearest to 1/e is 0.367879450321197509765625.
    [Theory]
    [InlineData(0.367879450321197509765625, true)]
    [InlineData(0.36787945, true)]
    [InlineData(0.1, true)]
    [InlineData(0.100000001, true)]
    [InlineData(0.36787944117144233, false)]
    [InlineData(0.1000000001, false)]
    public void A_single_is_recognised_widened_or_printed_in_its_shortest_or_nine_digits(double value, bool isSingle) =>
        Assert.Equal(isSingle, Arithmetic.FitsSingle(value));

    [Fact]
    public void Each_format_rounds_to_its_own_numbers() =>
        Assert.Equal((0.1, 0.100000001490116119384765625), (Arithmetic.Double.Round(0.1), Arithmetic.Single.Round(0.1)));

    [Fact]
    public void A_threshold_is_raised_only_where_rounding_could_pass_it()
    {
        Assert.Equal(1e-9, Arithmetic.Double.AboveNoise(1e-9));
        Assert.InRange(Arithmetic.Single.AboveNoise(1e-9), Math.ScaleB(1, -23), 1e-3);
    }
}
