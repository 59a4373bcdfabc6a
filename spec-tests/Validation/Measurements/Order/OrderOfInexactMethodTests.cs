using OdeConformance.Methods;
using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;

namespace OdeConformance.SpecTests.Validation;

/// <summary>Short coefficients, single precision, differences and iterations, none of which may pass for a loss of order.</summary>
public class OrderOfInexactMethodTests
{
    [Fact]
    public void Ten_digits_of_a_known_table_are_judged_as_they_were_typed()
    {
        OrderLimit limit = Measure(Zoo.Fixed(Table.Kutta3.Rounded(entry => Math.Round(entry, 10)), null).LimitedTo(1));

        // The tall tree of order 3 has 6 b3 a32 c2 = 6 * 0.1666666667.
        Assert.Equal(3, limit.Order);
        Assert.Equal(2e-10, limit.RoundingThrough(3)!.Size, 1e-12);
    }

    [Fact]
    public void Irrational_entries_of_a_known_table_are_restored_from_single_precision()
    {
        ISubject subject = Zoo.Fixed(Zoo.Published("gill"), null).RoundedToSingle();

        Assert.Equal(4, Measure(subject).KnownThrough(_ => 1e-12));
    }

    [Fact]
    public void Single_precision_is_not_taken_for_short_entries_of_an_unknown_table()
    {
        // Kutta's family of order 3, with nodes u and v.
        const double U = 1 / Math.E, V = Math.PI / 4;
        const double B2 = (2 - (3 * V)) / (6 * U * (U - V)), B3 = (2 - (3 * U)) / (6 * V * (V - U)), A32 = 1 / (6 * B3 * U);
        Table table = new([[], [U], [V - A32, A32]], [1 - B2 - B3, B2, B3], [0, U, V]);

        OrderLimit limit = Measure(Zoo.Fixed(table, null).RoundedToSingle());

        Assert.Equal((3, null), (limit.Order, limit.RoundingThrough(3)));
    }

    [Fact]
    public void Short_weights_that_still_sum_to_one_keep_the_order_of_a_formula()
    {
        MultistepSolver formula = MultistepSolver.AdamsBashforth2 with { Slopes = [1.5 + 1e-8, -0.5 - 1e-8], MaxDimension = 1 };

        OrderLimit limit = Measure(formula with { Starter = Explicit(Table.Midpoint) });

        Assert.Equal((2, 2), (limit.Order, limit.RoundingThrough(2)?.Tree.Order));
    }

    [Fact]
    public void Differences_excuse_a_slip_of_their_size_in_a_method_that_seems_to_iterate()
    {
        Stepper step = WithIdleCall(LinearlyImplicit(0.500001), 1e-6, isOnlyInMotion: true);

        Assert.Equal(2, Measure(FixedSteps(step).LimitedTo(1)).Order);
    }

    // Kutta's method has a32 = 2. With the same row sum any other value misses only the tall tree of order 3.
    [Theory]
    [InlineData(2, 3)]
    [InlineData(1, 2)]
    public void Deep_trees_confirm_the_order_of_an_iteration_with_memory_but_cannot_refute_it(double a32, int confirmed)
    {
        // Heun's method has another quadrature rule than Kutta's, so that taking turns shows as memory.
        Table heun = new([[], [1.0 / 3], [0, 2.0 / 3]], [0.25, 0, 0.75], [0, 1.0 / 3, 2.0 / 3]);
        Table kutta = Table.Kutta3.WithA(3, 1, 1 - a32).WithA(3, 2, a32);

        OrderLimit limit = Measure(TakingTurns(Explicit(kutta), Explicit(heun)).LimitedTo(3));

        Assert.Equal((3, confirmed), (limit.Order, limit.Confirmed(Arithmetic.Double)));
    }

    private static OrderLimit Measure(ISubject subject) => subject.UnderExamination(Claims.None).Order.Value.Overall;
}
