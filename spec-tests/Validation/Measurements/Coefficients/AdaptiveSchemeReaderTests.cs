using OdeConformance.Validation;
using static OdeConformance.SpecTests.Validation.OneStepMethods;
using static OdeConformance.SpecTests.Validation.SampleSchemes;
using static OdeConformance.SpecTests.Validation.SampleSteppers;
using static OdeConformance.SpecTests.Validation.SampleSubjects;
using static OdeConformance.SpecTests.Validation.TableFacts;

namespace OdeConformance.SpecTests.Validation;

/// <summary>What is read of a subject that chooses its steps.</summary>
public class AdaptiveSchemeReaderTests
{
    private const double Tolerance = 1e-6;

    private static readonly PresetStepSolver Kutta = new(Explicit(Table.Kutta3), 0.125, -0.75, 0.375, 0.5);

    [Fact]
    public void An_explicit_table_is_read_with_its_first_step()
    {
        Scheme scheme = Read(Kutta);

        IsTable(Table.Kutta3, scheme.Tableau);
        Assert.Equal((3, null, null), (scheme.FirstStep?.End, scheme.StaleSlope, scheme.WhyUnread));
    }

    [Fact]
    public void A_subject_that_refuses_the_usual_tolerance_is_followed_at_a_loose_one() =>
        IsTable(Table.Kutta3, Read(Kutta.Refusing(request => request.Rtol == Tolerance)).Tableau);

    [Fact]
    public void A_subject_that_refuses_huge_tolerances_and_large_values_is_read_from_tiny_slopes() =>
        IsTable(Table.Kutta3, Read(Kutta.Refusing(request => request.Rtol > 1e-3)).Tableau);

    [Fact]
    public void A_relative_tolerance_alone_is_never_asked_to_start_from_zero()
    {
        List<SolveRequest> requests = [];

        IsTable(Table.Kutta3, Read(Kutta.WithRtolAlone().Recording(requests)).Tableau);
        Assert.DoesNotContain(requests, request => request.Y0.Contains(0));
    }

    [Fact]
    public void A_subject_that_refuses_to_start_from_zero_without_saying_so_is_read_from_an_offset() =>
        IsTable(Table.Kutta3, Read(Kutta.Refusing(request => request.Y0[0] == 0)).Tableau);

    [Fact]
    public void A_limited_relative_tolerance_costs_some_digits()
    {
        MeasuredTableau? table = Read(Kutta.Refusing(request => request.Rtol > 0.1).WithRtolAlone()).Tableau;

        IsTable(Table.Kutta3, table, 1e-8);
        Assert.True(table!.IsCoarse);
    }

    [Fact]
    public void A_subject_that_asks_twice_for_each_slope_is_read_by_its_points()
    {
        Stepper twice = (f, t, y, h, slope) =>
        {
            double[] stage = Table.Combine(y, h, [0.5], [slope!]);
            double[] Slope() => f.Evaluate(t + (h / 2), stage);
            return new([.. y.Select((value, k) => value + (h * Slope()[k]))], y, y);
        };

        IsTable(Table.Midpoint, Read(new PresetStepSolver(twice, 0.25, 0.75)).Tableau);
    }

    [Fact]
    public void A_first_step_that_passes_a_short_interval_is_given_room()
    {
        ISubject overstepping = Subject.From(
            Kutta.Info, (request, f) => (request.T1 < 0.01 ? Kutta with { Shares = [2] } : Kutta).Solve(request, f));

        IsTable(Table.Kutta3, Read(overstepping).Tableau);
    }

    [Fact]
    public void A_last_stage_at_the_wrong_time_does_not_hide_the_table()
    {
        Table slipped = Table.BogackiShampine.WithC(4, 0.9);

        Scheme scheme = Read(new PresetStepSolver(Explicit(slipped), 0.25, 0.25, 0.5) { Fault = Fault.ReusesLastSlope });

        AreRows([Table.BogackiShampine.B[..3]], [scheme.Tableau!.B]);
        Assert.Equal(4, scheme.FirstStep!.WrongLastNode?.Stage);
    }

    [Fact]
    public void A_slope_that_is_kept_from_a_rejected_step_is_reported_with_the_table()
    {
        Scheme scheme = Read(Kutta with { Shares = [0.125, 0.125, -0.75, 0.25, 0.5], Fault = Fault.KeepsSlopeOfRejectedStep });

        IsTable(Table.Kutta3, scheme.Tableau);
        Assert.True(scheme.StaleSlope?.AfterRejection);
    }

    [Fact]
    public void A_subject_that_always_reuses_its_last_slope_is_not_the_method_of_its_first_step()
    {
        Scheme scheme = Read(Uneven(new(Explicit(Table.Rk4), 0.125, 0.375, 0.5) { Fault = Fault.ReusesLastSlope }));

        Assert.Equal((null, false), (scheme.Tableau, scheme.StaleSlope?.AfterRejection));
    }

    [Theory]
    [InlineData("changes its formula", nameof(Hindrance.TableDoesNotPredictRun))]
    [InlineData("has one stage", nameof(Hindrance.TableDoesNotPredictRun))]
    [InlineData("refuses all", nameof(Hindrance.ScriptedRunRefused))]
    [InlineData("refuses scripts", nameof(Hindrance.ScriptedRunRefused))]
    [InlineData("refuses systems", nameof(Hindrance.CallsDependOnAnswers))]
    [InlineData("changes its formula and refuses a long script", nameof(Hindrance.TableDoesNotPredictRun))]
    [InlineData("uses the Jacobian and refuses scripts", nameof(Hindrance.TableDoesNotPredictRun))]
    public void An_unread_subject_says_why(string habit, string why)
    {
        ISubject changing = Kutta with { Step = Switching(1.25, Kutta.Step, Explicit(Table.Midpoint)) };
        ISubject subject = habit switch
        {
            "changes its formula" => changing,
            "has one stage" => Uneven(new(Explicit(Table.Euler), 0.25, 0.75)),
            "refuses all" => Kutta.Refusing(_ => true),
            "refuses scripts" => Kutta.Refusing(request => request.Rtol != Tolerance),
            "refuses systems" => Kutta.Refusing(request => request.Y0.Count > 1),
            "changes its formula and refuses a long script" => changing.Refusing(request => request.T1 == 1),
            _ => (Kutta with { Step = Rosenbrock() }).Refusing(request => request.Rtol != Tolerance),
        };

        Scheme scheme = Read(subject);

        Assert.Equal((Enum.Parse<Hindrance>(why), null, false), (scheme.WhyUnread, scheme.Glimpse, scheme.IsGlimpseReplayed));
    }

    [Fact]
    public void An_implicit_table_is_only_glimpsed()
    {
        Scheme scheme = Read(InShares(Implicit(Table.BackwardEuler), 0.25, 0.75).WithComponents(6));

        IsTable(Table.BackwardEuler, scheme.Glimpse);
        Assert.Equal((null, false), (scheme.Tableau, scheme.IsGlimpseReplayed));
    }

    [Fact]
    public void An_implicit_table_that_shows_only_by_its_tags_has_been_replayed()
    {
        Scheme scheme = Read(InShares(Implicit(AtOneTime), 0.25, 0.75).WithComponents(6));

        IsTable(AtOneTime, scheme.Glimpse);
        Assert.True(scheme.IsGlimpseReplayed);
    }

    [Fact]
    public void A_split_subject_is_read_as_a_pair() =>
        Assert.IsType<AdditiveMethod>(Read(InShares(AdditiveTable.HeunTrapezoidal.Step, 0.25, 0.75).AsSplit()).Table);

    [Fact]
    public void A_subject_that_asks_for_a_Jacobian_in_each_step_is_read_as_a_Rosenbrock_method() =>
        Assert.IsType<RosenbrockWMethod>(Read(InShares(RosenbrockSamples.OneStage.Step, 0.125, 0.125, 0.25, 0.5)).Table);

    private static Scheme Read(ISubject subject) => new AdaptiveSchemeReader(subject.UnderExamination(), Tolerance).Read();
}
