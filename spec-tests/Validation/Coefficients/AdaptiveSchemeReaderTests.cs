using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.ReaderKit;

namespace OdeConformance.SpecTests.Validation;

public class AdaptiveSchemeReaderTests
{
    [Fact]
    public void Nothing_is_read_of_a_subject_that_solves_nothing() =>
        Assert.Equal(new Scheme(), Read(Subject.From(new("refuses", Stepping.Adaptive), (_, _) => SolveOutcome.Failed("no"))));

    [Fact]
    public void A_stage_that_coincides_with_another_by_mistake_is_kept()
    {
        Table mistyped = Table.Rk4.WithA(3, 1, 0.5).WithA(3, 2, 0);

        AssertTable(mistyped, Read(InThreeSteps(Explicit(mistyped))).Tableau);
    }

    [Fact]
    public void A_slope_that_is_asked_for_again_for_each_component_is_one_stage()
    {
        Stepper repeating = (f, t, y, h, first) =>
            Explicit(Table.Rk4)(Probe.Scripted(y.Length, (time, at) => [.. f.Evaluate(time, at).Select((_, k) => f.Evaluate(time, at)[k])]).F, t, y, h, first);

        AssertTable(Table.Rk4, Read(InThreeSteps(repeating)).Tableau);
    }

    [Fact]
    public void A_subject_that_asks_for_the_Jacobian_is_not_taken_for_an_explicit_table()
    {
        Stepper switching = (f, t, y, h, first) => (f.Linearize(t, y).Jacobian[0][0] < -100 ? Implicit(Table.RadauIIA2) : Explicit(Table.Rk4))(f, t, y, h, first);

        Assert.Null(Read(InThreeSteps(switching)).Tableau);
    }

    [Fact]
    public void A_single_stage_is_never_confirmed_not_even_by_a_run_that_stands_still() =>
        Assert.Null(Read(Amended(InThreeSteps(Explicit(Table.Euler)), (request, _, outcome) => request.Y0[0] == 0 ? outcome : SolveOutcome.Done(request.T1, request.Y0))).Tableau);

    private static Scheme Read(ISubject subject) => AdaptiveSchemeReader.Read(RunnerFor(subject), 1e-6);
}
