namespace OdeConformance.SpecTests.Methods;

public sealed class SpellingTests
{
    [Theory]
    [InlineData("Gauss", "gauss", 0)]
    [InlineData("guass", "gauss", 1)]
    [InlineData("ab", "ba", 1)]
    [InlineData("ab", "bc", 2)]
    [InlineData("ab", "ca", 2)]
    [InlineData("kitten", "sitting", 3)]
    [InlineData("", "rk4", 3)]
    public void An_insertion_a_deletion_a_change_and_a_swap_each_cost_one(string first, string second, int distance) =>
        Assert.Equal((distance, distance), (Spelling.Distance(first, second), Spelling.Distance(second, first)));
}
