namespace OdeConformance.SpecTests.Methods;

public sealed class PlaceTests
{
    [Fact]
    public void A_quotation_is_cut_to_sixty_characters_and_shows_the_cut()
    {
        var longest = new string('1', 60);
        Assert.Equal($"'{longest}'", Place.Quote(longest));
        Assert.Equal($"'{longest[3..]}...'", Place.Quote(longest + "2"));
    }
}
