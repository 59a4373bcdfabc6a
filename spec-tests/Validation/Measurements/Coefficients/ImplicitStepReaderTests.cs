using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.Examinations;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>The table of an implicit adaptive subject, with its stages told apart by their times.</summary>
public class ImplicitStepReaderTests
{
    private static readonly Dictionary<string, Table> Tables = new()
    {
        ["backward Euler"] = Table.BackwardEuler,
        ["trapezoidal"] = Table.Trapezoidal,
        ["Radau"] = Table.RadauIIA2,
        ["Gauss"] = Table.Gauss2,
        ["rising nodes"] = Table.Sdirk(0.2),
        ["falling nodes"] = Table.Sdirk(0.8),
    };

    private static readonly PresetStepSolver Radau = InShares(Implicit(Table.RadauIIA2), 0.25, 0.75);

    [Theory]
    [InlineData("backward Euler")]
    [InlineData("trapezoidal")]
    [InlineData("Radau")]
    [InlineData("Gauss")]
    [InlineData("rising nodes")]
    [InlineData("falling nodes")]
    public void The_table_of_the_first_step_is_read(string name) =>
        IsTable(Tables[name], Read(InShares(Implicit(Tables[name]), 0.125, 0.375, 0.5)));

    [Fact]
    public void A_run_of_one_step_is_read() => IsTable(Table.BackwardEuler, Read(InShares(Implicit(Table.BackwardEuler), 1)));

    [Fact]
    public void A_step_is_forced_on_a_subject_whose_own_steps_cannot_be_read()
    {
        ISubject subject = Subject.From(
            Radau.Info with { Supports = Features.FirstStep | Features.MaxStep },
            (request, f) => request.MaxStep is { } longest
                ? FixedSteps(Implicit(Table.BackwardEuler)).Solve(request with { Steps = (int)Math.Round(request.T1 / longest) }, f)
                : SolveOutcome.Failed("too many steps"));

        IsTable(Table.BackwardEuler, Read(subject));
    }

    [Fact]
    public void Under_step_doubling_the_half_step_is_read() =>
        IsTable(Table.BackwardEuler, Read(InShares(Doubled(Implicit(Table.BackwardEuler), 1, extrapolate: false), 0.25, 0.75)));

    [Fact]
    public void An_explicit_table_is_left_to_another_reader() => Assert.Null(Read(InShares(Explicit(Table.Midpoint), 0.25, 0.75)));

    [Theory]
    [InlineData(1e-9, true)]
    [InlineData(1e-5, false)]
    public void The_table_must_predict_a_decay(double error, bool isRead) =>
        Assert.Equal(isRead, Read(Radau.WithRelativeError(error, request => request.Y0[0] != 0)) is not null);

    [Fact]
    public void The_steps_must_reach_the_end() => Assert.Null(Read(InShares(Implicit(Table.BackwardEuler), 0.25, 0.25)));

    [Fact]
    public void A_relative_tolerance_alone_is_read_from_an_offset() => IsTable(Table.RadauIIA2, Read(Radau.WithRtolAlone()));

    [Fact]
    public void A_subject_that_refuses_a_tight_tolerance_is_read_from_large_slopes_that_start_at_zero() =>
        IsTable(Table.RadauIIA2, Read(Radau.Refusing(request => request.Rtol is < 1e-8 or > 1 || request.Y0[0] is > 0 and < 1)));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_first_tolerance_is_one_that_the_precision_can_meet_and_that_makes_an_iteration_go_on(bool isSingle)
    {
        Resolution first = ImplicitStepReader.Disguises(RunnerOf(isSingle ? Radau.RoundedToSingle() : Radau))[0].Resolution;

        Assert.InRange(first.Rtol / (isSingle ? 1.2e-7 : 2.2e-16), 2, 1000);
        Assert.InRange(first.Atol, 1e-9, 1);
    }

    [Fact]
    public void Single_precision_shows_the_table_to_its_own_digits() =>
        IsTable(Table.Gauss2, Read(InShares(Implicit(Table.Gauss2, tolerance: 1e-5), 0.25, 0.75).RoundedToSingle()), 1e-6);

    [Theory]
    [InlineData(0.2, false)]
    [InlineData(1, true)]
    public void With_calls_past_the_end_only_a_call_at_the_end_shows_that_an_unknown_table_is_no_interpolant(double share, bool isRead)
    {
        Stepper step = AfterIdleCalls(Implicit(new([[0.7]], [1], [0.7])), share, 1.5);

        Assert.Equal(isRead, Read(InShares(step, 1)) is not null);
    }

    [Fact]
    public void A_known_table_is_believed_despite_calls_past_the_end() =>
        Assert.NotNull(Read(InShares(AfterIdleCalls(Implicit(new([[0.5]], [1], [0.5])), 1.5), 1)));

    private static MeasuredTableau? Read(ISubject subject) => ImplicitStepReader.Read(RunnerOf(subject));
}
