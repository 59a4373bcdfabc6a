using OdeConformance.Methods;
using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class RecognitionTests
{
    // The pair of Bogacki and Shampine advances with Ralston's third-order method.
    [Theory]
    [InlineData(null, "bogacki-shampine")]
    [InlineData("ralston-3", "ralston-3")]
    [InlineData("euler", "bogacki-shampine")]
    public void A_stage_for_the_estimate_names_the_pair_unless_a_name_that_fits_is_preferred(string? preferred, string expected) =>
        Assert.Equal(expected, Recognition.Find(ReaderKit.AsMeasured(Table.BogackiShampine).ToMethod(), preferred)!.Known.Name);

    [Fact]
    public void A_formula_that_was_not_read_fits_nothing() => Assert.Null(Recognition.Fit(null, Catalogue.Get("euler")));
}
