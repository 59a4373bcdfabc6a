using OdeConformance.Analysis;
using OdeConformance.Methods;

namespace OdeConformance.SpecTests.Analysis;

public sealed class MethodSearchTests
{
    // The optimum is that of SciPy's minimiser on the four error coefficients. The family is singular in the box.
    [Fact]
    public void The_best_of_Kuttas_third_order_methods_is_close_to_Ralstons()
    {
        var best = new MethodSearch(Kutta, (0, 1), (0, 1)).LeastError(3)!;

        Assert.Equal(0.496505, best.Parameters[0], 1e-5);
        Assert.Equal(0.751747, best.Parameters[1], 1e-5);
        Assert.Equal(0.0418091, best.Cost, 1e-7);
        Assert.Equal((true, 3), (best.HasConverged, best.Analysis.Order));
    }

    [Fact]
    public void A_member_of_higher_order_is_found()
    {
        var best = new MethodSearch(Theta, (0, 1)).LeastError(1)!;

        Assert.Equal(0.5, best.Parameters[0], 1e-9);
        Assert.Equal(0, best.Cost, 1e-9);
    }

    // The error constant of the theta method is 1/2 - theta.
    [Fact]
    public void A_minimum_may_lie_at_the_end_of_a_range()
    {
        var best = new MethodSearch(Theta, (0.7, 0.9)).LeastError(1)!;

        Assert.InRange(best.Parameters[0], 0.7, 0.7 + 1e-9);
        Assert.Equal(0.2, best.Cost, 1e-9);
    }

    // R = 1 + z + z^2/8 is the shifted Chebyshev polynomial, with the longest interval of all: 8.
    [Fact]
    public void Any_cost_can_be_minimised()
    {
        var search = new MethodSearch(p => RungeKuttaMethod.Create("", [[], [p[0]]], [0, 1]), (0.01, 1));
        var best = search.Minimize(member => -member.RealInterval ?? double.NaN)!;

        Assert.Equal(0.125, best.Parameters[0], 1e-8);
        Assert.Equal(-8, best.Cost, 1e-6);
    }

    [Fact]
    public void There_is_no_result_where_no_member_qualifies()
    {
        Assert.Null(new MethodSearch(Theta, (0, 0.4)) { Constraints = new() { AStable = true } }.LeastError(1));
        Assert.Null(new MethodSearch(Theta, (0.6, 1)).LeastError(2));
    }

    [Fact]
    public void A_search_that_is_cut_short_says_so()
    {
        var best = new MethodSearch(Kutta, (0, 1), (0, 1)) { MaxEvaluations = 20 }.LeastError(3)!;

        Assert.Equal((false, 20), (best.HasConverged, best.Evaluations));
    }

    [Fact]
    public void Bad_ranges_faults_of_the_family_and_cancellation_are_not_swallowed()
    {
        Assert.Throws<ArgumentException>(() => new MethodSearch(Theta));
        Assert.Throws<ArgumentException>(() => new MethodSearch(Theta, (1, 0)));
        Assert.Throws<ArgumentException>(() => new MethodSearch(Theta, (0, double.PositiveInfinity)));
        Assert.Throws<ArgumentOutOfRangeException>(() => new MethodSearch(Kutta, (0, 1)).LeastError(3));
        Assert.Throws<OperationCanceledException>(() => new MethodSearch(Theta, (0, 1)).LeastError(1, new CancellationToken(true)));
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(double.NaN, 1)]
    [InlineData(-1e308, 1e308)]
    public void One_range_that_is_empty_or_too_wide_for_a_double_spoils_the_box(double low, double high) =>
        Assert.Equal("ranges", Assert.Throws<ArgumentException>(() => new MethodSearch(Theta, (0, 1), (low, high))).ParamName);

    [Fact]
    public void A_search_needs_a_family_a_cost_a_positive_order_and_a_member_to_try()
    {
        Assert.Throws<ArgumentNullException>("family", () => new MethodSearch(null!, (0, 1)));
        Assert.Throws<ArgumentNullException>("cost", () => Once(Theta).Minimize(null!));
        Assert.Throws<ArgumentOutOfRangeException>("order", () => Once(Theta).LeastError(0));
        Assert.Throws<ArgumentOutOfRangeException>(() => new MethodSearch(Theta, (0, 1)) { MaxEvaluations = 0 });
    }

    [Theory]
    [InlineData(-3, -2)]
    [InlineData(1e308, 1.5e308)]
    public void The_result_holds_the_member_that_its_parameters_make(double low, double high)
    {
        var search = new MethodSearch(p => Theta([p[0] / high]), (low, high)) { MaxEvaluations = 1 };
        var only = search.Minimize(_ => 7)!;

        Assert.InRange(Assert.Single(only.Parameters), Math.BitIncrement(low), Math.BitDecrement(high));
        Assert.Equal(only.Parameters[0] / high, ((MultistepMethod)only.Method).Beta[0][1].ToDouble(), 1e-15);
        Assert.Equal((7, 1, false), (only.Cost, only.Evaluations, only.HasConverged));
    }

    // Heun's method misses the trees of order 3 by 1/12 and 1/6 after their symmetries, but only the second is seen by y' = qy.
    [Fact]
    public void The_error_of_a_tableau_is_its_principal_error_norm() =>
        Assert.Equal(Math.Sqrt(5) / 12, Once(_ => Catalogue.Get("heun")).LeastError(2)!.Cost, 1e-12);

    [Theory]
    [InlineData(0.2, 0.3)]
    [InlineData(0.9, 0.4)]
    [InlineData(0.5, 0)]
    public void The_error_of_a_multistep_formula_is_the_size_of_its_constant_unless_its_order_is_higher(double theta, double error) =>
        Assert.Equal(error, Once(_ => Theta([theta])).LeastError(1)!.Cost, 1e-12);

    [Theory]
    [InlineData(null, 1, true)]
    [InlineData(null, 2, false)]
    [InlineData(2, 1, false)]
    [InlineData(1, 2, false)]
    public void The_higher_of_the_two_orders_asked_for_is_required(int? constraint, int order, bool isMet) =>
        Assert.Equal(isMet, Once(_ => Theta([1]), new() { Order = constraint }).LeastError(order) is not null);

    [Theory]
    [InlineData(0.4, false)]
    [InlineData(0.6, true)]
    public void A_member_must_keep_every_constraint(double theta, bool isMet) =>
        Assert.Equal(isMet, Once(_ => Theta([theta]), new() { Order = 1, AStable = true }).Minimize(_ => 0) is not null);

    [Fact]
    public void A_constraint_that_cannot_be_judged_is_not_met() =>
        Assert.Null(Once(_ => Catalogue.Get("bdf-2"), new() { AlgebraicallyStable = true }).Minimize(_ => 0));

    [Fact]
    public void A_member_whose_formulas_lost_four_digits_still_has_its_order() =>
        Assert.NotNull(Once(_ => RungeKuttaMethod.Create("euler", [[]], [1 + 1e-12])).LeastError(1));

    [Fact]
    public void A_family_may_have_no_member_at_a_point()
    {
        Assert.Null(Once(_ => throw new DivideByZeroException()).LeastError(1));
        Assert.Null(Once(_ => throw new InputException("no such member")).LeastError(1));
        Assert.Null(Once(_ => Theta([double.NaN])).LeastError(1));
        Assert.Throws<InvalidOperationException>(() => Once(_ => throw new InvalidOperationException()).LeastError(1));
    }

    private static MethodSearch Once(Func<IReadOnlyList<double>, Method> family, Claims? constraints = null) =>
        new(family, (0, 1)) { MaxEvaluations = 1, Constraints = constraints ?? Claims.None };

    private static MultistepMethod Theta(IReadOnlyList<double> p) => MultistepMethod.Create("theta", [-1, 1], [1 - p[0], p[0]]);

    private static RungeKuttaMethod Kutta(IReadOnlyList<double> p)
    {
        var (u, v) = (p[0], p[1]);
        var (b2, b3) = ((3 * v - 2) / (6 * u * (v - u)), (2 - 3 * u) / (6 * v * (v - u)));
        var a32 = 1 / (6 * b3 * u);
        return RungeKuttaMethod.Create("kutta", [[], [u], [v - a32, a32]], [1 - b2 - b3, b2, b3]);
    }
}
