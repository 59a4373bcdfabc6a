using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

public class AmplificationTests
{
    [Fact]
    public void A_one_step_method_is_measured_in_one_step()
    {
        Amplification euler = Amplification.At(Zoo.Fixed(Table.Euler, 1).UnderExamination(), -3, 10)!;

        Assert.Equal((2.0, 1), (euler.Factor, euler.Trial.Request.Steps));
    }

    // At z = -1 the roots of zeta^2 - 2 z zeta - 1 are -1 ± sqrt 2.
    [Fact]
    public void A_multistep_method_is_measured_by_its_largest_root() =>
        Assert.Equal(1 + Math.Sqrt(2), Amplification.At(MultistepSolver.Leapfrog.UnderExamination(), -1, 20)!.Factor, 1e-9);

    [Theory]
    [InlineData(1e-9, 1)]
    [InlineData(9e-10, 0)]
    public void A_solution_that_stalls_below_a_billionth_counts_as_damped(double stall, double factor)
    {
        ISubject stalling = MultistepSolver.Leapfrog.Overruled((request, _) => request.Y0 is [1] ? SolveOutcome.Done(request.T1, [stall]) : null);

        Assert.Equal(factor, Amplification.At(stalling.UnderExamination(), -1, 8)!.Factor);
    }

    [Fact]
    public void The_size_of_an_answer_is_its_length_and_infinite_if_it_is_no_number()
    {
        Assert.Equal(5, Amplification.Size(Ending(1, 3, -4)));
        Assert.Equal(double.PositiveInfinity, Amplification.Size(Ending(1, 0, double.NaN)));
    }

    [Theory]
    [InlineData(1, false)]
    [InlineData(1 + 1e-5, false)]
    [InlineData(1 + 2e-5, true)]
    public void One_step_grows_if_it_gains_more_than_rounding(double factor, bool grows) => Assert.Equal(grows, new Amplification(factor, Ending(1, factor)).Grows);

    [Theory]
    [InlineData(2.1, 11, true)]
    [InlineData(2.1, 10, false)]
    [InlineData(2, 11, false)]
    [InlineData(1.5, 100, false)]
    public void A_run_grows_if_it_ends_above_ten_and_more_than_quadruples_in_its_second_half(double factor, double size, bool grows) =>
        Assert.Equal(grows, new Amplification(factor, Ending(4, size)).Grows);

    private static Trial Ending(int steps, params double[] y) =>
        new(Probes.Dahlquist(-1), new(0, steps, [1]) { Steps = steps }, SolveOutcome.Done(steps, y), [], 0, 0);
}
