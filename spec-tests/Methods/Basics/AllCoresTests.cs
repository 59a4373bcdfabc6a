extern alias Library;

namespace OdeConformance.SpecTests.Methods;

using AllCores = Library::OdeConformance.AllCores;

public sealed class AllCoresTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(100)]
    public void Results_come_in_the_order_of_the_items(int count) =>
        Assert.Equal(Enumerable.Range(1, count), AllCores.Select([.. Enumerable.Range(0, count)], item => item + 1));

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void A_failure_is_thrown_as_itself(int count)
    {
        var failure = new InputException("bad item");
        Assert.Same(failure, Assert.Throws<InputException>(() => AllCores.Select([.. Enumerable.Range(1, count)], item => item == count ? throw failure : item)));
    }
}
