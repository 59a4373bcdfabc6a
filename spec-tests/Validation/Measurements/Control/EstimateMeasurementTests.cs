using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Zoo;

namespace OdeConformance.SpecTests.Validation;

/// <summary>When the scripted order of an estimate has to show in the steps too.</summary>
public sealed class EstimateMeasurementTests
{
    [Theory]
    [InlineData(1e-4, true)]
    [InlineData(3e-9, false)]
    public void An_estimate_that_only_just_shows_on_a_line_has_no_certain_order(double sum, bool isCertain)
    {
        EstimateMeasurement measured = Measure(Pair(Table.Kutta3.WithBHat(1, sum), 3, 2));

        Assert.Equal((0, isCertain, isCertain), (measured.Order, measured.IsLowerBound, measured.IsUpperBound));
    }

    [Fact]
    public void A_witness_is_sought_only_for_a_low_order_that_the_steps_can_show_and_no_node_explains()
    {
        (string Name, ISubject Solver, int Order, bool HasWitness)[] cases =
        [
            ("as claimed", Pair(Table.Kutta3, 3, 2), 2, false),
            ("unclaimed", Pair(Table.Kutta3, 3, 2).Claiming(Order(3)), 2, false),
            ("below the claim", Pair(Table.Kutta3, 3, 3), 2, true),
            ("order 2 in single precision", Pair(Table.Kutta3, 3, 3).DeclaredSingle(), 2, false),
            ("order 1 in single precision", Pair(Table.Kutta3 with { BHat = [1, 0, 0] }, 3, 2).DeclaredSingle(), 1, true),
            ("a wrong node", Pair(Table.Fehlberg.WithC(6, 0.4), 4, 5), 1, false),
        ];

        Assert.All(cases, each =>
        {
            EstimateMeasurement measured = Measure(each.Solver);
            Assert.Equal((each.Order, each.HasWitness), (measured.Order, measured.Witness is not null));
        });
    }

    private static EstimateMeasurement Measure(ISubject subject) => EstimateMeasurement.Of(subject.UnderExamination()).Value;
}
