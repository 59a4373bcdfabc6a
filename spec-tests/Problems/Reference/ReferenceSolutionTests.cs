using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Problems;

public sealed class ReferenceSolutionTests
{
    [Theory]
    [InlineData(7, 1e-3)]
    [InlineData(-2, 1e-7)]
    public void The_reference_path_is_as_accurate_as_asked_between_its_nodes(double end, double accuracy)
    {
        var problem = ProblemCatalogue.Get("kepler", ("eccentricity", 0.9)) with { Start = 0.5, End = end };
        var path = new ReferencePath(problem, accuracy);
        Assert.Equal((0.5, end), (path.Times.First(), path.Times.Last()));
        Assert.InRange(path.Times.Count(), 63, 400);
        Assert.All(Enumerable.Range(0, 51).Select(k => 0.5 + (end - 0.5) * Math.Pow(k / 50.0, 3)), t =>
            Assert.All(problem.SolutionAt(t).Index(), y => Assert.Equal(y.Item, path.At(t, y.Index), 2 * accuracy)));
    }

    [Fact]
    public void Reference_solutions_can_be_cancelled()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Throws<OperationCanceledException>(() => new ReferencePath(ProblemCatalogue.Get("kepler"), 1e-3, cancelled));
        Assert.Throws<OperationCanceledException>(() => ReferenceSolver.Advance(new Kepler(), 0, [1, 0, 0, 1], 1, cancellation: cancelled));
    }

    [Fact]
    public void A_cubic_solution_needs_only_the_first_pieces_which_are_equal()
    {
        // y' = 3 t^2 through (1, 1).
        var path = new ReferencePath(new(new LinearSystem([[0]], [0], [0], [3]), 123, [1]) { Start = 1 }, 1e-9);
        Assert.Equal(Enumerable.Range(0, 62).Select(k => 1.0 + (2 * k)), path.Times);
        Assert.All([1, 1.3, 4.75, 61, 122.9, 123], t => Near.Relative(t * t * t, path.At(t, 0), 1e-14));
    }

    [Fact]
    public void A_piece_is_halved_until_it_is_right_to_ten_digits_if_no_accuracy_is_asked()
    {
        // The Hermite cubic misses exp(t) by h^4/384 of its size, which is 1e-10 at h = 0.014. So 0.04 is halved twice.
        var path = new ReferencePath(new(new LinearSystem([[1]]), 61 * 0.04, [1e6]), 0);
        Assert.Equal((4 * 61) + 1, path.Times.Count());
        Assert.All([0.005, 1.234, 2.435], t => Near.Relative(1e6 * Math.Exp(t), path.At(t, 0), 1e-10));
    }

    [Fact]
    public void The_solver_is_as_accurate_in_a_small_component_as_in_a_large_one()
    {
        var y = ReferenceSolver.Advance(new LinearSystem([[0, 0], [0, -3]]), 0, [1000, 1], 1, 1e-12);
        Assert.Equal(1000, y[0].Value);
        Near.Relative(Math.Exp(-3), y[1].Value, 1e-10);
    }

    [Fact]
    public void The_solver_goes_backward_between_positive_times_and_stays_at_rest()
    {
        Near.Relative(Math.Exp(-0.5), ReferenceSolver.Advance(new LinearSystem([[1]]), 3, [1], 2.5, 1e-16)[0].Value, 1e-14);
        Assert.Equal(0, ReferenceSolver.Advance(new LinearSystem([[1]]), 0, [0], 1)[0].Value);
    }

    [Fact]
    public void The_solver_says_where_a_solution_ends_and_why()
    {
        var error = Assert.Throws<InputException>(() => ReferenceSolver.Advance(new ScalarEquations.SquareRoot(), 2, [-1], 3));
        Assert.Equal("the reference solution stops at t = 2: the solution is singular or overflows there", error.Message);
    }
}
