using OdeConformance.Integration;
using OdeConformance.Problems;
using OdeConformance.Studies;

namespace OdeConformance.SpecTests.Studies;

/// <summary>Which references a study computes, how finely, and how its searches are held to them.</summary>
public sealed class StudyReferenceTests
{
    [Fact]
    public void The_solution_is_computed_only_for_a_table_that_is_measured_against_it()
    {
        var overflowing = Solving.Exponential(1000);
        Assert.Throws<InputException>(() => Run(Of(overflowing, "euler", 1, 2)));
        Assert.Equal(501 * 501 - 1001, Run(Of(overflowing, "euler", 1, 2) with { Basis = ErrorBasis.Richardson }).Runs[1].Error);
        Assert.Empty(Run(Of(overflowing, "euler")).Runs);
    }

    [Fact]
    public void An_extended_study_spends_more_on_a_computed_solution()
    {
        static int Cost(bool extended)
        {
            var system = new GrowthWithoutFormula();
            _ = new StudyRunner(Of(new(system, 0.1, [1]), "euler", 1) with { Extended = extended });
            return system.Evaluations;
        }

        Assert.InRange(Cost(extended: false), 1, Cost(extended: true) - 1);
    }

    [Fact]
    public void Errors_below_the_accuracy_of_a_computed_solution_give_no_rate()
    {
        // One classical step is off by h^5/120, which is 2.6e-24.
        var problem = Solving.Exponential(1, end: 5e-5);
        static double? Rate(Problem problem) => Run(Of(problem, "rk4", 1, 2) with { Extended = true }).Runs[1].Rate;
        Assert.Equal(4, Rate(problem)!.Value, 0.01);
        Assert.Null(Rate(problem with { System = new GrowthWithoutFormula() }));
    }

    [Fact]
    public void The_true_path_is_far_finer_than_the_tolerance_even_in_a_transient()
    {
        // The first of 100 Euler steps goes to -9.
        var found = Run(Of(Solving.Exponential(-1000), "euler") with { PathTolerance = 0.01, MaxSteps = 100 }).LargestStep!;
        Assert.Equal(9 + Math.Exp(-10), found.Beyond!.Deviation!.Value, 1e-5);
    }

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(0.49, 2)]
    public void A_run_exactly_at_the_limit_of_a_search_meets_it(double limit, int steps)
    {
        // On y' = t, N Euler steps end 1/(2N) short, and are nowhere farther from the path.
        var study = Of(new(new LinearSystem([[0]], [0], [1]), 1, [0]), "euler") with { PathTolerance = limit, TargetError = limit, GivenState = [0.5], MaxSteps = 8 };
        var result = Run(study);
        Assert.Equal((steps, steps), (result.LargestStep!.Within!.Resolution.Steps, result.Cheapest!.Within!.Resolution.Steps));
    }

    private static Study Of(Problem problem, string method, params int[] steps) =>
        new("", problem, [new(method, TimeIntegratorFactory.Create(method), null, [.. steps.Select(count => new StudyResolution(count))])]);

    private static SeriesResult Run(Study study) => new StudyRunner(study).Run().Series[0];

    private sealed class GrowthWithoutFormula : OdeSystem
    {
        public int Evaluations { get; private set; }

        public override void Evaluate<T>(T t, ReadOnlySpan<T> y, Span<T> dydt)
        {
            Evaluations++;
            dydt[0] = y[0];
        }
    }
}
