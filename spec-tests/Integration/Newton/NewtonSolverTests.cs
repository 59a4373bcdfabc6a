using OdeConformance.Integration;
using OdeConformance.Problems;

namespace OdeConformance.SpecTests.Integration;

public class NewtonSolverTests
{
    private readonly Work work = new();

    [Fact]
    public void A_stale_factorisation_is_dropped_at_once_and_the_iteration_restarts_from_the_guess()
    {
        var (solver, equation) = (Solver(), Linear(-3));
        Solve(solver, Linear(0), [4], [2]);
        Assert.Equal(IntegrationStatus.Succeeded, Solve(solver, equation, [4], [2]));
        Assert.Equal([2, -2, 2, 1], equation.Iterates);
        Assert.Equal((6, 2), (work.Iterations, work.Factorizations));
    }

    [Fact]
    public void A_solve_that_fails_leaves_no_factorisation_to_reuse()
    {
        var (solver, equation) = (Solver(), Linear(-3));
        Solve(solver, WithoutRoot(), [0], [0.5]);
        Solve(solver, equation, [4], [2]);
        Assert.Equal([2, 1], equation.Iterates);
    }

    [Theory]
    [InlineData(-1, IntegrationStatus.NotFinite)]
    [InlineData(1, IntegrationStatus.IterationFailed)]
    public void NaN_is_blamed_on_f_only_at_the_guess(double guess, IntegrationStatus expected) =>
        Assert.Equal(expected, Solve(Solver(), new(x => [Math.Log(x[0])], _ => [0]), [-1], [guess]));

    [Theory]
    [InlineData(false, 60)]
    [InlineData(true, 10)]
    public void The_iteration_gives_up_sooner_where_a_shorter_step_can_be_tried(bool controlled, int iterations)
    {
        Assert.Equal(IntegrationStatus.IterationFailed, Solve(Solver(control: controlled ? new(1e-6, 1e-6) : null), WithoutRoot(), [0], [0.5]));
        Assert.Equal(iterations, work.Iterations);
    }

    [Fact]
    public void Full_Newton_linearises_exactly_at_every_iterate_until_it_gives_up()
    {
        var equation = WithoutRoot();
        Assert.Equal(IntegrationStatus.IterationFailed, Solver().SolveByFullNewton(equation, [0], [0.5], 1e-12));
        Assert.Equal((60, 60, 0), (work.Iterations, work.Factorizations, equation.Approximations));
    }

    [Fact]
    public void Full_Newton_accepts_a_solution_of_zero() => Assert.Equal(IntegrationStatus.Succeeded, Solver().SolveByFullNewton(Linear(-3), [0], [0], 1e-12));

    /// <summary>The iterates alternate between 1 + d and 1 - d, so that the backward error stays at d.</summary>
    [Theory]
    [InlineData(-48, IntegrationStatus.Succeeded, 1)]
    [InlineData(-47, IntegrationStatus.Succeeded, 2)]
    [InlineData(-24, IntegrationStatus.Succeeded, 2)]
    [InlineData(-23, IntegrationStatus.IterationFailed, 60)]
    public void A_residual_is_accepted_at_rounding_level_or_once_it_stalls_at_half_the_digits(int exponent, IntegrationStatus expected, int iterations)
    {
        Assert.Equal(expected, Solve(Solver(), new(x => [2 - x[0]], _ => [0]), [0], [1 + Math.ScaleB(1, exponent)]));
        Assert.Equal(iterations, work.Iterations);
    }

    [Theory]
    [InlineData(1e-16, IntegrationStatus.Succeeded)]
    [InlineData(1e-10, IntegrationStatus.IterationFailed)]
    public void A_jump_in_f_is_noise_only_if_it_is_rounding_at_the_earlier_size_of_a_component(double jump, IntegrationStatus expected) =>
        Assert.Equal(expected, Solve(Solver(size: 2), new(x => [0, -x[1] - Math.CopySign(jump, x[1])], _ => [0, 0, 0, -1]), [0, 0], [0, 1]));

    /// <summary>The first component rests at zero. The corrections to the second are 1, 1/2, 1/4, ...</summary>
    [Theory]
    [InlineData(1000, 2)]
    [InlineData(10, 5)]
    public void Under_error_control_the_iteration_ends_at_a_hundredth_of_each_tolerance_but_never_after_one_correction(double tolerance, int iterations)
    {
        var solver = Solver(size: 2, new([1, 0], [0, tolerance]));
        Assert.Equal(IntegrationStatus.Succeeded, Solve(solver, new(x => [0, x[1] / 2], _ => [0, 0, 0, 0]), [0, 1], [0, 0]));
        Assert.Equal(iterations, work.Iterations);
    }

    private static IntegrationStatus Solve(NewtonSolver<Float64> solver, Equations equations, Float64[] known, Float64[] guess) => solver.Solve(equations, known, guess, 1);

    private static Equations Linear(double slope) => new(x => [slope * x[0]], _ => [slope]);

    private static Equations WithoutRoot() => new(x => [x[0] + x[0] * x[0] + 1], x => [1 + 2 * x[0]]);

    private NewtonSolver<Float64> Solver(int size = 1, AdaptiveSteps? control = null) => new(size, work, control, size);

    private sealed class Equations(Func<double[], Float64[]> function, Func<double[], Float64[]> jacobian) : IImplicitEquations<Float64>
    {
        private double[] last = [];

        public List<double> Iterates { get; } = [];

        public int Approximations { get; private set; }

        public void Evaluate(Float64[] x, Float64[] g)
        {
            last = x.Doubles();
            Iterates.Add(last[0]);
            function(last).CopyTo(g, 0);
        }

        public void Linearize(Float64[] derivative, bool atGuess)
        {
            Approximations += atGuess ? 1 : 0;
            jacobian(last).CopyTo(derivative, 0);
        }
    }
}
