using OdeConformance.Analysis;

namespace OdeConformance.SpecTests.Library;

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

    private static MultistepMethod Theta(IReadOnlyList<double> p) => MultistepMethod.Create("theta", [-1, 1], [1 - p[0], p[0]]);

    private static RungeKuttaMethod Kutta(IReadOnlyList<double> p)
    {
        var (u, v) = (p[0], p[1]);
        var (b2, b3) = ((3 * v - 2) / (6 * u * (v - u)), (2 - 3 * u) / (6 * v * (v - u)));
        var a32 = 1 / (6 * b3 * u);
        return RungeKuttaMethod.Create("kutta", [[], [u], [v - a32, a32]], [1 - b2 - b3, b2, b3]);
    }
}
