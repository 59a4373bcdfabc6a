using OdeConformance.Algebra;
using OdeConformance.Analysis;

namespace OdeConformance.Properties.Analysis;

/// <summary>The order of a B-series that is the exact one but for chosen trees.</summary>
public sealed class OrderSearchTheorems
{
    [Fact]
    public void One_wrong_coefficient_is_found_whichever_tree_has_it() => Assert.All(Forest.UpTo(6), wrong =>
    {
        var found = new OrderSearch([Series((wrong, 1e-30))], Tolerance.None).Run();
        Assert.Equal((wrong.Order - 1, false, wrong), (found.Order, found.IsLowerBound, Assert.Single(found.Failures).Tree));
    });

    [Fact]
    public void The_exact_series_meets_every_order_that_is_tried_and_that_is_only_a_lower_bound()
    {
        var found = new OrderSearch([Series()], Tolerance.None) { WithTime = true, Colours = 2 }.Run();
        Assert.Equal((OrderSearch.HighestOrder(withTime: true, colours: 2), true), (found.Order, found.IsLowerBound));
    }

    private static Formula Series(params (RootedTree Tree, double Residual)[] errors)
    {
        OrderCondition Condition(RootedTree tree)
        {
            var residual = Array.Find(errors, error => error.Tree.Equals(tree)).Residual;
            return new(tree, 0, residual, _ => (1 + Rational.FromDouble(residual)) / tree.Density);
        }

        return new(Condition, _ => 1);
    }
}
