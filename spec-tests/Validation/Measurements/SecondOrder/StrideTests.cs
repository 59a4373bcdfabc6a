using OdeConformance.Validation;

namespace OdeConformance.SpecTests.Validation;

/// <summary>How a second-order integrator is brought to cross the unit interval in long steps.</summary>
public class StrideTests
{
    private static readonly ControlledNystrom OwnFirstStep = ControlledNystrom.Sound with { TakesFirstStep = false };

    [Fact]
    public void A_problem_has_the_same_answer_in_any_units()
    {
        Stride stride = Of(NystromTableau.Nystrom4.InFixedSteps()) with { Size = 8, Span = 0.25 };

        // q1 = 1 + 2s + s^3 and q3 = s^3, since q2 = s.
        Trial trial = stride.Run((s, q) => [6 * s, 0, 6 * q(1)], [1, 0, 0, 2, 1, 0]);

        Assert.Equal([4, 1, 1, 5, 1, 3], stride.Unscaled(trial.Y).Select(value => Math.Round(value, 12)));
        Assert.Equal((0.25, 32, 160), (trial.Request.T1, Math.Round(trial.Y[0]), Math.Round(trial.Y[3])));
    }

    [Fact]
    public void A_script_answers_by_the_number_of_the_call()
    {
        Stride stride = Of(NystromTableau.Verlet.InFixedSteps()) with { Size = 8, Span = 0.25 };

        Assert.Equal([1, 2.5], stride.Unscaled(stride.RunScript(call => [2 + call], [0, 0]).Y));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_run_is_contrived_and_under_error_control_unusual(bool isFixed)
    {
        Stride stride = Of(isFixed ? NystromTableau.Verlet.InFixedSteps() : ControlledNystrom.Sound);

        Probe probe = stride.Run((_, _) => [1], [0, 0]).Probe;

        Assert.Equal((true, true, !isFixed, true), (probe.IsContrived, probe.IsDisguised, probe.IsUnusual, stride.IsOneStep));
    }

    [Fact]
    public void Outputs_are_at_shares_of_the_span()
    {
        Stride stride = Of(OwnFirstStep);

        Assert.Equal([stride.Span / 4], stride.Run((_, _) => [1], [0, 0], outputs: [0.25]).Request.At);
    }

    [Theory]
    [InlineData(ToleranceSupport.Both, false)]
    [InlineData(ToleranceSupport.Relative, true)]
    public void A_relative_tolerance_alone_can_be_put_out_of_action_only_by_its_size(ToleranceSupport tolerances, bool isHuge) =>
        Assert.Equal(isHuge, Of(ControlledNystrom.Sound.WithTolerances(tolerances)).Resolution.Rtol > 1);

    [Fact]
    public void A_first_step_that_is_ignored_capped_refused_or_rejected_is_not_taken_for_one_step()
    {
        ISubject sound = ControlledNystrom.Sound;
        bool IsBent(Foreseen posed) => posed.Request is { Y0: [0, 0], FirstStep: not null };

        Assert.All(
            [
                sound.Rewriting(request => request with { FirstStep = null }),
                sound.Rewriting(request => request with { FirstStep = Math.Min(request.FirstStep ?? 1, 0.5) }),
                sound.Foreseeing(posed => posed.Request is { FirstStep: 1, Y0: [0, > 0] } ? posed.After(3).GiveUp() : null),
                sound.Foreseeing(posed => IsBent(posed) ? posed.After(3).GiveUp() : null),
                sound.Foreseeing(posed => IsBent(posed) ? sound.Solve(posed.Request with { FirstStep = 0.5 }, posed.F) : null),
            ],
            subject => Assert.False(Of(subject).IsOneStep));
    }

    [Theory]
    [InlineData(false, 0, 1e-8, 1e-6)]
    [InlineData(false, 1e-5, 1e-4, 1e-2)]
    [InlineData(false, 0.5, 1, 1)]
    [InlineData(true, 0, 1e-4, 1e-2)]
    public void Without_a_say_in_the_first_step_the_span_is_the_shortest_that_is_crossed(
        bool isSingle, double refusedBelow, double least, double most) =>
        Assert.InRange(Of(OwnFirstStep.DeclaredSingle(isSingle).Refusing(request => request.T1 < refusedBelow)).Span, least, most);

    [Fact]
    public void An_integrator_that_refuses_every_span_has_no_stride() =>
        Assert.Equal(Hindrance.NoLongSteps, Stride.Of(OwnFirstStep.Refusing(_ => true).UnderExamination()).Obstacle?.Kind);

    private static Stride Of(ISubject subject) => Stride.Of(subject.UnderExamination()).Value;
}
